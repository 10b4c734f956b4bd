package org.glcdstudio.formats.document;

import java.util.SortedMap;
import java.util.TreeMap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.LineReader;

/** The {@code .font} format. */
final class FontText {
    private FontText() {
    }

    static PixelFont read(LineReader in) throws InputException {
        DocumentText text = new DocumentText(in, "font");
        String name = in.require("the name").expect("name").string("the name");
        in.end();
        in.require("the ascent").expect("ascent");
        int ascent = text.side(0);
        in.end();
        in.require("the descent").expect("descent");
        int descent = text.side(ascent == 0 ? 1 : 0);
        in.end();
        SortedMap<Integer, Glyph> glyphs = new TreeMap<>();
        while (in.next()) {
            String code = in.expect("glyph").word();
            if (!code.matches("u\\+(10|0?\\p{XDigit})?\\p{XDigit}{4}")) {
                throw in.error("Expected a code point such as U+0041.");
            }
            int codePoint = Integer.parseInt(code.substring(2), 16);
            if (glyphs.containsKey(codePoint)) {
                throw in.error(Words.codePoint(codePoint) + " has a glyph already.");
            }
            if (glyphs.size() == Limits.GLYPHS) {
                throw in.error("A font has at most " + Words.count(Limits.GLYPHS, "glyph") + ".");
            }
            in.expect("advance");
            int advance = text.side(0);
            in.expect("at");
            int left = text.coordinate();
            int top = text.coordinate();
            in.expect("size");
            glyphs.put(codePoint, new Glyph(text.rows(text.side(0), text.side(0)), left, top, advance));
        }
        return new PixelFont(name, ascent, descent, glyphs);
    }

    static String write(PixelFont font) {
        StringBuilder out = DocumentText.header("font");
        DocumentText.line(out, "name", Words.quote(font.name()));
        DocumentText.line(out, "ascent", font.ascent());
        DocumentText.line(out, "descent", font.descent());
        font.glyphs().forEach((codePoint, glyph) -> {
            DocumentText.line(out, "\nglyph", Words.codePoint(codePoint), "advance", glyph.advance(), "at",
                    glyph.left(), glyph.top(), "size", glyph.pixels().width(), glyph.pixels().height());
            DocumentText.rows(out, glyph.pixels());
        });
        return out.toString();
    }
}
