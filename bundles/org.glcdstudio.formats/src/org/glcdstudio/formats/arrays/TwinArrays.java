package org.glcdstudio.formats.arrays;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glcdstudio.formats.code.PictureCode;

/**
 * An array that nothing draws may still have a twin that is drawn, as a game's white pieces have its black ones. Twins
 * have the same number of bytes, and a word of their names in common.
 */
final class TwinArrays {
    private static final Pattern WORD = Pattern.compile("[A-Za-z][a-z]{2,}|[A-Z]{3,}");
    private static final int MOST_TWINS = 64;

    /** What twins have in common. */
    private record TwinTrait(int length, String word) {
    }

    private TwinArrays() {
    }

    /** Reads each array of an unknown size as its twins are read, if they agree. That counts as a guess. */
    static List<SourceArray> apply(List<SourceArray> arrays) {
        Map<TwinTrait, List<SourceArray>> known = new HashMap<>();
        arrays.stream().filter(array -> array.certainty() == SourceArray.Certainty.KNOWN && array.remark().isEmpty()
                && array.readings().get(0).layout() == ArrayReading.ArrayLayout.PLAIN).forEach(array -> traits(array)
                        .forEach(trait -> known.computeIfAbsent(trait, any -> new ArrayList<>()).add(array)));
        return arrays.stream().map(array -> !array.remark().equals(PictureCode.sizeUnknown(array.bytes().length))
                ? array : follow(array, traits(array).flatMap(trait -> known.getOrDefault(trait, List.of()).stream())
                        .limit(MOST_TWINS).toList()))
                .toList();
    }

    private static Stream<TwinTrait> traits(SourceArray array) {
        return WORD.matcher(array.name()).results()
                .map(word -> new TwinTrait(array.bytes().length, word.group().toLowerCase(Locale.ROOT)));
    }

    private static SourceArray follow(SourceArray array, List<SourceArray> twins) {
        List<ArrayReading> readings = twins.stream().map(twin -> twin.readings().get(0)).distinct().toList();
        return readings.size() != 1 ? array
                : new SourceArray(array.name(), array.source(), array.offset(), array.bytes(), readings,
                        SourceArray.Certainty.SIZE_GUESSED,
                        "The file does not state the size, so it is that of " + twins.get(0).title()
                                + ", which has as many bytes. If it is wrong, give --size WxH and --input-format.",
                        array.millis());
    }
}
