package org.glcdstudio.ui.explorer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.editing.OpenEditors;
import org.glcdstudio.ui.job.Background;
import org.glcdstudio.ui.widgets.Dialogs;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.ProjectRoots;
import org.glcdstudio.ui.workspace.Selections;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** Deletes what is selected in the explorer. Projects and loose files are only taken off the list. */
final class DeleteHandler extends StudioHandler {
    @Override
    protected boolean canRun() {
        return !Selections.resources().isEmpty();
    }

    @Override
    protected void run(ExecutionEvent event) {
        Map<Boolean, List<IResource>> listed = Selections.resources().stream()
                .collect(Collectors.partitioningBy(resource -> ProjectRoots.isRoot(resource) || resource.isLinked()));
        List<IResource> deleted = listed.getOrDefault(false, List.of());
        if (!deleted.isEmpty()) {
            Workbench.service(OpenEditors.class).delete(deleted.stream().map(WorkspaceFiles::path).toList(),
                    "Delete " + describe(deleted) + " from the disk? This cannot be undone.");
        }
        List<IResource> removed = listed.getOrDefault(true, List.of());
        if (!removed.isEmpty() && Dialogs.confirm("Delete",
                List.of("Remove " + describe(removed) + " from this list? Nothing is deleted from the disk."),
                "Remove") && closeEditors(removed)) {
            Background.start("Delete", cancellation -> {
                for (IResource resource : removed) {
                    ProjectRoots.remove(resource);
                }
                return ResourcesPlugin.getWorkspace().save(true, null);
            }, saved -> {});
        }
    }

    private static String describe(List<IResource> resources) {
        return resources.size() == 1 ? "'" + ProjectRoots.name(resources.get(0)) + "'" : resources.size() + " items";
    }

    /** Closes their editors, offering to save, and says whether the user went on. */
    private static boolean closeEditors(List<IResource> resources) {
        List<IEditorReference> tabs = new ArrayList<>();
        for (IResource resource : resources) {
            for (IFile file : resource instanceof IContainer folder ? WorkspaceFiles.files(folder)
                    : List.of((IFile) resource)) {
                tabs.addAll(List.of(
                        Workbench.page().findEditors(new FileEditorInput(file), null, IWorkbenchPage.MATCH_INPUT)));
            }
        }
        return Workbench.page().closeEditors(tabs.toArray(IEditorReference[]::new), true);
    }
}
