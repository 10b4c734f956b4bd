package org.glcdstudio.panels.command;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A numeric argument of a command.
 *
 * @param words names that scripts may use for some values, in the order in which they are offered
 */
public record Parameter(String name, int min, int max, Map<String, Integer> words) {
    public static Parameter of(String name, int min, int max) {
        return new Parameter(name, min, max, Map.of());
    }

    /** A parameter whose values, counted from {@code first}, all have names. */
    public static Parameter choice(String name, int first, String... words) {
        Parameter parameter = of(name, first, first + words.length - 1);
        for (int i = 0; i < words.length; i++) {
            parameter = parameter.word(words[i], first + i);
        }
        return parameter;
    }

    public Parameter word(String word, int value) {
        Map<String, Integer> more = new LinkedHashMap<>(words);
        more.put(word, value);
        return new Parameter(name, min, max, Collections.unmodifiableMap(more));
    }

    public Parameter named(String other) {
        return new Parameter(other, min, max, words);
    }

    public boolean accepts(int value) {
        return value >= min && value <= max;
    }

    /** The value as a script would best write it. */
    public String spell(int value) {
        for (Map.Entry<String, Integer> word : words.entrySet()) {
            if (word.getValue() == value) {
                return word.getKey();
            }
        }
        for (Map.Entry<String, Integer> low : words.entrySet()) {
            for (Map.Entry<String, Integer> flag : words.entrySet()) {
                if (name.equals("mode") && flag.getValue() > low.getValue() && Integer.bitCount(flag.getValue()) == 1
                        && flag.getValue() >= 8 && (low.getValue() | flag.getValue()) == value) {
                    return low.getKey() + "|" + flag.getKey();
                }
            }
        }
        return Integer.toString(value);
    }
}
