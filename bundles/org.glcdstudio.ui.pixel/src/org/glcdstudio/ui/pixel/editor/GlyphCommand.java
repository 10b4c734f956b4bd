package org.glcdstudio.ui.pixel.editor;

import java.util.Optional;
import java.util.SortedSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Place;
import org.glcdstudio.formats.font.CodePoints;
import org.glcdstudio.ui.pixel.model.Draft;
import org.glcdstudio.ui.pixel.model.FontDraft;
import org.glcdstudio.ui.widgets.Dialogs;

/** Adds and removes a font's glyphs, and sets its spacing. */
public enum GlyphCommand implements EditCommand {
    ADD(font -> font.font().glyphs().size() < Limits.GLYPHS, GlyphCommand::addGlyphs),
    DELETE(font -> font.font().glyphs().containsKey(font.codePoint()), edit("Delete Glyph", FontDraft::removeGlyph)),
    FIXED(font -> !font.font().isFixed(), edit("Make Fixed", FontDraft::fixed)),
    PROPORTIONAL(font -> !font.font().glyphs().isEmpty(), edit("Make Proportional", FontDraft::proportional));

    private final Predicate<FontDraft> possible;
    private final Consumer<PixelPane> action;

    GlyphCommand(Predicate<FontDraft> possible, Consumer<PixelPane> action) {
        this.possible = possible;
        this.action = action;
    }

    private static Consumer<PixelPane> edit(String label, Function<FontDraft, Draft> change) {
        return pane -> pane.session().edit(FontDraft.class, label, change);
    }

    private static void addGlyphs(PixelPane pane) {
        Optional<String> typed = Dialogs.askText("Add Glyphs",
                "Characters, or codes and ranges: \u00b0\u00b5, U+20AC, 0x410-0x44f", "", text -> "");
        try {
            if (typed.isPresent()) {
                SortedSet<Integer> codePoints = CodePoints.parse(Place.of("Add Glyphs"), typed.get());
                edit("Add Glyphs", font -> font.addGlyphs(codePoints)).accept(pane);
            }
        } catch (InputException e) {
            Dialogs.complain("Add Glyphs", e.reason());
        }
    }

    @Override
    public void run(PixelPane pane) {
        action.accept(pane);
    }

    @Override
    public boolean canRun(PixelPane pane) {
        return pane.draft(FontDraft.class).filter(possible).isPresent();
    }

    /** The handler for the command that its variant names. */
    public static final class GlyphHandler extends PixelHandler {
        @Override
        EditCommand command() {
            return valueOf(variant());
        }
    }
}
