package org.glcdstudio.formats.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.document.Sprite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImageExtrasTest {
    private static final Bitmap PICTURE = Bitmap.of("..#...##");
    private static final List<String> TRANSPARENT =
            List.of("Transparency is not kept: transparent pixels become white.");
    private static final List<String> COMMENTED = List.of("The comments in the file are not kept.");

    static byte[] latin(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static byte[] encode(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertTrue(ImageIO.write(image, format, out));
        return out.toByteArray();
    }

    /** A PNG with one more chunk after its header. */
    static byte[] withChunk(byte[] png, String type, String data) {
        int headerEnd = 33;
        CRC32 crc = new CRC32();
        crc.update(latin(type + data));
        return ByteBuffer.allocate(png.length + 12 + data.length()).put(png, 0, headerEnd).putInt(data.length())
                .put(latin(type + data)).putInt((int) crc.getValue()).put(png, headerEnd, png.length - headerEnd)
                .array();
    }

    private static List<String> extrasWithChunk(String type, String data) {
        return Images.extras(withChunk(Images.png(PICTURE), type, data));
    }

    @Test
    void ourOwnFilesHaveNone() {
        // The picture's one byte is a '#'.
        for (byte[] file : List.of(Images.png(PICTURE), Images.bmp(PICTURE), Images.pbm(PICTURE),
                Gif.write(new Sprite(Collections.nCopies(2, new Sprite.Frame(PICTURE, 50)))))) {
            assertEquals(List.of(), Images.extras(file));
        }
    }

    @Test
    void pngTextAnimationAndForeignChunksAreNamed() {
        for (String type : List.of("tEXt", "zTXt", "iTXt")) {
            assertEquals(List.of("The text in the file is not kept: \"Copyright\"."),
                    extrasWithChunk(type, "Copyright\0Nobody"));
        }
        assertEquals(List.of("The animation of 3 frames is not kept: the file becomes one picture."),
                extrasWithChunk("acTL", "\0\0\0\3\0\0\0\0"));
        assertEquals(List.of("The Exif data is not kept."), extrasWithChunk("eXIf", "MM"));
        assertEquals(List.of("Another program's data is not kept: \"laYr\"."), extrasWithChunk("laYr", "1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gAMA", "pHYs", "sRGB", "tIME", "bKGD"})
    void aChunkThatOnlySaysHowToShowThePictureIsNoLoss(String type) {
        assertEquals(List.of(), extrasWithChunk(type, "\0\0\0\1"));
    }

    @Test
    void anAlphaChannelCountsOnlyIfAPixelUsesIt() throws Exception {
        BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, 0xff000000);
        assertEquals(TRANSPARENT, Images.extras(encode(image, "png")));
        assertEquals(TRANSPARENT, Images.extras(encode(image, "gif")));
        image.setRGB(1, 0, 0xffffffff);
        assertEquals(List.of(), Images.extras(encode(image, "png")));
    }

    @Test
    void aTransparentColourCounts() throws Exception {
        byte[] grey = encode(new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY), "png");
        assertEquals(TRANSPARENT, Images.extras(withChunk(grey, "tRNS", "\0\0")));
    }

    @Test
    void netpbmCommentsAndFurtherPicturesAreNamed() {
        assertEquals(COMMENTED, Images.extras(latin("P4\n# mine\n8 1\nA")));
        assertEquals(COMMENTED, Images.extras(latin("P5 1 1 # mine\n255\nA")));
        assertEquals(COMMENTED, Images.extras(latin("P1\n1 1\n1 # mine\n")));
        assertEquals(List.of(), Images.extras(latin("P6 1 1 255\n###\n")));
        assertEquals(List.of("What follows the first picture is not kept."),
                Images.extras(latin("P4 8 1\nAP4 8 1\nB")));
    }

    @Test
    void aGifCommentIsNamed() {
        String gif = new String(Gif.write(Sprite.of(PICTURE)), StandardCharsets.ISO_8859_1);
        assertEquals(COMMENTED, Images.extras(latin(gif.replace("!\u00f9", "!\u00fe\4mine\0!\u00f9"))));
    }

    @Test
    void aDamagedFileSaysSoAndOtherBytesHaveNone() {
        assertEquals(List.of("Part of the file cannot be read, and is not kept."),
                Images.extras(Arrays.copyOf(Images.png(PICTURE), 40)));
        assertEquals(List.of(), Images.extras(latin("no image")));
    }
}
