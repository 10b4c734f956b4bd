package org.glcdstudio.formats.arrays;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Packing;
import org.glcdstudio.formats.source.Declaration;
import org.glcdstudio.formats.source.SourceCode;
import org.glcdstudio.formats.source.SourceComment;

/**
 * What the comments beside an array say of it.
 *
 * @param text those between the array before it and its own first line, the nearest first
 */
record ArrayComments(String text) {
    private static final Pattern SIZE =
            Pattern.compile(
                    "(?i)(?<![0-9.]|[a-z][0-9]{0,9})([1-9]\\d{0,4}) ?[x\u00d7*] ?([1-9]\\d{0,4})(?![0-9.]?[0-9])");
    private static final Pattern SIDE = Pattern.compile("(?i)(width|height)[^\\w\\n]{1,40}([1-9]\\d{0,4})\\b");
    private static final Pattern STATED =
            Pattern.compile(
                    "(?i)([1-9]\\d{0,4}) ?x ?([1-9]\\d{0,4})(?:px| pixels)?, (pages-msb|pages|rows-lsb|rows)\\b"
                            + "(?:, ([1-9]\\d{0,4}) frames)?");
    private static final Pattern IMAGE2CPP = Pattern.compile("'.{0,200}', [0-9]{1,5}x[0-9]{1,5}px");
    private static final int MOST_COMMENTS = 24;
    private static final int LONGEST_COMMENT = 4000;

    /** @param from where the array before it ends */
    static ArrayComments of(SourceCode code, Declaration array, int from) {
        String text = code.source().text();
        // A converter puts its comment before the declaration, on its first line or on the line after.
        int firstLine = text.indexOf('\n', array.start());
        int secondLine = firstLine < 0 ? -1 : text.indexOf('\n', firstLine + 1);
        int to = firstLine < 0 ? text.length() : array.end() < firstLine ? firstLine
                : Math.min(array.end(), secondLine < 0 ? text.length() : secondLine);
        List<SourceComment> near = code.comments(from, to);
        return new ArrayComments(IntStream.range(0, Math.min(MOST_COMMENTS, near.size()))
                .mapToObj(i -> near.get(near.size() - 1 - i).text())
                .map(comment -> comment.substring(0, Math.min(LONGEST_COMMENT, comment.length())))
                .collect(Collectors.joining("\n")));
    }

    /** The size and order as our own exports state them, if the stated frames take so many bytes. */
    Optional<ArrayReading> stated(int length) {
        return STATED.matcher(text).results().findFirst()
                .filter(found -> Math.max(number(found, 1), number(found, 2)) <= Limits.IMAGE_SIDE)
                .flatMap(found -> Optional.of(new ArrayReading(number(found, 1), number(found, 2),
                        Packing.valueOf(found.group(3).toUpperCase(Locale.ROOT).replace('-', '_'))))
                        .filter(reading -> (long) reading.frameLength()
                                * (found.group(4) == null ? 1 : number(found, 4)) == length));
    }

    private static int number(MatchResult found, int group) {
        return Integer.parseInt(found.group(group));
    }

    Stream<SizeClue> sizes(SizeClue.Trust trust) {
        ToIntFunction<String> side =
                name -> SIDE.matcher(text).results().filter(found -> found.group(1).equalsIgnoreCase(name))
                        .mapToInt(found -> number(found, 2)).findFirst().orElse(-1);
        return Stream.concat(sizesIn(text, trust, "the comment beside it"),
                SizeClue.of(side.applyAsInt("width"), side.applyAsInt("height"), trust, "the comment beside it"));
    }

    /** Sizes such as 16x16 in some words. */
    static Stream<SizeClue> sizesIn(String words, SizeClue.Trust trust, String basis) {
        return SIZE.matcher(words).results()
                .flatMap(found -> SizeClue.of(number(found, 1), number(found, 2), trust, basis));
    }

    /** image2cpp writes the same comment whichever order is chosen, and rows are its default. */
    Optional<OrderClue> order() {
        return Optional.of(new OrderClue(Packing.ROWS, false)).filter(any -> IMAGE2CPP.matcher(text).find());
    }
}
