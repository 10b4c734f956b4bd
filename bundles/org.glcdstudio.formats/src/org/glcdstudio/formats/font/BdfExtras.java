package org.glcdstudio.formats.font;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.glcdstudio.core.Words;

/** Names what a BDF file holds beyond its font. */
final class BdfExtras {
    /** The keywords whose content a font holds, or that follow from it. */
    private static final Set<String> HELD = Set.of("STARTFONT", "FONT", "SIZE", "FONTBOUNDINGBOX", "STARTPROPERTIES",
            "FONT_ASCENT", "FONT_DESCENT", "CHARSET_REGISTRY", "CHARSET_ENCODING", "ENDPROPERTIES", "CHARS",
            "STARTCHAR", "ENCODING", "SWIDTH", "DWIDTH", "BBX", "BITMAP", "ENDCHAR", "ENDFONT");
    private final BdfFile file;
    private final BdfCharset charset;
    private final List<String> sentences = new ArrayList<>();

    private BdfExtras(BdfFile file) {
        this.file = file;
        charset = file.charset();
    }

    static List<String> of(BdfFile file) {
        BdfExtras extras = new BdfExtras(file);
        extras.sentences.addAll(flaws(file));
        extras.addNotices();
        extras.addHiddenGlyphs();
        extras.addDescriptions();
        return List.copyOf(extras.sentences);
    }

    static List<String> flaws(BdfFile file) {
        BdfCharset charset = file.charset();
        List<Integer> characters = file.overflowing().stream().map(glyph -> charset.toUnicode(glyph.encoding()))
                .filter(character -> character != BdfCharset.NONE).toList();
        List<String> flaws = new ArrayList<>(FontFormat.loss(
                "Ink beyond the width of a glyph's BBX is cut off. To keep it, widen the BBX of these", characters));
        if (file.line("ENDFONT").isEmpty() && file.line("CHARS").isEmpty()) {
            flaws.add("The file ends after " + Words.count(file.glyphs().size(), "glyph")
                    + " without ENDFONT, so it may be cut off.");
        }
        return flaws;
    }

    private void addNotices() {
        file.property("COPYRIGHT").map(BdfLine::unquoted).filter(text -> !text.isBlank())
                .ifPresent(text -> sentences.add("The copyright notice is not kept: " + Words.quote(text) + "."));
        if (file.comments() > 0) {
            sentences.add(notKept(file.comments(), "comment line") + ".");
        }
    }

    private void addHiddenGlyphs() {
        Map<Integer, BdfGlyph> shown = file.byCharacter();
        List<String> unencoded = new ArrayList<>();
        List<String> unmapped = new ArrayList<>();
        List<Integer> duplicates = new ArrayList<>();
        for (BdfGlyph glyph : file.glyphs()) {
            int codePoint = charset.toUnicode(glyph.encoding());
            if (glyph.encoding() == BdfCharset.NONE) {
                unencoded.add(Words.quote(glyph.name()));
            } else if (codePoint == BdfCharset.NONE) {
                unmapped.add(Words.hex(glyph.encoding()));
            } else if (shown.get(codePoint) != glyph) {
                duplicates.add(codePoint);
            }
        }
        add("unencoded glyph", "", unencoded);
        add("glyph", ", as " + charset.label() + " has no character for the code", unmapped);
        if (!duplicates.isEmpty()) {
            sentences.addAll(FontFormat.loss(notKept(duplicates.size(), "glyph")
                    + ", as a later one has the same character", duplicates));
        }
    }

    private void addDescriptions() {
        if (!charset.isKnown()) {
            sentences.add("The character set " + charset.label()
                    + " is not known. Its name is not kept, and its numbers are taken as Unicode.");
        }
        add("glyph name", "", file.byCharacter().entrySet().stream()
                .filter(entry -> !isNamedByCode(entry.getValue(), entry.getKey()))
                .map(entry -> Words.quote(entry.getValue().name())).toList());
        List<String> others = Stream.concat(Stream.of(file.header(), file.properties()),
                file.glyphs().stream().map(BdfGlyph::lines)).flatMap(List::stream).map(BdfLine::keyword)
                .filter(keyword -> !HELD.contains(keyword) && !keyword.equals("COPYRIGHT")).distinct().toList();
        if (!others.isEmpty()) {
            sentences.add("These properties are not kept: " + String.join(", ", others) + ".");
        }
    }

    /** Whether a glyph's name says no more than its encoding does, as A, U+0041, uni0041, char65 and 65 do. */
    private static boolean isNamedByCode(BdfGlyph glyph, int codePoint) {
        return glyph.name().equals(Character.toString(codePoint))
                || glyph.name().matches("(?i)(u\\+?|uni|0x)\\p{XDigit}{2,6}|(char|c)?\\d*");
    }

    private void add(String noun, String reason, List<String> items) {
        if (!items.isEmpty()) {
            sentences.add(notKept(items.size(), noun) + reason + ": " + Words.firstFew(items, item -> item) + ".");
        }
    }

    private static String notKept(int count, String noun) {
        return Words.count(count, noun) + (count == 1 ? " is" : " are") + " not kept";
    }
}
