package org.glcdstudio.ui.editing;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.FileEditorInput;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/**
 * Tabs whose files no {@link EditedFile} watches: those that came back from the last run and have not been looked at
 * since, and Eclipse's plain text editors.
 */
public final class UnwatchedTabs {
    private UnwatchedTabs() {
    }

    /** Each such tab and its file. */
    public static Map<IEditorReference, IFile> all() {
        Map<IEditorReference, IFile> tabs = new HashMap<>();
        for (IEditorReference tab : Workbench.page().getEditorReferences()) {
            try {
                if ((tab.getEditor(false) == null || tab.getId().equals(Editors.TEXT_EDITOR))
                        && tab.getEditorInput() instanceof IFileEditorInput input) {
                    tabs.put(tab, input.getFile());
                }
            } catch (PartInitException e) {
                ILog.get().warn("The tab " + tab.getName() + " cannot be restored", e);
            }
        }
        return tabs;
    }

    /** Those whose file is at or below a path. */
    public static Map<IEditorReference, Path> below(Path root) {
        return all().entrySet().stream().filter(tab -> WorkspaceFiles.path(tab.getValue()).startsWith(root))
                .collect(Collectors.toMap(Map.Entry::getKey, tab -> WorkspaceFiles.path(tab.getValue())));
    }

    /** Offers to save those that have changes, and says whether the user wants to go on. */
    static boolean offerToSave(Collection<IEditorReference> tabs) {
        return tabs.stream().filter(IEditorReference::isDirty)
                .allMatch(tab -> Workbench.page().saveEditor(tab.getEditor(true), true));
    }

    /** Puts a tab of the same kind for another file in the place of one. */
    static void reopen(IEditorReference tab, Path file) {
        String kind = tab.getId();
        close(List.of(tab));
        WorkspaceFiles.find(file).ifPresent(moved -> Editors.open(new FileEditorInput(moved), kind, false));
    }

    public static void close(Collection<IEditorReference> tabs) {
        if (!tabs.isEmpty()) {
            Workbench.page().closeEditors(tabs.toArray(IEditorReference[]::new), false);
        }
    }
}
