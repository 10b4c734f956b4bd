package org.glcdstudio.composer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glcdstudio.composer.inspect.ScriptAssistant;
import org.glcdstudio.composer.script.Script;
import org.glcdstudio.composer.script.VariableRename;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Problem;
import org.glcdstudio.formats.PictureImport;
import org.glcdstudio.panels.catalog.Panels;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScreenValuesTest {
    private static final Target ALT = Target.of(Panels.find("sparkfun-alt-128x64").orElseThrow());
    private static final String HEAD = "glcd-screen 2\nsize 128 64\nvar level number -2 2 = -1\n";
    @TempDir
    Path folder = Path.of("");

    @BeforeEach
    void writeScreens() throws IOException {
        Files.writeString(folder.resolve("home.screen"), HEAD + "var lamp flag\nvar room text 2\n"
                + "layer \"a\" set\nbar 0 0 3 0 level\nlayer \"b\" set when lamp\npixel 5 0\n"
                + "layer \"c\" set\ntext 0 8 room font \"0\" left\n");
        Files.writeString(folder.resolve("trend.screen"), HEAD + "layer \"a\" set\nchart 0 0 3 4 level dots\n");
        Files.writeString(folder.resolve("odd.screen"), "glcd-screen 2\nsize 128 64\nvar level flag\n");
        Files.writeString(folder.resolve("lost.screen"), HEAD + "layer \"a\" set\nsprite 0 0 \"zzz\" frame level\n");
        Files.writeString(folder.resolve("plain.screen"), "glcd-screen 1\nsize 128 64\n");
    }

    private Composition compile(String script) {
        return new Composer(ALT, Goal.NONE).script(folder.resolve("a.glcd"), script);
    }

    private void assertShows(String rows, String script) {
        Composition made = compile(script);
        assertEquals(List.of(), made.warnings());
        assertFalse(made.hasErrors(), made.problems().toString());
        assertEquals(Bitmap.of(rows.split("/")).crop(ALT.panel().bounds()), made.trace().frame());
    }

    @Test
    void aValueIsAnyExpression() {
        assertShows("#.....", "screen \"home\"");
        assertShows(".....#", "screen \"home\" level=-2 lamp=on");
        assertShows("###..#", "const level = 3\nSCREEN \"home\" Level = level - 2, \\\n lamp=level>2");
    }

    @Test
    void aTextTakesTextOrANumber() throws Exception {
        Bitmap expected = compile("pixel 0 0\ntext 0 8 \"42\"").checked().trace().frame();
        assertEquals(expected, compile("screen \"home\" room=\"4\"+2").checked().trace().frame());
        assertEquals(expected, compile("screen \"home\" room=42").checked().trace().frame());
    }

    @Test
    void valuesLastThroughOtherScreensAndBlocksAndEachIsASample() {
        assertShows("####.#",
                "screen \"home\" lamp=1\nif 1\nscreen \"trend\" level=2\nend\nscreen \"plain\"\nscreen \"home\"");
        assertShows("..../...#/..#./##../....", "for i = -1 to 1\nscreen \"home\" level=i\nend\nscreen \"trend\"");
    }

    @Test
    void eachScriptStartsAfresh() throws Exception {
        Composer composer = new Composer(ALT, Goal.NONE);
        composer.script(folder.resolve("a.glcd"), "screen \"home\" level=2").checked();
        assertEquals(1, composer.script(folder.resolve("a.glcd"), "screen \"home\"").trace().frame().count());
    }

    @Test
    void clampingAndCuttingWarnAtTheValue() {
        assertEquals(List.of(21, 28), compile("screen \"home\" level=9 room=\"abc\"").warnings().stream()
                .map(problem -> problem.place().column()).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            screen "home" levl=1        | 15 | There is no variable 'levl'. Did you mean 'level'?
            screen "trend" lamp=1       | 16 | There is no variable 'lamp'. The variables are: level.
            screen "plain" level=1      | 16 | This screen has no variables
            screen "home" level="1"     | 21 | level is a number, so it cannot take text.
            screen "home" lamp="on"     | 20 | lamp is a flag, so it cannot take text.
            screen "home" lamp=2        | 20 | lamp is a flag, which takes 0 or 1
            screen "home" room=Hall     | 20 | Unknown name 'hall'.
            screen "home" level         | 15 | Expected a variable and its value, as name=value.
            screen "home" level=        | 20 | Expected a value after this.
            screen "home" level= lamp=1 | 20 | Expected a value after this.
            screen level=1              | 13 | Expected a value, not '='.
            pixel 1 y=1                 | 10 | Expected a value, not '='.
            screen "odd"                | 8  | declares 'level flag = 0', but an earlier one declares 'level n
            screen "lost"               | 8  | There is no file "zzz".
            """)
    void anErrorHasItsLineAndColumn(String line, int column, String message) {
        List<Problem> errors =
                compile("screen \"home\"\n" + line).problems().stream().filter(Problem::isError).toList();
        assertEquals(1, errors.size(), errors.toString());
        assertEquals(List.of(2, column), List.of(errors.get(0).place().line(), errors.get(0).place().column()));
        assertTrue(errors.get(0).message().contains(message), errors.toString());
    }

    @Test
    void aMacroCalledScreenStillHidesTheStatement() {
        assertShows(".#", "macro screen x y\npixel x y\nend\nscreen 1 0");
        assertTrue(compile("macro screen x y\npixel x y\nend\nconst y = 1\nscreen 1 y=0").hasErrors());
    }

    @Test
    void aLiveScreenThatIsDrawnAsAPictureSaysThatItIsFrozen() {
        assertEquals(List.of(PictureImport.FROZEN),
                compile("image 0 0 \"home\"").warnings().stream().map(Problem::message).toList());
    }

    @Test
    void aRenameTouchesOnlyTheNamesOfVariables() {
        String script = "\ufeffscreen \"level\" @=level # level=1\r\nconst level = 2\rfor level = 1 to\n"
                + "  SCREEN \"a\" room=\"level=\" \\\n @ = level==1 levels=2 @=3 ;\n"
                + "end\npixel level=1\nscreen \"a\" @=";
        assertEquals(script.replace("@", "Height_2"),
                VariableRename.inScript(script.replace("@", "LeVel"), "levEL", "Height_2"));
    }

    @Test
    void aTextValueIsNotTakenForTheNameOfAFile() {
        assertEquals(List.of("home"), Script.parse("", "screen \"home\" room=\"trend\"").mentions().stream()
                .map(mention -> mention.name().text()).toList());
    }

    @Test
    void theEditorOffersVariablesWhereANameGoesAndConstantsWhereAValueDoes() {
        ScriptAssistant assistant =
                new ScriptAssistant(ALT, folder.resolve("a.glcd"),
                        "const level = 1\nscreen \"home\" level=level\nscreen \"trend\"");
        Map.of("screen \"home\" l", List.of("level=", "lamp="), "screen \"trend\" ", List.of("level="),
                "screen \"home\" room=\"trend\" la", List.of("lamp="), "screen \"home\" level=le", List.of("level"),
                "screen \"home\" level=1 + le", List.of("level"), "screen \"home\" level=min(1, le", List.of("level"),
                "screen \"home\" room=\"", List.<String>of(), "screen le", List.of("level"))
                .forEach((typed, expected) -> assertEquals(expected, assistant.complete(typed, List.of("home.screen"))
                        .stream().map(ScriptAssistant.Proposal::text).toList(), typed));
        assertEquals(Optional.empty(), assistant.definition(2, 16));
        assertEquals(1, assistant.definition(2, 23).orElseThrow().to().line());
    }
}
