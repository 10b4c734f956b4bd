package org.glcdstudio.ui.pixel.library;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.library.LibraryItem;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.job.Background;
import org.glcdstudio.ui.workspace.ProjectRoots;
import org.glcdstudio.ui.workspace.Selections;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** Makes a font by scaling another. */
public final class ScaleFontHandler extends StudioHandler {
    @Override
    protected void run(ExecutionEvent event) {
        open(Optional.empty());
    }

    /** Starts the wizard on a library font, or else on the font file that the user is working on, if any. */
    static void open(Optional<LibraryItem> item) {
        Selections.folderOrNewProject().map(ProjectRoots::projectAround).ifPresent(project -> {
            String current = Selections.currentFile()
                    .map(file -> FontSource.title(WorkspaceFiles.path(project), WorkspaceFiles.path(file))).orElse("");
            Predicate<FontSource> wanted =
                    source -> item.isPresent() ? source.origin().equals(item) : source.title().equals(current);
            Background.start(ScaleFontWizard.TITLE, cancellation -> FontSource.all(project),
                    sources -> new ScaleFontWizard(project, sources,
                            sources.stream().filter(wanted).findFirst().orElse(sources.get(0))).open("Create"));
        });
    }
}
