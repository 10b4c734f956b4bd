package org.glcdstudio.formats.font;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.LineReader;

/** Reads a firmware image, to find the fonts in it. */
public final class IntelHex {
    private static final int IMAGE_BYTES = 1 << 20;
    private static final int DATA = 0;
    private static final int END_OF_FILE = 1;
    private static final int SEGMENT_ADDRESS = 2;
    private static final int LINEAR_ADDRESS = 4;

    private IntelHex() {
    }

    public static boolean recognises(String text) {
        return text.stripLeading().startsWith(":");
    }

    /** The image from address 0. Records beyond the first megabyte, such as fuses, are passed over. */
    public static byte[] read(String file, String text) throws InputException {
        LineReader in = new LineReader(file, text);
        byte[] image = new byte[IMAGE_BYTES];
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
            if (type == END_OF_FILE) {
                return Arrays.copyOf(image, end);
            }
            if (type == DATA && address + length <= IMAGE_BYTES) {
                entry.get(4, image, (int) address, length);
                end = Math.max(end, (int) address + length);
            } else if ((type == SEGMENT_ADDRESS || type == LINEAR_ADDRESS) && length == 2) {
                base = (long) entry.getChar(4) << (type == SEGMENT_ADDRESS ? 4 : 16);
            }
        }
    }
}
