package org.glcdstudio.formats.font;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;

/** Works out which lines of a BDF file must change for it to hold an edited font. An instance is used once. */
final class BdfUpdate {
    /** The start of a SIZE line: the size in points, and the dots to the inch across. */
    private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,4}(?:\\.\\d+)?)\\s+([1-9]\\d{0,4})\\b");
    private final BdfFile file;
    private final BdfCharset charset;
    private final PixelFont font;
    private final LinePatch patch;
    private final double pixelsPerEm;
    /** The glyphs that are new or changed. */
    private final List<Glyph> written = new ArrayList<>();
    /** The advance of each character that the file will hold. */
    private final Set<Integer> advances = new HashSet<>();
    /** The last lines of the glyphs that were deleted or given another box. */
    private final Set<Integer> oldBoxGone = new HashSet<>();
    private final List<String> newProperties = new ArrayList<>();
    private final List<String> losses = new ArrayList<>();
    private boolean hasNewAdvance;
    private int glyphCount;

    BdfUpdate(BdfFile file, byte[] original, PixelFont font) {
        this.file = file;
        this.font = font;
        charset = file.charset();
        patch = new LinePatch(original);
        glyphCount = file.glyphs().size();
        Matcher size = SIZE.matcher(file.line("SIZE").map(BdfLine::value).orElse(""));
        pixelsPerEm = size.lookingAt()
                ? Double.parseDouble(size.group(1)) * Integer.parseInt(size.group(2)) / BdfWriter.POINTS_PER_INCH
                : font.height();
    }

    FontFormat.Export apply() {
        SortedMap<Integer, BdfGlyph> before = file.byCharacter();
        SortedMap<Integer, Integer> added = addedCharacters(before.keySet());
        before.forEach((codePoint, old) -> font.glyph(codePoint).ifPresentOrElse(glyph -> change(old, glyph),
                () -> delete(old)));
        unencodeDuplicates(before);
        // The header goes before the new glyphs, as both may add lines at the same place.
        updateName();
        updateMetrics();
        updateSpacing();
        addProperties();
        addGlyphs(added);
        if (glyphCount != file.glyphs().size()) {
            file.line("CHARS").ifPresent(line -> patch.replace(line.number(), line.withFirst(glyphCount)));
        }
        return new FontFormat.Export(patch.apply(), List.copyOf(losses));
    }

    /** The code points of the new glyphs that the file can hold, by their codes in its character set. */
    private SortedMap<Integer, Integer> addedCharacters(Set<Integer> present) {
        SortedMap<Integer, Integer> added = new TreeMap<>();
        List<Integer> lacking = new ArrayList<>();
        font.glyphs().forEach((codePoint, glyph) -> {
            if (present.contains(codePoint)) {
                return;
            }
            if (charset.toCode(codePoint) == BdfCharset.NONE) {
                lacking.add(codePoint);
            } else {
                added.put(charset.toCode(codePoint), codePoint);
                written.add(glyph);
                advances.add(glyph.advance());
                hasNewAdvance = true;
            }
        });
        losses.addAll(FontFormat.loss("Left out, as not in the file's character set " + charset.label(),
                lacking));
        return added;
    }

    private void change(BdfGlyph old, Glyph glyph) {
        advances.add(glyph.advance());
        Rect box = BdfGlyph.boxOf(glyph, font.ascent());
        if (box.equals(old.box()) && glyph.advance() == old.advance() && glyph.pixels().equals(old.pixels())) {
            return;
        }
        written.add(glyph);
        if (old.line("DWIDTH").isEmpty()) {
            patch.insertBefore(old.line("BBX").map(BdfLine::number).orElse(old.bitmapLine()),
                    List.of("DWIDTH " + glyph.advance() + " 0"));
        }
        if (glyph.advance() != old.advance()) {
            hasNewAdvance = true;
            old.line("DWIDTH").ifPresent(line -> patch.replace(line.number(), line.withFirst(glyph.advance())));
            old.line("SWIDTH").ifPresent(line -> patch.replace(line.number(), line.withFirst(scalableWidth(glyph))));
        }
        if (!box.equals(old.box())) {
            oldBoxGone.add(old.lastLine());
            set(old.line("BBX"), "BBX " + BdfWriter.box(box), old.bitmapLine());
        }
        if (!glyph.pixels().equals(old.pixels())) {
            changeRows(old, glyph.pixels());
        }
    }

    private void changeRows(BdfGlyph old, Bitmap pixels) {
        List<String> rows = BdfWriter.rows(pixels);
        List<String> oldRows = BdfWriter.rows(old.pixels());
        // A row that reads the same may have stray bits past its right edge, which a wider box would show.
        boolean sameWidth = pixels.width() == old.pixels().width();
        int[] lines = old.rows();
        for (int y = 0; y < lines.length; y++) {
            if (y >= rows.size()) {
                patch.delete(lines[y]);
            } else if (!sameWidth || !rows.get(y).equals(oldRows.get(y))) {
                patch.replace(lines[y], rows.get(y));
            }
        }
        patch.insertBefore(old.lastLine(), rows.subList(Math.min(lines.length, rows.size()), rows.size()));
    }

    private void delete(BdfGlyph old) {
        old.lines().forEach(line -> patch.delete(line.number()));
        IntStream.of(old.rows()).forEach(patch::delete);
        oldBoxGone.add(old.lastLine());
        glyphCount--;
    }

    /** An earlier glyph for a deleted character would take its place, so it is kept as an unencoded glyph. */
    private void unencodeDuplicates(Map<Integer, BdfGlyph> before) {
        for (BdfGlyph glyph : file.glyphs()) {
            int codePoint = charset.toUnicode(glyph.encoding());
            if (before.getOrDefault(codePoint, glyph) != glyph && font.glyph(codePoint).isEmpty()) {
                set(glyph.line("ENCODING"), "ENCODING -1 " + glyph.encoding(), glyph.bitmapLine());
            }
        }
    }

    /** Puts each new glyph after the one with the next lower code, so that a sorted file stays sorted. */
    private void addGlyphs(SortedMap<Integer, Integer> added) {
        NavigableMap<Integer, Integer> lineAfter = new TreeMap<>();
        file.glyphs().forEach(glyph -> lineAfter.put(glyph.encoding(), glyph.lastLine() + 1));
        lineAfter.put(BdfCharset.NONE, file.line("CHARS").map(line -> line.number() + 1).orElse(headerEnd()));
        added.forEach((code, codePoint) -> {
            Glyph glyph = font.glyph(codePoint).orElseThrow();
            patch.insertBefore(Objects.requireNonNull(lineAfter.lowerEntry(code)).getValue(),
                    BdfWriter.glyph(charset.isKnown() ? Words.codePoint(codePoint) : "char" + code, code,
                            scalableWidth(glyph), glyph, font.ascent()));
        });
        glyphCount += added.size();
    }

    private long scalableWidth(Glyph glyph) {
        return Math.round(glyph.advance() * BdfWriter.SWIDTH_UNITS / pixelsPerEm);
    }

    private void updateName() {
        if (font.name().equals(file.name())) {
            return;
        }
        String name = patch.encodable(BdfWriter.name(font));
        if (!name.equals(font.name())) {
            losses.add("The file cannot hold the name " + Words.quote(font.name()) + ", which becomes "
                    + Words.quote(name) + ".");
        }
        set(file.line("FONT"), "FONT " + name, file.header().get(0).number() + 1);
        BdfCharset named = BdfCharset.ofFontName(file.name());
        if (file.statedCharset().isEmpty() && !BdfCharset.ofFontName(name).equals(named)) {
            // Only the old name said what the codes mean.
            BdfWriter.properties(named).forEach(this::setProperty);
        }
    }

    private void updateMetrics() {
        Rect box = written.stream().map(glyph -> BdfGlyph.boxOf(glyph, font.ascent())).filter(part -> !part.isEmpty())
                .reduce(file.box(), Rect::union);
        boolean grown = !box.equals(file.box()) && file.line("FONTBOUNDINGBOX").isPresent();
        if (grown) {
            set(file.line("FONTBOUNDINGBOX"), "FONTBOUNDINGBOX " + BdfWriter.box(box), headerEnd());
            file.glyphs().forEach(this::keepInheritedBox);
        }
        // Without these two properties, the height is taken from the bounding box.
        // It is also taken from there while both are 0, so then neither can be set alone.
        boolean both = (grown || font.ascent() != file.ascent() || font.descent() != file.descent())
                && Stream.of("FONT_ASCENT", "FONT_DESCENT")
                        .allMatch(name -> file.property(name).filter(line -> line.value().equals("0")).isPresent());
        if (both || font.ascent() != file.ascent() || grown && file.property("FONT_ASCENT").isEmpty()) {
            setProperty("FONT_ASCENT " + font.ascent());
        }
        if (both || font.descent() != file.descent() || grown && file.property("FONT_DESCENT").isEmpty()) {
            setProperty("FONT_DESCENT " + font.descent());
        }
    }

    /** A glyph without a BBX has the font's box, and needs one of its own when that grows. */
    private void keepInheritedBox(BdfGlyph old) {
        if (old.line("BBX").isEmpty() && !oldBoxGone.contains(old.lastLine())) {
            patch.insertBefore(old.bitmapLine(), List.of("BBX " + BdfWriter.box(old.box())));
        }
    }

    /** SPACING is P for proportional, M for monospaced, or C for monospaced with all ink inside the cells. */
    private void updateSpacing() {
        String spacing = file.property("SPACING").map(BdfLine::unquoted).orElse("").toUpperCase(Locale.ROOT);
        Collection<Glyph> affected = font.height() < file.ascent() + file.descent() ? font.glyphs().values() : written;
        if (spacing.matches("[CM]") && hasNewAdvance && advances.size() > 1) {
            setProperty("SPACING \"P\"");
        } else if (spacing.equals("C") && affected.stream().anyMatch(this::overhangs)) {
            setProperty("SPACING \"M\"");
        }
    }

    private boolean overhangs(Glyph glyph) {
        Rect ink = glyph.inkBounds();
        return !ink.isEmpty() && !new Rect(0, 0, glyph.advance(), font.height()).contains(ink);
    }

    private void setProperty(String text) {
        file.property(text.substring(0, text.indexOf(' '))).ifPresentOrElse(line -> patch.replace(line.number(), text),
                () -> newProperties.add(text));
    }

    private void addProperties() {
        if (newProperties.isEmpty()) {
            return;
        }
        Optional<BdfLine> start = file.line("STARTPROPERTIES");
        set(start, "STARTPROPERTIES " + (file.properties().size() + newProperties.size()), headerEnd());
        if (start.isEmpty()) {
            newProperties.add("ENDPROPERTIES");
        }
        patch.insertBefore(file.line("ENDPROPERTIES").map(BdfLine::number).orElse(headerEnd()), newProperties);
    }

    /** The number of the first line after the header: CHARS, or else the first glyph's, or else ENDFONT. */
    private int headerEnd() {
        return file.line("CHARS").or(() -> file.glyphs().stream().findFirst().map(glyph -> glyph.lines().get(0)))
                .or(() -> file.line("ENDFONT")).orElseThrow().number();
    }

    /** Replaces a line, or inserts it if the file has none. */
    private void set(Optional<BdfLine> line, String text, int otherwiseBefore) {
        line.ifPresentOrElse(old -> patch.replace(old.number(), text),
                () -> patch.insertBefore(otherwiseBefore, List.of(text)));
    }
}
