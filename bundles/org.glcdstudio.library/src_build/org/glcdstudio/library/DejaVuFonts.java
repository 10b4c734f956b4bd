package org.glcdstudio.library;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A step of the build, which turns DejaVu into the library's pixel fonts and puts its licence beside them. It runs from
 * source with only the JDK and the jar of the outlines on its class path. Its argument is the folder to write to.
 */
public final class DejaVuFonts {
    private static final String OUTLINES = "/net/sf/jasperreports/fonts/dejavu/";
    private static final String LATIN = range(0x20, 0x7E) + range(0xA0, 0xFF) + "\u03A9\u03BC\u20AC\u2126"
            + range(0x2190, 0x2193);
    private static final String GREEK = "\u0386\u0388\u0389\u038A\u038C" + range(0x38E, 0x3A1) + range(0x3A3, 0x3CE);
    private static final String CYRILLIC = range(0x401, 0x40C) + range(0x40E, 0x44F) + range(0x451, 0x45C)
            + "\u045E\u045F\u0490\u0491";
    private static final int SOFT_HYPHEN = 0xAD;
    private static final int UP_ARROW = 0x2191;
    private static final int DOWN_ARROW = 0x2193;
    /** Hinted, without smoothing and with whole advances. */
    private static final FontRenderContext MONOCHROME = new FontRenderContext(null, false, false);

    /** The sizes at which the hinting gives even strokes. The licence forbids "Bitstream" and "Vera" in a title. */
    private static final List<Face> FACES = List.of(
            new Face("Sans", "DejaVuSans", 11, 11, 3, LATIN + GREEK + CYRILLIC),
            new Face("Sans", "DejaVuSans", 14, 13, 3, LATIN + GREEK + CYRILLIC),
            new Face("Sans Bold", "DejaVuSans-Bold", 11, 11, 3, LATIN + GREEK + CYRILLIC),
            new Face("Sans Bold", "DejaVuSans-Bold", 16, 15, 3, LATIN),
            new Face("Sans Bold", "DejaVuSans-Bold", 20, 19, 5, LATIN),
            new Face("Sans Bold", "DejaVuSans-Bold", 27, 26, 6, LATIN),
            new Face("Mono", "DejaVuSansMono", 12, 12, 3, LATIN));

    /** A font to make from an outline at a size in pixels to the em. */
    private record Face(String family, String outline, int size, int ascent, int descent, String characters) {
        int height() {
            return ascent + descent;
        }

        String title() {
            return family + " " + height();
        }

        String fileName() {
            return title().toLowerCase(Locale.ROOT).replace(' ', '-') + ".font";
        }

        boolean isFixed() {
            return outline.contains("Mono");
        }
    }

    /** A character's rows without blank margins, and their place from the pen at the top of the line. */
    private record Letter(List<String> rows, int left, int top, int advance) {
        int width() {
            return rows.isEmpty() ? 0 : rows.get(0).length();
        }

        /** The columns that reach back over the letter before, as the hook of a J does. */
        int overhang() {
            return Math.max(0, -left);
        }

        /**
         * The letter with a blank column after it, so that it touches no neighbour. Outlines share their spacing
         * between both sides, while pixel fonts keep it on the right.
         */
        Letter spaced(int wantedAdvance) {
            int spare = Math.max(1, wantedAdvance - width());
            return new Letter(rows, Math.max(0, Math.min(left - 1, spare - 1)), top, width() + spare);
        }

        Letter upsideDown() {
            List<String> turned = new ArrayList<>(rows);
            Collections.reverse(turned);
            return new Letter(turned, left, top, advance);
        }

        /** The letter within the line. An accent that stands too high moves a row closer to its letter. */
        Letter inside(int lineHeight) {
            List<String> kept = new ArrayList<>(rows);
            if (top < 0) {
                int gap = kept.indexOf(".".repeat(width()));
                if (gap >= 0) {
                    kept.remove(gap);
                }
            }
            return new Letter(kept, left, Math.max(0, Math.min(top, lineHeight - kept.size())), advance);
        }
    }

    private DejaVuFonts() {
    }

    public static void main(String[] arguments) throws IOException, FontFormatException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        try (InputStream licence = open("LICENSE")) {
            Files.copy(licence, folder.resolve("LICENSE-DejaVu.txt"), StandardCopyOption.REPLACE_EXISTING);
        }
        for (Face face : FACES) {
            Files.writeString(folder.resolve(face.fileName()), text(face, letters(face)));
        }
    }

    private static InputStream open(String name) throws IOException {
        InputStream in = DejaVuFonts.class.getResourceAsStream(OUTLINES + name);
        if (in == null) {
            throw new IOException(OUTLINES + name + " is not on the class path.");
        }
        return in;
    }

    private static SortedMap<Integer, Letter> letters(Face face) throws IOException, FontFormatException {
        Font font;
        try (InputStream in = open(face.outline() + ".ttf")) {
            font = Font.createFont(Font.TRUETYPE_FONT, in).deriveFont((float) face.size());
        }
        SortedMap<Integer, Letter> letters = new TreeMap<>();
        for (int codePoint : face.characters().codePoints().toArray()) {
            if (!font.canDisplay(codePoint)) {
                throw new IOException(String.format("%s has no U+%04X.", face.outline(), codePoint));
            }
            Letter letter = render(font, codePoint == SOFT_HYPHEN ? '-' : codePoint, face.ascent());
            letters.put(codePoint, letter.inside(face.height()));
        }
        // At small sizes the hinting takes the tip off the arrow that points up.
        letters.put(UP_ARROW, letters.get(DOWN_ARROW).upsideDown());
        int cell = letters.values().stream().mapToInt(Letter::width).max().orElseThrow() + 1;
        int digitCell = letters.subMap((int) '0', '9' + 1).values().stream()
                .mapToInt(digit -> Math.max(digit.advance(), digit.width() + 1)).max().orElseThrow();
        letters.replaceAll((codePoint, letter) -> face.isFixed()
                ? new Letter(letter.rows(), (cell - 1 - letter.width()) / 2, letter.top(), cell)
                : letter.spaced(Character.isDigit(codePoint) ? digitCell : letter.advance() + letter.overhang()));
        return letters;
    }

    private static Letter render(Font font, int codePoint, int ascent) {
        GlyphVector glyph = font.createGlyphVector(MONOCHROME, Character.toString(codePoint));
        int advance = Math.round(glyph.getGlyphMetrics(0).getAdvance());
        int pen = 2 * font.getSize();
        BufferedImage image = new BufferedImage(2 * pen, 2 * pen, BufferedImage.TYPE_BYTE_BINARY);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.drawGlyphVector(glyph, pen, pen);
        graphics.dispose();
        Rectangle ink = inkBounds(image);
        if (ink.isEmpty()) {
            return new Letter(List.of(), 0, 0, advance);
        }
        List<String> rows = IntStream.range(ink.y, ink.y + ink.height)
                .mapToObj(y -> IntStream.range(ink.x, ink.x + ink.width).mapToObj(x -> isOn(image, x, y) ? "#" : ".")
                        .collect(Collectors.joining()))
                .toList();
        return new Letter(rows, ink.x - pen, ink.y - pen + ascent, advance);
    }

    private static Rectangle inkBounds(BufferedImage image) {
        // A rectangle of negative size holds no point, so the first pixel replaces it.
        Rectangle ink = new Rectangle(-1, -1);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                if (isOn(image, x, y)) {
                    ink.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return ink;
    }

    private static boolean isOn(BufferedImage image, int x, int y) {
        return image.getRGB(x, y) == Color.WHITE.getRGB();
    }

    private static String text(Face face, SortedMap<Integer, Letter> letters) {
        StringBuilder out = new StringBuilder(String.format(Locale.ROOT,
                "glcd-font 1\nname \"%s\"\nascent %d\ndescent %d\n", face.title(), face.ascent(), face.descent()));
        letters.forEach((codePoint, letter) -> {
            out.append(String.format(Locale.ROOT, "\nglyph U+%04X advance %d at %d %d size %d %d\n", codePoint,
                    letter.advance(), letter.left(), letter.top(), letter.width(), letter.rows().size()));
            letter.rows().forEach(row -> out.append(row).append('\n'));
        });
        return out.toString();
    }

    private static String range(int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(Character::toString).collect(Collectors.joining());
    }
}
