package org.glcdstudio.device;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.device.show.LiveShow;
import org.glcdstudio.device.virtual.VirtualLine;
import org.glcdstudio.device.virtual.VirtualPanel;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.project.LiveProject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The tests order their threads with latches. The time limit only turns a hang into a failure. */
@Timeout(300)
class LiveShowTest {
    private static final String ALT = "sparkfun-alt-128x64";
    private static final String HEAD = "glcd-screen 2\nsize 128 64\nvar level number 0 4 = 1\n";
    @TempDir
    Path folder = Path.of("");
    private final List<Problem> problems = new CopyOnWriteArrayList<>();

    /** An input that hands out its pieces one at a time, and first does what the piece says. */
    private static final class Pieces extends InputStream {
        private final Iterator<Callable<String>> pieces;

        Pieces(List<Callable<String>> pieces) {
            this.pieces = pieces.iterator();
        }

        @Override
        public int read() {
            throw new UnsupportedOperationException();
        }

        @Override
        public int read(byte @Nullable [] buffer) throws IOException {
            try {
                if (!pieces.hasNext()) {
                    return -1;
                }
                byte[] bytes = pieces.next().call().getBytes(StandardCharsets.ISO_8859_1);
                System.arraycopy(bytes, 0, Objects.requireNonNull(buffer), 0, bytes.length);
                return bytes.length;
            } catch (Exception e) {
                throw new IOException(e.getMessage(), e);
            }
        }
    }

    @BeforeEach
    void writeScreens() throws IOException {
        Files.writeString(folder.resolve("dot.sprite"), "glcd-sprite 1\nsize 1 1\nframe 1\n#\n");
        Files.writeString(folder.resolve("home.screen"), HEAD + "var room text 1\nvar lamp flag\nlayer \"a\" set\n"
                + "bar 0 0 3 0 level\nlayer \"b\" set when lamp\nsprite 5 0 \"dot\" frame 0\n");
        Files.writeString(folder.resolve("chart.screen"), HEAD + "layer \"a\" set\nchart 0 0 3 4 level dots\n");
    }

    private LiveShow show(String panel) throws InputException {
        Target target = Target.of(new ProjectFile(folder, Project.of(panel)), null);
        Objects.requireNonNull(target.project()).save();
        return new LiveShow(LiveProject.load(target, List.of()), List.of(), problems::add);
    }

    private static Session session(VirtualPanel panel, Traffic traffic) {
        return new Session(panel.panel(), new VirtualLine(panel, panel.baud(), false), false, traffic);
    }

    private static Bitmap picture(VirtualPanel panel, String rows) {
        return Bitmap.of(rows.split("/")).crop(panel.panel().bounds());
    }

    private static InputStream input(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Runs on the usual panel, and gives the number of bad lines. */
    private long assertShows(String rows, InputStream in) throws Exception {
        VirtualPanel panel = new VirtualPanel(Samples.panel(ALT));
        long bad = show(ALT).run(in, "in", session(panel, Traffic.NONE));
        assertEquals(picture(panel, rows), panel.frame());
        return bad;
    }

    /** Waits until the glass has a picture, which the sender does not announce. */
    private static String once(VirtualPanel panel, String rows, String piece) throws InterruptedException {
        while (!panel.frame().equals(picture(panel, rows))) {
            Thread.sleep(1);
        }
        return piece;
    }

    static List<String> panels() {
        return Samples.panelIds();
    }

    @ParameterizedTest
    @MethodSource("panels")
    void everyPanelFollowsTheLines(String id) throws Exception {
        VirtualPanel panel = new VirtualPanel(Samples.panel(id));
        InputStream in = new Pieces(List.of(() -> once(panel, "#", "level=4\nlamp=on\n"),
                () -> once(panel, "####.#", "level=2\n"), () -> once(panel, "##...#", "Chart")));
        try (Session session = session(panel, Traffic.NONE)) {
            assertEquals(0, show(id).run(in, "in", session));
        }
        assertEquals(picture(panel, "..#./..../...#/.#../...."), panel.frame());
        assertEquals(List.of(), problems);
    }

    @Test
    void itStartsOnHomeElseOnTheFirstScreen() throws Exception {
        assertShows("#", input(""));
        Files.move(folder.resolve("home.screen"), folder.resolve("main.screen"));
        assertEquals("chart", show(ALT).firstScreen());
    }

    @Test
    void aBlankScreenIsPassedOverAtTheStartUnlessAllAreBlank() throws Exception {
        Files.writeString(folder.resolve("home.screen"), HEAD);
        assertEquals("chart", show(ALT).firstScreen());
        Files.writeString(folder.resolve("chart.screen"), HEAD);
        assertEquals("home", show(ALT).firstScreen());
    }

    @Test
    void linesThatComeDuringASendCostOneMoreSendAndEverySampleCounts() throws Exception {
        VirtualPanel panel = new VirtualPanel(Samples.panel(ALT));
        CountDownLatch sending = new CountDownLatch(1);
        CountDownLatch allRead = new CountDownLatch(1);
        AtomicBoolean armed = new AtomicBoolean();
        List<Callable<String>> pieces = new ArrayList<>();
        pieces.add(() -> {
            once(panel, "#", "");
            armed.set(true);
            return "chart\n";
        });
        for (int i = 0; i < 2000; i++) {
            String line = "level=" + i % 5 + "\n";
            pieces.add(() -> {
                sending.await();
                return line;
            });
        }
        pieces.add(() -> {
            allRead.countDown();
            return "";
        });
        AtomicInteger sent = new AtomicInteger();
        show(ALT).run(new Pieces(pieces), "in", session(panel, (toPanel, bytes) -> {
            if (armed.get() && toPanel) {
                sending.countDown();
                assertDoesNotThrow(() -> allRead.await());
                sent.addAndGet(bytes.length);
            }
        }));
        assertEquals(picture(panel, "...#/..#./.#../#.../...."), panel.frame());
        assertTrue(sent.get() < 100, sent + " bytes for two changes of a few pixels");
    }

    @Test
    void aBadLineIsNamedByItsNumberAndTheRestGoesOn() throws Exception {
        assertEquals(5,
                assertShows("###", input("levl=2\n\nlevel=x\r\nchrt\r" + "x".repeat(5000) + "\nlevel=3\nlamp=2")));
        assertEquals(List.of(1, 3, 4, 5, 7), problems.stream().map(problem -> problem.place().line()).toList());
        assertEquals(
                "in:4:1: There is no screen \"chrt\". Did you mean 'chart'? "
                        + "A line is name=value, or one of: home, chart.",
                problems.get(2).toString());
    }

    @Test
    void textIsUtf8EvenIfACharacterIsSplitBetweenReads() throws Exception {
        assertEquals(2, assertShows("##", new Pieces(List.of(() -> "\u00ef\u00bb\u00bfroom=\u00c3", () -> "\u00a9x\r",
                () -> "\nroom=\u00e9\nl\u0000\nlevel=2"))));
        assertEquals(List.of("in:1:1: warning: room holds 1 character on one line, so \"\u00e9x\" shows as \"\u00e9\".",
                "in:2:1: This line is not UTF-8 text.", "in:3:1: This line is not UTF-8 text."),
                problems.stream().map(Problem::toString).toList());
    }

    @Test
    void anInputThatFailsStillLeavesItsLastState() throws Exception {
        assertEquals(1, assertShows("##", new Pieces(List.of(() -> "level=2\nlevel=4", () -> {
            throw new IOException("gone");
        }))));
        assertEquals("in: Cannot read on: gone.", problems.get(0).toString());
    }

    @Test
    void filesAreNeededAtTheStartAndNotAfterIt() throws Exception {
        assertShows("#....#", new Pieces(List.of(() -> {
            Files.delete(folder.resolve("dot.sprite"));
            return "lamp=1";
        })));
        assertTrue(assertThrows(InputException.class, () -> show(ALT)).reason().startsWith("There is no file \"dot\""));
    }

    @Test
    void aPanelThatFailsEndsTheRunWhileTheInputIsStillOpen() throws Exception {
        VirtualPanel panel = new VirtualPanel(Samples.panel(ALT));
        FaultyPort port = new FaultyPort(panel, new Random(0));
        CountDownLatch ended = new CountDownLatch(1);
        InputStream in = new Pieces(List.of(() -> {
            once(panel, "#", "");
            port.arm(FaultyPort.Fault.CUT, 0);
            return "level=3\n";
        }, () -> {
            ended.await();
            return "";
        }));
        LiveShow show = show(ALT);
        assertEquals("The port was lost.", assertThrows(LinkException.class,
                () -> show.run(in, "in", new Session(panel.panel(), port, false, Traffic.NONE))).getMessage());
        ended.countDown();
    }
}
