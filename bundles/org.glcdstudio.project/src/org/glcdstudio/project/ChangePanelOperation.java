package org.glcdstudio.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.SlotLayout;
import org.glcdstudio.panels.catalog.Panels;

/**
 * Changes a project's panel, or that panel's options and font files. Only the project file changes. A file keeps its
 * slot only if the slot means the same on the new panel, and the cautions name all that no longer fits.
 */
public final class ChangePanelOperation extends ProjectEdit {
    /**
     * Font files stay only if the firmware does, and options only if the new panel inherits them.
     *
     * @param panel the new panel, with any options that are to be set
     */
    public ChangePanelOperation(Path folder, Panel panel, List<OpenDocument<?>> open, Cancellation cancellation)
            throws InputException {
        super(folder);
        Project old = before().project();
        SortedMap<String, String> options = new TreeMap<>(old.options());
        options.keySet().removeIf(key -> !inherits(panel, key));
        options.putAll(panel.setup().options());
        plan(panel, options, hasFirmwareOf(panel) ? old.panelFonts() : new TreeMap<>(), open, cancellation);
    }

    /** @param settings the panel, options and font files that are wanted; its slots are not looked at */
    public ChangePanelOperation(Path folder, Project settings, List<OpenDocument<?>> open, Cancellation cancellation)
            throws InputException {
        super(folder);
        plan(Panels.named(Place.of(before().path()), settings.panel()), settings.options(), settings.panelFonts(), open,
                cancellation);
    }

    private boolean hasFirmwareOf(Panel panel) {
        return Panels.find(before().project().panel())
                .filter(old -> old.model().firmware().equals(panel.model().firmware())).isPresent();
    }

    private boolean inherits(Panel panel, String key) {
        return Panels.find(before().project().panel()).filter(old -> panel.inheritsOption(old, key)).isPresent();
    }

    /** The size of the project's panel before the change, as its options have turned it. */
    private Optional<Rect> oldSize() {
        Project old = before().project();
        return Panels.find(old.panel()).map(bare -> {
            Panel panel = bare;
            for (Map.Entry<String, String> option : old.options().entrySet()) {
                try {
                    panel = panel.withOption(Place.of(before().path()), option.getKey(), option.getValue());
                } catch (InputException e) {
                    // An option that is wrong has turned nothing, and this change may be what mends it.
                    continue;
                }
            }
            return panel.bounds();
        });
    }

    private void plan(Panel panel, SortedMap<String, String> options, SortedMap<Integer, String> fonts,
            List<OpenDocument<?>> open, Cancellation cancellation) throws InputException {
        Project old = before().project();
        Project project = old.withPanel(panel.id(), options, fonts);
        for (Map.Entry<SlotLayout.Assignment, String> misfit : SlotMisfits.on(panel, before()).entrySet()) {
            SlotLayout.Assignment slot = misfit.getKey();
            caution(slot.file() + " is taken out of " + SlotMisfits.slotTitle(before(), slot) + ": "
                    + misfit.getValue());
            project = project.withSlot(slot.ram(), slot.slot(), null);
        }
        old.options().forEach((key, value) -> {
            if (!inherits(panel, key) && !options.containsKey(key)) {
                caution("The option " + key + "=" + value + " is dropped.");
            }
        });
        if (!hasFirmwareOf(panel)) {
            old.panelFonts()
                    .forEach((number, file) -> caution(file + " is no longer the panel's font " + number + "."));
        }
        Target target = Target.of(new ProjectFile(before().folder(), project), null);
        if (!panel.id().equals(old.panel()) || !oldSize().equals(Optional.of(target.panel().bounds()))) {
            nameNewProblems(target, new FileChecker(panel, Goal.NONE, open, cancellation));
        }
        write(project);
    }

    private void nameNewProblems(Target target, FileChecker checker) throws InputException {
        Optional<Rect> oldSize = oldSize();
        for (Path file : ProjectTree.files(before().folder())) {
            if (!ReferringFile.canRefer(file) || file.endsWith(ProjectFile.NAME) || !ProjectFile
                    .folderAround(file, Files::isRegularFile).equals(Optional.of(before().folder()))) {
                continue;
            }
            FileChecker.Findings now = checker.check(file, target);
            List<Problem> known = checker.check(file).problems();
            List<Problem> added = now.problems().stream().filter(problem -> problem.severity() != Problem.Severity.NOTE
                    && !Composition.isOverrun(problem) && !known.contains(problem)).toList();
            String name = FileNames.relative(before().folder(), file);
            if (!added.isEmpty()) {
                Problem first = added.stream().filter(Problem::isError).findFirst().orElse(added.get(0));
                caution(name + (first.place().line() > 0 ? ", line " + first.place().line() : "") + ": "
                        + first.message()
                        + (added.size() > 1 ? " It has " + Words.count(added.size() - 1, "more problem") + "." : ""));
            } else if (now.screenSize().isPresent() && now.screenSize().equals(oldSize)
                    && !oldSize.get().equals(target.panel().bounds())) {
                caution(name + " is " + oldSize.get().width() + "x" + oldSize.get().height() + ", and the panel is "
                        + target.panel().width() + "x" + target.panel().height() + ".");
            }
        }
    }
}
