package org.glcdstudio.packaging;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An unpacked product in a folder with awkward characters, on a path that holds only plain tools and stand-ins. */
final class StandInSystem {
    static final Path ROOT = Path.of(System.getProperty("glcd.root"));
    static final Path SCRIPTS = ROOT.resolve("features/org.glcdstudio.feature/scripts");
    private static final List<String> TOOLS =
            List.of("readlink", "cksum", "mkdir", "mv", "rm", "cp", "cat", "find", "sed", "touch", "dd", "wc", "grep");
    /** Prints its locale, arguments and input, makes an archive of 21 MB if asked to, and ends with $STATUS. */
    private static final String JAVA = """
            for word; do
              case $word in
                -XX:ArchiveClassesAtExit=*) dd if=/dev/null of="${word#*=}" bs=1024 seek=21000 2>/dev/null ;;
                -XshowSettings:*) echo "    user.home = ${ACCOUNT_HOME:-?}" >&2 ;;
                -version) exit "${PROBE:-0}" ;;
                *.Rehearsal) echo >>"$HOME/rehearsals"; exit "${PROBE:-0}" ;;
              esac
            done
            printf '%s\\n' "LC_CTYPE=${LC_CTYPE:-}" "$@"
            cat
            exit "${STATUS:-0}"
            """;

    /** What a script did. */
    record Ending(int status, List<String> out, String err) {
        boolean hasOption(String start) {
            return out.stream().anyMatch(line -> line.startsWith(start));
        }
    }

    private final Path top;
    private final Path home;
    private final Map<String, String> environment = new HashMap<>();

    StandInSystem(Path top, Edition edition) throws IOException {
        this.top = top.toRealPath();
        home = this.top.resolve("my $tools").resolve(edition.home());
        for (String scripts : List.of("unix", "linux")) {
            try (Stream<Path> files = Files.walk(SCRIPTS.resolve(scripts))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    write(home.resolve(SCRIPTS.resolve(scripts).relativize(file)), Files.readString(file));
                }
            }
        }
        write(home.resolve("desktop/glcdstudio.svg"), "<svg/>");
        for (String jar : List.of("org.glcdstudio.core", "org.eclipse.equinox.launcher",
                "org.eclipse.swt.gtk.linux.x86_64")) {
            write(home.resolve("plugins/" + jar + "_1.0.0.jar"), "");
        }
        for (String tool : TOOLS) {
            write(this.top.resolve("bin/" + tool), "#!/bin/sh\nPATH=/usr/bin:/bin\nexec " + tool + " \"$@\"\n");
        }
        environment.putAll(Map.of("PATH", this.top.resolve("bin").toString(), "HOME", this.top.toString()));
    }

    Path home() {
        return home;
    }

    Path file(String name) {
        return top.resolve(name);
    }

    void set(String variable, String value) {
        environment.put(variable, value);
    }

    void tool(String name, String script) throws IOException {
        write(file("bin/" + name), "#!/bin/sh\n" + script);
    }

    /** Installs a Java, and gives its folder. */
    Path java(String version, String processor) throws IOException {
        Path jdk = file("a jdk");
        write(jdk.resolve("bin/java"), "#!/bin/sh\n" + JAVA);
        write(jdk.resolve("release"), "JAVA_VERSION=\"" + version + "\"\nOS_ARCH=\"" + processor + "\"\n");
        write(jdk.resolve("lib/server/classes.jsa"), "");
        return jdk;
    }

    void javaOnPath(String version) throws IOException {
        Files.deleteIfExists(file("bin/java"));
        Files.createSymbolicLink(file("bin/java"), java(version, "x86_64").resolve("bin/java"));
    }

    static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        if (!Files.writeString(file, text).toFile().setExecutable(true)) {
            throw new IOException("Cannot make " + file + " executable");
        }
    }

    /** Runs a script of the product with the line "input" as its input. */
    Ending run(String script, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(home.resolve(script).toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(file("err").toFile())
                .redirectInput(Files.writeString(file("in"), "input\n").toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        Process process = builder.start();
        List<String> out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        return new Ending(process.waitFor(), out, Files.readString(file("err")));
    }
}
