package org.glcdstudio.formats.font;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.formats.source.Declaration;
import org.glcdstudio.formats.source.SourceValue;

/** Reads a GFXfont, which names an array of bits and a table of glyphs, and gives its first and last character. */
final class GfxFontReader {
    private static final Pattern ASCENT = Pattern.compile("(\\d{1,3}) rows above the baseline");
    private static final List<String> FONT_MEMBERS = List.of("bitmap", "glyph", "first", "last", "yAdvance");
    private static final List<String> GLYPH_MEMBERS =
            List.of("bitmapOffset", "width", "height", "xAdvance", "xOffset", "yOffset");
    private static final int GLYPH_FIELDS = GLYPH_MEMBERS.size();

    private GfxFontReader() {
    }

    static Optional<FoundFont> find(FontArray array, String kind) {
        Declaration declared = array.declaration();
        if (declared.type().contains("GFXglyph") && array.code().declarations().stream()
                .noneMatch(other -> other.type().contains("GFXfont"))) {
            return array.found(kind, () -> {
                throw array.builder().error("The GFXfont at the end of this file is missing or cut off.");
            });
        }
        if (!declared.type().contains("GFXfont") || declared.type().contains("*") || !declared.dimensions().isEmpty()) {
            return Optional.empty();
        }
        List<String> arrays = Stream.concat(Stream.of(array.name()), declared.value().names()).toList();
        return Optional.of(new FoundFont(array.name(), kind, 0, arrays, () -> read(array)));
    }

    /** The array that a member points to. Of several of one name, it is the last before the font. */
    private static Declaration target(FontArray font, SourceValue pointer) throws InputException {
        List<String> names = pointer.names().toList();
        return font.code().arrays().stream()
                .filter(each -> names.contains(each.name()) && each.start() < font.declaration().start())
                .reduce((first, second) -> second).orElseThrow(() -> font.builder()
                        .error("This GFXfont points to an array that is not in this file."));
    }

    private static ImportedFont read(FontArray array) throws InputException {
        FontBuilder font = array.builder();
        SourceValue struct = array.declaration().value();
        // Some libraries add members of their own after these.
        List<SourceValue> members =
                struct.designators().isEmpty() ? struct.items() : struct.members(FONT_MEMBERS).orElse(List.of());
        if (members.size() < 5 || members.subList(2, 5).stream().anyMatch(member -> member.whole().isEmpty())) {
            throw font.error("A GFXfont needs its bitmap, its glyphs, its first and last character and its height.");
        }
        Declaration bitmap = target(array, members.get(0));
        byte[] bits = array.code().bytes(bitmap);
        List<int[]> rows = rows(target(array, members.get(1)), font);
        int first = (int) members.get(2).whole().orElse(0) & 0xffff;
        int count = Math.max(0, ((int) members.get(3).whole().orElse(0) & 0xffff) - first + 1);
        font.leftOut(rows.size() - count, "the table goes on after the font's last character");
        if (count > rows.size()) {
            font.warn("The font names " + Words.count(count, "character") + ", but its table ends after "
                    + rows.size() + ".");
        }
        rows = rows.subList(0, Math.min(count, rows.size()));
        int tallest = Math.min(128, rows.stream().mapToInt(row -> -row[5]).reduce(0, Math::max));
        int previousEnd = array.code().arrays().stream().mapToInt(Declaration::end)
                .filter(end -> end < bitmap.start()).max().orElse(0);
        int ascent = array.code().comments(previousEnd, bitmap.start()).stream()
                .flatMap(comment -> ASCENT.matcher(comment.text()).results())
                .map(stated -> Integer.parseInt(stated.group(1))).findFirst().orElse(tallest);
        for (int i = 0; i < rows.size(); i++) {
            int[] row = rows.get(i);
            if (row[0] < 0 || (row[1] | row[2] | row[3]) >>> 8 != 0 || (byte) row[4] != row[4]
                    || (byte) row[5] != row[5] || row[1] * row[2] > 0
                            && (long) row[0] + (row[1] * row[2] + 7) / 8 > bits.length) {
                throw font.error("The glyph for " + Words.codePoint(first + i) + " does not fit the font's bitmap.");
            }
            Bitmap pixels = font.picture(row[1], row[2]);
            for (int bit = 0; bit < row[1] * row[2]; bit++) {
                pixels.set(bit % row[1], bit / row[1], (bits[row[0] + bit / 8] & 0x80 >> bit % 8) != 0);
            }
            if (row[1] > 0 || row[3] > 0) {
                font.add(first + i, new Glyph(pixels, row[4], ascent + row[5], row[3]));
            }
        }
        int height = (int) members.get(4).whole().orElse(0) & 0xff;
        return font.build(array.fileStem(), ascent, Math.max(ascent == 0 ? 1 : 0, height - ascent));
    }

    /** For each glyph its offset, width, height, advance, and distances from the pen. As in C, missing ones are 0. */
    private static List<int[]> rows(Declaration table, FontBuilder font) throws InputException {
        if (table.value() instanceof SourceValue.Numbers flat) {
            return IntStream.range(0, (flat.values().length + GLYPH_FIELDS - 1) / GLYPH_FIELDS)
                    .limit(Limits.GLYPHS + 1L)
                    .mapToObj(i -> Arrays.copyOfRange(flat.values(), i * GLYPH_FIELDS, (i + 1) * GLYPH_FIELDS))
                    .toList();
        }
        List<int[]> rows = new ArrayList<>();
        for (SourceValue item : table.value().items()) {
            int[] row = item.members(GLYPH_MEMBERS).stream().flatMap(List::stream)
                    .flatMapToLong(member -> member.whole().stream()).mapToInt(number -> (int) number).toArray();
            if (item.whole().isPresent() || row.length != GLYPH_FIELDS) {
                throw font.error("Row " + (rows.size() + 1) + " of " + table.name() + " is not the six numbers of a "
                        + "GFXglyph: " + String.join(", ", GLYPH_MEMBERS) + ".");
            }
            rows.add(row);
        }
        return rows;
    }
}
