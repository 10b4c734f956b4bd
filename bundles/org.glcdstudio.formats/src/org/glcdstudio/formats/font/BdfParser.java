package org.glcdstudio.formats.font;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.LineReader;

/** Reads and checks the text of a BDF file. */
final class BdfParser {
    private static final int SIDE = Limits.DOCUMENT_SIDE;
    private static final int UNSTATED = -1;
    private final LineReader in;
    private final List<BdfLine> header = new ArrayList<>();
    private final List<BdfLine> properties = new ArrayList<>();
    private final List<BdfGlyph> glyphs = new ArrayList<>();
    private final List<BdfGlyph> overflowing = new ArrayList<>();
    private boolean overflows;
    private boolean isEnded = true;
    private Rect fontBox = Rect.EMPTY;
    private int ascent = UNSTATED;
    private int descent = UNSTATED;
    private int fontAdvance = UNSTATED;
    private int comments;
    private int keptLines;
    private long pixels;

    private BdfParser(LineReader in) {
        this.in = in;
    }

    static BdfFile parse(String file, String text) throws InputException {
        return new BdfParser(new LineReader(file, text)).file();
    }

    private BdfFile file() throws InputException {
        if (!in.next() || !in.accept("startfont")) {
            throw in.error("This is not a BDF font: it does not start with STARTFONT.");
        }
        header.add(line("startfont"));
        boolean inProperties = false;
        for (String word = nextWord("ENDFONT"); !word.equals("endfont"); word = nextInFont()) {
            BdfLine line = line(word);
            if (word.equals("startchar")) {
                overflows = false;
                glyphs.add(glyph(line));
                if (overflows) {
                    overflowing.add(glyphs.get(glyphs.size() - 1));
                }
                continue;
            }
            inProperties &= !word.equals("endproperties") && !word.equals("chars");
            (inProperties ? properties : header).add(line);
            switch (word) {
                case "startproperties" -> inProperties = true;
                // Fony also writes the box as a property, in quotes.
                case "fontboundingbox" -> fontBox = line.value().startsWith("\"") ? fontBox : box();
                case "font_ascent" -> ascent = in.number("the ascent", 0, SIDE);
                case "font_descent" -> descent = Math.abs(in.number("the descent", -SIDE, SIDE));
                case "dwidth" -> fontAdvance = in.number("the advance", 0, SIDE);
                default -> in.rest();
            }
        }
        if (isEnded) {
            header.add(line("endfont"));
        }
        if (ascent == 0 && descent == 0) {
            ascent = UNSTATED;
            descent = UNSTATED;
        }
        if (ascent() + descent() == 0) {
            throw in.error("The font states no height: it needs FONTBOUNDINGBOX or FONT_ASCENT.");
        }
        return new BdfFile(header, properties, comments, fontBox, ascent(), descent(), glyphs, overflowing);
    }

    /** Some converters write no ENDFONT. Such a file may end after a glyph, unless its CHARS promises more. */
    private String nextInFont() throws InputException {
        while (in.next()) {
            if (!in.accept("comment")) {
                return in.word();
            }
            comments += in.hasMore() ? 1 : 0;
        }
        if (glyphs.isEmpty() || BdfLine.find(header, "CHARS")
                .filter(count -> !count.value().equals(String.valueOf(glyphs.size()))).isPresent()) {
            in.require("ENDFONT");
        }
        isEnded = false;
        return "endfont";
    }

    /** The first word of the next line that is not a comment. */
    private String nextWord(String awaited) throws InputException {
        while (in.require(awaited).accept("comment")) {
            comments += in.hasMore() ? 1 : 0;
        }
        return in.word();
    }

    private BdfLine line(String keyword) throws InputException {
        if (++keptLines > Limits.BDF_KEYWORD_LINES) {
            throw in.error("A BDF font has at most " + Words.count(Limits.BDF_KEYWORD_LINES, "line")
                    + " besides its pixels and comments.");
        }
        // The few keywords come again in every glyph, so they are shared to save memory.
        return new BdfLine(in.lineNumber(), keyword.toUpperCase(Locale.ROOT).intern(), in.peekRest());
    }

    private int ascent() {
        return ascent != UNSTATED ? ascent : Math.min(SIDE, Math.max(0, fontBox.height() + fontBox.y()));
    }

    private int descent() {
        return descent != UNSTATED ? descent : Math.max(0, -fontBox.y());
    }

    private Rect box() throws InputException {
        int width = in.number("the width", 0, SIDE);
        int height = in.number("the height", 0, SIDE);
        return new Rect(in.number("the x offset", -SIDE, SIDE), in.number("the y offset", -SIDE, SIDE), width, height);
    }

    private BdfGlyph glyph(BdfLine start) throws InputException {
        List<BdfLine> lines = new ArrayList<>(List.of(start));
        int encoding = BdfCharset.NONE;
        int advance = fontAdvance;
        Rect box = fontBox;
        for (String word = nextWord("BITMAP"); !word.equals("bitmap"); word = nextWord("BITMAP")) {
            lines.add(line(word));
            switch (word) {
                case "encoding" -> encoding = in.number("the encoding", BdfCharset.NONE, Character.MAX_CODE_POINT);
                case "dwidth" -> advance = in.number("the advance", 0, SIDE);
                case "bbx" -> box = box();
                case "endchar", "startchar" -> throw in.error("The glyph before this has no BITMAP.");
                default -> in.rest();
            }
        }
        lines.add(line("bitmap"));
        checkLimits(box);
        Bitmap picture = new Bitmap(box.width(), box.height());
        int[] rows = readRows(picture);
        lines.add(line("endchar"));
        return new BdfGlyph(encoding, box, advance == UNSTATED ? box.width() : advance, picture, lines, rows);
    }

    private void checkLimits(Rect box) throws InputException {
        pixels += Bitmap.storedPixels(box.width(), box.height());
        if (Math.abs(ascent() - box.height() - box.y()) > SIDE) {
            throw in.error("The glyph lies too far from the baseline.");
        }
        if (glyphs.size() == Limits.GLYPHS || pixels > Limits.DOCUMENT_PIXELS) {
            throw in.error("A font has at most " + Words.count(Limits.GLYPHS, "glyph") + " and "
                    + Words.count(Limits.DOCUMENT_PIXELS, "pixel") + ".");
        }
    }

    /** Reads the rows up to ENDCHAR into a picture, and gives their line numbers. */
    private int[] readRows(Bitmap picture) throws InputException {
        IntStream.Builder numbers = IntStream.builder();
        int y = 0;
        for (String row = nextWord("ENDCHAR"); !row.equals("endchar"); row = nextWord("ENDCHAR")) {
            if (!row.chars().allMatch(HexFormat::isHexDigit) || row.length() * 4 < picture.width()) {
                throw in.error("Expected a row of " + picture.width() + " pixels in hexadecimal, or ENDCHAR.");
            }
            for (int x = 0; x < picture.width(); x++) {
                picture.set(x, y, (HexFormat.fromHexDigit(row.charAt(x / 4)) & 8 >> x % 4) != 0);
            }
            for (int x = picture.width(); x < row.length() * 4; x++) {
                overflows |= (HexFormat.fromHexDigit(row.charAt(x / 4)) & 8 >> x % 4) != 0;
            }
            numbers.add(in.lineNumber());
            y++;
        }
        if (y != picture.height() && picture.width() > 0) {
            throw in.error("The glyph has " + Words.count(y, "row") + ", but its BBX says " + picture.height() + ".");
        }
        return numbers.build().toArray();
    }
}
