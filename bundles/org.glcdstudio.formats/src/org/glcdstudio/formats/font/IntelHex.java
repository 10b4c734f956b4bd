package org.glcdstudio.formats.font;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.LineReader;

/** Reads a firmware image, to find the fonts in it. */
public final class IntelHex {
    private static final int LARGEST = 1 << 20;

    private IntelHex() {
    }

    public static boolean recognises(String text) {
        return text.stripLeading().startsWith(":");
    }

    /** The image from address 0. Records beyond the first megabyte, such as fuses, are passed over. */
    public static byte[] read(String file, String text) throws InputException {
        LineReader in = new LineReader(file, text);
        byte[] image = new byte[LARGEST];
        int end = 0;
        long base = 0;
        while (true) {
            String line = in.require("the end record").word();
            if (!line.matches(":(?:\\p{XDigit}{2}){5,260}")) {
                throw in.error("This is not an Intel HEX record.");
            }
            ByteBuffer entry = ByteBuffer.wrap(HexFormat.of().parseHex(line.substring(1)));
            int length = entry.get(0) & 0xff;
            if (entry.limit() != length + 5 || (byte) IntStream.range(0, entry.limit()).map(entry::get).sum() != 0) {
                throw in.error("This record's length or checksum is wrong.");
            }
            long address = base + entry.getChar(1);
            int type = entry.get(3);
            if (type == 1) {
                return Arrays.copyOf(image, end);
            }
            if (type == 0 && address + length <= LARGEST) {
                entry.get(4, image, (int) address, length);
                end = Math.max(end, (int) address + length);
            } else if ((type == 2 || type == 4) && length == 2) {
                base = (long) entry.getChar(4) << (type == 2 ? 4 : 16);
            }
        }
    }
}
