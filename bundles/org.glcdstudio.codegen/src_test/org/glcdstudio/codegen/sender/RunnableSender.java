package org.glcdstudio.codegen.sender;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;

/** An exported sketch or script, built against the stand-ins that lie beside this class. */
record RunnableSender(StreamFormat format, Path folder, List<String> command) {
    /** In simulated time, no sender may take longer. */
    private static final long LONGEST_MICROS = 1_000_000_000;

    static RunnableSender export(StreamFormat format, Composition stream, Path folder) throws Exception {
        Path file = folder.resolve("sender." + format.extension());
        Output.write(file, format.write(file, stream));
        for (String standIn : List.of("Arduino.h", "Wire.h", "serial.py")) {
            Output.write(folder.resolve(standIn), Input.bytes(Path.of(System.getProperty("glcd.root"),
                    "bundles/org.glcdstudio.codegen/src_test/org/glcdstudio/codegen/sender", standIn)));
        }
        if (format == StreamFormat.PYTHON) {
            return new RunnableSender(format, folder, List.of("/usr/bin/python3", "-S", file.toString(), "port"));
        }
        Process compiler = new ProcessBuilder(
                "g++ -std=c++11 -pedantic -Wall -Wextra -Wshadow -I. -x c++ sender.ino -o sender".split(" "))
                .directory(folder.toFile()).redirectErrorStream(true).start();
        assertEquals("", Input.text(compiler.getInputStream().readAllBytes()));
        assertEquals(0, compiler.waitFor());
        return new RunnableSender(format, folder, List.of(folder.resolve("sender").toString()));
    }

    /** Runs it to its end, and gives whether it reported success. */
    boolean succeeds(FarEnd end) throws Exception {
        Path errors = folder.resolve("errors.txt");
        Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
        try (BufferedReader in = process.inputReader(); BufferedWriter out = process.outputWriter()) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                String answer = serve(end, line.split(" "));
                if (!answer.isEmpty()) {
                    out.write(answer + "\n");
                    out.flush();
                }
            }
            int status = process.waitFor();
            String said = Input.text(errors);
            // A script that fails says why in a sentence, and not with a traceback.
            assertTrue(status == 0 || format == StreamFormat.ARDUINO ? said.isEmpty() && status <= 1
                    : said.startsWith("The panel on port "), status + " " + said);
            return status == 0;
        } finally {
            process.destroyForcibly();
        }
    }

    private static String serve(FarEnd end, String[] words) {
        long now = Long.parseLong(words[1]);
        int[] numbers = Stream.of(words).skip(2).mapToInt(Integer::parseInt).toArray();
        assertTrue(now < LONGEST_MICROS, "The sender hangs");
        end.endedAt = now;
        return switch (words[0]) {
            case "write" -> {
                end.write(now, numbers[0], numbers[1]);
                yield "";
            }
            case "read" -> {
                String values = counted(end.read(now, numbers[0]));
                yield end.quietUntil() + " " + values;
            }
            case "put" -> end.holdsBus ? "-1"
                    : end.put(now, numbers[0], Arrays.copyOfRange(numbers, 1, numbers.length)) ? "1" : "0";
            case "get" -> counted(end.get(now, numbers[0], numbers[1]));
            default -> "";
        };
    }

    private static String counted(List<Integer> values) {
        return values.size() + values.stream().map(value -> " " + value).collect(Collectors.joining());
    }
}
