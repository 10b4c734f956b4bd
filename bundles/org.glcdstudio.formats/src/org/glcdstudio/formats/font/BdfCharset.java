package org.glcdstudio.formats.font;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The character set that numbers the glyphs of a BDF file.
 *
 * @param table the code point for each of the 256 codes of a single-byte set. It is empty if the file's numbers are
 *              taken as they are, as for Unicode and for sets that are not known.
 */
record BdfCharset(String registry, String encoding, List<Integer> table) {
    /** Stands for a code without a character, and for a character without a code. */
    static final int NONE = -1;
    static final BdfCharset UNICODE = new BdfCharset("ISO10646", "1", List.of());
    private static final int BYTE_CODES = 256;
    private static final List<Integer> LATIN_1 = IntStream.range(0, BYTE_CODES).boxed().toList();
    /** An X Logical Font Description has 14 fields, of which the last two name the character set. */
    private static final Pattern XLFD = Pattern.compile("((?:-[^-]*){12})-([^-]+)-([^-]*)");

    static BdfCharset of(String registry, String encoding) {
        // A registry may end in the year of its standard, as TIS620.2533 does.
        String family = registry.strip().replaceFirst("\\..*", "");
        String member = encoding.strip();
        // X11 and Java spell the same sets differently: KOI8-R, IBM-866, microsoft-cp1251, CP1252-0, apple-roman.
        List<String> spellings = List.of(family + "-" + member, family + member,
                member.matches("(?i)[a-z].*") ? member : "", member.matches("[01]?") ? family : "",
                family.equalsIgnoreCase("apple") ? "Mac" + member : "");
        return new BdfCharset(registry, encoding, spellings.stream().filter(BdfCharset::isSingleByte).findFirst()
                .map(BdfCharset::tableOf).orElse(List.of()));
    }

    /** The set at the end of an XLFD name. Any other name stands for Unicode. */
    static BdfCharset ofFontName(String name) {
        Matcher fields = XLFD.matcher(name);
        return fields.matches() ? of(fields.group(2), fields.group(3)) : UNICODE;
    }

    /** A font's name, changed to say Unicode if it names another character set. */
    static String unicodeFontName(String name) {
        Matcher fields = XLFD.matcher(name);
        return fields.matches() && !ofFontName(name).isUnicode() ? fields.group(1) + "-" + UNICODE.label() : name;
    }

    private static boolean isSingleByte(String name) {
        if (!name.matches("\\p{Alnum}[\\w-]*") || !Charset.isSupported(name)) {
            return false;
        }
        Charset charset = Charset.forName(name);
        return charset.canEncode() && charset.newEncoder().maxBytesPerChar() == 1
                && !charset.equals(StandardCharsets.US_ASCII);
    }

    private static List<Integer> tableOf(String name) {
        Charset charset = Charset.forName(name);
        return IntStream.range(0, BYTE_CODES).map(code -> new String(new byte[] {(byte) code}, charset).charAt(0))
                .mapToObj(character -> character == '\ufffd' ? NONE : character).toList();
    }

    /** The set for a file with codes up to the given one. Many fonts grew from Latin-1 into Unicode under one label. */
    BdfCharset reaching(int highestCode) {
        return highestCode >= BYTE_CODES && table.equals(LATIN_1) ? UNICODE : this;
    }

    String label() {
        return encoding.isEmpty() ? registry : registry + "-" + encoding;
    }

    private boolean isUnicode() {
        return registry.matches("(?i)iso-?10646.*|unicode.*");
    }

    /** Whether it is known which characters the codes stand for. */
    boolean isKnown() {
        return !table.isEmpty() || isUnicode() || registry.matches("(?i)iso646.*|(us-?)?ascii");
    }

    int toUnicode(int code) {
        if (table.isEmpty()) {
            return code;
        }
        return code >= 0 && code < table.size() ? table.get(code) : NONE;
    }

    int toCode(int codePoint) {
        return table.isEmpty() ? codePoint : table.indexOf(codePoint);
    }
}
