package org.glcdstudio.ui.pixel.editor;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Transform;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.formats.font.CodePoints;
import org.glcdstudio.ui.pixel.canvas.FontChoices;
import org.glcdstudio.ui.pixel.canvas.PixelCanvas;
import org.glcdstudio.ui.pixel.model.Draft;
import org.glcdstudio.ui.pixel.model.Easel;
import org.glcdstudio.ui.pixel.model.FontDraft;
import org.glcdstudio.ui.pixel.model.ScreenDraft;
import org.glcdstudio.ui.pixel.model.SpriteDraft;
import org.glcdstudio.ui.pixel.model.Work;
import org.glcdstudio.ui.pixel.tools.Brush;
import org.glcdstudio.ui.pixel.tools.Tool;
import org.glcdstudio.ui.widgets.Tasks;

/** What each of the editor's commands does. */
record DeskCommands(Desk desk) {
    void run(String name) {
        if (!setUp(name)) {
            desk.hand().finish();
            if (!picture(name) && !layer(name)) {
                document(name);
            }
        }
        desk.canvas().changed();
    }

    /** The commands that change how the user works, and not the document. */
    private boolean setUp(String name) {
        Brush brush = desk.hand().brush();
        Optional<Tool> tool = Stream.of(Tool.values()).filter(each -> each.word().equals(name)).findFirst();
        if (tool.isPresent()) {
            desk.hand().take(tool.get() == Tool.ARROW && !(desk.easel().draft() instanceof ScreenDraft) ? Tool.SELECT
                    : tool.get());
            if (tool.get() == Tool.TEXT) {
                desk.tools().focusText();
            } else {
                desk.canvas().setFocus();
            }
            return true;
        }
        switch (name) {
            case "set", "clear", "xor" -> brush.ink(Ink.valueOf(name.toUpperCase(Locale.ROOT)));
            case "filled" -> brush.filled(!brush.filled());
            case "mirrorX" -> brush.mirrorX(!brush.mirrorX());
            case "mirrorY" -> brush.mirrorY(!brush.mirrorY());
            case "larger" -> brush.size(Math.min(16, brush.size() + 1));
            case "smaller" -> brush.size(Math.max(1, brush.size() - 1));
            case "grid", "pages", "onion" ->
                    desk.canvas().toggle(PixelCanvas.Guide.valueOf(name.toUpperCase(Locale.ROOT)));
            case "zoomIn", "zoomOut" -> desk.canvas().zoom(name.equals("zoomIn"));
            case "zoomFit" -> desk.canvas().fit();
            case "focus" -> desk.canvas().setFocus();
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean picture(String name) {
        Easel easel = desk.easel();
        switch (name) {
            case "copy" -> PixelClipboard.put(easel.work().copy());
            case "cut" -> {
                Work all =
                        easel.work().hasSelection() ? easel.work() : easel.work().select(easel.draft().view().bounds());
                PixelClipboard.put(all.copy());
                // The selection stays, so that pasting puts the pixels back where they were.
                easel.commit("Cut", all.delete().select(all.selection()));
            }
            case "paste" -> PixelClipboard.paste(desk);
            case "delete" -> easel.apply("Delete", Work::delete);
            case "selectAll" -> {
                run(Tool.SELECT.word());
                easel.apply("Select All", work -> work.select(work.draft().view().bounds()));
            }
            case "flipHorizontal" -> easel.apply("Flip", work -> work.transform(Transform.FLIP_HORIZONTAL));
            case "flipVertical" -> easel.apply("Flip", work -> work.transform(Transform.FLIP_VERTICAL));
            case "rotateRight" -> easel.apply("Rotate", work -> work.transform(Transform.ROTATE_90));
            case "rotateLeft" -> easel.apply("Rotate", work -> work.transform(Transform.ROTATE_270));
            case "invert" -> easel.apply("Invert", work -> work.map(Bitmap::inverted));
            case "shiftLeft", "shiftRight" -> easel.apply("Shift",
                    work -> work.map(pixels -> Transform.shift(pixels, name.equals("shiftLeft") ? -1 : 1, 0)));
            case "shiftUp", "shiftDown" -> easel.apply("Shift",
                    work -> work.map(pixels -> Transform.shift(pixels, 0, name.equals("shiftUp") ? -1 : 1)));
            case "crop" -> easel.apply("Crop", Work::crop);
            case "resize" -> new ResizeWizard(easel, desk.target().panel()).open("Resize");
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean layer(String name) {
        BiConsumer<String, Function<ScreenDraft, Draft>> edit =
                (label, change) -> desk.easel().edit(ScreenDraft.class, label, change);
        int side = List.of("alignLeft", "alignCenter", "alignRight", "alignTop", "alignMiddle", "alignBottom")
                .indexOf(name);
        switch (name) {
            case "addLayer" -> edit.accept("Add Layer",
                    screen -> screen.add(
                            new Content.Pixels(0, 0, new Bitmap(screen.screen().width(), screen.screen().height())),
                            Ink.SET));
            case "addSprite" -> Tasks
                    .choose("Add Sprite", "The screen shows the sprite as it is in its own file.",
                            FontChoices.files(desk.file(), CanvasDrop.PICTURES))
                    .ifPresent(file -> CanvasDrop.stamp(desk, file, new Pixel(0, 0)));
            case "duplicateLayer" -> edit.accept("Duplicate Layer", ScreenDraft::duplicate);
            case "deleteLayer" -> edit.accept("Delete Layer", ScreenDraft::remove);
            case "raise", "lower" ->
                    edit.accept("Reorder", screen -> screen.reorder(screen.layer() + (name.equals("raise") ? 1 : -1)));
            case "hide" ->
                    edit.accept("Hide or Show", screen -> screen.change(layer -> layer.withHidden(!layer.hidden())));
            case "lock" ->
                    edit.accept("Lock or Unlock", screen -> screen.change(layer -> layer.withLocked(!layer.locked())));
            default -> {
                if (side >= 0) {
                    edit.accept("Align", screen -> screen.align(side < 3 ? side : -1, side - 3));
                }
                return side >= 0;
            }
        }
        return true;
    }

    private void document(String name) {
        Easel easel = desk.easel();
        boolean animates = !StoredFile.isImage(desk.path());
        int step = name.equals("next") || name.equals("later") ? 1 : -1;
        switch (name) {
            case "addFrame", "duplicateFrame" -> easel.edit(SpriteDraft.class, "Add Frame",
                    sprite -> animates ? sprite.addFrame(name.equals("duplicateFrame")) : sprite);
            case "deleteFrame" -> easel.edit(SpriteDraft.class, "Delete Frame", SpriteDraft::removeFrame);
            case "earlier", "later" -> easel.edit(SpriteDraft.class, "Move Frame", sprite -> sprite.moveFrame(step));
            case "previous", "next" -> easel.edit(Draft.class, "Choose", draft -> neighbour(draft, step));
            case "play" -> desk.spriteBar().ifPresent(SpriteBar::playOrStop);
            case "splash" -> desk.spriteBar().ifPresent(SpriteBar::useAsSplash);
            case "addGlyphs" -> addGlyphs();
            case "deleteGlyph" -> easel.edit(FontDraft.class, "Delete Glyph", FontDraft::removeGlyph);
            case "fixed" -> easel.edit(FontDraft.class, "Make Fixed", FontDraft::fixed);
            case "proportional" -> easel.edit(FontDraft.class, "Make Proportional", FontDraft::proportional);
            default -> throw new IllegalArgumentException(name);
        }
    }

    private static Draft neighbour(Draft draft, int step) {
        if (draft instanceof SpriteDraft sprite) {
            return sprite.at(Math.floorMod(sprite.frame() + step, sprite.count()));
        }
        if (draft instanceof ScreenDraft screen) {
            return screen.at(screen.layer() + step);
        }
        FontDraft font = (FontDraft) draft;
        SortedMap<Integer, Glyph> side = step > 0 ? font.font().glyphs().tailMap(font.codePoint() + 1)
                : font.font().glyphs().headMap(font.codePoint());
        return side.isEmpty() ? font : font.at(step > 0 ? side.firstKey() : side.lastKey());
    }

    private void addGlyphs() {
        InputDialog dialog = new InputDialog(Tasks.shell(), "Add Glyphs",
                "Characters, or codes and ranges: \u00b0\u00b5, U+20AC, 0x410-0x44f", "", null);
        if (dialog.open() == Window.OK) {
            Tasks.attempt("Add Glyphs", () -> {
                SortedSet<Integer> codePoints = CodePoints.parse(Place.of("Add Glyphs"), dialog.getValue());
                desk.easel().edit(FontDraft.class, "Add Glyphs", font -> font.addGlyphs(codePoints));
                return codePoints;
            });
        }
    }
}
