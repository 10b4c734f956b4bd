package org.glcdstudio.panels.emulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Words;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.Decoder;
import org.glcdstudio.panels.command.PendingCommand;

/**
 * A firmware and its glass, from the receive buffer on. It takes one byte at a time and says how long it is then busy.
 * It models neither the buffer nor the wire.
 */
public abstract class Emulator implements EmulatorContext {
    /** The buffer levels at which a firmware sends XOFF and then XON. */
    public record FlowMarks(int xon, int xoff) {
    }

    private final Decoder decoder;
    private EmulatorObserver observer = EmulatorObserver.NONE;
    private double busy;
    private double slowdown = 1;
    private double spent;
    private boolean deaf;
    private @Nullable Note doubt;

    protected Emulator(Decoder decoder) {
        this.decoder = decoder;
    }

    public final void observe(EmulatorObserver newObserver) {
        observer = newObserver;
    }

    /** Takes a byte, 0 to 255, and gives the microseconds until the firmware looks for the next. */
    public final double accept(int value) {
        busy = 0;
        deaf = false;
        beforeByte();
        PendingCommand before = decoder.pending();
        Command command = decoder.accept(value);
        PendingCommand after = decoder.pending();
        if (before == null && after != null) {
            commandBegun(after);
        }
        if (before != null && before.length() > 0) {
            dataByteArrived(before, command != null);
        }
        if (command != null) {
            execute(command);
            observer.completed(command);
        }
        return busy;
    }

    public final void accept(byte[] bytes) {
        for (byte value : bytes) {
            accept(value & 0xff);
        }
    }

    /** The microseconds of silence after which the firmware gives up an unfinished command, or 0 for never. */
    public long timeOutMicros() {
        return 0;
    }

    /** Tells the firmware that its {@link #timeOutMicros} has run out, and gives the time that it is then busy. */
    public final double timeOut() {
        busy = 0;
        PendingCommand pending = decoder.pending();
        decoder.abandon();
        timedOut();
        if (pending != null) {
            abandoned(pending);
        }
        return busy;
    }

    /** Makes all work take some times as long as the model says. Time-outs stay as they are. */
    public void slowDown(double factor) {
        slowdown = factor;
    }

    /** Tells the time to an adapter, behind which the panel works on by itself. */
    public void advance(double now) {
    }

    /** When the panel behind an adapter next does something, or infinity. */
    public double nextEvent() {
        return Double.POSITIVE_INFINITY;
    }

    /** The bytes that an adapter passed on and the panel behind it dropped. */
    public long lost() {
        return 0;
    }

    /** What the glass shows. The bitmap may be the emulator's own: copy it to keep it. */
    public abstract Bitmap frame();

    /** What drawing commands act on, before layers are combined or the picture is reversed or turned. */
    public Bitmap canvas() {
        return frame();
    }

    /** Whether the modes are such that commands draw what they do after power-on. */
    public boolean drawsNormally() {
        return true;
    }

    /** From 0 for off to 100. */
    public abstract int backlight();

    public abstract int baud();

    /** A copy of everything that outlives a power cycle. */
    public abstract byte[] memory();

    /** Cursor, modes and settings, in words and in the order to show them in. */
    public abstract Map<String, String> state();

    /**
     * For each mode that portable drawing sets as it needs, the command that would set it to what it is now. The
     * composer drops such commands where they change nothing, and puts the modes back afterwards.
     */
    public List<Command> modes() {
        return List.of();
    }

    /** The commands that would put the text cursor where it is now, on a panel whose plain upload leaves it alone. */
    public List<Command> cursor() {
        return List.of();
    }

    public Optional<FlowMarks> flowMarks() {
        return Optional.empty();
    }

    /** How long after power-on the firmware sends an XON, if it does. */
    public OptionalLong startUpXonMicros() {
        return OptionalLong.empty();
    }

    /** How many replies to a command that changes the baud rate still go out at the old one. */
    public int repliesAtOldRate() {
        return 0;
    }

    /** Whether the firmware would throw a byte away as it arrives, so that it takes no place in the buffer. */
    public boolean discards(int value) {
        return false;
    }

    /** Bytes that were taken but still have their place in the receive buffer. */
    public int heldBytes() {
        return 0;
    }

    /** Whether the last byte left the firmware deaf, so that what is buffered or arrives while it is busy is lost. */
    public final boolean isDeaf() {
        return deaf;
    }

    public final Decoder decoder() {
        return decoder;
    }

    /** Why the frame may differ from the hardware's, or nothing if it is exact. */
    public final Optional<Note> doubt() {
        return doubt == null ? Optional.empty() : Optional.of(doubt);
    }

    @Override
    public final void spend(double micros) {
        busy += slowdown * micros;
        spent += slowdown * micros;
    }

    /** The microseconds that the firmware has been busy since power-on. */
    protected final double spent() {
        return spent;
    }

    @Override
    public final void note(Note.NoteKind kind, String message) {
        Note note = new Note(kind, message);
        Note worst = doubt;
        if (kind.spoilsPreview() && (worst == null || kind.compareTo(worst.kind()) > 0)) {
            doubt = note;
        }
        observer.noted(note);
    }

    /** Called before each byte is decoded. */
    protected void beforeByte() {
    }

    /** Called once a command that has arguments or data is known by its first bytes. */
    protected void commandBegun(PendingCommand command) {
    }

    /** Called after each data byte, for commands that act before their end. */
    protected void dataByteArrived(PendingCommand command, boolean last) {
    }

    protected abstract void execute(Command command);

    /** Called at every time-out, whether or not the decoder was inside a command. */
    protected void timedOut() {
    }

    protected void abandoned(PendingCommand command) {
    }

    /** Notes a byte or two that the firmware passes over. */
    protected final void ignore(Command raw) {
        note(Note.NoteKind.MISTAKE,
                Words.hex(raw.dataAt(raw.data().length - 1)) + " means nothing here and is ignored.");
    }

    protected final void reply(int value) {
        observer.replied(value & 0xff);
    }

    protected final void reply(String text) {
        text.chars().forEach(this::reply);
    }

    protected final boolean isWatched() {
        return observer.watchesAnimation();
    }

    protected final void animate() {
        observer.animated(busy);
    }

    protected final void goDeaf() {
        deaf = true;
    }

    /** Every pixel was just replaced, so earlier guesses no longer show. */
    protected final void forgetDoubt() {
        doubt = null;
    }
}
