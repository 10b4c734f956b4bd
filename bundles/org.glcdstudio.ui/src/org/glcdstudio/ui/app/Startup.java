package org.glcdstudio.ui.app;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PlatformUI;
import org.glcdstudio.core.InputException;
import org.glcdstudio.ui.check.CheckService;
import org.glcdstudio.ui.command.Commands;
import org.glcdstudio.ui.editing.RecoveryService;
import org.glcdstudio.ui.editing.UnwatchedTabs;
import org.glcdstudio.ui.generate.CodeService;
import org.glcdstudio.ui.job.Background;
import org.glcdstudio.ui.job.UiThread;
import org.glcdstudio.ui.preview.PreviewService;
import org.glcdstudio.ui.widgets.Listeners;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.OpenFolderOperation;
import org.glcdstudio.ui.workspace.Preferences;
import org.glcdstudio.ui.workspace.SampleProject;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** What happens once the window is open: the sample on a first start, recovery after a crash, and files to open. */
public final class Startup {
    private static final String STARTED = "started";

    /** The tabs whose files are gone, and the files that have unsaved work to get back. */
    private record LeftBehind(List<IEditorReference> deadTabs, List<IFile> unsaved) {
    }

    private Startup() {
    }

    static void run(ArrivingFiles arriving) {
        // The Outline view stays empty until an editor has been active.
        Workbench.activeEditor(IEditorPart.class).ifPresent(Workbench.page()::activate);
        refreshToolBarWithHistory();
        if (!Preferences.node().getBoolean(STARTED, false)) {
            Preferences.node().putBoolean(STARTED, true);
            Preferences.flush(Preferences.node());
            // Whoever came with a file wants to see that.
            if (!arriving.areWaiting()) {
                WelcomePage.open();
                // The script stays open behind the page, so that the Panel view has something to show.
                SampleProject.open(SampleProject.FIRST_FILE, WelcomePage::open);
            }
            LayoutUpgrade.markCurrent();
        }
        resume(() -> {
            arriving.open();
            LayoutUpgrade.offer();
        });
    }

    /**
     * Brings the workspace up to date with the disk, gets unsaved work back, and closes the tabs of files that are
     * gone.
     */
    public static void resume(Runnable then) {
        Map<IEditorReference, IFile> tabs = UnwatchedTabs.all();
        RecoveryService recovery = Workbench.service(RecoveryService.class);
        Background.start("Opening the Workspace", cancellation -> catchUp(tabs, recovery), left -> {
            UnwatchedTabs.close(left.deadTabs());
            left.unsaved().forEach(Editors::open);
            if (!left.unsaved().isEmpty()) {
                recovery.tell(List.of("Your unsaved changes to "
                        + left.unsaved().stream().map(IFile::getName).collect(Collectors.joining(", "))
                        + " are back in their editors. Save to keep them."));
            }
            Workbench.service(PreviewService.class).selectionChanged();
            Workbench.service(CheckService.class).checkEverything();
            Workbench.service(CodeService.class).update();
            then.run();
        });
    }

    private static LeftBehind catchUp(Map<IEditorReference, IFile> tabs, RecoveryService recovery)
            throws InputException {
        try {
            OpenFolderOperation.upgradeWorkspace();
            WorkspaceFiles.root().refreshLocal(IResource.DEPTH_INFINITE, null);
        } catch (CoreException e) {
            // One project that cannot be read must not keep the unsaved work of the others from coming back.
            ILog.get().log(e.getStatus());
        }
        List<IFile> unsaved = recovery.recoverAll();
        return new LeftBehind(tabs.entrySet().stream()
                .filter(tab -> !tab.getValue().exists() || !Files.exists(WorkspaceFiles.path(tab.getValue())))
                .map(Map.Entry::getKey).toList(), unsaved);
    }

    /** Undo and Redo do not tell the tool bar when the history changes. */
    private static void refreshToolBarWithHistory() {
        Listeners steps = new Listeners();
        // The two commands hear of a step later too, so this waits one turn more.
        steps.add(() -> UiThread.later(Commands::refreshToolBar));
        PlatformUI.getWorkbench().getOperationSupport().getOperationHistory()
                .addOperationHistoryListener(event -> steps.post());
    }
}
