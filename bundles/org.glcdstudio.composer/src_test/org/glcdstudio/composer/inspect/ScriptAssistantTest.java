package org.glcdstudio.composer.inspect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.Place;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptAssistantTest {
    private static final Target ALT = Target.of(Panels.find("sparkfun-alt-128x64").orElseThrow());
    private static final List<String> FILES = List.of("lib.glcd", "logo.sprite", "large.font", "home.screen");

    private static List<String> completions(String script, String typed) {
        return new ScriptAssistant(ALT, Path.of("a.glcd"), script).complete(typed, FILES).stream()
                .map(ScriptAssistant.Proposal::text).toList();
    }

    @Test
    void whatIsOfferedDependsOnThePlaceInTheLine() {
        assertEquals(List.of("ellipse "), completions("", "ELL"));
        assertEquals(List.of("factory_reset"), completions("", "  factory"));
        assertEquals(List.of("fill"), completions("", "box 0 0 9 9 fi"));
        assertEquals(List.of(), completions("", "line 0 0 9 9 fi"));
        assertEquals(List.of("gap"), completions("const gap = 4", "pixel 2*ga"));
        assertEquals(List.of("sqrt("), completions("", "pixel sq"));
        assertEquals(List.of("proton-ascii", "proton-binary"), completions("", "panel proton-"));
        assertEquals(List.of(), completions("", "clear # ell"));
    }

    @Test
    void onlyFilesOfTheRightKindAreOffered() {
        assertEquals(List.of("lib.glcd\""), completions("", "include \""));
        assertEquals(List.of("logo.sprite\""), completions("", "sprite 0 0 \"l"));
        assertEquals(List.of("large.font\""), completions("", "text 0 0 \"l\" font \"l"));
        assertEquals(List.of(), completions("", "text 0 0 \"l"));
    }

    @Test
    void namesLeadToTheirDefinitionsAndStringsToTheirFiles(@TempDir Path folder) throws Exception {
        Path library = Files.writeString(folder.resolve("lib.glcd"), "include \"a\"\nmacro star x\nend");
        Path file = Files.writeString(folder.resolve("a.glcd"),
                "include \"lib\"\nconst gap = 4\nstar gap\nimage 0 0 \"no\"");
        ScriptAssistant assistant = new ScriptAssistant(ALT, file, Files.readString(file));
        assertEquals(Place.of(library), assistant.definition(1, 11).orElseThrow().to());
        assertEquals(new Place(library.toString(), 2, 7, 4), assistant.definition(3, 2).orElseThrow().to());
        assertEquals(new Place(file.toString(), 2, 7, 3), assistant.definition(3, 7).orElseThrow().to());
        assertEquals(Optional.empty(), assistant.definition(4, 12));
    }

    @Test
    void helpGivesAStatementsFormAndItsBytes() {
        Path file = Path.of("a.glcd");
        Trace trace = new Composer(ALT, Goal.NONE).script(file, "clear").trace();
        String help = new ScriptAssistant(ALT, file, "clear").help(1, Optional.of(trace)).orElseThrow();
        assertTrue(help.startsWith("clear\nClears the screen.\n\n7c 00\n2 bytes: "), help);
    }
}
