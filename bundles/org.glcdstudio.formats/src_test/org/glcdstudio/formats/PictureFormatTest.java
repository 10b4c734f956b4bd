package org.glcdstudio.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.formats.arrays.ArrayHints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PictureFormatTest {
    private static final Bitmap WIDE = Bitmap.of("#........#", ".#......#.");
    private static final Sprite BLINK =
            new Sprite(List.of(new Sprite.Frame(Bitmap.of("#."), 100), new Sprite.Frame(Bitmap.of("##"), 100)));

    private static Sprite read(PictureImport reader, String name, byte[] bytes) throws InputException {
        return reader.read(Path.of(name), bytes, new Assets(Path.of(name), null, List.of())).convert(Conversion.PLAIN);
    }

    private static byte[] write(PictureFormat format, String name, Sprite... sprites) throws InputException {
        return format.write(Path.of(name), Stream.of(sprites).map(each -> new PictureFormat.Named("a", each)).toList());
    }

    @ParameterizedTest
    @CsvSource({"pages,01020000000000000201", "PAGES-MSB,80400000000000004080", "rows,80404080", "rows-lsb,01020201",
            "xbm,01020201", "u8g2,01020201", "adafruit-gfx,80404080", "ssd1306,01020000000000000201"})
    void bareBytesAreInTheFormatsOrder(String word, String hex) throws Exception {
        assertEquals(hex,
                HexFormat.of().formatHex(PictureFormat.named(word).orElseThrow().write(Path.of("a.bin"), WIDE)));
    }

    @ParameterizedTest
    @EnumSource(PictureFormat.class)
    void everyFormatReadsBackWithoutBeingToldItsSizeOrOrder(PictureFormat format) throws Exception {
        String name = "a." + format.extensions().get(0);
        assertEquals(WIDE, read(PictureImport.PLAIN, name, format.write(Path.of(name), WIDE)).picture(0));
    }

    @ParameterizedTest
    @EnumSource(names = {"GIF", "XBM", "PAGES", "U8G2", "MICROPYTHON", "CDATA", "SPRITE"})
    void anAnimationKeepsItsFrames(PictureFormat format) throws Exception {
        String name = "a." + format.extensions().get(0);
        assertEquals(BLINK, read(PictureImport.PLAIN, name, write(format, name, BLINK)));
    }

    @Test
    void framesStandSideBySideInAStillImage() throws Exception {
        assertEquals("P4\n4 1\n\u00b0",
                new String(write(PictureFormat.PBM, "a.pbm", BLINK), StandardCharsets.ISO_8859_1));
    }

    @Test
    void anExtensionNamesItsUsualFormat() {
        assertEquals(Optional.of(PictureFormat.PAGES), PictureFormat.forExtension("h"));
        assertEquals(Optional.empty(), PictureFormat.forExtension("jpg"));
    }

    @Test
    void whatAFormatCannotHoldIsRefused() {
        assertTrue(assertThrows(InputException.class, () -> write(PictureFormat.PNG, "a.png", BLINK, BLINK)).reason()
                .contains("holds one picture"));
        assertTrue(assertThrows(InputException.class, () -> write(PictureFormat.SCREEN, "a.screen", BLINK)).reason()
                .contains("1 frame would be lost"));
        assertTrue(assertThrows(InputException.class,
                () -> write(PictureFormat.SPRITE, "a.sprite", Sprite.of(new Bitmap(4097, 1)))).reason()
                .contains("at most 4096"));
    }

    @Test
    void bareBytesOfAGivenSizeAreCutIntoFrames() throws Exception {
        assertEquals(BLINK,
                read(new PictureImport(new ArrayHints(Optional.of(new Rect(0, 0, 2, 1)), Optional.empty()), ""),
                        "a.bin", new byte[] { 1, 0, 1, 1 }));
    }

    @Test
    void aKilobyteOfCdataIsAFullScreen() throws Exception {
        Bitmap screen = read(PictureImport.PLAIN, "a.bas",
                ("CDATA 0,0,0,0\n".repeat(255) + "CDATA 0,0,0,$80\n").getBytes(StandardCharsets.UTF_8)).picture(0);
        assertEquals(new Rect(127, 63, 1, 1), screen.inkBounds());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"a.png|''|is empty", "a.png|<html>|a web page",
            "a.bin|abc|do not state the picture's size", "a.h|/* 2x8 */ {1}|takes 2 bytes, but there are 1",
            "a.h|/* 1x8 */ {1} /* 2x8 */ {1, 2}|2 pictures of different sizes"})
    void anImportThatWouldHaveToGuessIsRefused(String name, String text, String reason) {
        String message = assertThrows(InputException.class,
                () -> read(PictureImport.PLAIN, name, text.getBytes(StandardCharsets.UTF_8))).reason();
        assertTrue(message.contains(reason), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"ADAFRUIT_GFX|0x80,|0xc0,", "U8G2|0x01,|0x03,",
            "SSD1306|0x01, 0x00,|0x01, 0x01,"})
    void allFramesCanGoIntoOneArrayInFlashThatReadsBack(PictureFormat format, String first, String second)
            throws Exception {
        byte[] header = format.writeJoined(Path.of("a.h"), List.of(new PictureFormat.Named("name", BLINK)));
        String text = Input.text(header);
        assertTrue(text.contains("name_bitmap[] PROGMEM = {\n    " + first + "\n\n    " + second + "\n};"), text);
        assertTrue(text.contains("name_bitmap + frame * NAME_BITMAP_FRAME_BYTES"), text);
        List<Problem> guesses = new ArrayList<>();
        assertEquals(BLINK, PictureImport.PLAIN.arrays(Path.of("a.h"), header).frames(guesses::add));
        assertEquals(List.of(), guesses);
    }
}
