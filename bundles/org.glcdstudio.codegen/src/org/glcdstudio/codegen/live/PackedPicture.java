package org.glcdstudio.codegen.live;

import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;

/** Packs a picture of the screen's size in the form that {@code render/picture.c} reads. */
final class PackedPicture {
    private static final int REPEATED = 0x80;
    private static final int LONGEST_PACK = 127;
    /** A shorter repeat costs as much as it saves. */
    private static final int SHORTEST_REPEAT = 3;

    private PackedPicture() {
    }

    /** @param wide whether a column of the screen needs two bytes */
    static byte[] of(Bitmap picture, boolean wide) {
        Rect ink = picture.inkBounds();
        if (ink.isEmpty()) {
            return new byte[] {0, 0, 1, 0};
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        IntStream.of(ink.x(), ink.right(), ink.y() / 8, ink.bottom() / 8).forEach(out::write);
        if (wide) {
            IntStream.of(ink.x() >> 8, ink.right() >> 8).forEach(out::write);
        }
        for (int page = ink.y() / 8; page <= ink.bottom() / 8; page++) {
            byte[] packs = packs(Packing.PAGES.pack(picture.crop(new Rect(ink.x(), 8 * page, ink.width(), 8))));
            out.write(packs.length);
            out.write(packs.length >> 8);
            out.writeBytes(packs);
        }
        return out.toByteArray();
    }

    private static byte[] packs(byte[] columns) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int at = 0;
        while (at < columns.length) {
            int count = repeats(columns, at);
            if (count >= SHORTEST_REPEAT) {
                out.write(REPEATED + count);
                out.write(columns[at]);
            } else {
                while (at + count < columns.length && count < LONGEST_PACK
                        && repeats(columns, at + count) < SHORTEST_REPEAT) {
                    count++;
                }
                out.write(count);
                out.write(columns, at, count);
            }
            at += count;
        }
        return out.toByteArray();
    }

    private static int repeats(byte[] columns, int from) {
        int count = 1;
        while (from + count < columns.length && count < LONGEST_PACK && columns[from + count] == columns[from]) {
            count++;
        }
        return count;
    }
}
