package org.glcdstudio.cli;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Random;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Output;
import org.junit.jupiter.api.Test;

/**
 * Every reader must succeed or refuse with a message, whatever the bytes. The test mutates good files with a seed, and
 * {@code releng/fuzz} lets Jazzer do the same with coverage to guide it, for one reader at a time.
 */
public final class FuzzTest {
    static final Path SAMPLES = Path.of(System.getProperty("glcd.root"),
            "bundles/org.glcdstudio.formats/src_test/org/glcdstudio/formats/samples");
    private static @Nullable FuzzedReader fuzzed;

    /** Jazzer passes on the reader's name. */
    public static void fuzzerInitialize(String[] arguments) throws InputException {
        fuzzed = FuzzedReaders.named(arguments[0]);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        Objects.requireNonNull(fuzzed).readOrRefuse(input);
    }

    /** Writes each reader's good files into a folder of its name, for Jazzer to start from, and prints the names. */
    public static void main(String[] arguments) throws InputException {
        for (FuzzedReader reader : FuzzedReaders.all()) {
            for (int i = 0; i < reader.seeds().size(); i++) {
                Output.write(Path.of(arguments[0], reader.name(), "seed-" + i), reader.seeds().get(i));
            }
            System.out.println(reader.name());
        }
    }

    @Test
    void eachReaderTakesItsSeeds() throws Exception {
        assertAll(FuzzedReaders.all().stream().flatMap(reader -> reader.seeds().stream()
                .map(seed -> () -> assertDoesNotThrow(() -> reader.reading().read(seed), reader.name()))));
    }

    @Test
    void damagedFilesAreReadOrRefused() throws Exception {
        Random random = new Random(81);
        for (FuzzedReader reader : FuzzedReaders.all()) {
            for (byte[] seed : reader.seeds()) {
                for (int i = 0; i < 80; i++) {
                    byte[] input = damaged(seed, random);
                    assertDoesNotThrow(() -> reader.readOrRefuse(input),
                            () -> reader.name() + ": " + HexFormat.of().formatHex(input));
                }
            }
        }
    }

    private static byte[] damaged(byte[] seed, Random random) {
        byte[] input = Arrays.copyOf(seed, random.nextInt(8) == 0 ? 1 + random.nextInt(seed.length) : seed.length);
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
            input[random.nextInt(input.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : (byte) "09-\n \"".charAt(random.nextInt(6));
        }
        return input;
    }
}
