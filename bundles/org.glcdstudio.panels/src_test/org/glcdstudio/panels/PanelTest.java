package org.glcdstudio.panels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.Decoder;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PanelTest {
    private static final Place PLACE = Place.of("a");

    private static Command call(Panel panel, String statement) {
        String[] words = statement.split(" ");
        return panel.commands().call(words[0], Stream.of(words).skip(1).mapToInt(Integer::decode).toArray());
    }

    @ParameterizedTest
    @CsvSource({ "sparkfun-alt-128x64, factory_reset, true, true, false",
            "sparkfun-alt-128x64, upload_sprite 0x80 8 8, true, false, false",
            "sparkfun-alt-128x64, upload_sprite 5 8 8, false, false, false",
            "sparkfun-alt-128x64, draw_sprite 0 0 6 1, false, false, true",
            "sparkfun-holt, upload_sprite 0 17 16, false, false, true",
            "sparkfun-stock-128x64, toggle_splash, true, false, false",
            "g12864, store_screen 15, true, true, false", "g12864, store_screen 2, true, false, false",
            "g12864, use_font 3, false, false, true",
            "proton-ascii, store_screen 31, true, false, false", "proton-ascii, store_screen 32, true, true, false",
            "smart-i2c-128x64, draw_scatter 10 120 1, false, false, true",
            "smart-i2c-192x64, draw_scatter 10 120 1, false, false, false",
            "smart-i2c-128x64, print_unsigned 5 2 2, false, false, true" })
    void theRulesSayWhatWritesEepromNeedsAYesOrCannotWork(String id, String statement, boolean writes, boolean asks,
            boolean refused) {
        Panel panel = PlayedStream.panel(id);
        Command command = call(panel, statement);
        CommandRules rules = panel.rules();
        assertEquals(List.of(writes, asks, refused), List.of(rules.writesEeprom(command),
                !rules.caution(command).isEmpty(), !rules.refusal(command).isEmpty()));
    }

    @ParameterizedTest
    @CsvSource({ "g12864, download, 3, false", "g12864, store_screen 2, 0, true", "g12864, home, 0, false",
            "proton-binary, clear_screen, 0, true", "sparkfun-holt, clear_screen, 0, false" })
    void aHostWaitsWhereTheManualSaysSo(String id, String statement, int within, boolean after) {
        Panel panel = PlayedStream.panel(id);
        assertEquals(within, panel.pacing().bytesBeforeWait(call(panel, statement)));
        assertEquals(after, panel.pacing().mustWaitAfter(call(panel, statement)));
    }

    @Test
    void theBridgesFramingIsTakenOffTheStream() {
        IntUnaryOperator unframer = PlayedStream.panel("smart-i2c-128x64").adapter().unframer();
        assertArrayEquals(new int[] { 'P', 'S' },
                "S@\2PSPR\nP".chars().map(unframer).filter(value -> value >= 0).toArray());
    }

    @Test
    void anUnknownPanelOptionOrValueIsAnsweredWithTheChoices() throws Exception {
        Panel panel = Panels.named(PLACE, "G12864");
        assertEquals(2400, panel.withOption(PLACE, "baud", "2400").baud());
        assertTrue(assertThrows(InputException.class, () -> panel.withOption(PLACE, "baud", "1200")).getMessage()
                .contains("9600|2400"));
        assertTrue(assertThrows(InputException.class, () -> panel.withOption(PLACE, "speed", "1")).getMessage()
                .contains("baud"));
        assertTrue(assertThrows(InputException.class, () -> Panels.named(PLACE, "g12846")).getMessage()
                .contains("g12864"));
    }

    @Test
    void everySettingSendsValidCommandsAndTheAltFirmwareThenReportsTheChoice() {
        for (Panel panel : Panels.all()) {
            for (PanelSetting setting : panel.settings()) {
                setting.choices().forEach((label, commands) -> {
                    assertTrue(commands.stream().allMatch(Command::isInRange), setting.word());
                    Map<String, String> state = Trace.of(panel, Program.of(panel.codec(), commands)).emulator().state();
                    if (panel.id().contains("alt") && state.containsKey(setting.title())) {
                        assertEquals(label, state.get(setting.title()), setting.word());
                    }
                });
            }
        }
    }

    @Test
    void aCommandIsWrittenAsItsScriptStatement() {
        Panel panel = PlayedStream.panel("sparkfun-alt-128x64");
        assertEquals("draw_box 1 2 3 4 xor|fill", call(panel, "draw_box 1 2 3 4 0x0d").toString());
        assertEquals("print \"Hi\"", Command.print("Hi").summary());
        assertEquals("bitblt 0 0 normal 16 8 (16 bytes)",
                call(panel, "bitblt 0 0 1 16 8").with(new byte[16]).summary());
        assertEquals("write_block x page bytes...",
                call(PlayedStream.panel("sparkfun-holt"), "write_block 0 0 0").spec().signature());
    }

    @Test
    void aRunOfCommandsGoesInGraphicsModeWithOneDrawModeAndAPrefixImpliesItsEnd() {
        Panel panel = PlayedStream.panel("sparkfun-alt-128x64");
        assertEquals("7c40" + "0d05" + "500102".repeat(7) + "0d01" + "41", HexFormat.of()
                .formatHex(Program.of(panel.codec(), Collections.nCopies(7, call(panel, "draw_pixel 1 2 5"))).bytes()));
        Decoder decoder = panel.codec().decoder();
        assertEquals(Optional.empty(), decoder.impliedBy(0x7c));
        IntStream.of(0x7c, 0x40).forEach(decoder::accept);
        assertEquals(Optional.of(call(panel, "graphics_off")), decoder.impliedBy(0x7c));
    }
}
