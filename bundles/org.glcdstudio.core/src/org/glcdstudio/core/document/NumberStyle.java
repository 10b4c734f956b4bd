package org.glcdstudio.core.document;

import java.util.stream.IntStream;

/**
 * How a whole number is written: the prefix, a minus if it is negative, the digits, and the suffix.
 *
 * @param decimals how many of the last digits follow a point, so that 215 with one is 21.5
 * @param digits   the fewest digits before the point, made up with leading zeros
 */
public record NumberStyle(int decimals, int digits, String prefix, String suffix) {
    public static final NumberStyle PLAIN = new NumberStyle(0, 1, "", "");
    /** The most decimals, and the most digits that can be asked for. */
    public static final int MOST_DIGITS = 9;

    public String format(int value) {
        String all = Long.toString(Math.abs((long) value));
        all = "0".repeat(Math.max(0, digits + decimals - all.length())) + all;
        int point = all.length() - decimals;
        return prefix + (value < 0 ? "-" : "") + all.substring(0, point) + (decimals > 0 ? "." : "")
                + all.substring(point) + suffix;
    }

    /** Every character that some value of a range is written with. */
    public String characters(int low, int high) {
        // Any twenty numbers in a row end in every digit, even if zero lies among them.
        int[] codes = IntStream.concat(IntStream.rangeClosed(low, (int) Math.min(high, low + 20L)), IntStream.of(high))
                .flatMap(value -> format(value).codePoints()).distinct().sorted().toArray();
        return new String(codes, 0, codes.length);
    }
}
