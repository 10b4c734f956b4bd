package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.font.TextBlock;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.font.Typeface;
import org.glcdstudio.panels.storage.Slot;
import org.glcdstudio.panels.storage.SlotWrite;

/**
 * Other ways to a picture, which use what the panel holds. One may recall a flashed screen first, and stamp flashed
 * sprites and print text last. What lies between is an ordinary picture.
 */
final class StoredContent {
    /** So many of the flashed screens, those with the fewest other pixels, have their cost estimated. */
    private static final int SCREENS_ESTIMATED = 4;

    private final Panel panel;
    private final @Nullable Bitmap before;
    private final Bitmap after;
    private final Freedom freedom;
    private final List<SlotWrite> screens;
    private final List<StoredPiece> pieces;

    /** Looks for what could be used, which is the same for every goal. */
    StoredContent(PictureOptimiser optimiser, @Nullable Bitmap before, Bitmap after, Freedom freedom) {
        panel = optimiser.panel();
        this.before = before;
        this.after = after;
        this.freedom = freedom;
        screens = stored(Slot.SlotKind.SCREEN)
                .sorted(Comparator.comparingInt(screen -> screen.picture().with(after, Ink.XOR).count())).toList();
        pieces = optimiser.thorough() ? pieces(optimiser.cancellation()) : List.of();
    }

    /** Each leaves exactly the picture in the emulator. */
    List<List<Command>> alternatives(PictureOptimiser optimiser, PlainPainter painter) {
        if (pieces.isEmpty() && screens.isEmpty()) {
            return List.of();
        }
        PieceChoice choice = new PieceChoice(optimiser, after);
        List<List<Command>> found = new ArrayList<>();
        Bitmap known = before;
        PieceChoice.Split direct =
                choice.split(known == null ? new Bitmap(after.width(), after.height()) : known, pieces);
        if (!direct.commands().isEmpty()) {
            found.add(joined(List.of(painter.paint(optimiser, known, direct.rest()), direct.commands())));
        }
        likeliestScreen(choice).ifPresent(screen -> {
            PieceChoice.Split split = choice.split(screen.picture(), pieces);
            found.add(joined(List.of(recall(screen), painter.paint(optimiser, screen.picture(), split.rest()),
                    split.commands())));
        });
        return found.stream().filter(commands -> choice.isExact(commands, known == null ? after.inverted() : known))
                .toList();
    }

    /** A way to the picture or, if that is dear and this is cheaper, a recall and a rolling change. */
    List<Command> orRolling(PictureOptimiser optimiser, List<Command> way) {
        int bytes = optimiser.program(way).bytes().length;
        Stream<List<Command>> rolled = screens.stream()
                .flatMap(screen -> RollingChoice.change(panel.drawing(), screen.picture(), after, bytes)
                        .map(change -> joined(List.of(recall(screen), change))).stream())
                .filter(commands -> optimiser.trace(commands).frame().equals(after));
        return optimiser.cheapest(Stream.concat(Stream.of(way), rolled).toList());
    }

    private Optional<SlotWrite> likeliestScreen(PieceChoice choice) {
        return screens.stream().limit(SCREENS_ESTIMATED)
                .map(screen -> Map.entry(screen, choice.estimate(screen.picture()))).min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private List<Command> recall(SlotWrite screen) {
        return joined(List.of(before == null ? panel.drawing().clearTextLayer() : List.of(),
                panel.storage().show(screen.slot(), 0, 0)));
    }

    private static List<Command> joined(List<List<Command>> parts) {
        return parts.stream().flatMap(List::stream).toList();
    }

    private Stream<SlotWrite> stored(Slot.SlotKind kind) {
        return panel.setup().flashed().stream()
                .filter(write -> freedom.allows(Freedom.EEPROM) && write.slot().kind() == kind);
    }

    private List<StoredPiece> pieces(Cancellation cancellation) {
        StoredSpriteFinder sprites = new StoredSpriteFinder(panel, after);
        List<StoredPiece> found = new ArrayList<>();
        for (SlotWrite sprite : Stream.concat(stored(Slot.SlotKind.SPLASH), stored(Slot.SlotKind.SPRITE)).toList()) {
            cancellation.check();
            found.addAll(sprites.find(sprite));
        }
        if (freedom.allows(hasTextLayer(panel) ? Freedom.ALL : Freedom.RAM_AND_TEXT)) {
            found.addAll(text(panel, after));
        }
        return found;
    }

    private static boolean hasTextLayer(Panel panel) {
        return !panel.drawing().clearTextLayer().isEmpty();
    }

    /** Whether a stream for this picture may have put some of its pixels on the text layer. */
    static boolean mayHaveFloatingText(Panel panel, Bitmap picture) {
        return hasTextLayer(panel) && !text(panel, picture).isEmpty();
    }

    /** The fonts of a panel with a text layer are in its EEPROM, so they count only if that is known. */
    private static List<StoredPiece> text(Panel panel, Bitmap picture) {
        List<StoredPiece> pieces = new ArrayList<>();
        if (hasTextLayer(panel) && panel.setup().flashed().isEmpty()) {
            return pieces;
        }
        List<Typeface> typefaces = panel.typefaces();
        for (int number = 0; number < typefaces.size(); number++) {
            Typeface typeface = typefaces.get(number);
            if (typeface.genuine()) {
                TextFinder finder = new TextFinder(typeface.font());
                for (Bitmap colour : List.of(picture, picture.inverted())) {
                    for (TextBlock line : finder.lines(colour)) {
                        List<StoredPiece> whole = printed(panel, line, number, picture);
                        pieces.addAll(whole.isEmpty() ? printed(panel, withoutLast(line), number, picture) : whole);
                    }
                }
            }
        }
        return pieces;
    }

    /** Some firmwares wrap or scroll at a line's last cell, and can print all the rest. */
    private static TextBlock withoutLast(TextBlock line) {
        String text = line.text();
        return new TextBlock(line.x(), line.y(), text.substring(0, text.length() - 1), line.font(), line.alignment());
    }

    private static List<StoredPiece> printed(Panel panel, TextBlock line, int typeface, Bitmap picture) {
        Rect area = line.bounds();
        if (area.isEmpty() || !panel.bounds().contains(area)) {
            return List.of();
        }
        Bitmap glyphs = new Bitmap(picture.width(), picture.height());
        line.draw(glyphs, Ink.SET);
        // What is copied onto a text layer only adds to the canvas.
        return StoredPiece.fitting(glyphs.crop(area), area, picture,
                ink -> !hasTextLayer(panel) ? panel.drawing().text(line, typeface, ink)
                        : ink == Ink.SET ? panel.drawing().text(line, typeface, Ink.COPY) : Optional.empty());
    }
}
