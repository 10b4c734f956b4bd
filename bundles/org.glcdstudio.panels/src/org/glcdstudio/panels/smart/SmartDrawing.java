package org.glcdstudio.panels.smart;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.TextBlock;
import org.glcdstudio.panels.Drawing;
import org.glcdstudio.panels.StraightLines;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandTable;

/** Portable drawing with pixels, level and upright lines, boxes and raw pages. */
record SmartDrawing(CommandTable table, Rect screen) implements Drawing {
    private static final int RAW_HEADER = 4;

    @Override
    public List<Command> clear() {
        return List.of(table.call("clear_screen", 0));
    }

    @Override
    public Optional<List<Command>> shape(Shape shape, Ink ink) {
        Rect area = shape.bounds();
        int on = ink == Ink.SET ? 1 : 0;
        if (ink == Ink.XOR) {
            return Optional.empty();
        }
        if (shape instanceof Shape.Box box && box.fittedRadius() == 0 && area.area() > 1) {
            return Optional.of(List.of(box.filled() && area.equals(screen) ? table.call("clear_screen", on)
                    : table.call(box.filled() ? "fill_box" : "draw_box", area.x(), area.y(), area.right(),
                            area.bottom(), on)));
        }
        return StraightLines.of(shape,
                line -> List.of(line.area() == 1 ? table.call("draw_pixel", line.x(), line.y(), on)
                        : table.call("draw_line", line.x(), line.y(), line.right(), line.bottom(), on)));
    }

    @Override
    public Optional<List<Command>> text(TextBlock line, int typeface, Ink ink) {
        if (ink != Ink.COPY || typeface != 0 || !line.text().matches("[ -~]*")
                || line.bounds().right() + 2 >= screen.width()) {
            return Optional.empty();
        }
        return Optional.of(List.of(table.call("use_font", 0), table.call("set_cursor", line.x(), line.y()),
                table.call("print").with(line.text())));
    }

    @Override
    public Optional<List<Command>> blit(Bitmap picture, int x, int y, Ink ink) {
        if (ink != Ink.COPY || y % 8 != 0 || picture.height() % 8 != 0) {
            return Optional.empty();
        }
        return Optional
                .of(IntStream.range(0, picture.height() / 8)
                        .mapToObj(page -> table.call("load_raw", x, y / 8 + page, picture.width())
                                .with(Packing.PAGES.pack(picture.crop(new Rect(0, 8 * page, picture.width(), 8)))))
                        .toList());
    }

    @Override
    public List<Command> upload(Bitmap picture) {
        return blit(picture, 0, 0, Ink.COPY).orElseThrow();
    }

    @Override
    public List<Command> change(Bitmap before, Bitmap after) {
        return blitRuns(before, after, RAW_HEADER);
    }

    @Override
    public List<Command> backlight(int percent) {
        return percent == 0 ? List.of(table.call("dim_on"))
                : List.of(table.call("dim_off"), table.call("store_backlight", (percent + 9) / 10));
    }
}
