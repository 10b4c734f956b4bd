package org.glcdstudio.formats.arrays;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.formats.source.Declaration;
import org.glcdstudio.formats.source.SourceCode;
import org.glcdstudio.formats.source.SourceValue;

/** The widths and heights that a file's macros and constants give, and those of the structs that point to an array. */
final class SizeConstants {
    private static final Pattern SIDE =
            Pattern.compile("(?i)(.*?)_?(?:bmp_?)?(width|height|(?<=_|^)[wh]|(?-i:(?<=[a-z])[WH]))"
                    + "(?:_?px)?|(width|height|[wh])_(.+)");
    /** Words that say nothing of which picture a name is about. */
    private static final Pattern FILLER =
            Pattern.compile("epd|bitmaps?|bmp|bits|image|img|data|glcd|xbm|array|[^a-z0-9]");
    /** So many of the nearest sizes are tried for each array. */
    private static final int MOST_TRIED = 32;

    /** @param stem what is left of the names without the word for the side, and without filler */
    private record NamedSize(String stem, String name, long width, long height, int offset) {
    }

    private final NavigableMap<Integer, NamedSize> byOffset = new TreeMap<>();
    private final Map<String, NavigableMap<Integer, NamedSize>> byStem = new HashMap<>();
    private final Map<String, Declaration> structs = new HashMap<>();

    SizeConstants(SourceCode code) {
        Map<String, NamedSize> open = new HashMap<>();
        for (Declaration each : code.declarations()) {
            Matcher side = SIDE.matcher(each.name());
            if (each.value().whole().isPresent() && each.name().length() < 100 && side.matches()) {
                boolean first = side.group(2) != null;
                add(open, stem(side.group(first ? 1 : 4)), side.group(first ? 2 : 3).matches("[wW].*"), each);
            } else if (each.value() instanceof SourceValue.Items members && members.items().size() <= MOST_TRIED) {
                members.names().forEach(name -> structs.putIfAbsent(name, each));
            }
        }
    }

    /** A width and a height of one stem make a size. A second width starts another. */
    private void add(Map<String, NamedSize> open, String stem, boolean isWidth, Declaration constant) {
        NamedSize fresh = new NamedSize(stem, constant.name(), 0, 0, constant.start());
        NamedSize old = open.getOrDefault(stem, fresh);
        NamedSize base = (isWidth ? old.width() : old.height()) == 0 ? old : fresh;
        long value = constant.value().whole().orElse(0);
        NamedSize size = new NamedSize(stem, isWidth ? constant.name() : base.name(), isWidth ? value : base.width(),
                isWidth ? base.height() : value, base.offset());
        open.put(stem, size);
        byOffset.put(size.offset(), size);
        byStem.computeIfAbsent(stem, any -> new TreeMap<>()).put(size.offset(), size);
    }

    static String stem(String name) {
        return FILLER.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** Those before an offset, nearest first, and then those after it. */
    private static Stream<NamedSize> around(NavigableMap<Integer, NamedSize> sizes, int offset) {
        return Stream.concat(sizes.headMap(offset, true).descendingMap().values().stream().limit(MOST_TRIED),
                sizes.tailMap(offset, false).values().stream().limit(MOST_TRIED));
    }

    private static Stream<SizeClue> clue(NamedSize size, SizeClue.Trust trust) {
        return SizeClue.of(size.width(), size.height(), trust, size.name());
    }

    /** Sizes that are named after the array. The longer the part that the names share, the earlier. */
    Stream<SizeClue> named(Declaration array) {
        String own = stem(array.name());
        Stream<NamedSize> same =
                around(byStem.getOrDefault(own, new TreeMap<>()), array.start()).filter(any -> !own.isEmpty());
        Stream<NamedSize> alike = around(byOffset, array.start())
                .filter(size -> size.stem().length() > 2 && own.length() > 2
                        && (own.contains(size.stem()) || size.stem().contains(own)))
                .filter(size -> !size.stem().matches("screen|display|oled|lcd"))
                .sorted(Comparator.comparingInt(size -> -size.stem().length()));
        return Stream.concat(same, alike).flatMap(size -> clue(size, SizeClue.Trust.OWN));
    }

    /** A struct such as {@code {pixels, 16, 16}} has the size beside the pointer. */
    Stream<SizeClue> inStruct(Declaration array) {
        return Optional.ofNullable(structs.get(array.name())).stream().flatMap(struct -> {
            List<SourceValue> members = struct.value().items();
            return Stream.concat(
                    SizeClue.of(designated(struct.value(), "(?i)w|.*width"),
                            designated(struct.value(), "(?i)h|.*height"), SizeClue.Trust.LOOSE, struct.name()),
                    IntStream.range(1, members.size()).boxed()
                            .flatMap(i -> SizeClue.of(members.get(i - 1).whole().orElse(-1),
                                    members.get(i).whole().orElse(-1), SizeClue.Trust.LOOSE, struct.name())));
        }).filter(clue -> clue.height() > 0);
    }

    /** The number that a struct gives a member by name, or -1. */
    private static long designated(SourceValue struct, String member) {
        return struct.designators().entrySet().stream().filter(each -> each.getValue().matches(member))
                .map(Map.Entry::getKey).min(Comparator.naturalOrder())
                .map(index -> struct.items().get(index).whole().orElse(-1)).orElse(-1L);
    }

    /** Any size in the file. */
    Stream<SizeClue> near(Declaration array) {
        return around(byOffset, array.start()).filter(size -> size.height() > 0)
                .flatMap(size -> clue(size, SizeClue.Trust.LOOSE));
    }

    /** Marlin gives just a width, in a macro that shares no word with the array's name but "custom" or "status". */
    Optional<SizeClue> marlin(Declaration array) {
        String family = array.name().toLowerCase(Locale.ROOT).replaceFirst("_.*", "");
        return around(byOffset, array.start())
                .filter(size -> array.name().matches("(custom_)?(start|status)_\\w*bmp\\d*"))
                .filter(size -> size.name().matches("\\w*BMPWIDTH|STATUS_\\w*WIDTH")
                        && size.name().toLowerCase(Locale.ROOT).startsWith(family))
                .sorted(Comparator.comparing(size -> !stem(array.name()).startsWith(size.stem())))
                .flatMap(size -> clue(size, SizeClue.Trust.OWN)).findFirst();
    }
}
