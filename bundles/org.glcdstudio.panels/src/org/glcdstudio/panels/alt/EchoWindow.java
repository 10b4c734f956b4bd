package org.glcdstudio.panels.alt;

import java.util.function.IntConsumer;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.link.ProbeWindow;
import org.glcdstudio.panels.link.SerialLine;
import org.glcdstudio.panels.trace.Step;
import org.glcdstudio.panels.trace.Trace;

/** Bounds the bytes in flight with Echo commands. */
final class EchoWindow extends ProbeWindow {
    /** Bytes that are no opcode and no text, so that an echo which loses its first bytes does nothing. */
    static final int[] TOKENS = {0x01, 0x0b, 0x0e, 0x1c, 0x1d};
    private final AltCodec codec;
    private final AltDecoder decoder;
    private int count;

    EchoWindow(SerialLine line, Trace trace, int window, IntConsumer progress, AltCodec codec) {
        super(line, trace, window, progress);
        this.codec = codec;
        decoder = codec.decoder();
    }

    @Override
    protected Probe probe() {
        int token = TOKENS[count++ % TOKENS.length];
        Command echo = codec.table().call("echo", token);
        return new Probe(decoder.isGraphics() ? echo.plainBytes() : codec.encode(echo), token);
    }

    @Override
    protected int probeLength() {
        return 3;
    }

    @Override
    protected void passed(Step step) {
        for (int at = step.offset(); at < step.limit(); at++) {
            decoder.accept(trace.program().bytes()[at] & 0xff);
        }
    }

    /** Any byte clears the splash screen. */
    @Override
    protected boolean isUndoneByProbe(Step step) {
        return step.command().name().equals("demo") || step.command().name().equals("reset");
    }
}
