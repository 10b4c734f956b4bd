package org.glcdstudio.panels.u8g2;

import java.io.ByteArrayOutputStream;
import java.util.Optional;

/**
 * The bridge's compression. A byte n below 128 is followed by n + 1 columns. Any other is followed by one column that
 * stands n - 126 times.
 */
final class ColumnRuns {
    private static final int LONGEST_LITERAL = 128;
    private static final int LONGEST_REPEAT = 129;
    private static final int REPEAT_BIAS = 126;

    private ColumnRuns() {
    }

    static int longestPacked(int columns) {
        return columns + (columns + LONGEST_LITERAL - 1) / LONGEST_LITERAL;
    }

    /** The shortest packing there is. */
    static byte[] pack(byte[] columns) {
        int[] cost = new int[columns.length + 1];
        // The length of the best run from each place on, which is negative for a repeat.
        int[] run = new int[columns.length];
        int same = 0;
        for (int at = columns.length - 1; at >= 0; at--) {
            same = at + 1 < columns.length && columns[at] == columns[at + 1] ? Math.min(same + 1, LONGEST_REPEAT) : 1;
            cost[at] = same > 1 ? 2 + cost[at + same] : Integer.MAX_VALUE;
            run[at] = -same;
            for (int length = 1; length <= LONGEST_LITERAL && at + length <= columns.length; length++) {
                if (1 + length + cost[at + length] < cost[at]) {
                    cost[at] = 1 + length + cost[at + length];
                    run[at] = length;
                }
            }
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int at = 0; at < columns.length; at += Math.abs(run[at])) {
            out.write(run[at] < 0 ? REPEAT_BIAS - run[at] : run[at] - 1);
            out.write(columns, at, Math.max(1, run[at]));
        }
        return out.toByteArray();
    }

    /** The columns, or nothing if the bytes stop inside a run. */
    static Optional<byte[]> unpack(byte[] packed) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int at = 0; at < packed.length;) {
            int head = packed[at++] & 0xff;
            int taken = head < LONGEST_LITERAL ? head + 1 : 1;
            if (at + taken > packed.length) {
                return Optional.empty();
            }
            for (int i = head < LONGEST_LITERAL ? 1 : head - REPEAT_BIAS; i > 0; i--) {
                out.write(packed, at, taken);
            }
            at += taken;
        }
        return Optional.of(out.toByteArray());
    }
}
