package org.glcdstudio.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Rect;
import org.glcdstudio.device.virtual.VirtualLine;
import org.glcdstudio.device.virtual.VirtualPanel;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.panels.link.Protocol;
import org.glcdstudio.panels.link.SerialLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StockPacingTest {
    private static final int COMMANDS = 2500;

    /** Mostly short strokes, whose ends fall among the next bytes, with some long commands and text between. */
    private static Composition stream(Panel panel, long seed) throws InputException {
        Random random = new Random(seed);
        StringBuilder script = new StringBuilder("clear_screen\n");
        for (int i = 0; i < COMMANDS; i++) {
            int x = random.nextInt(60);
            int y = random.nextInt(30);
            script.append(switch (random.nextInt(40)) {
                case 0 -> "erase_block " + x + " " + y + " " + (x + 30) + " " + (y + 20);
                case 1 -> "set_x " + x + "\nprint \"Some text\"";
                case 2 -> "draw_circle " + x + " " + y + " 20 on";
                case 3, 4, 5, 6, 7, 8 -> "draw_pixel " + x + " " + y + " off";
                default -> "draw_line " + x + " " + y + " " + (x + random.nextInt(12)) + " " + (y + 1) + " on";
            }).append('\n');
        }
        return new Composer(Target.of(panel), Goal.NONE).script(Path.of("a.glcd"), script.toString()).checked();
    }

    /** Sends short lines with uneven gaps until the firmware has miscounted some bytes, and gives the time then. */
    private static long upset(VirtualPanel virtual, int bytes) {
        Random random = new Random(1);
        long now = 0;
        while (virtual.miscounted() < bytes && now < 1e9) {
            for (int value : List.of(0x7c, 0x0c, 0, 0, random.nextInt(5), 0, 1, 0x7f, 0x7f, 0x7f, 0x7f, 0x7f, 0x7f)) {
                now += 90;
                virtual.send(now + 50 * random.nextDouble(), value, 0);
            }
            now += 5000;
            virtual.advance(now);
        }
        return now;
    }

    private static IntConsumer sender(VirtualPanel virtual, double at) {
        return value -> virtual.send(at, value, 0);
    }

    private static void send(Composition stream, SerialLine line) throws LinkException {
        Protocol protocol = Panels.protocol(stream.panel(), line);
        protocol.connect(false);
        protocol.prepare(true);
        protocol.send(stream.trace(), taken -> {});
    }

    @Test
    void aFirmwareThatHasMiscountedDrawsOnlyWhenAnotherByteComes() {
        VirtualPanel virtual = new VirtualPanel(Panels.find("sparkfun-stock-128x64").orElseThrow());
        long now = upset(virtual, 1);
        IntStream.of(0x7c, 0x10, 9, 9, 1).forEach(sender(virtual, now));
        virtual.advance(now + 1e6);
        assertFalse(virtual.frame().get(9, 9));
        virtual.send(now + 1e6, 0x7f, 0);
        virtual.advance(now + 2e6);
        assertTrue(virtual.frame().get(9, 9));
        virtual.powerCycle(now + 2e6);
        assertEquals(0, virtual.miscounted());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sparkfun-stock-128x64", "sparkfun-stock-160x128"})
    void noByteIsMiscountedThoughTheAdapterHoldsWritesBackAndTheClocksDiffer(String id) throws Exception {
        Panel panel = Panels.find(id).orElseThrow();
        for (double hostSpeed : List.of(0.8, 1.0, 1.25)) {
            Composition stream = stream(panel, (long) (100 * hostSpeed));
            VirtualPanel virtual = new VirtualPanel(panel);
            send(stream, new UnevenLine(virtual, hostSpeed, 0));
            virtual.advance(Double.MAX_VALUE);
            assertEquals(List.of(0, 0L), List.of(virtual.miscounted(), virtual.lost()));
            assertEquals(stream.trace().frame(), virtual.frame());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sparkfun-stock-128x64", "sparkfun-stock-160x128"})
    void aPanelThatAnotherProgramLeftBehindStillDrawsEverything(String id) throws Exception {
        Panel panel = Panels.find(id).orElseThrow();
        Composition stream = stream(panel, 7);
        VirtualPanel virtual = new VirtualPanel(panel);
        long now = upset(virtual, 4);
        assertEquals(4, virtual.miscounted());
        send(stream, new UnevenLine(virtual, 1, now));
        virtual.advance(Double.MAX_VALUE);
        assertEquals(0, virtual.lost());
        assertEquals(stream.trace().frame(), virtual.frame());
    }

    @Test
    void aBoardThatIsDeafForASecondAndAHalfLosesNothing() throws Exception {
        Panel panel = Samples.panel("sparkfun-stock-128x64");
        VirtualPanel virtual = new VirtualPanel(panel);
        virtual.powerCycle(0, 1_500_000);
        send(Samples.script(panel, "line 3 4 9 4"), new VirtualLine(virtual, panel.baud(), false));
        assertEquals(0, virtual.lost());
        assertEquals(new Rect(3, 4, 7, 1), virtual.frame().inkBounds());
    }

    /** A port that holds each write back by up to two frames of USB, on a computer whose clock runs fast or slow. */
    private static final class UnevenLine implements SerialLine {
        private static final double LONGEST_DELAY_MICROS = 1800;

        private final Random random = new Random(2);
        private final VirtualPanel virtual;
        private final double speed;
        private final long start;
        private long now;

        UnevenLine(VirtualPanel virtual, double speed, long start) {
            this.virtual = virtual;
            this.speed = speed;
            this.start = start;
        }

        @Override
        public String name() {
            return "uneven";
        }

        @Override
        public void write(byte[] bytes) {
            double at = start + now / speed + random.nextDouble() * LONGEST_DELAY_MICROS / Math.max(1, speed);
            for (byte value : bytes) {
                virtual.send(at, value & 0xff, 0);
            }
        }

        @Override
        public int read(long timeout) {
            pause(timeout);
            return -1;
        }

        @Override
        public void pause(long micros) {
            now += micros;
        }

        @Override
        public long now() {
            return now;
        }

        @Override
        public int baud() {
            return virtual.panel().baud();
        }

        @Override
        public void baud(int rate) {
            assertEquals(baud(), rate);
        }
    }
}
