package org.glcdstudio.panels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.TextBlock;
import org.glcdstudio.panels.command.Command;

/**
 * Translates portable drawing into one firmware's commands. A command is called exact if every pixel that it draws is
 * known. Whatever is given lies on the panel, except that a circle may cross its edge. An empty result means
 * that the firmware has no command for it.
 */
public interface Drawing {
    List<Command> clear();

    /**
     * The firmware's own commands for a shape. They need not give the host's pixels: run them in the emulator to find
     * out.
     */
    Optional<List<Command>> shape(Shape shape, Ink ink);

    /** Commands that print one left-aligned line in the typeface of that number. */
    Optional<List<Command>> text(TextBlock line, int typeface, Ink ink);

    /** Exact commands that draw a picture without knowing what is under it. */
    default Optional<List<Command>> blit(Bitmap picture, int x, int y, Ink ink) {
        return Optional.empty();
    }

    /**
     * Exact commands that fill an area with a byte of eight rows, which starts again at every eighth row from its
     * top.
     */
    default Optional<List<Command>> stripes(Rect area, int pattern) {
        return Optional.empty();
    }

    /**
     * Exact commands that could replace {@link #clear}, because they leave a canvas that is more like a picture. They
     * may put modes to those of power-on.
     */
    default List<List<Command>> backgrounds(Bitmap picture) {
        return List.of();
    }

    /** An exact command that draws a stored sprite onto an area of its size. A RAM sprite goes by its slot. */
    default Optional<Command> stamp(int slot, Rect area, Ink ink) {
        return Optional.empty();
    }

    /** The commands that clear the text layer, if text lies on a layer of its own above the canvas. */
    default List<Command> clearTextLayer() {
        return List.of();
    }

    /** The plain upload: exact commands that leave just this picture, whatever was there. */
    List<Command> upload(Bitmap picture);

    /** Exact commands that turn one known canvas into another, found without any search. */
    List<Command> change(Bitmap before, Bitmap after);

    /**
     * Exact commands that turn one known canvas into another in very few bytes, on a firmware that cannot blit. They
     * roll the whole picture about for seconds, and they hold pauses without which they go wrong.
     */
    default Optional<List<Command>> rollingChange(Bitmap before, Bitmap after) {
        return Optional.empty();
    }

    /** Sets the backlight as near to a percentage as it goes, without writing EEPROM if that can be helped. */
    List<Command> backlight(int percent);

    /** Whether the plain upload costs the same for every picture. */
    default boolean isUploadFixed() {
        return true;
    }

    /** Whether {@link #upload} and {@link #change} are all that it can do, so that there is nothing to search for. */
    default boolean hasOnlyPictures() {
        return false;
    }

    /** Whether what shows at power-on stays when the first byte arrives. */
    default boolean keepsStartScreen() {
        return false;
    }

    /** A blit for each {@linkplain #pageRuns page run}, on a firmware that can blit whole pages. */
    default List<Command> blitRuns(Bitmap before, Bitmap after, int gap) {
        return pageRuns(before, after, gap).stream()
                .flatMap(run -> blit(after.crop(run), run.x(), run.y(), Ink.COPY).orElseThrow().stream()).toList();
    }

    /** The runs of bytes that differ within each page, joined where at most {@code gap} equal bytes lie between. */
    static List<Rect> pageRuns(Bitmap before, Bitmap after, int gap) {
        Bitmap changed = before.with(after, Ink.XOR);
        List<Rect> runs = new ArrayList<>();
        for (int y = 0; y < changed.height(); y += 8) {
            Rect run = Rect.EMPTY;
            for (int x = 0; x <= changed.width() + gap + 1; x++) {
                if (!run.isEmpty() && x > run.right() + gap + 1) {
                    runs.add(run);
                    run = Rect.EMPTY;
                }
                if (changed.column(x, y) != 0) {
                    run = run.union(new Rect(x, y, 1, 8));
                }
            }
        }
        return runs;
    }
}
