package org.glcdstudio.ui.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.preference.IPreferenceNode;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.glcdstudio.ui.explorer.ExplorerView;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.Preferences;
import org.glcdstudio.ui.workspace.Recovery;
import org.glcdstudio.ui.workspace.Sample;
import org.glcdstudio.ui.workspace.Workspace;

/** Connects the workbench to the workspace, and sees to the first start. */
final class StudioAdvisor extends WorkbenchAdvisor {
    private static final String STARTED = "started";
    /** The Problems view uses these images, but leaves it to the application to declare them. */
    private static final Map<String, String> IDE_IMAGES =
            Map.of("IMG_OBJS_ERROR_PATH", "obj16/error_tsk", "IMG_OBJS_WARNING_PATH", "obj16/warn_tsk",
                    "IMG_OBJS_INFO_PATH", "obj16/info_tsk", "IMG_ETOOL_PROBLEMS_VIEW", "eview16/problems_view",
                    "IMG_ETOOL_PROBLEMS_VIEW_ERROR", "eview16/problems_view_error", "IMG_ETOOL_PROBLEMS_VIEW_INFO",
                    "eview16/problems_view_info", "IMG_ETOOL_PROBLEMS_VIEW_WARNING", "eview16/problems_view_warning");
    private static final Set<String> PREFERENCE_PAGES =
            Set.of("org.eclipse.ui.preferencePages.Views", "org.eclipse.ui.preferencePages.Keys");

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        IDE_IMAGES.forEach((key, path) -> ResourceLocator
                .imageDescriptorFromBundle("org.eclipse.ui.ide", "icons/full/" + path + ".svg")
                .ifPresent(image -> configurer.declareImage(key, image, true)));
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return "org.glcdstudio.ui.perspective";
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return Workspace.root();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new StudioWindow(window);
    }

    @Override
    public void postStartup() {
        PreferenceManager pages = PlatformUI.getWorkbench().getPreferenceManager();
        List<IPreferenceNode> kept = pages.getElements(PreferenceManager.PRE_ORDER).stream()
                .filter(page -> PREFERENCE_PAGES.contains(page.getId()) || page.getId().startsWith(Preferences.BUNDLE))
                .toList();
        pages.removeAll();
        for (IPreferenceNode page : kept) {
            Stream.of(page.getSubNodes()).forEach(page::remove);
            pages.addToRoot(page);
        }
        if (!Preferences.node().getBoolean(STARTED, false)) {
            Preferences.node().putBoolean(STARTED, true);
            Preferences.flush(Preferences.node());
            Tasks.background("Sample Project", Sample::install, sample -> {
                Welcome.open();
                ExplorerView.reveal(sample);
                Editors.open(sample.getFile(Sample.FIRST_FILE));
            });
        }
        // The Outline view stays empty until an editor has been active.
        IEditorPart restored = Tasks.page().getActiveEditor();
        if (restored != null) {
            Tasks.page().activate(restored);
        }
        List<IFile> recovered = Recovery.abandoned();
        recovered.forEach(Editors::open);
        if (!recovered.isEmpty()) {
            Tasks.later(() -> MessageDialog.openInformation(Tasks.shell(), "Work Recovered",
                    "Your unsaved changes to "
                            + recovered.stream().map(IFile::getName).collect(Collectors.joining(", "))
                            + " are back in their editors. Save to keep them."));
        }
        String[] arguments = Platform.getApplicationArgs();
        IntStream.range(0, arguments.length)
                .filter(i -> !arguments[i].startsWith("-") && (i == 0 || !arguments[i - 1].startsWith("-")))
                .forEach(i -> Editors.open(Path.of(arguments[i]).toAbsolutePath()));
    }

    @Override
    public void postShutdown() {
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }
}
