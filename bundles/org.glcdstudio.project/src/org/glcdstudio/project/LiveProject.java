package org.glcdstudio.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Variable;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.formats.document.ScreenPlaces;

/**
 * All screens of a project, and the variables that they share. The same name on two screens is one variable.
 *
 * @param screens   {@code home} first if there is one, and then in order of path. Those of a project inside this one,
 * and of the folder {@code export}, are not among them.
 * @param variables each once, with its value at the start, in the order in which they are first declared
 */
public record LiveProject(Target target, List<ProjectScreen> screens, List<Variable> variables) {
    /**
     * One of the screens.
     *
     * @param name its path from the project's folder, without the extension
     */
    public record ProjectScreen(String name, Path file, Screen screen, ScreenPlaces places) {
    }

    /**
     * Reads every screen, and fails with all that is wrong with them.
     *
     * @param target a project's target
     * @param open   what editors hold, which outranks what is on disk
     */
    public static LiveProject load(Target target, List<OpenDocument<?>> open) throws InputException {
        List<Problem> problems = new ArrayList<>();
        List<ProjectScreen> screens = screens(Objects.requireNonNull(target.project()).folder(), open, problems::add);
        problems.addAll(disagreements(screens));
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        screens.sort(Comparator.comparing(each -> each.name().equalsIgnoreCase("home") ? 0
                : Input.stem(each.file()).equalsIgnoreCase("home") ? 1 : 2));
        return new LiveProject(target, screens,
                screens.stream().flatMap(each -> each.screen().variables().stream()).distinct().toList());
    }

    /** The screens that can be read. The errors of the others go to the consumer. */
    public static List<ProjectScreen> screens(Path project, List<OpenDocument<?>> open, Consumer<Problem> errors)
            throws InputException {
        Path folder = FileNames.absolute(project);
        List<ProjectScreen> screens = new ArrayList<>();
        for (Path file : ProjectTree.files(folder)) {
            if (!Input.extension(file).equals("screen") || !isMember(folder, file)) {
                continue;
            }
            try {
                Optional<String> unsaved =
                        OpenDocument.find(open, file).filter(OpenDocument::unsaved).map(OpenDocument::text);
                String text = unsaved.isPresent() ? unsaved.get() : Input.text(Input.bytes(file));
                if (!(Documents.read(file.toString(), text) instanceof Screen screen)) {
                    throw new InputException(file, "This file is named as a screen, but it is not one.");
                }
                screens.add(new ProjectScreen(FileNames.relative(folder, file.resolveSibling(Input.stem(file))), file,
                        screen,
                        new ScreenPlaces(file.toString(), text)));
            } catch (InputException e) {
                e.problems().forEach(errors);
            }
        }
        return screens;
    }

    /** Whether a file is the project's own: neither an export nor part of a project inside it. */
    static boolean isMember(Path project, Path file) {
        return !file.startsWith(project.resolve("export"))
                && ProjectFile.folderAround(file, Files::isRegularFile).equals(Optional.of(project));
    }

    /** An error at each declaration that differs from the first one of its name. */
    static List<Problem> disagreements(List<ProjectScreen> screens) {
        Map<String, ProjectScreen> first = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<Problem> problems = new ArrayList<>();
        for (ProjectScreen each : screens) {
            for (Variable variable : each.screen().variables()) {
                ProjectScreen other = first.computeIfAbsent(variable.name(), name -> each);
                Variable known = other.screen().variable(variable.name()).orElseThrow();
                if (!known.equals(variable)) {
                    problems.add(Problem.error(each.places().variable(variable.name()),
                            "This is the same variable as in "
                                    + other.name() + ".screen, where it is '" + known.name() + " " + known.kind()
                                    + " = "
                                    + known.spelledValue() + "'. Make the two agree, or rename one."));
                }
            }
        }
        return problems;
    }

    /**
     * The screen to show first, of which there has to be one. A blank screen, such as a new project's, is passed over,
     * as it would look like a display that does not work.
     */
    public ProjectScreen startingScreen() {
        return screens.stream().filter(each -> !each.screen().layers().isEmpty()).findFirst().orElse(screens.get(0));
    }

    /** The fonts and sprites that a screen names. */
    public Assets assets(ProjectScreen screen) {
        return target.assets(screen.file());
    }
}
