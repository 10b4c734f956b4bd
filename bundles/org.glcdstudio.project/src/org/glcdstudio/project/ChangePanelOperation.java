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
    /** Options and font files belong to a firmware, so they stay only if that does. */
    public ChangePanelOperation(Path folder, Panel panel, List<OpenDocument<?>> open, Cancellation cancellation)
            throws InputException {
        super(folder);
        Project old = before().project();
        boolean keeps = hasFirmwareOf(panel);
        plan(panel, keeps ? old.options() : new TreeMap<>(), keeps ? old.panelFonts() : new TreeMap<>(), open,
                cancellation);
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
        if (!hasFirmwareOf(panel)) {
            old.options().forEach((key, value) -> caution("The option " + key + "=" + value + " is dropped."));
            old.panelFonts()
                    .forEach((number, file) -> caution(file + " is no longer the panel's font " + number + "."));
        }
        Target target = Target.of(new ProjectFile(before().folder(), project), null);
        if (!panel.id().equals(old.panel())) {
            nameNewProblems(target, new FileChecker(panel, Goal.NONE, open, cancellation));
        }
        write(project);
    }

    private void nameNewProblems(Target target, FileChecker checker) throws InputException {
        Optional<Rect> oldSize = Panels.find(before().project().panel()).map(Panel::bounds);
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
