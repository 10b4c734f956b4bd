package org.glcdstudio.codegen.sender;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.device.virtual.VirtualPanel;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.emulation.EmulatorObserver;

/** A virtual panel at the end of a sender's wires, in simulated microseconds. It can be slow, late or cut off. */
final class FarEnd {
    /** The bridge's emulator takes no longer frames, and the panel does not mind where a transfer ends. */
    private static final int FRAME_BYTES = 9;
    private static final long LONG_AFTER_MICROS = 100_000_000;

    /** How many bytes get through before the cable falls out. */
    long bytesUntilCut = Long.MAX_VALUE;

    /** How many bytes pass before one is damaged. */
    long bytesUntilDamage = -1;

    /** How many bytes pass before the panel is switched off and on. */
    long bytesUntilRestart = -1;

    /** Whether something holds the I2C bus low, as a panel without power can. */
    boolean holdsBus;
    /** When the sender ended. */
    long endedAt;

    private final VirtualPanel virtual;
    private final Emulator onI2c;
    private final List<Integer> busAnswer = new ArrayList<>();
    private final long startsAt;
    private long lostAtStart = -1;
    private boolean usedI2c;

    FarEnd(Panel panel) {
        this(panel, 1, panel.link().bootMicros());
    }

    /** The panel is switched on together with the sender. */
    FarEnd(Panel panel, double slowdown, long splashMicros) {
        virtual = new VirtualPanel(panel, slowdown);
        virtual.powerCycle(0, splashMicros);
        startsAt = splashMicros;
        onI2c = panel.adapter().inFrontOf(panel.powerOn());
        onI2c.slowDown(slowdown);
        onI2c.observe(new EmulatorObserver() {
            @Override
            public void replied(int value) {
                busAnswer.add(value);
            }
        });
    }

    void write(long now, int baud, int value) {
        if (lostAtStart < 0 && now >= startsAt) {
            virtual.advance(startsAt);
            lostAtStart = virtual.lost();
        }
        if (bytesUntilRestart-- == 0) {
            virtual.powerCycle(now);
        }
        if (bytesUntilCut-- > 0) {
            virtual.send(now, bytesUntilDamage-- == 0 ? value ^ 1 : value, baud);
        }
    }

    /** What has come back by now at a baud rate. */
    List<Integer> read(long now, int baud) {
        List<Integer> values = new ArrayList<>();
        for (Optional<VirtualPanel.Timed> each = virtual.reply(now); each.isPresent(); each = virtual.reply(now)) {
            if (each.get().baud() == baud) {
                values.add(each.get().value());
            }
        }
        return values;
    }

    /** Until when nothing more comes back, unless something is written. */
    long quietUntil() {
        return (long) Math.ceil(Math.min(virtual.nextEvent(), Long.MAX_VALUE / 2.0));
    }

    /** Writes on I2C, and gives whether that was acknowledged. */
    boolean put(long now, int address, int... bytes) {
        bytesUntilCut -= bytes.length;
        for (int at = 0; at < bytes.length; at += FRAME_BYTES) {
            int[] part = Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + FRAME_BYTES));
            if (!onBus(now, Stream.of(new int[] {'S', 2 * address, part.length}, part, new int[] {'P', 'R', 10, 'P'})
                    .flatMapToInt(IntStream::of).toArray()).equals(List.of(0xf0))) {
                return false;
            }
        }
        return true;
    }

    /** Reads on I2C, and gives nothing if that was not acknowledged. */
    List<Integer> get(long now, int address, int count) {
        return onBus(now, 'S', 2 * address + 1, count, 'P');
    }

    private List<Integer> onBus(long now, int... frame) {
        usedI2c = true;
        busAnswer.clear();
        if (now >= startsAt && bytesUntilCut > 0) {
            onI2c.advance(now);
            IntStream.of(frame).forEach(onI2c::accept);
        }
        return List.copyOf(busAnswer);
    }

    /** Holds that the panel ends as the preview does, and that it lost nothing once it had started. */
    void assertShows(Composition stream, String when) {
        virtual.advance(endedAt + LONG_AFTER_MICROS);
        onI2c.advance(endedAt + LONG_AFTER_MICROS);
        assertEquals(0, usedI2c ? onI2c.lost() : virtual.lost() - lostAtStart, "bytes lost by " + when);
        assertEquals(0, virtual.miscounted(), "bytes miscounted by " + when);
        assertEquals(stream.trace().frame(), usedI2c ? onI2c.frame() : virtual.frame(), when);
        assertArrayEquals(stream.trace().emulator().memory(), usedI2c ? onI2c.memory() : virtual.memory(), when);
    }
}
