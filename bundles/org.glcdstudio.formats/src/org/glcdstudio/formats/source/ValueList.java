package org.glcdstudio.formats.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glcdstudio.core.Limits;

/** Collects what stands between a pair of brackets. Numbers take four bytes each for as long as nothing else comes. */
final class ValueList {
    private final List<SourceValue> items = new ArrayList<>();
    private final Map<Integer, String> designators = new HashMap<>();
    private int[] numbers = new int[0];
    private int count;
    private int firstNotByte = -1;

    /**
     * Adds a value, and gives how many objects that took.
     *
     * @param member the one that it is designated for, or an empty string
     */
    int add(SourceValue value, String member, int offset) {
        if (!member.isEmpty()) {
            designators.put(size(), member);
        }
        long number = value.whole().orElse(0);
        if (firstNotByte < 0 && (number < Byte.MIN_VALUE || number > 0xff || value instanceof SourceValue.Unknown)) {
            firstNotByte = offset;
        }
        if (items.isEmpty() && member.isEmpty() && value.whole().isPresent()) {
            numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, count + count / 2 + 4);
            numbers[count++] = (int) number;
            return 0;
        }
        int before = items.size();
        // One more than the limit is enough to have the file refused.
        IntStream.range(0, Math.min(count, Limits.SOURCE_ITEMS + 1))
                .forEach(i -> items.add(new SourceValue.Whole(numbers[i])));
        count = 0;
        items.add(value);
        return items.size() - before;
    }

    int size() {
        return count + items.size();
    }

    boolean isEmpty() {
        return size() == 0;
    }

    SourceValue build() {
        return items.isEmpty() ? new SourceValue.Numbers(Arrays.copyOf(numbers, count), firstNotByte)
                : new SourceValue.Items(List.copyOf(items), firstNotByte, Map.copyOf(designators));
    }
}
