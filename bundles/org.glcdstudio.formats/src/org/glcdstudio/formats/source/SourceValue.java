package org.glcdstudio.formats.source;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** What an expression comes to, as far as the file itself tells. */
public sealed interface SourceValue {
    /** The parts of a list, or else just itself. */
    default List<SourceValue> items() {
        return List.of(this);
    }

    /** Every name in it that has no known value, in order. */
    default Stream<String> names() {
        return Stream.empty();
    }

    default OptionalLong whole() {
        return OptionalLong.empty();
    }

    /** By an item's index, the member that it names. */
    default Map<Integer, String> designators() {
        return Map.of();
    }

    /**
     * The value of each member of a struct that this initialises. As in C, an item without a name is for the member
     * after the last, and a member without an item is 0. There is no result if an item is for no member.
     */
    default Optional<List<SourceValue>> members(List<String> names) {
        List<SourceValue> values = new ArrayList<>(Collections.nCopies(names.size(), new Whole(0)));
        List<SourceValue> given = items();
        int member = -1;
        for (int i = 0; i < given.size(); i++) {
            member = designators().containsKey(i) ? names.indexOf(designators().get(i)) : member + 1;
            if (member < 0 || member == names.size()) {
                return Optional.empty();
            }
            values.set(member, given.get(i));
        }
        return Optional.of(values);
    }

    /** A whole number. */
    record Whole(long value) implements SourceValue {
        @Override
        public OptionalLong whole() {
            return OptionalLong.of(value);
        }
    }

    /** A string or a bytes literal. Each character is one byte, and no zero is added at the end. */
    record Characters(String bytes) implements SourceValue {
    }

    /**
     * A list of nothing but numbers, each cut to 32 bits.
     *
     * @param firstNotByte the offset of the first that is outside -128 to 255, or -1
     */
    record Numbers(int[] values, int firstNotByte) implements SourceValue {
        @Override
        public List<SourceValue> items() {
            return new AbstractList<>() {
                @Override
                public SourceValue get(int index) {
                    return new Whole(values[index]);
                }

                @Override
                public int size() {
                    return values.length;
                }
            };
        }
    }

    /**
     * Any other list: rows, the members of a struct, or a table of pointers.
     *
     * @param firstNotByte the offset of the first item that is neither a byte nor a list, or -1
     * @param designators  by an item's index, the member that it names, as {@code .width = 5} does
     */
    record Items(List<SourceValue> items, int firstNotByte, Map<Integer, String> designators) implements SourceValue {
        @Override
        public Stream<String> names() {
            return items.stream().flatMap(SourceValue::names);
        }
    }

    /** Anything else, such as {@code (uint8_t *) frames[i]}, known only by the names in it. */
    record Unknown(List<String> words) implements SourceValue {
        @Override
        public Stream<String> names() {
            return words.stream();
        }
    }
}
