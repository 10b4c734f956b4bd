package org.glcdstudio.ui.pixel.model;

import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Transform;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;

/**
 * A font, with one character on the canvas. It need not have a glyph yet.
 *
 * @param area what the canvas covers, from the pen at the top of the line: the cell and some room to overhang it
 */
public record FontDraft(PixelFont font, int codePoint, Rect area, DraftResources references) implements Draft {

    private static final int ROOM = 2;

    public static FontDraft at(PixelFont font, int codePoint, DraftResources references) {
        Rect used = new Rect(0, 0, Math.max(1, font.maxAdvance()), font.height())
                .union(font.glyph(codePoint).map(Glyph::inkBounds).orElse(Rect.EMPTY));
        return new FontDraft(font, codePoint,
                new Rect(used.x() - ROOM, used.y() - ROOM, used.width() + 2 * ROOM, used.height() + 2 * ROOM),
                references);
    }

    public FontDraft at(int other) {
        return at(font, other, references);
    }

    @Override
    public FontDraft neighbour(int step) {
        SortedMap<Integer, Glyph> side =
                step > 0 ? font.glyphs().tailMap(codePoint + 1) : font.glyphs().headMap(codePoint);
        return side.isEmpty() ? this : at(step > 0 ? side.firstKey() : side.lastKey());
    }

    public Glyph glyph() {
        return font.glyph(codePoint).orElseGet(this::blank);
    }

    private Glyph blank() {
        return new Glyph(new Bitmap(0, 0), 0, 0, Math.max(1, font.maxAdvance()));
    }

    /** The cell that the glyph takes in a line, on the canvas. */
    public Rect cell() {
        return new Rect(-area.x(), -area.y(), glyph().advance(), font.height());
    }

    @Override
    public Asset asset() {
        return font;
    }

    @Override
    public Bitmap view() {
        return glyph().within(area);
    }

    @Override
    public FontDraft withView(Bitmap wanted) {
        if (wanted.equals(view())) {
            return this;
        }
        return new FontDraft(
                edit(glyphs -> glyphs.put(codePoint, trimmed(wanted, area.x(), area.y(), glyph().advance()))).font,
                codePoint, area, references);
    }

    private static Glyph trimmed(Bitmap pixels, int left, int top, int advance) {
        Rect ink = pixels.inkBounds();
        return new Glyph(pixels.crop(ink), ink.isEmpty() ? 0 : left + ink.x(), ink.isEmpty() ? 0 : top + ink.y(),
                advance);
    }

    /** Acts on the cell without its spacing column, so that a flipped letter stays where it was. */
    @Override
    public FontDraft map(UnaryOperator<Bitmap> change) {
        Rect body = new Rect(0, 0, Math.max(1, glyph().advance() - 1), font.height()).union(glyph().inkBounds());
        return edit(glyphs -> glyphs.put(codePoint,
                trimmed(change.apply(glyph().within(body)), body.x(), body.y(), glyph().advance())));
    }

    @Override
    public FontDraft crop(Rect kept) {
        Bitmap wanted = new Bitmap(area.width(), area.height());
        wanted.draw(view().crop(kept), kept.x(), kept.y(), Ink.SET);
        return withView(wanted);
    }

    /** Scales every glyph so that the widest cell has this size. */
    @Override
    public FontDraft scale(int width, int height) {
        int oldWidth = Math.max(1, font.maxAdvance());
        IntUnaryOperator across = length -> Math.round((float) length * width / oldWidth);
        IntUnaryOperator down = length -> Math.round((float) length * height / font.height());
        FontDraft scaled = each(glyph -> {
            Rect body = new Rect(0, 0, glyph.advance(), font.height()).union(glyph.inkBounds());
            return trimmed(
                    Transform.scale(glyph.within(body), across.applyAsInt(body.width()),
                            down.applyAsInt(body.height())),
                    across.applyAsInt(body.x()), down.applyAsInt(body.y()), across.applyAsInt(glyph.advance()));
        });
        return scaled.withMetrics(height, down.applyAsInt(font.ascent()));
    }

    @Override
    public Draft withAsset(Asset other) {
        return other instanceof PixelFont next ? at(next, codePoint, references) : Draft.of(other, references);
    }

    /** Sets the line's height and the rows above its baseline. The glyphs stay where they are. */
    public FontDraft withMetrics(int height, int ascent) {
        return at(new PixelFont(font.name(), Math.min(ascent, height), Math.max(0, height - ascent), font.glyphs()),
                codePoint, references);
    }

    /** Sets the advance of this glyph, or of all. */
    public FontDraft withAdvance(int advance, boolean all) {
        UnaryOperator<Glyph> change = glyph -> new Glyph(glyph.pixels(), glyph.left(), glyph.top(), advance);
        return all ? each(change) : edit(glyphs -> glyphs.put(codePoint, change.apply(glyph())));
    }

    /** Gives every glyph the widest advance, with its ink in the middle. */
    public FontDraft fixed() {
        int advance = font.maxAdvance();
        return each(glyph -> new Glyph(glyph.pixels(), glyph.left() + (advance - glyph.advance()) / 2, glyph.top(),
                advance));
    }

    /** Gives every glyph the width of its ink and one column of spacing. */
    public FontDraft proportional() {
        return each(glyph -> {
            Rect ink = glyph.inkBounds();
            return new Glyph(glyph.within(ink), 0, ink.y(),
                    ink.isEmpty() ? Math.max(1, (glyph.advance() + 1) / 2) : ink.width() + 1);
        });
    }

    public FontDraft addGlyphs(SortedSet<Integer> codePoints) {
        Glyph blank = blank();
        return edit(glyphs -> codePoints.stream().takeWhile(code -> glyphs.size() < Limits.GLYPHS)
                .forEach(code -> glyphs.putIfAbsent(code, blank))).at(codePoints.first());
    }

    public FontDraft removeGlyph() {
        FontDraft without = edit(glyphs -> glyphs.remove(codePoint));
        SortedMap<Integer, Glyph> left = without.font.glyphs();
        return left.isEmpty() ? without
                : without.at(left.tailMap(codePoint).isEmpty() ? left.lastKey() : left.tailMap(codePoint).firstKey());
    }

    private FontDraft each(UnaryOperator<Glyph> change) {
        return edit(glyphs -> glyphs.replaceAll((code, glyph) -> change.apply(glyph)));
    }

    private FontDraft edit(Consumer<SortedMap<Integer, Glyph>> change) {
        SortedMap<Integer, Glyph> glyphs = new TreeMap<>(font.glyphs());
        change.accept(glyphs);
        return at(font.withGlyphs(glyphs), codePoint, references);
    }
}
