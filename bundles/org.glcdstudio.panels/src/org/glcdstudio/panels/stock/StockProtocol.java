package org.glcdstudio.panels.stock;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.emulation.Trace;
import org.glcdstudio.panels.link.Identity;
import org.glcdstudio.panels.link.Line;
import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.panels.link.Protocol;
import org.glcdstudio.panels.link.TimePacer;

/** The firmware never answers, so everything goes by the clock. */
final class StockProtocol extends Protocol {
    private static final int WINDOW = 128;
    /** Neither text nor an opcode, and harmless as an argument: as a backlight level it means full. */
    private static final int FILLER = 0x7f;
    private static final int LONGEST_ARGUMENTS = 5;

    StockProtocol(Panel panel, Line line) {
        super(panel, line);
    }

    @Override
    public Identity connect(boolean search) throws LinkException {
        // A byte in the first second after power-on would be lost, and would reset the stored baud rate too.
        line.pause(SETTLE);
        line.write(Command.raw(IntStream.generate(() -> FILLER).limit(LONGEST_ARGUMENTS).toArray()).data());
        return new Identity(panel.model().title(), line.baud(), false);
    }

    @Override
    public void prepare(boolean clear) throws LinkException {
        send(List.of(call("set_x", 0), call("set_y", 0), clear ? call("clear_screen") : Command.raw()));
    }

    @Override
    public byte[] send(Trace stream, IntConsumer progress) throws LinkException {
        TimePacer.run(line, stream, WINDOW, progress);
        return new byte[0];
    }
}
