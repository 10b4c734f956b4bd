package org.glcdstudio.device;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.core.Rect;
import org.glcdstudio.device.port.Port;
import org.glcdstudio.device.port.Ports;
import org.glcdstudio.device.virtual.VirtualLine;
import org.glcdstudio.device.virtual.VirtualPanel;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.image.Images;
import org.glcdstudio.panels.LinkSpec;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.link.LinkException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(90)
@Execution(ExecutionMode.CONCURRENT)
class PseudoTerminalTest {
    private static final Panel ALT = Samples.panel("sparkfun-alt-128x64");
    @TempDir
    Path folder = Path.of("");

    private static Session open(Panel panel, PseudoTerminalPair cable) throws LinkException {
        return new Session(panel, Ports.open(cable.near(), panel.baud()), false, Traffic.NONE);
    }

    static List<String> panels() {
        return Samples.panelIds();
    }

    @Test
    void everyByteCrossesAPortThatIsOnlyALink() throws Exception {
        byte[] all = Command.raw(IntStream.range(0, 256).toArray()).data();
        try (PseudoTerminalPair cable = new PseudoTerminalPair(folder); Port near = Ports.open(cable.near(), 115_200);
                Port far = Ports.open(cable.far(), 115_200)) {
            near.write(all);
            assertArrayEquals(all, far.read(256, 5_000_000));
            far.write(all);
            assertArrayEquals(all, near.read(256, 5_000_000));
        }
    }

    @ParameterizedTest
    @MethodSource("panels")
    void aSlowStreamReachesAPanelWithItsRealBufferWhole(String id) throws Exception {
        Panel panel = Samples.panel(id);
        assumeTrue(panel.link().pacing() != LinkSpec.Pacing.TIMED, "SessionTest paces it in simulated time");
        Output.write(folder.resolve("noise.png"), Images.png(Samples.noise(new Rect(0, 0, 24, 12), new Random(1))));
        Composition composition = Samples.script(panel, "image 9 41 \"" + folder.resolve("noise.png")
                + "\"\nfor i = 0 to 59\nline i%2*50 i 127-i i\nend\ntext 4 0 \"Hello\"");
        try (PseudoTerminalPair cable = new PseudoTerminalPair(folder); Session session = open(panel, cable)) {
            VirtualPanel virtual = cable.serve(new VirtualPanel(panel));
            session.send(composition, true, Progress.NONE);
            cable.silence();
            assertEquals(0, virtual.lost());
            assertEquals(composition.trace().frame(), virtual.frame());
        }
    }

    @Test
    void fourteenSpritesInOneGoOverrunThePanelButAFlashDoesNot() throws Exception {
        FlashPlan plan = Samples.plan(ALT, 14, 1);
        VirtualPanel flooded = new VirtualPanel(ALT);
        try (VirtualLine line = new VirtualLine(flooded, 115_200, false)) {
            plan.items().forEach(item -> line.write(item.program().bytes()));
            line.pause(5_000_000);
        }
        assertTrue(flooded.lost() > 200);
        try (PseudoTerminalPair cable = new PseudoTerminalPair(folder); Session session = open(ALT, cable)) {
            VirtualPanel virtual = cable.serve(new VirtualPanel(ALT));
            assertEquals("Flashed 14 pictures.", session.flash(plan, Progress.NONE).summary());
            assertEquals(0, virtual.lost());
            Samples.assertStored(plan, virtual.memory());
        }
    }

    @Test
    void aPanelLeftInsideABitbltIsRecoveredWithoutTouchingItsEeprom() throws Exception {
        try (PseudoTerminalPair cable = new PseudoTerminalPair(folder)) {
            VirtualPanel virtual = cable.serve(new VirtualPanel(ALT));
            byte[] before = virtual.memory();
            try (Port port = Ports.open(cable.near(), 115_200)) {
                port.write(HexFormat.of().parseHex("7c407c160000018040ff17"));
                port.pause(100_000);
            }
            try (Session session = open(ALT, cable)) {
                assertEquals("SparkFun backpack 128x64, firmware 1.38", session.connect(Progress.NONE).description());
                session.send(Samples.script(ALT, "pixel 3 4"), true, Progress.NONE);
            }
            assertEquals(new Rect(3, 4, 1, 1), virtual.frame().inkBounds());
            assertArrayEquals(before, virtual.memory());
        }
    }

    @Test
    void aPanelOfTheOtherSizeIsNamed() throws Exception {
        try (PseudoTerminalPair cable = new PseudoTerminalPair(folder); Session session = open(ALT, cable)) {
            cable.serve(new VirtualPanel(Samples.panel("sparkfun-alt-160x128")));
            assertTrue(assertThrows(LinkException.class, () -> session.connect(Progress.NONE)).getMessage()
                    .endsWith("Choose sparkfun-alt-160x128."));
        }
    }

    @Test
    void aPanelThatStopsAnsweringGivesATimeOutThatSaysWhatWasSent() throws Exception {
        try (PseudoTerminalPair cable = new PseudoTerminalPair(folder); Session session = open(ALT, cable)) {
            cable.serve(new VirtualPanel(ALT));
            session.connect(Progress.NONE);
            cable.silence();
            Composition circle = Samples.script(ALT, "circle 9 9 5");
            assertLinesMatch(List.of(
                    "The panel on .*near stopped answering. 5 of 5 bytes were sent and 0 confirmed, up to "
                            + "quick_circle."),
                    List.of(assertThrows(LinkException.class, () -> session.send(circle, false, Progress.NONE))
                            .getMessage()));
        }
    }

    @Test
    void aCablePulledHalfWayNamesTheWrittenSlotsAndARetryFinishes() throws Exception {
        FlashPlan plan = Samples.plan(ALT, 6, 2);
        VirtualPanel virtual = new VirtualPanel(ALT);
        try (PseudoTerminalPair cable = new PseudoTerminalPair(folder); Session session = open(ALT, cable)) {
            cable.serve(virtual);
            FlashReport report = session.flash(plan, (what, fraction) -> {
                if (what.equals("EEPROM sprite 2")) {
                    cable.pull();
                }
            });
            assertTrue(report.summary().endsWith(
                    "was lost. Check the cable. Written: Splash logo (slot 0), EEPROM sprite 1. Flash "
                            + "again to finish."),
                    report.summary());
        }
        try (PseudoTerminalPair cable = new PseudoTerminalPair(folder); Session session = open(ALT, cable)) {
            VirtualPanel again =
                    cable.serve(new VirtualPanel(ALT.with(ALT.setup().withContents(virtual.memory(), List.of()))));
            assertEquals(Optional.empty(), session.flash(plan, Progress.NONE).failure());
            Samples.assertStored(plan, again.memory());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sparkfun-alt-128x64", "g12864", "proton-binary", "smart-i2c-128x64"})
    void aBoardThatIsDeafForASecondAndAHalfLosesNothing(String id) throws Exception {
        Panel panel = Samples.panel(id);
        Composition line = Samples.script(panel, "line 3 4 9 4");
        try (PseudoTerminalPair cable = new PseudoTerminalPair(folder)) {
            // The board's time starts before the host's, so a busy machine can only shorten its deafness.
            VirtualPanel virtual = new VirtualPanel(panel);
            virtual.powerCycle(VirtualLine.wallClock() + 1_500_000 - panel.link().bootMicros());
            cable.serve(virtual);
            try (Session session = open(panel, cable)) {
                session.send(line, true, Progress.NONE);
            }
            cable.silence();
            assertEquals(new Rect(3, 4, 7, 1), virtual.frame().inkBounds());
        }
    }

    @Test
    void successIsReportedOnlyAfterASlowPanelHasTakenTheLastByte() throws Exception {
        Composition circles = Samples.script(ALT, "repeat 8\ncircle 64 32 30 fill xor\nend\npixel 0 0");
        try (PseudoTerminalPair cable = new PseudoTerminalPair(folder); Session session = open(ALT, cable)) {
            VirtualPanel virtual = cable.serve(new VirtualPanel(ALT));
            session.send(circles, true, Progress.NONE);
            assertEquals(new Rect(0, 0, 1, 1), virtual.frame().inkBounds());
        }
    }

    @Test
    void cancelEndsTheWaitForASilentPanelAtOnce() throws Exception {
        AtomicInteger asked = new AtomicInteger();
        try (PseudoTerminalPair cable = new PseudoTerminalPair(folder); Session session = open(ALT, cable)) {
            assertThrows(LinkException.Cancelled.class, () -> session.connect(new Progress() {
                @Override
                public void report(String what, double fraction) {
                }

                @Override
                public boolean isCancelled() {
                    return asked.incrementAndGet() >= 5;
                }
            }));
            assertEquals(5, asked.get());
        }
    }
}
