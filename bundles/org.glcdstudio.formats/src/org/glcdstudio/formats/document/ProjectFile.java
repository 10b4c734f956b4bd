package org.glcdstudio.formats.document;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Spelling;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;

/** {@code glcd-project.json}, and the folder that it makes a project. */
public record ProjectFile(Path folder, Project project) {
    public static final String NAME = "glcd-project.json";
    private static final Pattern POSITION = Pattern.compile("line (\\d+) column (\\d+)");
    private static final List<String> KEYS = List.of("version", "panel", "options", "panelFonts", "slots", "ramSlots");

    public Path path() {
        return folder.resolve(NAME);
    }

    /** The project that a file or folder lies in, if any. */
    public static Optional<ProjectFile> around(Path member) throws InputException {
        Optional<Path> folder = folderAround(member, Files::isRegularFile);
        return folder.isPresent() ? Optional.of(open(folder.get())) : Optional.empty();
    }

    /** The folder of the project that a file or folder lies in, where the predicate tells which files exist. */
    public static Optional<Path> folderAround(Path member, Predicate<Path> exists) {
        return Stream.iterate(member.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .filter(folder -> exists.test(folder.resolve(NAME))).findFirst();
    }

    /** Opens a project by its folder or by its project file. */
    public static ProjectFile open(Path path) throws InputException {
        Path file = Files.isDirectory(path) ? path.resolve(NAME) : path;
        if (!Files.exists(file)) {
            throw new InputException(path, "This is not a project: there is no " + NAME + " here.");
        }
        if (!Input.extension(file).equals(Input.extension(Path.of(NAME)))) {
            throw new InputException(path, "This is a file, not a project. Give the folder that holds " + NAME + ".");
        }
        return new ProjectFile(file.resolveSibling(""), parse(file.toString(), Input.text(file)));
    }

    public void save() throws InputException {
        Output.write(path(), Output.utf8(format(project)));
    }

    public static Project parse(String file, String text) throws InputException {
        try (JsonReader in = new JsonReader(new StringReader(text))) {
            in.setStrictness(Strictness.STRICT);
            in.setNestingLimit(Limits.NESTING);
            JsonElement root = JsonParser.parseReader(in);
            if (!root.isJsonObject() || in.peek() != JsonToken.END_DOCUMENT) {
                throw new InputException(Place.of(file), "Expected one JSON object, with \"version\" and \"panel\".");
            }
            return new Members(file, text, root.getAsJsonObject()).project();
        } catch (IOException | JsonParseException e) {
            Matcher at = POSITION.matcher(String.valueOf(e.getMessage()));
            throw new InputException(
                    at.find() ? new Place(file, Integer.parseInt(at.group(1)), Integer.parseInt(at.group(2)), 1)
                            : Place.of(file),
                    "This is not valid JSON. Look for a missing or spare comma, quote or brace.");
        }
    }

    public static String format(Project project) {
        Gson gson = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
        JsonObject root = new JsonObject();
        root.addProperty("version", DocumentText.VERSION);
        root.addProperty("panel", project.panel());
        List<Map<?, String>> tables =
                List.of(project.options(), project.panelFonts(), project.slots(), project.ramSlots());
        for (int i = 0; i < tables.size(); i++) {
            JsonObject table = new JsonObject();
            tables.get(i).forEach((key, value) -> table.addProperty(String.valueOf(key), value));
            if (!table.isEmpty()) {
                root.add(KEYS.get(i + 2), table);
            }
        }
        return gson.toJson(root) + "\n";
    }

    private record Members(String file, String text, JsonObject root) {
        Project project() throws InputException {
            String version = value(root, "version");
            if (!version.matches("[1-9][0-9]{0,8}")) {
                throw error("version", "The version must be a whole number.");
            }
            if (Integer.parseInt(version) > DocumentText.VERSION) {
                throw error("version", DocumentText.newer(Integer.parseInt(version)));
            }
            for (String key : root.keySet()) {
                if (!KEYS.contains(key)) {
                    throw error(key, "Unknown setting " + Words.quote(key) + "." + Spelling.hint(key, KEYS));
                }
            }
            return new Project(value(root, "panel"), table("options"), numbered("panelFonts"), numbered("slots"),
                    numbered("ramSlots"));
        }

        private SortedMap<String, String> table(String key) throws InputException {
            SortedMap<String, String> table = new TreeMap<>();
            if (root.has(key)) {
                if (!root.get(key).isJsonObject()) {
                    throw error(key, Words.quote(key) + " must be an object in braces.");
                }
                for (String name : root.getAsJsonObject(key).keySet()) {
                    table.put(name, value(root.getAsJsonObject(key), name));
                }
            }
            return table;
        }

        private SortedMap<Integer, String> numbered(String key) throws InputException {
            SortedMap<Integer, String> table = new TreeMap<>();
            for (Map.Entry<String, String> entry : table(key).entrySet()) {
                if (!entry.getKey().matches("0|[1-9][0-9]{0,3}")) {
                    throw error(entry.getKey(), "The keys of " + Words.quote(key) + " must be numbers.");
                }
                table.put(Integer.valueOf(entry.getKey()), entry.getValue());
            }
            return table;
        }

        private String value(JsonObject object, String key) throws InputException {
            if (!object.has(key) || !object.get(key).isJsonPrimitive()) {
                throw error(key, Words.quote(key) + " needs a value.");
            }
            return object.get(key).getAsString();
        }

        private InputException error(String key, String message) {
            int at = Math.max(0, text.indexOf('"' + key + '"'));
            int line = 1 + (int) text.substring(0, at).chars().filter(c -> c == '\n').count();
            return new InputException(new Place(file, line, at - text.lastIndexOf('\n', at - 1), key.length() + 2),
                    message);
        }
    }
}
