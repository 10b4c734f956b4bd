package org.glcdstudio.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.glcdstudio.composer.script.Script;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.formats.document.ProjectFile;

/** Works out what has to change in a project when one of its files gets another name. */
public final class Renaming {
    private final Path from;
    private final Path to;
    private final Path root;

    private Renaming(Path from, Path to, Path root) {
        this.from = from;
        this.to = to;
        this.root = root;
    }

    /** The new content of each file that names the old one, by the path that it has after the renaming. */
    public static Map<Path, byte[]> edits(Path file, Path renamed) throws InputException {
        Map<Path, byte[]> edits = new TreeMap<>();
        Optional<ProjectFile> project = ProjectFile.around(file);
        if (project.isEmpty()) {
            return edits;
        }
        Renaming renaming = new Renaming(file.toAbsolutePath().normalize(), renamed.toAbsolutePath().normalize(),
                project.get().folder());
        try (Stream<Path> files = Files.walk(renaming.root)) {
            for (Path user : files.filter(Files::isRegularFile).toList()) {
                renaming.edit(user)
                        .ifPresent(bytes -> edits.put(user.equals(renaming.from) ? renaming.to : user, bytes));
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(renaming.root, "Cannot list the project's files.");
        }
        return edits;
    }

    public static void write(Map<Path, byte[]> edits) throws InputException {
        Output output = new Output();
        for (Map.Entry<Path, byte[]> edit : edits.entrySet()) {
            output.add(edit.getKey(), edit.getValue());
        }
        output.commit();
    }

    private Optional<byte[]> edit(Path user) {
        try {
            if (user.endsWith(ProjectFile.NAME)) {
                return project(user);
            }
            return switch (Input.extension(user)) {
                case "glcd" -> script(user);
                case "screen" -> screen(user);
                default -> Optional.empty();
            };
        } catch (InputException damagedOrNewer) {
            // A file that cannot be read is never rewritten.
            return Optional.empty();
        }
    }

    /** A name as it must be after the renaming, with or without its extension as it was. */
    private String follow(Path user, String name, List<String> endings) {
        try {
            if (!new Assets(user, root, List.of()).find(name, endings).equals(from)) {
                return name;
            }
        } catch (InputException missing) {
            return name;
        }
        String folder = name.substring(0, Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        return folder + (name.endsWith(String.valueOf(from.getFileName())) || Input.stem(to).matches("[0-9]+")
                ? to.getFileName() : Input.stem(to));
    }

    private Optional<byte[]> project(Path user) throws InputException {
        Project old = ProjectFile.open(user).project();
        UnaryOperator<SortedMap<Integer, String>> renamed = table -> {
            SortedMap<Integer, String> copy = new TreeMap<>(table);
            copy.replaceAll((number, name) -> follow(user, name, Assets.PICTURES));
            return copy;
        };
        Project changed = new Project(old.panel(), old.options(), renamed.apply(old.panelFonts()),
                renamed.apply(old.slots()), renamed.apply(old.ramSlots()));
        return changed.equals(old) ? Optional.empty() : Optional.of(Output.utf8(ProjectFile.format(changed)));
    }

    private Optional<byte[]> screen(Path user) throws InputException {
        if (!(Documents.read(user.toString(), Input.text(user)) instanceof Screen old)) {
            return Optional.empty();
        }
        Screen changed =
                old.withLayers(old.layers().stream()
                        .map(layer -> layer.withContent(layer.content() instanceof Content.SpriteFrame stamp
                                ? new Content.SpriteFrame(stamp.x(), stamp.y(),
                                        follow(user, stamp.file(), Assets.PICTURES),
                                        stamp.frame())
                                : layer.content() instanceof Content.Text text
                                        ? new Content.Text(text.x(), text.y(), text.text(),
                                                follow(user, text.font(), Assets.FONTS), text.alignment())
                                        : layer.content()))
                        .toList());
        return changed.equals(old) ? Optional.empty() : Optional.of(Output.utf8(Documents.write(changed)));
    }

    /** Changes only the strings, so that layout, line ends and encoding stay as they are. */
    private Optional<byte[]> script(Path user) throws InputException {
        byte[] bytes = Input.bytes(user, Limits.TEXT_BYTES);
        String old = new String(bytes, Input.charset(bytes));
        String[] lines = old.split("(?<=\n)|(?<=\r)(?!\n)", -1);
        List<Script.Mention> mentions = new ArrayList<>(Script.parse(user.toString(), Input.plain(old)).mentions());
        Collections.reverse(mentions);
        for (Script.Mention mention : mentions) {
            Place place = mention.name().place();
            String name = follow(user, mention.name().text(), mention.endings());
            int start = place.column() - 1 + (place.line() == 1 && old.startsWith("\ufeff") ? 1 : 0);
            if (!name.equals(mention.name().text())) {
                lines[place.line() - 1] = new StringBuilder(lines[place.line() - 1])
                        .replace(start, start + place.length(), Words.quote(name)).toString();
            }
        }
        String changed = String.join("", lines);
        return changed.equals(old) ? Optional.empty() : Optional.of(Input.encodeLike(changed, bytes));
    }
}
