package org.glcdstudio.formats.font;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Words;

/** Sets of characters as people write them: {@code 32-126, U+00B0, 0x410-0x44f}. */
public final class CodePoints {
    public static final String ASCII = "32-126";
    private static final String CODE_POINT = "(?:(?:u\\+|0x)(\\p{XDigit}{1,6})|([0-9]{1,7}))";
    private static final Pattern RANGE = Pattern.compile("(?i)" + CODE_POINT + "(?:-" + CODE_POINT + ")?");
    /** Fewer consecutive characters than this are spelt one by one. */
    private static final int SHORTEST_RANGE = 5;

    private CodePoints() {
    }

    /** Anything that is not a number or a range stands for its own characters. */
    public static SortedSet<Integer> parse(Place place, String text) throws InputException {
        SortedSet<Integer> all = new TreeSet<>();
        for (String part : text.strip().split("[,\\s]+")) {
            Matcher range = RANGE.matcher(part);
            if (!range.matches()) {
                part.codePoints().forEach(all::add);
                continue;
            }
            int first = value(range, 1);
            int last = part.contains("-") ? value(range, 3) : first;
            if (last < first || last > Character.MAX_CODE_POINT || all.size() + last - first >= Limits.GLYPHS) {
                throw new InputException(place, "'" + part + "' is not a range of at most "
                        + Words.count(Limits.GLYPHS, "character") + ", lowest first.");
            }
            IntStream.rangeClosed(first, last).forEach(all::add);
        }
        if (all.isEmpty()) {
            throw new InputException(place, "Give characters or ranges, such as 32-126, U+00B0.");
        }
        return all;
    }

    private static int value(Matcher range, int group) {
        return range.group(group) != null ? Integer.parseInt(range.group(group), 16)
                : Integer.parseInt(range.group(group + 1));
    }

    /** Lists the code points in order, with long runs as ranges. */
    public static String spell(Collection<Integer> codePoints) {
        NavigableSet<Integer> all = new TreeSet<>(codePoints);
        List<String> parts = new ArrayList<>();
        while (!all.isEmpty()) {
            int first = all.first();
            int last = first;
            while (all.contains(last + 1)) {
                last++;
            }
            last = last - first + 1 < SHORTEST_RANGE ? first : last;
            parts.add(Words.codePoint(first) + (last > first ? " to " + Words.codePoint(last) : ""));
            all.headSet(last, true).clear();
        }
        return String.join(", ", parts);
    }
}
