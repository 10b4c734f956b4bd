package org.glcdstudio.panels.holt;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandTable;
import org.glcdstudio.panels.storage.Slot;
import org.glcdstudio.panels.storage.SlotWrite;
import org.glcdstudio.panels.storage.Storage;

/** The eight sprites in RAM. */
record HoltStorage(CommandTable table) implements Storage {
    @Override
    public List<Slot> slots() {
        return IntStream.range(0, HoltCommands.SPRITES)
                .mapToObj(id -> new Slot(true, id, Slot.SlotKind.SPRITE, new Rect(0, 0, 16, 16), "")).toList();
    }

    @Override
    public SlotWrite write(Slot slot, Bitmap picture, Place place) throws InputException {
        byte[] bytes = Packing.PAGES.pack(picture);
        if (bytes.length > HoltCommands.SPRITE_BYTES || picture.height() > 64) {
            throw new InputException(place,
                    "A sprite of " + picture.width() + "x" + picture.height() + " is too big for its slot: it takes "
                            + bytes.length + " bytes, and a slot holds 32, which is 16x16.");
        }
        return new SlotWrite(slot, picture, 1, 2 + bytes.length,
                List.of(table.call("upload_sprite", slot.number(), picture.width(), picture.height())
                        .with(Arrays.copyOf(bytes, HoltCommands.SPRITE_BYTES))),
                List.of());
    }

    @Override
    public List<Command> show(Slot slot, int x, int y) {
        return List.of(table.call("draw_sprite", x, y, slot.number(), HoltCommands.COPY));
    }
}
