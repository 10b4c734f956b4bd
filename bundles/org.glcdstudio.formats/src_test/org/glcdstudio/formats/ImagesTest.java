package org.glcdstudio.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import javax.imageio.ImageIO;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.formats.image.Images;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImagesTest {
    private static final Path SHARED = Path.of(System.getProperty("glcd.shared"), "images");
    private static final Place PLACE = Place.of("test");

    private static Bitmap read(byte[] bytes) throws InputException {
        return Images.read(PLACE, bytes).convert(Conversion.PLAIN).picture(0);
    }

    private static byte[] encode(BufferedImage image, String format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, format, out);
        return out.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 128})
    void aFullScreenIsTheClassicBmpWhateverItShows(int columns) throws Exception {
        Bitmap picture = new Bitmap(128, 64);
        picture.fill(new Rect(0, 0, columns, 64), Ink.SET);
        byte[] bmp = Images.bmp(picture);
        assertEquals(1086, bmp.length);
        assertEquals(1, bmp[28]);
        assertEquals("00000000ffffff00", HexFormat.of().formatHex(bmp, 54, 62));
        assertEquals(columns > 0 ? 0xff000000 : 0xffffffff, ImageIO.read(new ByteArrayInputStream(bmp)).getRGB(0, 63));
        assertEquals(picture, read(bmp));
    }

    @Test
    void transparentBlackIsOffAsRgbaAndAsAPalette() throws Exception {
        byte[] black = new byte[2];
        for (BufferedImage image : List.of(new BufferedImage(8, 1, BufferedImage.TYPE_INT_ARGB), new BufferedImage(8, 1,
                BufferedImage.TYPE_BYTE_INDEXED, new IndexColorModel(8, 2, black, black, black, 0)))) {
            for (int x = 0; x < 4; x++) {
                image.setRGB(x, 0, 0xff000000);
            }
            assertEquals(Bitmap.of("####...."), read(encode(image, "png")));
        }
    }

    @Test
    void oppositePalettesGiveTheSamePixels() throws Exception {
        byte[] bmp = Images.bmp(Bitmap.of("#..##"));
        System.arraycopy(HexFormat.of().parseHex("ffffff0000000000"), 0, bmp, 54, 8);
        bmp[62] ^= (byte) 0xff;
        assertEquals(Bitmap.of("#..##"), read(bmp));
    }

    @Test
    void runLengthsOfFourBitsAreUnpacked() throws Exception {
        // 5x2, black and white. Bottom row: a run of five alternating. Top row: three literal, then a run of two.
        String header = "424d00000000000000003e000000"
                + "28000000050000000200000001000400020000000000000000000000000000000200000000000000";
        assertEquals(Bitmap.of("..###", "#.#.#"),
                read(HexFormat.of().parseHex(header + "00000000ffffff00" + "05010000" + "000311000200" + "0001")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bmp", "png", "pbm", "gif", "jpeg"})
    void aCutOffImageIsRefused(String format) throws Exception {
        BufferedImage noise = new BufferedImage(64, 64, BufferedImage.TYPE_INT_RGB);
        Random random = new Random(1);
        for (int i = 0; i < 4096; i++) {
            noise.setRGB(i % 64, i / 64, random.nextBoolean() ? 0 : 0xffffff);
        }
        byte[] whole = format.equals("pbm") ? Images.pbm(read(encode(noise, "png"))) : encode(noise, format);
        assertEquals(64, read(whole).width());
        InputException refusal =
                assertThrows(InputException.class, () -> read(Arrays.copyOf(whole, whole.length * 3 / 4)));
        assertEquals("test: This " + format.toUpperCase(Locale.ROOT) + " image is cut off or damaged.",
                refusal.getMessage());
    }

    @Test
    void anImageThatClaimsAHugeSizeIsRefusedBeforeItIsDecoded() {
        assertTrue(assertThrows(InputException.class, () -> read(Output.utf8("P4\n9000 9000\n"))).reason()
                .contains("9000x9000"));
    }

    @Test
    void theBmpSuiteDecodesToItsReferences() throws Exception {
        assumeTrue(Files.isDirectory(SHARED));
        for (File file : SHARED.resolve("bmp").toFile().listFiles((folder, name) -> name.endsWith(".bmp"))) {
            assertEquals(reference(new File(file.getPath().replace(".bmp", ".reference.png"))),
                    read(Input.bytes(file.toPath())), file.getName());
        }
    }

    @Test
    void thePngSuiteDecodesAsTheJdkDecodesIt() throws Exception {
        assumeTrue(Files.isDirectory(SHARED));
        for (File file : SHARED.resolve("png").toFile().listFiles()) {
            assertEquals(reference(file), read(Input.bytes(file.toPath())), file.getName());
        }
    }

    private static Bitmap reference(File file) throws IOException {
        BufferedImage image = ImageIO.read(file);
        Bitmap picture = new Bitmap(image.getWidth(), image.getHeight());
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                int argb = image.getRGB(x, y);
                double luma = (299 * (argb >> 16 & 255) + 587 * (argb >> 8 & 255) + 114 * (argb & 255)) / 1000.0;
                if (image.getColorModel().getNumColorComponents() == 1) {
                    luma = image.getRaster().getSample(x, y, 0) >> image.getColorModel().getComponentSize(0) - 8;
                }
                picture.set(x, y, (luma * (argb >>> 24) + 255 * (255 - (argb >>> 24))) / 255 < 128);
            }
        }
        return picture;
    }
}
