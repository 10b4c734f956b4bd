package org.glcdstudio.panels.command;

import java.util.function.ToIntFunction;
import org.glcdstudio.core.Packing;

/**
 * The bytes that follow a command's parameters.
 *
 * @param length how many there are, given the parameters; for text and points, the most that there may be
 * @param mark   the byte that ends text, or the index of the parameter that counts plain bytes
 */
public record Payload(PayloadKind kind, ToIntFunction<int[]> length, int mark) {

    public static final Payload NONE = new Payload(PayloadKind.NONE, arguments -> 0, -1);
    /** Pairs of x and y. On the wire the last y has its top bit set. */
    public static final Payload POINTS = new Payload(PayloadKind.POINTS, arguments -> Integer.MAX_VALUE, -1);

    /** What the bytes mean, which decides how a script writes them. */
    public enum PayloadKind {
        NONE,
        /** Page-order pixels, whose width and height are the last two parameters. */
        PICTURE,
        /** Page-order pixels of the whole panel. */
        SCREEN,
        /** Bytes that a parameter counts. Scripts leave that parameter out. */
        BYTES, TEXT, POINTS
    }

    public static Payload picture() {
        return picture(
                arguments -> Packing.PAGES.length(arguments[arguments.length - 2], arguments[arguments.length - 1]));
    }

    /** A picture of which the firmware reads some other number of bytes than its size needs. */
    public static Payload picture(ToIntFunction<int[]> length) {
        return new Payload(PayloadKind.PICTURE, length, -1);
    }

    public static Payload screen(int bytes) {
        return new Payload(PayloadKind.SCREEN, arguments -> bytes, -1);
    }

    public static Payload counted(int parameter) {
        return new Payload(PayloadKind.BYTES, arguments -> arguments[parameter], parameter);
    }

    public static Payload text(int terminator, int longest) {
        return new Payload(PayloadKind.TEXT, arguments -> longest, terminator);
    }
}
