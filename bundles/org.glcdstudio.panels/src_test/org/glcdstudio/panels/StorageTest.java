package org.glcdstudio.panels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.image.Images;
import org.glcdstudio.panels.font.StandIns;
import org.glcdstudio.panels.storage.Slot;
import org.glcdstudio.panels.storage.SlotWrite;
import org.glcdstudio.panels.storage.Storage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StorageTest {
    private static final Place PLACE = Place.of("a");
    private static final Panel ALT = PlayedStream.panel("sparkfun-alt-128x64");

    private static SlotWrite write(Panel panel, boolean ram, int slot, int width, int height) throws InputException {
        return panel.storage().write(panel.storage().slot(ram, slot).orElseThrow(), Noise.of(width, height), PLACE);
    }

    @ParameterizedTest
    @CsvSource({ "sparkfun-alt-128x64, 14, 6", "sparkfun-holt, 0, 8", "g12864, 16, 0", "sparkfun-stock-128x64, 0, 0",
            "smart-i2c-128x64, 0, 0" })
    void eachPanelHasTheSlotsOfItsManual(String id, long eeprom, long ram) {
        assertEquals(Map.of(false, eeprom, true, ram), PlayedStream.panel(id).storage().slots().stream()
                .collect(Collectors.partitioningBy(Slot::ram, Collectors.counting())));
    }

    @Test
    void onlyFontScreensAndProtonLocationsPast31NeedAnExplicitYes() {
        assertEquals(List.of("Font screen 0", "Font screen 1", "Font screen 15"), PlayedStream.panel("g12864").storage()
                .slots().stream().filter(slot -> !slot.caution().isEmpty()).map(Slot::title).toList());
        assertEquals(IntStream.rangeClosed(1, 31).boxed().toList(), PlayedStream.panel("proton-ascii").storage().slots()
                .stream().filter(slot -> slot.caution().isEmpty()).map(Slot::number).toList());
    }

    @ParameterizedTest
    @CsvSource({ "sparkfun-alt-128x64, false, 1, 64, 32", "sparkfun-alt-160x128, false, 1, 64, 16",
            "sparkfun-alt-128x64, false, 11, 32, 32", "sparkfun-holt, true, 0, 17, 16", "g12864, false, 2, 129, 64",
            "proton-binary, false, 1, 128, 65" })
    void aPictureThatTheFirmwareCannotHoldIsRefused(String id, boolean ram, int slot, int width, int height) {
        assertTrue(assertThrows(InputException.class, () -> write(PlayedStream.panel(id), ram, slot, width, height))
                .getMessage().contains(width + "x" + height));
    }

    @Test
    void aLogoOf32By32CoversFourSlotsAndShowsAloneInTheMiddleAtPowerOn() throws Exception {
        SlotWrite logo = write(ALT, false, 0, 32, 32);
        assertEquals(List.of(130, 4), List.of(logo.bytes(), logo.span()));
        assertEquals(Noise.of(32, 32).crop(ALT.bounds().moved(-48, -16)), ALT.holding(List.of(logo)).powerOn().frame());
    }

    @Test
    void aLayoutPlacesFilesAndReportsOverlapsAndMissingSlots(@TempDir Path folder) throws Exception {
        Output.write(folder.resolve("big.png"), Images.png(Noise.of(32, 32)));
        SlotLayout layout = SlotLayout.of(ALT,
                Stream.of(1, 4, 5, 14).map(slot -> new SlotLayout.Assignment(false, slot, "big.png")).toList(),
                new Assets(folder.resolve("owner"), null, List.of()));
        assertEquals(List.of(1, 5), layout.writes().stream().map(write -> write.slot().number()).toList());
        assertEquals(2, layout.problems().size());
    }

    @Test
    void aFontStoredInAG12864IsWhatItsTextIsDrawnWith() throws Exception {
        Panel panel = PlayedStream.panel("g12864");
        Storage storage = panel.storage();
        Slot small = storage.slot(false, 15).orElseThrow();
        Bitmap sheet = storage.fontPages(small, StandIns.SMALL, PLACE).orElseThrow().get(0);
        Bitmap expected = new Bitmap(128, 64);
        StandIns.SMALL.draw(expected, 4, 0, "A");
        assertEquals(expected, PlayedStream.on(panel.holding(List.of(storage.write(small, sheet, PLACE))), "\33F1 A")
                .isExact().trace().frame());
        Slot large = storage.slot(false, 2).orElseThrow();
        assertEquals(2, large.split(storage.fontPages(large, StandIns.SMALL, PLACE).orElseThrow().get(0)).size());
        assertTrue(assertThrows(InputException.class, () -> storage.fontPages(small, panel.fonts().get(0), PLACE))
                .getMessage().contains("have pixels outside its cell of 6x8: U+0021"));
        assertThrows(InputException.class,
                () -> storage.fontPages(storage.slot(false, 3).orElseThrow(), StandIns.SMALL, PLACE));
    }
}
