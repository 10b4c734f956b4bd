package org.glcdstudio.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.ProjectFile;

/** A project in a temporary folder. */
record ProjectFolder(Path root) {
    static final String ALT = "sparkfun-alt-128x64";
    static final String DOT = "glcd-sprite 1\nsize 2 2\n\nframe 100\n##\n##\n";
    static final String FONT =
            "glcd-font 1\nname \"f\"\nascent 3\ndescent 0\n\nglyph U+0041 advance 3 at 0 0 size 2 3\n##\n##\n##\n";

    /** A screen of one layer with this content. */
    static String screen(String content) {
        return "glcd-screen 1\nsize 128 64\n\nlayer \"L\" set\n" + content + "\n";
    }

    static String showing(String sprite) {
        return screen("sprite 0 0 \"" + sprite + "\" frame 0");
    }

    ProjectFolder with(Project project) throws InputException {
        new ProjectFile(root, project).save();
        return this;
    }

    Path path(String name) {
        return root.resolve(name);
    }

    Path write(String name, String text) throws InputException {
        Output.write(path(name), Output.utf8(text));
        return path(name);
    }

    String text(String name) throws IOException {
        return Files.readString(path(name));
    }

    Project project() throws InputException {
        return ProjectFile.open(root).project();
    }

    /** Every file and folder, hidden ones too, with its content. */
    Map<String, String> everything() throws IOException {
        Map<String, String> all = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.toList()) {
                all.put(root.relativize(path).toString(), Files.isDirectory(path) ? "" : Files.readString(path));
            }
        }
        return all;
    }

    OpenDocument<String> unsavedScript(String name, String text) {
        return new OpenDocument<>(path(name), new ScriptFormat(), text, true, Set.of());
    }
}
