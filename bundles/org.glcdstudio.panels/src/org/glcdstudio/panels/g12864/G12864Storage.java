package org.glcdstudio.panels.g12864;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.font.CodePoints;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.storage.Slot;
import org.glcdstudio.panels.storage.SlotWrite;
import org.glcdstudio.panels.storage.Storage;

/** The sixteen screens, three of which are the fonts. */
record G12864Storage(CommandTable table, boolean oneWay) implements Storage {
    private static final Rect SCREEN = new Rect(0, 0, 128, 64);

    static String caution(int screen) {
        return screen > 1 && screen != ScreenMemory.SMALL_FONT ? ""
                : "Flashing overwrites the "
                        + (screen > 1 ? "small font (screen 15)" : "large font (screens 0 and 1)")
                        + ", which cannot be backed up first.";
    }

    @Override
    public List<Slot> slots() {
        return IntStream.range(0, G12864Commands.SCREENS)
                .mapToObj(number -> new Slot(false, number,
                        caution(number).isEmpty() ? Slot.SlotKind.SCREEN : Slot.SlotKind.FONT, SCREEN, caution(number)))
                .toList();
    }

    @Override
    public SlotWrite write(Slot slot, Bitmap picture, Place place) throws InputException {
        Bitmap screen = slot.filled(picture, place);
        return new SlotWrite(slot, screen, 1, G12864Commands.SCREEN_BYTES,
                Stream.concat(new G12864Drawing(table).upload(screen).stream(),
                        Stream.of(table.call("store_screen", slot.number()))).toList(),
                List.of(oneWay ? "Switch 5 must be at WRITE. With no return wire, a lost byte or a restart goes unseen."
                        : "Switch 5 must be at WRITE. At PROT the panel answers just the same and stores nothing."));
    }

    @Override
    public long checkMicros(int baud) {
        return oneWay ? G12864TimedProtocol.DOWNLOAD_MICROS + G12864TimedProtocol.STORE_MICROS / 2 : 0;
    }

    @Override
    public List<Command> show(Slot slot, int x, int y) {
        return List.of(table.call("show_screen", slot.number()));
    }

    @Override
    public Optional<List<Bitmap>> fontPages(Slot slot, PixelFont font, Place place) throws InputException {
        if (slot.number() % 2 == 1 && slot.number() != ScreenMemory.SMALL_FONT) {
            throw new InputException(place,
                    "A large font goes into an even screen and the next, and the small one into screen 15.");
        }
        FontScreens screens = slot.number() == ScreenMemory.SMALL_FONT ? FontScreens.SMALL : FontScreens.LARGE;
        List<Integer> tooLarge = screens.tooLarge(font);
        if (!tooLarge.isEmpty()) {
            throw new InputException(place, "The font is too large for screen " + slot.number()
                    + ". These glyphs have pixels outside its cell of " + screens.cellSize() + ": "
                    + CodePoints.spell(tooLarge) + ".");
        }
        return Optional.of(List.of(screens.draw(font)));
    }
}
