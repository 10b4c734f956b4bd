package org.glcdstudio.ui.app;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.glcdstudio.ui.command.Commands;
import org.glcdstudio.ui.explorer.ExplorerView;
import org.glcdstudio.ui.preview.PreviewService;
import org.glcdstudio.ui.widgets.FileDrop;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** The window: its size, dropped files, and telling the preview which editor is in front. */
final class StudioWindow extends WorkbenchWindowAdvisor {
    /** What the platform's text editing adds to every window by itself. */
    private static final List<String> FOREIGN = Stream
            .of("annotationNavigation", "navigation", "convertLineDelimitersTo", "openExternalFile", "presentation")
            .map(name -> "org.eclipse.ui.edit.text.actionSet." + name).toList();

    StudioWindow(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point(Math.min(1440, screen.width), Math.min(900, screen.height)));
        window.setShowProgressIndicator(true);
        window.addEditorAreaTransfer(FileTransfer.getInstance());
        window.configureEditorAreaDropListener(new FileDrop());
        window.getWindow().getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                partBroughtToTop(part);
            }

            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                if (part.getPart(false) instanceof IEditorPart editor) {
                    Workbench.service(PreviewService.class).follow(editor);
                }
            }
        });
        window.getWindow().getSelectionService().addSelectionListener(ExplorerView.ID,
                (part, selection) -> Workbench.service(PreviewService.class).selectionChanged());
    }

    @Override
    public void postWindowOpen() {
        Shell shell = getWindowConfigurer().getWindow().getShell();
        FileDrop.accept(shell);
        Commands.showTicksIn(shell);
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        FOREIGN.forEach(window.getActivePage()::hideActionSet);
        window.addPerspectiveListener(new PerspectiveAdapter() {
            @Override
            public void perspectiveChanged(IWorkbenchPage page, IPerspectiveDescriptor perspective, String change) {
                if (change.equals(IWorkbenchPage.CHANGE_RESET_COMPLETE)) {
                    FOREIGN.forEach(page::hideActionSet);
                }
            }
        });
        // Files are often changed in other programs, so look whenever the user comes back.
        Job refresh = Job.createSystem("Looking for changed files",
                (ICoreRunnable) monitor -> WorkspaceFiles.root().refreshLocal(IResource.DEPTH_INFINITE, monitor));
        shell.addListener(SWT.Activate, event -> refresh.schedule());
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
    }
}
