package org.glcdstudio.codegen.sender;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.storage.SlotWrite;

/** Streams that are hard on a sender. */
final class TestStreams {
    private TestStreams() {
    }

    /** Takes an id, and then any options as {@code key=value}, parted by spaces. */
    static Panel panel(String words) throws InputException {
        String[] parts = words.split("[ =]");
        Panel panel = Panels.find(parts[0]).orElseThrow();
        for (int i = 1; i < parts.length; i += 2) {
            panel = panel.withOption(Place.of("test"), parts[i], parts[i + 1]);
        }
        return panel;
    }

    static Composition compile(String panel, String script) throws InputException {
        return new Composer(Target.of(panel(panel)), Goal.NONE).script(Path.of("a.glcd"), script).checked();
    }

    /** A whole picture of noise, and then strokes, text and a wait on top of it. */
    static Composition busy(String words) throws InputException {
        Panel panel = panel(words);
        Random random = new Random(1);
        Bitmap noise = new Bitmap(panel.width(), panel.height());
        int dots = SenderLink.of(panel) == SenderLink.STOCK ? 100 : 5000;
        for (int i = 0; i < dots; i++) {
            noise.set(random.nextInt(panel.width()), random.nextInt(panel.height()), true);
        }
        byte[] upload = Program.of(panel.codec(), panel.drawing().upload(noise)).bytes();
        return compile(words, IntStream.range(0, upload.length).mapToObj(at -> " " + (upload[at] & 0xff))
                .collect(Collectors.joining("", "raw", "\n")) + strokes(60));
    }

    /** A PROTON's stream that rolls a stored screen under an upload which only a pause ends. */
    static Composition rolled() throws InputException {
        Panel bare = panel("proton-binary");
        Bitmap stored = busy("proton-binary").trace().frame();
        Bitmap picture = stored.copy();
        picture.draw(Packing.PAGES.unpack(HexFormat.of().parseHex("55aa".repeat(6)), 12, 8), 60, 32, Ink.COPY);
        List<SlotWrite> writes =
                List.of(bare.storage().write(bare.storage().slot(false, 3).orElseThrow(), stored, Place.of("test")));
        Panel panel = bare.with(bare.holding(writes).setup().withFlashed(writes));
        Composition rolled = new Composer(Target.of(panel), new PictureOptimiser(panel, Goal.SIZE).withPauses())
                .asset(Path.of("a.png"), Sprite.of(picture), null).checked();
        assertEquals(1, rolled.program().waits().size());
        assertEquals(picture, rolled.trace().frame());
        return rolled;
    }

    /** Long and short strokes by turns, with text and a wait among them. */
    static String strokes(int count) {
        Random random = new Random(2);
        StringBuilder script = new StringBuilder();
        for (int i = 0; i < count; i++) {
            int x = random.nextInt(64);
            int y = random.nextInt(64);
            script.append(i == count / 2 ? "wait 20\ntext 4 0 \"Hi there\"\n"
                    : "line " + x + " " + y + " " + (x + random.nextInt(i % 2 == 0 ? 64 : 4)) + " " + y + "\n");
        }
        return script.toString();
    }
}
