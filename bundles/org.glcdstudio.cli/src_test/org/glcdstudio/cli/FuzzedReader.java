package org.glcdstudio.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Output;

/**
 * One reader as a fuzzer sees it.
 *
 * @param name  what {@code releng/fuzz} knows it by
 * @param seeds good inputs to start from
 */
record FuzzedReader(String name, Reading reading, List<byte[]> seeds) {
    /** Reads an input to its end. */
    @FunctionalInterface
    interface Reading {
        void read(byte[] input) throws InputException;
    }

    static FuzzedReader ofTexts(String name, Reading reading, String... seeds) {
        return new FuzzedReader(name, reading, Stream.of(seeds).map(Output::utf8).toList());
    }

    static FuzzedReader ofHex(String name, Reading reading, String... seeds) {
        return new FuzzedReader(name, reading,
                Stream.of(seeds).map(digits -> HexFormat.of().parseHex(digits.replace(" ", ""))).toList());
    }

    /** Files are told apart by their content, so a fuzzer would drift to other readers unless these are skipped. */
    FuzzedReader onlyStartingWith(String regex) {
        Pattern start = Pattern.compile(regex, Pattern.DOTALL);
        Predicate<byte[]> isOwn = input -> start.matcher(new String(input, StandardCharsets.ISO_8859_1)).lookingAt();
        assertTrue(seeds.stream().allMatch(isOwn), name);
        return new FuzzedReader(name, input -> {
            if (isOwn.test(input)) {
                reading.read(input);
            }
        }, seeds);
    }

    void readOrRefuse(byte[] input) {
        try {
            reading.read(input);
        } catch (InputException refused) {
            assertFalse(refused.reason().isBlank());
        }
    }
}
