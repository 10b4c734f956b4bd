package org.glcdstudio.core.document;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Words;

/**
 * A whole number in a range.
 *
 * @param samples its values so far, the present one last. Charts show those before it.
 */
public record NumberVariable(String name, int low, int high, List<Integer> samples) implements Variable {
    /** No number is further from zero than this, so the difference of two fits in 32 bits. */
    public static final int LARGEST = 999_999_999;
    public static final int MOST_SAMPLES = 512;

    public NumberVariable {
        if (low >= high || low < -LARGEST || high > LARGEST || samples.isEmpty()) {
            throw new IllegalArgumentException("A number needs a range and a value");
        }
        samples = samples.stream().skip(Math.max(0, samples.size() - MOST_SAMPLES))
                .map(sample -> Math.max(low, Math.min(high, sample))).toList();
    }

    public NumberVariable(String name, int low, int high, int value) {
        this(name, low, high, List.of(value));
    }

    public int value() {
        return samples.get(samples.size() - 1);
    }

    /** The variable after it was set, which adds a sample even if the value stays the same. */
    public NumberVariable set(int value) {
        return new NumberVariable(name, low, high, Stream.concat(samples.stream(), Stream.of(value)).toList());
    }

    /** How much of a length a value stands for: {@code length * (value - low) / (high - low)}, rounded down. */
    public int share(int value, int length) {
        return (int) (length * ((long) value - low) / ((long) high - low));
    }

    @Override
    public NumberVariable named(String other) {
        return new NumberVariable(other, low, high, samples);
    }

    @Override
    public String kind() {
        return "number " + low + " " + high;
    }

    @Override
    public String spelledValue() {
        return samples.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    @Override
    public NumberVariable assigned(String typed, Place place, Consumer<Problem> warnings) throws InputException {
        if (!typed.strip().matches("[-+]?[0-9]{1,400}")) {
            throw new InputException(place, name + " is a whole number from " + low + " to " + high + ", and "
                    + Words.quote(typed) + " is not one." + (typed.strip().matches("[-+]?[0-9]*[.,][0-9]+")
                            ? " Leave out the point: a layer with one decimal shows 215 as 21.5." : ""));
        }
        BigInteger wanted = new BigInteger(typed.strip());
        int value = wanted.max(BigInteger.valueOf(low)).min(BigInteger.valueOf(high)).intValue();
        if (!wanted.equals(BigInteger.valueOf(value))) {
            warnings.accept(Problem.warning(place,
                    name + " runs from " + low + " to " + high + ", so " + wanted + " shows as " + value + "."));
        }
        return set(value);
    }
}
