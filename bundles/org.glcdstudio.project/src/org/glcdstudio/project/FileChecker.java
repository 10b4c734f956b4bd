package org.glcdstudio.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.SlotLayout;

/**
 * Finds what is wrong with files, and which other files that depends on. It reads each project once, so use a new one
 * after anything has changed. Not thread-safe.
 */
public final class FileChecker {
    /**
     * What one check found.
     *
     * @param consulted    the paths that were looked at, whether or not a file was there, by the file that named them
     * @param dependencies every path whose change could change the result
     * @param script       the text that was checked, if the file is a script
     */
    public record Findings(List<Problem> problems, Map<Path, Set<Path>> consulted, Set<Path> dependencies,
            String script, Optional<Rect> screenSize) {
    }

    /** A project's target, or why it has none, and the files that it was made from. */
    private record LoadedProject(Optional<Target> target, List<Problem> problems, Set<Path> sources) {
    }

    private final Panel usualPanel;
    private final Goal goal;
    private final List<OpenDocument<?>> open;
    private final Cancellation cancellation;
    private final Map<Path, LoadedProject> projects = new HashMap<>();

    /**
     * @param usualPanel for files that are in no project and name no panel, or whose project is damaged
     * @param open       what the editors hold, which is checked in place of what is on disk
     */
    public FileChecker(Panel usualPanel, Goal goal, List<OpenDocument<?>> open, Cancellation cancellation) {
        this.usualPanel = usualPanel;
        this.goal = goal;
        this.open = open;
        this.cancellation = cancellation;
    }

    /** Whether there is anything to check in a file of this name. Images are checked where they are used. */
    public static boolean checks(Path file) {
        return file.endsWith(ProjectFile.NAME) || ContentFormat.of(file).isPresent() && !AssetFormat.isImage(file);
    }

    public Findings check(Path file) {
        Optional<LoadedProject> project = ProjectFile.folderAround(file, Files::isRegularFile)
                .filter(folder -> ReferringFile.canRefer(file))
                .map(folder -> projects.computeIfAbsent(folder, FileChecker::load));
        Findings findings = file.endsWith(ProjectFile.NAME)
                ? checkProject(file, project.map(LoadedProject::problems).orElse(List.of()))
                : check(file, project.map(loaded -> loaded.target().orElse(Target.of(usualPanel))));
        findings.dependencies().add(file);
        project.ifPresent(loaded -> findings.dependencies().addAll(loaded.sources()));
        for (Path folder = file.getParent(); folder != null && ReferringFile.canRefer(file);
                folder = folder.getParent()) {
            findings.dependencies().add(folder.resolve(ProjectFile.NAME));
        }
        return findings;
    }

    /** Adds to a project file's own problems the variables on which its screens disagree. */
    private Findings checkProject(Path file, List<Problem> own) {
        List<Problem> problems = new ArrayList<>(own);
        Set<Path> screens = new HashSet<>();
        try {
            // A screen that cannot be read says so when it is checked itself, but mending it matters here.
            List<LiveProject.ProjectScreen> read =
                    LiveProject.screens(FileNames.absolute(file).resolveSibling(""), open,
                            unreadable -> screens.add(Path.of(unreadable.place().file())));
            read.forEach(screen -> screens.add(screen.file()));
            problems.addAll(LiveProject.disagreements(read));
        } catch (InputException e) {
            problems.addAll(e.problems());
        }
        return new Findings(problems, Map.of(), screens, "", Optional.empty());
    }

    Findings check(Path file, Target target) {
        return check(file, Optional.of(target));
    }

    private Findings check(Path file, Optional<Target> given) {
        cancellation.check();
        List<Problem> problems;
        Map<Path, Set<Path>> consulted = Map.of();
        String script = "";
        Optional<Rect> size = Optional.empty();
        try {
            Optional<OpenDocument<?>> edited = OpenDocument.find(open, file);
            OpenDocument<?> document = edited.isPresent() ? edited.get()
                    : OpenDocument.of(StoredFile.read(file), ContentFormat.of(file).orElseThrow());
            script = document.content() instanceof String text ? text : "";
            Target target = given.isPresent() ? given.get() : script.isEmpty() ? Target.of(usualPanel)
                    : Target.find(file, null, Input.plain(script)).orElse(Target.of(usualPanel));
            Composer composer = new Composer(target,
                    new PictureOptimiser(target.panel(), goal, target.panel().baud(), false, cancellation));
            consulted = composer.consulted();
            size = document.content() instanceof Screen screen
                    ? Optional.of(new Rect(0, 0, screen.width(), screen.height())) : size;
            problems = document.check(composer);
        } catch (InputException e) {
            problems = e.problems();
        }
        return new Findings(problems, consulted,
                consulted.values().stream().flatMap(Set::stream).collect(Collectors.toCollection(HashSet::new)),
                script, size);
    }

    private static LoadedProject load(Path folder) {
        Set<Path> sources = new HashSet<>();
        try {
            ProjectFile project = ProjectFile.open(folder);
            for (String font : project.project().panelFonts().values()) {
                sources.addAll(Assets.candidates(project.path(), null, font, Assets.WHOLE_NAME));
            }
            Target target = Target.of(project, null);
            Assets slotFiles = target.assets(project.path());
            SlotLayout.of(target.panel(), SlotLayout.assignments(project.project()), slotFiles);
            slotFiles.consulted().values().forEach(sources::addAll);
            return new LoadedProject(Optional.of(target), target.layout().problems(), sources);
        } catch (InputException e) {
            return new LoadedProject(Optional.empty(), e.problems(), sources);
        }
    }
}
