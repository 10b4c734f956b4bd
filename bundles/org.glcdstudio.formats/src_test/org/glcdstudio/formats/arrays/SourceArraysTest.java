package org.glcdstudio.formats.arrays;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Sprite;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of evidence, on a picture of our own whose bytes are packed here without the product. */
class SourceArraysTest {
    /** A house, which looks different in every order and from every side. */
    private static final Bitmap HOUSE = Bitmap.of(
            ".......##.......", "......####..##..", ".....######.##..", "....##########..", "...##########...",
            "..############..", ".##############.", "################", "..##........##..", "..##.###....##..",
            "..##.###.##.##..", "..##.....##.##..", "..##.....##.##..", "..##.....##.##..", "..############..",
            "..############..");

    private static IntStream bytes(Bitmap picture, String order) {
        boolean pages = order.startsWith("PAGES");
        boolean highFirst = order.equals("ROWS") || order.equals("PAGES_MSB");
        int across = pages ? picture.width() : (picture.width() + 7) / 8;
        return IntStream.range(0, across * (pages ? (picture.height() + 7) / 8 : picture.height()))
                .map(i -> IntStream.range(0, 8)
                        .filter(bit -> pages ? picture.get(i % across, i / across * 8 + bit)
                                : picture.get(i % across * 8 + bit, i / across))
                        .map(bit -> highFirst ? 0x80 >> bit : 1 << bit).sum());
    }

    private static String list(IntStream bytes) {
        return bytes.mapToObj(Integer::toString).collect(Collectors.joining(", "));
    }

    /** In the text, an order's name in angle brackets stands for the house's bytes, and a tilde for a line break. */
    private static SourceArrays read(String file, String text, ArrayHints hints) throws InputException {
        return SourceArrays.read(file, Pattern.compile("<([A-Z_]+)>").matcher(text.replace('~', '\n'))
                .replaceAll(found -> list(bytes(HOUSE, found.group(1)))), hints);
    }

    private static SourceArrays read(String text) throws InputException {
        return read(text.contains(";") ? "a.ino" : "a.py", text, ArrayHints.NONE);
    }

    private static List<Bitmap> frames(SourceArrays arrays, List<String> warnings) throws InputException {
        return arrays.frames(warning -> warnings.add(warning.message())).frames().stream().map(Sprite.Frame::pixels)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "#include <Adafruit_GFX.h>~char a[] = {<ROWS>}; void f() { d.drawBitmap(8, 32, a, 16, 16, 1); }",
        "char a[] = {<ROWS_LSB>}; void f() { u8g2.drawXBMP(8, 32, 16, 16, a); }",
        "char a[] = {<ROWS_LSB>}; void f() { d.drawXBitmap(0, 0, a, 16, 16, WHITE); }",
        "char a[] = {<ROWS>}; void f() { u8g.drawBitmapP(0, 0, 2, 16, a); }",
        "char a[] = {<PAGES>}; void f() { d.drawFastImage(0, 0, 16, 16, a); }",
        "char a[] = {<PAGES>}; void f() { arduboy.drawBitmap(0, 0, a, 16, 16, WHITE); }",
        "char a[] = {<PAGES>}; void f() { ssd1306_draw_bmp(4, 1, 20, 3, a); }",
        "const int S = 16; char a[] = {<ROWS_LSB>}; char *all[] = {a};~"
                + "void f(int i) { char *p = pgm_read_ptr(&all[i]); d.drawXbm(0, 0, S, S, p); }",
        "// For a 128x64 or 32x8 module~char a[] = {<ROWS_LSB>}; void f() { d.drawXBM(0, 0, 16, 16, a); }",
        "#define a_width 16~#define a_height 16~static char a_bits[] = {<ROWS_LSB>};",
        "#define CUSTOM_BOOTSCREEN_BMPWIDTH 16~const unsigned char custom_start_bmp[] PROGMEM = {<ROWS>};",
        "#define STATUS_LOGO_WIDTH 16~#define STATUS_BED_WIDTH 8~const unsigned char status_logo_bmp[] = {<ROWS>};",
        "const uint8_t PROGMEM hero[] = {16, 16, <PAGES>};",
        "a = bytearray([<ROWS>])~fb = framebuf.FrameBuffer(a, 16, 16, framebuf.MONO_HLSB)",
        "fb = framebuf.FrameBuffer(bytearray([<ROWS_LSB>]), 16, 16, framebuf.MONO_HMSB)"})
    void whatTheFileSettlesIsReadWithoutAWarning(String text) throws InputException {
        List<String> warnings = new ArrayList<>();
        assertEquals(List.of(HOUSE), frames(read(text), warnings));
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            // 'a', 16x16px~char a[] = {<ROWS>};                          | 16x16 in rows order      | the usual one
            // 'a', 16x16px~char a[] = {<PAGES>};                         | 16x16 in pages order     | looks most like
            char a[] = { // 16 x 16~<PAGES>};                             | 16x16 in pages order     | the usual one
            /* Width: 16, Height: 16 */ char a[] = {<ROWS>};              | 16x16 in rows order      | looks most like
            char house_16x16[] = {<ROWS_LSB>};                            | 16x16 in rows-lsb order  | --input-format
            `#define HOUSE_W 16~#define HOUSE_H 16~char house[] = {<ROWS>};` | in rows order | looks most like
            char a[] = {<ROWS>}; const tImage image = {a, 16, 16, 8};     | 16x16 in rows order      | --input-format
            char a[] = {<PAGES>};                                         | 16x16 in pages order     | give --size
            char a[] = {<ROWS>}; void g(char *p) { d.drawBitmap(0, 0, p, 16, 16, 1); } | in rows order | usual one
            """)
    void aGuessSaysWhatWasTakenAndHowToChooseAnother(String text, String taken, String advice) throws InputException {
        List<String> warnings = new ArrayList<>();
        assertEquals(List.of(HOUSE), frames(read(text), warnings));
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).contains(taken) && warnings.get(0).contains(advice), warnings.get(0));
    }

    @Test
    void anArrayThatLooksAlikeInEveryOrderFollowsTheOthersOfItsFile() throws InputException {
        SourceArrays arrays = read("char a_16x16[] = {<ROWS>}; char b_16x16[] = {<ROWS>}; char c_16x16[32] = {1};");
        assertEquals("16x16 in rows order (order guessed)", arrays.named("c_16x16").summary());
    }

    @Test
    void anOrderThatOnlyMirrorsThePictureIsNeverPreferred() throws InputException {
        Random random = new Random(1);
        for (int i = 0; i < 50; i++) {
            assertEquals("8x8 in pages order (order guessed)",
                    read("char a_8x8[] = {" + list(random.ints(8, 0, 256)) + "};").named("a_8x8").summary());
        }
    }

    @Test
    void whatAloneFitsTheCountAndThePaddingIsTaken() throws InputException {
        Bitmap part = HOUSE.crop(new Rect(0, 3, 13, 11));
        List<String> warnings = new ArrayList<>();
        assertEquals(List.of(part),
                frames(read("// 13x11~char a[] = {" + list(bytes(part, "ROWS_LSB")) + "};"), warnings));
        assertEquals(List.of(), warnings);
    }

    @Test
    void theUsersSizeAndOrderWinOverTheDrawingCall() throws InputException {
        SourceArrays arrays = read("a.ino", "char a[] = {<PAGES_MSB>}; void f() { u8g2.drawXBMP(0, 0, 32, 8, a); }",
                new ArrayHints(Optional.of(HOUSE.bounds()), Optional.of(Packing.PAGES_MSB)));
        assertEquals(List.of(HOUSE), frames(arrays, new ArrayList<>()));
    }

    @Test
    void ourOwnExportKeepsItsOrderAndSaysSo() throws InputException {
        List<String> warnings = new ArrayList<>();
        assertEquals(List.of(HOUSE), frames(read("a.h", "/* 16x16 pixels, rows */ char a[] = {<ROWS>};",
                new ArrayHints(Optional.empty(), Optional.of(Packing.PAGES))), warnings));
        assertTrue(warnings.get(0).endsWith("so pages does not apply to it."), warnings.get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = { "// 16x16~char a[2][32] = {{<PAGES>}, {<PAGES>}};",
            "char a[] = {16, 16, <PAGES>, <PAGES>};",
            "#define FRAME_WIDTH 16~#define FRAME_HEIGHT 16~char frames[][32] = {{<ROWS>}, {<ROWS>}};",
            "char a[] = {<ROWS_LSB>, <ROWS_LSB>}; void f(int i) { d.drawXBM(0, 0, 16, 16, a + 32 * i); }",
            "// 16x16~char a[] = {<PAGES>};~// 16x16~char b[] = {<PAGES>};~"
                + "int tune[] = {440, 880}; char *t = \"hi\";" })
    void rowsRunsAndArraysOfOneSizeAreFrames(String text) throws InputException {
        assertEquals(List.of(HOUSE, HOUSE), frames(read(text), new ArrayList<>()));
    }

    @Test
    void aMaskThatIsWovenInIsLeftOutAndOneOfItsOwnHasItsSpritesSize() throws InputException {
        String woven = list(bytes(HOUSE, "PAGES").flatMap(pixels -> IntStream.of(pixels, 0xff)));
        List<String> warnings = new ArrayList<>();
        assertEquals(List.of(HOUSE), frames(read("char hero[] = {16, 16, " + woven + "};"), warnings));
        assertTrue(warnings.get(0).endsWith("Its mask is left out."), warnings.get(0));
        assertEquals("16x16 in pages order",
                read("char hero[] = {16, 16, <PAGES>}; char hero_mask[] = {<ROWS>};").named("hero_mask").summary());
    }

    @Test
    void rowsOfZerosAndOnesArePixels() throws InputException {
        assertEquals(List.of(Bitmap.of("#..", ".#.", "##.")),
                frames(read("a = [[1, 0, 0], [0, 1, 0], [1, 1, 0]]"), new ArrayList<>()));
    }

    @Test
    void everyArrayIsListedAndThoseThatAreNoPicturesBlockNothing() throws InputException {
        SourceArrays arrays = read("""
                char pins[] = {2, 3};
                int tune[] = {440, 880};
                uint8_t photo[] = {<ROWS>};
                #ifdef BIG
                char logo[] = {<ROWS_LSB>, <ROWS_LSB>};
                #else
                char logo[] = {<ROWS_LSB>};
                #endif
                char *all[] = {logo};
                void f() { d.drawRGBBitmap(0, 0, photo, 4, 4); d.drawXBM(0, 0, 16, 16, logo); }
                """);
        assertEquals(List.of("pins: These 2 bytes do not", "tune: Expected a byte such", "photo: It holds colours or ",
                "logo-2: 2 frames of 16x16 in", "logo: 16x16 in rows-lsb or", "all: It is a table of nam"),
                arrays.all().stream().map(array -> array.name() + ": " + array.summary().substring(0, 20)).toList());
        List<String> warnings = new ArrayList<>();
        assertEquals(List.of(HOUSE), frames(arrays, warnings));
        assertEquals(List.of("Passed over: pins, tune, photo, logo-2. --list says what each array is."), warnings);
    }

    @Test
    void bytesToSpareAreReportedAndTooFewAreRefused() throws InputException {
        List<String> warnings = new ArrayList<>();
        assertEquals(List.of(HOUSE),
                frames(read("char a[] = {<ROWS_LSB>, 0}; void f() { d.drawXBM(0, 0, 16, 16, a); }"), warnings));
        assertTrue(warnings.get(0).contains("The last 1 byte"), warnings.get(0));
        assertEquals(
                "A picture of 16x16 in rows-lsb order takes 32 bytes, but there are 3. "
                + "That size is from the call of drawXBM.",
                assertThrows(InputException.class,
                        () -> frames(read("char a[] = {1, 2, 3}; void f() { d.drawXBM(0, 0, 16, 16, a); }"),
                                warnings))
                        .reason());
    }

    @Test
    void picturesOfDifferentSizesAreNamedAndOneCanBeTaken() throws InputException {
        SourceArrays arrays = read("// 16x16~char big[] = {<PAGES>};~// 1x8~char dot[] = {1};");
        assertEquals(
                "The file holds 2 pictures of different sizes: big, dot. "
                + "Take one with --array NAME, or each with --all.",
                assertThrows(InputException.class, () -> frames(arrays, new ArrayList<>())).reason());
        assertEquals(HOUSE, arrays.named("big").sprite(any -> {}).picture(0));
        assertTrue(
                assertThrows(InputException.class, () -> arrays.named("bug")).reason().contains("Did you mean 'big'?"));
    }

    @Test
    void numbersAndColoursAreNoPicturesAndThreeDimensionsHoldFrames() throws Exception {
        SourceArrays arrays = SourceArrays.read("a.c", """
                char steps[] = {1, 16, 240, 255, 0};
                char tint[] = {1, 2, 3, 4, 5, 6, 7, 8};
                char man[][2][8] = {{{1, 3, 7, 7, 3, 1, 0, 0}, {0, 1, 3, 7, 7, 3, 1, 0}}};
                void f() { walk(steps, 1); lcd_drawBitmap8(0, 0, 4, 2, tint); }
                """, ArrayHints.NONE);
        assertEquals(List.of("man"), arrays.pictures().stream().map(SourceArray::name).toList());
    }

    @Test
    void aMaskInAnArrayOfItsOwnIsNoFrameOfItsSprite() throws InputException {
        List<String> warnings = new ArrayList<>();
        assertEquals(List.of(HOUSE),
                frames(read("char hero[] = {16, 16, <PAGES>}; char hero_mask[] = {<ROWS>};"), warnings));
        assertEquals(List.of("Passed over: hero_mask. --list says what each array is."), warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"X, W, H = 32, 16, 16~a = bytes([<ROWS>])~f = FrameBuffer(a, W, H, framebuf.MONO_HLSB)",
        "constexpr std::array<uint8_t, 32> a{{<ROWS_LSB>}}; void f() { d.drawXBM(0, 0, 16, 16, a.data()); }",
        "const std::vector<uint8_t> a PROGMEM {<ROWS_LSB>}; void f() { d.drawXBM(0, 0, 16, 16, a.data()); }"})
    void tuplesAndBracesWithoutAnEqualsSignDeclareToo(String text) throws InputException {
        List<String> warnings = new ArrayList<>();
        assertEquals(List.of(HOUSE), frames(read(text), warnings));
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            char a16x16[] = {<ROWS>,~#include "more.h"~};   | Included files are not opened
            char a16x16[32] = {[4] = 1, [9] = 255};         | without its index
            uint16_t a2x2[] = {0xffff, 0, 0xf800, 0};       | Colours and wider words
            """)
    void anArrayThatCannotBeReadWholeIsRefusedWithItsCause(String text, String cause) {
        String reason = assertThrows(InputException.class, () -> frames(read(text), new ArrayList<>())).reason();
        assertTrue(reason.contains(cause), reason);
    }

    @Test
    void anArrayThatNothingDrawsIsReadLikeItsTwinAsAGuess() throws Exception {
        SourceArrays arrays = read("char black_men[] = {<ROWS>, 1, 2, 4, 8, 1, 2, 4, 8};"
                + "void f() { u8g2_DrawBitmap(u, 0, 0, 1, 8, black_men + 8); }~#ifdef SPARE~"
                + "char whiteMen[40] = {0x80}; char notes[40] = {0x80};~#endif~");
        SourceArray twin = arrays.named("whiteMen");
        assertEquals("5 frames of 8x8 in rows order (size guessed)", twin.summary());
        assertTrue(twin.remark().contains("that of black_men"), twin.remark());
        assertEquals(List.of(), arrays.named("notes").readings());
    }

    @Test
    void aStructMayNameItsHeightBeforeItsWidth() throws Exception {
        assertEquals(List.of(new ArrayReading(32, 8, Packing.ROWS)), read("a.c",
                "char a[] = {<ROWS>}; Picture p = {.height = 8, .width = 32, .data = a};",
                new ArrayHints(Optional.empty(), Optional.of(Packing.ROWS))).named("a").readings());
    }
}
