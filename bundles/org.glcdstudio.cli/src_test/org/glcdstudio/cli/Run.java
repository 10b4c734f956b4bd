package org.glcdstudio.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One run of the command line. */
record Run(int code, String out, String err) {
    /** Runs words parted by spaces, in which {@code @} stands for the folder. */
    static Run in(Path folder, String line) {
        return of(Stream.of(line.split(" ")).map(word -> word.replace("@", folder + "/")).toArray(String[]::new));
    }

    static Run of(String... arguments) {
        return fed("", arguments);
    }

    /** Runs with a text on standard input. */
    static Run fed(String input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.run(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), new PrintWriter(out),
                new PrintWriter(err), arguments);
        return new Run(code, out.toString(), err.toString());
    }

    Run succeeds() {
        assertEquals(0, code, err);
        return this;
    }
}
