package org.glcdstudio.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glcdstudio.packaging.StandInSystem.Ending;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class LaunchScriptsTest {
    private static final String USES = "-XX:SharedArchiveFile=";
    private static final String MAKES = "-XX:ArchiveClassesAtExit=";

    private final Path top;
    private final StandInSystem linux;

    LaunchScriptsTest(@TempDir Path top) throws IOException {
        this.top = top;
        linux = new StandInSystem(Files.createDirectory(top.resolve("linux")), Edition.LINUX_X86_64);
    }

    private static void assertRefused(Ending ending, String words) {
        assertEquals(1, ending.status());
        assertEquals(List.of(), ending.out());
        assertTrue(ending.err().contains(words), ending.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"glcd", "glcdstudio"})
    void aMissingOrOldJavaIsNamed(String script) throws Exception {
        assertRefused(linux.run(script), "needs Java 17 or later, but none was found");
        linux.tool("java", "echo '    java.version = 11.0.2' >&2");
        assertRefused(linux.run(script), "is Java 11.");
        linux.javaOnPath("1.8.0_392");
        assertRefused(linux.run(script), "is Java 8.");
        linux.set("JAVA_HOME", "/no such");
        assertRefused(linux.run(script), "JAVA_HOME is /no such, which has no bin/java");
    }

    @ParameterizedTest
    @ValueSource(strings = {"glcd", "glcdstudio"})
    void argumentsOptionsInputAndTheExitCodePassThrough(String script) throws Exception {
        linux.set("JAVA_HOME", linux.java("25-ea", "amd64").toString());
        linux.set("JAVA_OPTS", "-Xmx1g -XX:+UseG1GC");
        linux.set("STATUS", "7");
        Ending ending = linux.run(script, "render", "a b", "*");
        assertEquals(7, ending.status());
        assertEquals("", ending.err());
        assertEquals(List.of("render", "a b", "*", "input"),
                ending.out().subList(ending.out().size() - 4, ending.out().size()));
        assertTrue(ending.out().containsAll(List.of("-Xmx1g", "--enable-native-access=ALL-UNNAMED")));
        assertFalse(ending.hasOption("-XX:+UseSerialGC"));
    }

    @Test
    void thisJavaKnowsEveryOptionOfEveryLauncher() throws Exception {
        List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
        for (String file : List.of("unix/glcd", "unix/glcdstudio", "unix/glcd-java.sh", "windows/glcd.cmd",
                "windows/glcdstudio.cmd", "windows/glcd-java.cmd", "../../../product/pom.xml")) {
            Pattern.compile("(?<=[ =>])(-Xm|-XX:(?!.*Archive)|--enable)[\\w=:+-]+")
                    .matcher(Files.readString(StandInSystem.SCRIPTS.resolve(file))).results()
                    .forEach(option -> command.add(option.group()));
        }
        assertEquals(3, Collections.frequency(command, "--enable-native-access=ALL-UNNAMED"));
        command.add("-version");
        Process java = new ProcessBuilder(command).redirectErrorStream(true).start();
        String printed = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, java.waitFor(), printed);
    }

    @Test
    void withoutATerminalTheIdeComplainsInADialog() throws Exception {
        linux.set("DISPLAY", ":none");
        linux.tool("kdialog", "echo \"$4\"");
        assertTrue(linux.run("glcdstudio").hasOption("GLCD Studio needs Java 17"));
    }

    @Test
    void theIdeRefusesAJavaForAnotherProcessor() throws Exception {
        linux.set("JAVA_HOME", linux.java("17", "arm").toString());
        assertRefused(linux.run("glcdstudio"), "is for x86-64");
    }

    @Test
    void theCommandLineRehearsesOnceForEachJavaAndDropsTheOldArchive() throws Exception {
        linux.javaOnPath("17.0.1");
        assertFalse(linux.run("glcd", "--version").hasOption(USES));
        assertTrue(linux.run("glcd", "compile").hasOption(USES));
        assertTrue(linux.run("glcd", "render").hasOption(USES));
        assertEquals(1, Files.size(linux.file("rehearsals")));
        linux.javaOnPath("17.0.2");
        assertTrue(linux.run("glcd", "render").hasOption(USES));
        assertEquals(2, Files.size(linux.file("rehearsals")));
        try (Stream<Path> folders = Files.list(linux.file(".cache/glcdstudio"))) {
            assertEquals(1, folders.count());
        }
    }

    @Test
    void aClockThatIsBehindTheJarsDoesNotCauseARehearsalAtEachStart() throws Exception {
        linux.javaOnPath("17");
        Files.setLastModifiedTime(linux.home().resolve("plugins/org.glcdstudio.core_1.0.0.jar"),
                FileTime.from(Instant.now().plus(Duration.ofDays(1))));
        linux.run("glcd", "render");
        assertTrue(linux.run("glcd", "render").hasOption(USES));
        assertEquals(1, Files.size(linux.file("rehearsals")));
    }

    @Test
    void anArchiveThatWasCutShortIsMadeAgain() throws Exception {
        linux.javaOnPath("17");
        linux.run("glcd", "render");
        String option = linux.run("glcd", "render").out().stream().filter(word -> word.startsWith(USES)).findFirst()
                .orElseThrow();
        Files.writeString(Path.of(option.substring(USES.length())), "the start");
        assertFalse(linux.run("glcd", "--version").hasOption(USES));
        assertTrue(linux.run("glcd", "render").hasOption(USES));
        assertEquals(2, Files.size(linux.file("rehearsals")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"glcd", "glcdstudio"})
    void javaIsToldTheHomeFolderUnlessThereIsNoneOrTheUserHasChosen(String script) throws Exception {
        linux.javaOnPath("17");
        Path home = Files.createDirectory(linux.file("my home"));
        linux.set("HOME", home.toString());
        assertTrue(linux.run(script).out().contains("-Duser.home=" + home));
        linux.set("JDK_JAVA_OPTIONS", "-Duser.home=/elsewhere");
        assertFalse(linux.run(script).hasOption("-Duser.home"));
        linux.set("JDK_JAVA_OPTIONS", "");
        for (String none : List.of("", ".", linux.file("gone").toString())) {
            linux.set("HOME", none);
            Ending ending = linux.run(script);
            assertEquals("", ending.err());
            assertEquals(0, ending.status());
            assertFalse(ending.hasOption("-Duser.home"), none);
        }
    }

    @Test
    void aWorkspaceInTheAccountsFolderStaysInUseUntilThereIsOneAtHome() throws Exception {
        String option = "-Dosgi.instance.area.default=";
        Path former = linux.file("the account/glcdstudio-workspace");
        linux.javaOnPath("17");
        linux.set("ACCOUNT_HOME", linux.file("the account").toString());
        assertFalse(linux.run("glcdstudio").hasOption(option));
        Files.createDirectories(former.resolve(".metadata"));
        Ending kept = linux.run("glcdstudio");
        assertTrue(kept.out().contains(option + former));
        assertTrue(kept.err().contains("Using your workspace " + former), kept.err());
        assertEquals("", linux.run("glcdstudio", "-data", "other").err());
        Files.createDirectory(linux.file("glcdstudio-workspace"));
        assertFalse(linux.run("glcdstudio").hasOption(option));
    }

    @Test
    void aReleaseThatWasUnpackedOverAnotherRunsItsOwnBundles() throws Exception {
        linux.javaOnPath("17");
        for (String version : List.of("1.10.0", "1.9.0")) {
            StandInSystem.write(linux.home().resolve("plugins/org.glcdstudio.core_" + version + ".jar"), "");
        }
        StandInSystem.write(linux.home().resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"),
                "org.glcdstudio.core,1.10.0,plugins/org.glcdstudio.core_1.10.0.jar,4,false\n");
        assertEquals(List.of("core_1.10.0.jar"), Pattern.compile("core_[0-9.]+jar")
                .matcher(String.join(" ", linux.run("glcd").out())).results().map(MatchResult::group).toList());
    }

    @Test
    void withoutALocaleFileNamesAreUtf8AndAChosenOneIsLeftAlone() throws Exception {
        linux.javaOnPath("17");
        assertTrue(linux.run("glcd").out().contains("LC_CTYPE=C.UTF-8"));
        linux.set("LANG", "C.utf8");
        assertTrue(linux.run("glcd").out().contains("LC_CTYPE="));
    }

    @ParameterizedTest
    @ValueSource(strings = {"glcd", "glcdstudio"})
    void aLinkWorksButACopyOrAColonInThePathIsExplained(String script) throws Exception {
        linux.javaOnPath("17");
        Path link = Files.createSymbolicLink(linux.file("link"), linux.home().resolve(script));
        assertEquals(0, linux.run(link.toString()).status());
        assertRefused(linux.run(Files.copy(link, linux.file("copy")).toString()), "Link to it instead");
        assertRefused(linux.run(Files.move(linux.home(), linux.file("a:b")).resolve(script).toString()), "a colon");
    }

    @Test
    void aJavaThatCannotArchiveRunsWithoutAndIsNotRehearsedAgain() throws Exception {
        linux.javaOnPath("17");
        linux.set("PROBE", "1");
        assertRunsPlainly();
        assertRunsPlainly();
        assertEquals(1, Files.size(linux.file("rehearsals")));
    }

    @Test
    void anAgentOrAnUnwritableCacheMeansNoArchiveAndNoError() throws Exception {
        linux.javaOnPath("17");
        linux.set("JAVA_OPTS", "-javaagent:a.jar");
        assertRunsPlainly();
        linux.set("JAVA_OPTS", "");
        Files.writeString(linux.file(".cache"), "not a folder");
        assertRunsPlainly();
    }

    private void assertRunsPlainly() throws Exception {
        for (String script : List.of("glcd", "glcdstudio")) {
            Ending ending = linux.run(script, "compile");
            assertEquals(0, ending.status());
            assertEquals("", ending.err());
            assertFalse(ending.hasOption(USES) || ending.hasOption(MAKES), script);
        }
    }

    @Test
    void theFirstSessionMakesTheArchiveThatLaterOnesUse() throws Exception {
        linux.javaOnPath("17");
        assertTrue(linux.run("glcdstudio").hasOption(MAKES));
        Ending second = linux.run("glcdstudio");
        assertTrue(second.hasOption(USES));
        assertFalse(second.hasOption(MAKES));
    }

    @Test
    void theMacBundleAsksTheSystemForJavaAndOtherwiseShowsAnAlert() throws Exception {
        StandInSystem mac = new StandInSystem(Files.createDirectory(top.resolve("mac")), Edition.MAC_INTEL);
        String program = "../MacOS/glcdstudio";
        StandInSystem.write(mac.home().resolve(program),
                Files.readString(StandInSystem.ROOT.resolve("product/macos/glcdstudio")));
        mac.tool("osascript", "for last; do :; done; echo \"$last\"");
        mac.tool("java_home", "echo '" + mac.java("11.0.2", "x86_64") + "'");
        assertTrue(mac.run(program).hasOption("GLCD Studio needs Java 17 or later, but " + mac.file("a jdk")));
        mac.java("21.0.1", "x86_64");
        assertTrue(mac.run(program, "a b").out()
                .containsAll(List.of("-XstartOnFirstThread", "-Xdock:name=GLCD Studio", "a b")));
        assertTrue(Files.isDirectory(mac.file("Library/Caches/glcdstudio")));
    }

    @Test
    void theMenuEntryQuotesItsPathAndGoesWithoutATrace() throws Exception {
        assertEquals(0, linux.run("menu-entry", "install").status());
        assertTrue(Files.readAllLines(linux.file(".local/share/applications/glcdstudio.desktop"))
                .contains("Exec=\"" + linux.file("my \\\\$tools/glcdstudio/glcdstudio") + "\" %F"));
        assertTrue(Files.exists(linux.file(".local/share/mime/packages/glcdstudio.xml")));
        assertEquals(0, linux.run("menu-entry", "remove").status());
        try (Stream<Path> left = Files.walk(linux.file(".local"))) {
            assertEquals(List.of(), left.filter(Files::isRegularFile).toList());
        }
    }
}
