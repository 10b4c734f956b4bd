package org.glcdstudio.panels.smart;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.Decoder;
import org.glcdstudio.panels.emulation.Emulator;
import org.glcdstudio.panels.emulation.EmulatorObserver;

/** The panel behind its bridge. While the panel works it holds the bus, and the bridge waits. */
final class BridgeEmulator extends Emulator {
    private final SmartEmulator panel;
    private final BridgeFraming framing = new BridgeFraming();
    private final Deque<Integer> answers = new ArrayDeque<>();
    private int status = BridgeFraming.ACKNOWLEDGED;
    private int register;
    private int divisorLow = 0xf0;
    private int baud = 9600;

    BridgeEmulator(SmartEmulator panel) {
        super(new Decoder() {
            @Override
            public @Nullable Command accept(int value) {
                return Command.raw(value);
            }
        });
        this.panel = panel;
        panel.observe(new EmulatorObserver() {
            @Override
            public void replied(int value) {
                answers.add(value);
            }
        });
    }

    @Override
    public long timeOutMicros() {
        return framing.isIdle() ? 0 : SmartProtocol.BRIDGE_TIME_OUT;
    }

    @Override
    protected void timedOut() {
        framing.reset();
    }

    @Override
    protected void execute(Command command) {
        int value = command.dataAt(0);
        switch (framing.accept(value)) {
            case ADDRESS ->
                    status = value >> 1 == panel.address() ? BridgeFraming.ACKNOWLEDGED : BridgeFraming.NO_DEVICE;
            case WRITE_COUNT -> answers.clear();
            case DATA -> spend(status == BridgeFraming.ACKNOWLEDGED ? panel.accept(value) : 0);
            case READ_COUNT -> {
                for (int i = 0; i < value && status == BridgeFraming.ACKNOWLEDGED; i++) {
                    reply(answers.isEmpty() ? 0xff : answers.remove());
                }
            }
            case READ_REGISTER -> reply(value == BridgeFraming.STATUS ? status : 0);
            case REGISTER -> register = value;
            case VALUE -> {
                if (register == 0) {
                    divisorLow = value;
                } else if (register == 1) {
                    baud = BridgeFraming.CLOCK / (16 + (value << 8 | divisorLow));
                }
            }
            default -> {
            }
        }
    }

    @Override
    public Bitmap frame() {
        return panel.frame();
    }

    @Override
    public int backlight() {
        return panel.backlight();
    }

    @Override
    public int baud() {
        return baud;
    }

    @Override
    public byte[] memory() {
        return panel.memory();
    }

    @Override
    public Map<String, String> state() {
        return panel.state();
    }
}
