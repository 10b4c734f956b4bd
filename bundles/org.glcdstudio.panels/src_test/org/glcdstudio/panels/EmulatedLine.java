package org.glcdstudio.panels;

import java.util.ArrayDeque;
import java.util.Deque;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.emulation.EmulatorObserver;
import org.glcdstudio.panels.link.SerialLine;

/** A line in simulated time to an emulator that takes every byte at once. Bytes at another baud rate are lost. */
final class EmulatedLine implements SerialLine {
    private final Emulator emulator;
    private final Deque<Integer> replies = new ArrayDeque<>();
    private long now;
    private long lastByte;
    private int baud;
    private boolean cut;

    EmulatedLine(Panel panel) {
        emulator = panel.adapter().inFrontOf(panel.powerOn());
        baud = panel.baud();
        emulator.observe(new EmulatorObserver() {
            @Override
            public void replied(int value) {
                replies.add(value);
            }
        });
    }

    Emulator emulator() {
        return emulator;
    }

    /** From now on nothing reaches the panel. */
    void cut() {
        cut = true;
    }

    @Override
    public String name() {
        return "the line";
    }

    @Override
    public void write(byte[] bytes) {
        for (byte value : bytes) {
            if (!cut && baud == emulator.baud()) {
                emulator.accept(value & 0xff);
            }
        }
        now += wireMicros(bytes.length);
        lastByte = now;
    }

    @Override
    public int read(long timeout) {
        pause(replies.isEmpty() ? timeout : 0);
        return replies.isEmpty() ? -1 : replies.remove();
    }

    @Override
    public void pause(long micros) {
        now += Math.max(1, micros);
        if (emulator.timeOutMicros() > 0 && now - lastByte >= emulator.timeOutMicros()) {
            emulator.timeOut();
        }
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public int baud() {
        return baud;
    }

    @Override
    public void baud(int rate) {
        baud = rate;
    }
}
