package org.glcdstudio.panels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.link.LinkException;
import org.glcdstudio.panels.link.Protocol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BareDisplayTest {
    private static final Place PLACE = Place.of("a");
    private static final Panel OLED = PlayedStream.panel("ssd1306-128x64");

    @Test
    void aDeclarationHasTheBufferAndTheRotationThatAreAskedFor() throws Exception {
        BareDisplay display = OLED.display().orElseThrow();
        assertEquals("U8G2_SSD1306_128X64_NONAME_F_HW_I2C u8g2(U8G2_R3, U8X8_PIN_NONE);",
                display.declaration("F", 270));
        assertTrue(display.isOnI2c());
        assertTrue(PlayedStream.panel("ks0108-128x64").display().orElseThrow().declaration("2", 0)
                .startsWith("U8G2_KS0108_128X64_2 u8g2(U8G2_R0, 8, "));
        assertEquals(Optional.empty(), PlayedStream.panel("g12864").display());
    }

    @Test
    void aLineFromU8g2sExamplesReplacesTheUsualConstructorAndItsWiring() throws Exception {
        Panel panel = OLED.withOption(PLACE, "constructor",
                "U8G2_SSD1306_128X64_NONAME_F_4W_HW_SPI u8g2(U8G2_R0, /* cs=*/ 10, /* dc=*/ dcPin); // a note");
        BareDisplay display = panel.display().orElseThrow();
        assertEquals("U8G2_SSD1306_128X64_NONAME_1_4W_HW_SPI u8g2(U8G2_R0, 10, dcPin);", display.declaration("1", 0));
        assertFalse(display.isOnI2c() || display.wiring().contains("SDA"));
        assertEquals(OLED.display(), panel.withOption(PLACE, "constructor", " ").display());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"Adafruit_SSD1306(128, 64) | takes a class of U8g2's",
            "U8G2_A_1(U8G2_R0); int x | takes a class of U8g2's", "U8G2_A_1(U8G2_R0, f(1)) | takes a class of U8g2's",
            "U8G2_A_HW_I2C(U8G2_R0) | no buffer size", "U8G2_A_1(U8G2_R2) | set the option 'rotation'",
            "U8G2_A_1() | must be U8G2_R0", "U8G2_A_1(U8G2_R0, 1;2) | argument '1;2'",
            "U8G2_A_1(U8G2_R0,) | argument ''", "U8G2_A_1(U8G2_R0, 08) | argument '08'",
            "U8G2_SSD1306_128X32_UNIVISION_1_HW_I2C(U8G2_R0) | for a display of 128x32" })
    void aConstructorIsOnlyAClassOfU8g2sWithPlainArguments(String text, String message) {
        String said =
                assertThrows(InputException.class, () -> OLED.withOption(PLACE, "constructor", text)).getMessage();
        assertTrue(said.contains(message), said);
    }

    @Test
    void aQuarterTurnSwapsTheSidesAndOnlyAnOledHasALookToChoose() throws Exception {
        Panel portrait = OLED.withOption(PLACE, "rotation", "90").withOption(PLACE, "look", "Yellow-Blue");
        assertEquals(new Rect(0, 0, 64, 128), portrait.bounds());
        assertEquals(GlassLook.OLED_YELLOW_BLUE, portrait.display().orElseThrow().look());
        assertEquals(new Rect(0, 0, 128, 64), portrait.withOption(PLACE, "rotation", "180").bounds());
        Panel nokia = PlayedStream.panel("pcd8544-84x48");
        assertEquals(GlassLook.NOKIA, nokia.display().orElseThrow().look());
        assertThrows(InputException.class, () -> nokia.withOption(PLACE, "look", "blue"));
    }

    @Test
    void anyOtherDisplayIsNamedByItsSizeAndTakesPicturesButHasNoDeclarationUntilItIsGivenOne() throws Exception {
        Panel panel = Panels.named(PLACE, "U8G2-404x61");
        assertEquals(List.of("u8g2-404x61", "u8g2-404x61"), List.of(panel.id(), Panels.custom(404, 61).id()));
        EmulatedLine line = new EmulatedLine(panel);
        Protocol protocol = Panels.protocol(panel, line);
        protocol.connect(false);
        protocol.send(panel.drawing().upload(Noise.of(404, 61)));
        assertEquals(Noise.of(404, 61), line.emulator().frame());
        assertTrue(assertThrows(InputException.class, () -> panel.display().orElseThrow().declaration("1", 0))
                .getMessage().contains("option 'constructor'"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"u8g2-0x64", "u8g2-641x64", "u8g2-128x7", "u8g2-99999999999x1", "u8g2"})
    void aSizeThatCannotBeIsAnsweredWithTheLimits(String id) {
        assertTrue(assertThrows(InputException.class, () -> Panels.named(PLACE, id)).getMessage().contains("8 to 640"));
    }

    @ParameterizedTest
    @CsvSource({ "ssd1306-128x32, 'a display of 128x32, but ssd1306-128x64 is 128x64'",
            "st7920-128x64, only whole rows" })
    void aBridgeForAnotherDisplayIsNamed(String real, String message) {
        Protocol protocol = Panels.protocol(OLED, new EmulatedLine(PlayedStream.panel(real)));
        assertTrue(assertThrows(LinkException.class, () -> protocol.connect(false)).getMessage().contains(message));
    }

    @Test
    void anotherControllerThanTheCataloguesIsSentWholeRows() throws Exception {
        assertFalse(OLED.withOption(PLACE, "constructor", "U8G2_ST7920_128X64_1_HW_SPI(U8G2_R0, 10)").display()
                .orElseThrow().takesTiles());
    }

    @Test
    void aFreshStartSwitchesTheDisplayOnAgain() throws Exception {
        EmulatedLine line = new EmulatedLine(OLED);
        Protocol protocol = Panels.protocol(OLED, line);
        protocol.connect(false);
        protocol.send(List.of(OLED.commands().call("use_backlight", 0)));
        protocol.prepare(true);
        assertEquals(100, line.emulator().backlight());
    }
}
