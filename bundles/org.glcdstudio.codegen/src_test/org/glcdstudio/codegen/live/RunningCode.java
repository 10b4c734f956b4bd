package org.glcdstudio.codegen.live;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.document.FlagVariable;
import org.glcdstudio.core.document.NumberVariable;
import org.glcdstudio.core.document.TextVariable;
import org.glcdstudio.core.document.Variable;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Input;
import org.glcdstudio.project.LiveProject;

/** A project's generated code, compiled with the sanitisers and running, beside the model that it has to agree with. */
final class RunningCode implements AutoCloseable {
    /** In simulated time, no call may take longer. */
    private static final long LONGEST_CALL_MICROS = 30_000_000;

    final SimulatedWire wire;
    private final LiveProject project;
    private final Path errors;
    private final List<Variable> values;
    private final List<Assets> assets;
    private final Process process;
    private final BufferedReader in;
    private final BufferedWriter out;
    private int screen;

    /** Starts a program that {@link #compile} has made. */
    RunningCode(TestProject files) throws IOException, InputException {
        this(files, SimulatedWire.to(files.panel()));
    }

    RunningCode(TestProject files, SimulatedWire wire) throws IOException, InputException {
        project = files.load();
        values = new ArrayList<>(project.variables());
        assets = project.screens().stream().map(project::assets).toList();
        this.wire = wire;
        errors = files.folder().resolve("errors.txt");
        ProcessBuilder builder =
                new ProcessBuilder(files.folder().resolve("host").toString()).redirectError(errors.toFile());
        // The code has no heap, and the leak checker cannot run in every container.
        builder.environment().put("ASAN_OPTIONS", "detect_leaks=0");
        process = builder.start();
        in = process.inputReader();
        out = process.outputWriter();
    }

    /** The screens' names must be identifiers. */
    static void compile(TestProject files) throws IOException, InputException, InterruptedException {
        compile(files, CodeTarget.C);
    }

    static void compile(TestProject files, CodeTarget target) throws IOException, InputException, InterruptedException {
        files.generate("ui", target).writeTo(files.folder());
        LiveProject project = files.load();
        List<String> calls = Stream.concat(project.screens().stream().map(each -> "ui_show_" + each.name() + "()"),
                project.variables().stream()
                        .map(each -> "ui_set_" + each.name() + (each instanceof TextVariable ? "(text)" : "(value)")))
                .toList();
        files.copy("host.c").write("calls.inc", IntStream.range(0, calls.size())
                .mapToObj(i -> "case " + i + ": " + calls.get(i) + "; break;\n").collect(Collectors.joining()));
        String library = "";
        if (target == CodeTarget.ADAFRUIT_GFX) {
            files.copy("Adafruit_GFX.h").copy("gfx_host.cpp")
                    .run("g++ -std=c++11 -pedantic -Wall -Wextra -Wshadow -I. -c gfx_host.cpp");
            library = " -DON_DISPLAY gfx_host.o -lstdc++";
        } else if (files.panel().display().isPresent()) {
            files.copy("u8g2.h").copy("u8g2_host.c");
            library = " -DON_DISPLAY u8g2_host.c";
        }
        // Without a fixed address, the address sanitiser can crash at its start on kernels that randomise widely.
        files.run("gcc -std=c99 -pedantic -Wall -Wextra -Wshadow -fsanitize=address,undefined -fno-sanitize-recover=all"
                + (System.getProperty("os.name").equals("Linux") ? " -no-pie" : "") + " -DON_I2C="
                + (files.panel().adapter().i2cAddress().isPresent() ? 1 : 0) + " host.c ui.c -o host" + library);
    }

    List<Variable> values() {
        return values;
    }

    int screens() {
        return project.screens().size();
    }

    /** What the editor would show. */
    Bitmap preview() {
        return project.screens().get(screen).screen().showing(values).flatten(assets.get(screen), problem -> {});
    }

    void show(int index) throws IOException, InputException {
        screen = index;
        command("call " + index + " 0 0");
    }

    /** Sets a number or a flag. */
    void set(int index, int value) throws IOException, InputException {
        Variable old = values.get(index);
        values.set(index,
                old instanceof NumberVariable number ? number.set(value) : new FlagVariable(old.name(), value != 0));
        command("call " + (screens() + index) + " " + value + " 0");
    }

    /** Gives the code some bytes, and the model the text that they should come to. */
    void set(int index, byte[] bytes, String text) throws IOException, InputException {
        values.set(index, ((TextVariable) values.get(index)).set(text));
        command("call " + (screens() + index) + " 0 " + bytes.length
                + IntStream.range(0, bytes.length).mapToObj(i -> " " + (bytes[i] & 0xff))
                        .collect(Collectors.joining()));
    }

    boolean begin() throws IOException, InputException {
        return command("begin");
    }

    boolean update() throws IOException, InputException {
        return command("update");
    }

    void sleep(long micros) throws IOException, InputException {
        command("sleep " + micros);
    }

    /** Runs one of the commands of {@code host.c}, and serves its callbacks. */
    boolean command(String command) throws IOException, InputException {
        long start = wire.now;
        tell(command);
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            String[] words = line.split(" ");
            wire.now = Long.parseLong(words[1]);
            if (words[0].equals("done")) {
                return words[2].equals("1");
            }
            assertTrue(wire.now - start < LONGEST_CALL_MICROS, command + " hangs");
            OptionalLong result =
                    wire.callback(words[0], Stream.of(words).skip(2).mapToInt(Integer::parseInt).toArray());
            if (result.isPresent()) {
                tell(wire.now + " " + result.getAsLong());
            }
        }
        throw new AssertionError("The program ended in " + command + ":\n" + Input.text(errors));
    }

    private void tell(String line) throws IOException {
        out.write(line + "\n");
        out.flush();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
