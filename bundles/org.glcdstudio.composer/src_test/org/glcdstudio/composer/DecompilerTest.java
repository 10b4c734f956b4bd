package org.glcdstudio.composer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecompilerTest {
    private static final Path FILE = Path.of("a.bin");

    private static String recompiled(Panel panel, byte[] stream) throws InputException {
        String script = Decompiler.script(panel, FILE, stream);
        Composition again = new Composer(Target.of(panel), Goal.SIZE).script(Path.of("a.glcd"), script).checked();
        assertEquals(Trace.of(panel, Program.of(stream)).frame(), again.trace().frame(), script);
        return script;
    }

    @ParameterizedTest
    @ValueSource(strings = {"sparkfun-alt-128x64", "sparkfun-alt-160x128", "sparkfun-alt-128x64-sketch",
            "sparkfun-stock-128x64", "sparkfun-stock-160x128"})
    void everyMeasuredStreamRecompilesToTheSameFrame(String name) throws Exception {
        Path file = Path.of(System.getProperty("glcd.shared"), "conformance", name + ".tsv.gz");
        Path kept = Path.of(System.getProperty("glcd.root"),
                "bundles/org.glcdstudio.panels/src_test/org/glcdstudio/panels", name + ".tsv.gz");
        assumeTrue(Files.exists(file) || Files.exists(kept), "needs streams that are not part of the project");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(Files.exists(file) ? file : kept))) {
            for (String line : Input.text(in.readAllBytes()).split("\n")) {
                recompiled(Panels.find(name.replace("-sketch", "")).orElseThrow(),
                        HexFormat.of().parseHex(line.split("\t")[1]));
            }
        }
    }

    @Property(seed = "51", tries = 60)
    void soDoAnyBytesOnAnyPanel(@ForAll long seed) throws Exception {
        for (Panel panel : Panels.all()) {
            Random random = new Random(seed);
            int[] values = random.ints(120).map(any -> random.nextInt(4) == 0 ? "|\33\0A0".charAt(random.nextInt(5))
                    : random.nextInt(random.nextBoolean() ? 40 : 128)).toArray();
            recompiled(panel, Command.raw(values).data());
        }
    }

    @Test
    void rawIsOnlyForBytesThatMeanNothing() throws Exception {
        assertEquals("panel g12864\nprint \"Hi\"\ndraw_line 10 10 117 10\nraw 0x07\n",
                recompiled(Panels.find("g12864").orElseThrow(), Output.utf8("Hi\33L10,10,117,10 \7")));
    }
}
