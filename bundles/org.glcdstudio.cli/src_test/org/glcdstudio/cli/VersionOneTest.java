package org.glcdstudio.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.formats.image.Images;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of format version 1, which every later version must open. Never change them. */
class VersionOneTest {
    static final Path FOLDER =
            Path.of(System.getProperty("glcd.root"), "bundles/org.glcdstudio.cli/src_test/org/glcdstudio/cli/version1");
    private static final Bitmap PICTURE = Bitmap.of(
            "####....#...#..###.#####",
            "#.##...#.#.###..##...#..",
            "####....#...#....#...#..",
            "##..##..................",
            "..............#.........",
            "#.#..##..#..........###.",
            ".....#...##...#.....#..#");

    private static Bitmap render(Path script, Path out) throws InputException {
        Run.of("render", script.toString(), "-o", out.toString()).succeeds();
        return Images.read(Place.of(out), Input.bytes(out)).convert(Conversion.PLAIN).picture(0);
    }

    @Test
    void theProjectOpensWhole(@TempDir Path out) throws Exception {
        assertEquals(PICTURE.crop(new Rect(0, 0, 128, 64)), render(FOLDER.resolve("main.glcd"), out.resolve("a.pbm")));
        Target target = Target.of(ProjectFile.open(FOLDER), null);
        assertEquals(Map.of("splash", "logo"), target.panel().setup().options());
        assertEquals(250, target.assets(FOLDER.resolve("a")).sprite("blink").frames().get(1).millis());
        Screen screen = (Screen) target.assets(FOLDER.resolve("a")).load(FOLDER.resolve("all.screen"));
        assertTrue(screen.layers().get(0).locked() && screen.layers().get(3).hidden());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void soDoesACopyAsWindowsSavesIt(String charset, @TempDir Path copy) throws Exception {
        for (String name : List.of(ProjectFile.NAME, "blink.sprite", "tiny.font", "all.screen", "main.glcd")) {
            String text = Input.text(FOLDER.resolve(name)).strip().replace("  ", "\t")
                    .replace("\n", "\r\n");
            Files.write(copy.resolve(name),
                    ((charset.equals("UTF-8") ? "\ufeff" : "") + text).getBytes(Charset.forName(charset)));
        }
        assertEquals(PICTURE.crop(new Rect(0, 0, 128, 64)), render(copy.resolve("main.glcd"), copy.resolve("a.pbm")));
    }

    @Test
    void aFileFromANewerVersionIsRefused(@TempDir Path folder) throws Exception {
        Output.write(folder.resolve("a.sprite"), Output.utf8("glcd-sprite 2\nsize 1 1\nframe 1\n#\n"));
        assertTrue(Run.in(folder, "convert @a.sprite -o @a.png").err().contains("newer"));
    }
}
