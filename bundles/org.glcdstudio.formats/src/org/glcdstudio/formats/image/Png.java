package org.glcdstudio.formats.image;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.image.Greyscale;

/** Reads a PNG after checking it and dropping every chunk but those that hold pixels. */
final class Png {
    private static final int SIGNATURE = 8;
    private static final int COLOUR_TYPE = 25;
    private static final int PALETTE = 3;
    /** Gamma and colour profiles are left out: Commons Imaging applies them, which moves greys across the threshold. */
    private static final Set<String> KEPT = Set.of("IHDR", "PLTE", "tRNS", "IDAT", "IEND");

    private Png() {
    }

    static Greyscale read(Place place, byte[] bytes) throws IOException, InputException {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        ByteArrayOutputStream kept = new ByteArrayOutputStream(bytes.length);
        kept.write(bytes, 0, SIGNATURE);
        int key = -1;
        String type = "";
        for (int at = SIGNATURE; !type.equals("IEND"); at += 12 + in.getInt(at)) {
            int length = in.getInt(at);
            if (length < 0 || length > bytes.length - at - 12) {
                throw new EOFException();
            }
            type = new String(bytes, at + 4, 4, StandardCharsets.ISO_8859_1);
            if (KEPT.contains(type)) {
                CRC32 crc = new CRC32();
                crc.update(bytes, at + 4, 4 + length);
                if ((int) crc.getValue() != in.getInt(at + 8 + length)) {
                    throw new IOException("Wrong checksum");
                }
                if (type.equals("tRNS") && bytes[COLOUR_TYPE] != PALETTE) {
                    key = at + 8;
                } else {
                    kept.write(bytes, at, 12 + length);
                }
            }
        }
        Images.checkSize(place, in.getInt(16), in.getInt(20));
        return key < 0 ? Images.decodePng(kept.toByteArray()) : keyed(kept.toByteArray(), in, key);
    }

    /** Commons Imaging compares a transparent colour with samples that it has already scaled to eight bits. */
    private static Greyscale keyed(byte[] opaque, ByteBuffer file, int key) throws IOException {
        ImageInputStream stream = memory(opaque);
        java.awt.image.BufferedImage image = ImageIO.read(stream);
        java.awt.image.Raster raster = image.getRaster();
        Greyscale shades = Images.shades(image);
        return new Greyscale(
                shades.width(), shades.height(), (x,
                        y) -> IntStream.range(0, raster.getNumBands())
                                .allMatch(band -> raster.getSample(x, y, band) == file.getChar(key + 2 * band)) ? 255
                                        : shades.get(x, y));
    }

    /** A stream for the JDK's decoders that does not go through a temporary file. */
    static ImageInputStream memory(byte[] bytes) {
        return new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes));
    }
}
