package org.glcdstudio.project;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.glcdstudio.composer.script.Script;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Input;

/** New names for some of one file's references. It applies to any version of that file, saved or not. */
public record ReferenceRenames(Map<FileReference, String> names) {
    public static final ReferenceRenames NONE = new ReferenceRenames(Map.of());

    /** One change to a script's text. */
    public record Replacement(int offset, int length, String text) {
    }

    private String rename(FileReference reference) {
        return names.getOrDefault(reference, reference.name());
    }

    public Screen apply(Screen screen) {
        return mapNames(screen, this::rename);
    }

    Project apply(Project project) {
        return mapNames(project, this::rename);
    }

    /** Changes only the strings, so that layout and line ends stay as they are. */
    String apply(String script) {
        StringBuilder text = new StringBuilder(script);
        replacements(script).forEach(each -> text.replace(each.offset, each.offset + each.length, each.text));
        return text.toString();
    }

    /** The changes to a script, last first, so that making one does not move the next. */
    public List<Replacement> replacements(String script) {
        int[] lineStarts = Input.lineStarts(script);
        List<Replacement> found = new ArrayList<>();
        for (Script.Mention mention : Script.parse("", Input.plain(script)).mentions()) {
            Place place = mention.name().place();
            String name = names.get(new FileReference(mention.name().text(), mention.endings()));
            if (name != null) {
                found.add(0, new Replacement(lineStarts[place.line() - 1] + place.column() - 1, place.length(),
                        Words.quote(name)));
            }
        }
        return found;
    }

    public static Set<FileReference> referencesOf(Screen screen) {
        Set<FileReference> found = new LinkedHashSet<>();
        mapNames(screen, collectingInto(found));
        return found;
    }

    static Set<FileReference> referencesOf(Project project) {
        Set<FileReference> found = new LinkedHashSet<>();
        mapNames(project, collectingInto(found));
        return found;
    }

    static Set<FileReference> referencesOf(String script) {
        return Script.parse("", Input.plain(script)).mentions().stream()
                .map(mention -> new FileReference(mention.name().text(), mention.endings()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static Function<FileReference, String> collectingInto(Set<FileReference> found) {
        return reference -> {
            found.add(reference);
            return reference.name();
        };
    }

    private static Screen mapNames(Screen screen, Function<FileReference, String> change) {
        return screen.withLayers(screen.layers().stream()
                .map(layer -> layer.withContent(layer.content().withFiles(
                        font -> Assets.isPanelFont(font) ? font : change.apply(new FileReference(font, Assets.FONTS)),
                        sprite -> change.apply(new FileReference(sprite, Assets.PICTURES)))))
                .toList());
    }

    private static Project mapNames(Project project, Function<FileReference, String> change) {
        BiFunction<SortedMap<Integer, String>, List<String>, SortedMap<Integer, String>> mapped = (table, endings) -> {
            SortedMap<Integer, String> copy = new TreeMap<>(table);
            copy.replaceAll((number, name) -> change.apply(new FileReference(name, endings)));
            return copy;
        };
        return new Project(project.panel(), project.options(), mapped.apply(project.panelFonts(), Assets.WHOLE_NAME),
                mapped.apply(project.slots(), Assets.PICTURES), mapped.apply(project.ramSlots(), Assets.PICTURES));
    }
}
