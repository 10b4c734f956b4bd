package org.glcdstudio.ui.workspace;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.glcdstudio.ui.command.Commands;
import org.glcdstudio.ui.widgets.Workbench;

/** What the user is working on. Use it on the UI thread. */
public final class Selections {
    private Selections() {
    }

    /** The resources that are selected in the view that has the focus. */
    public static List<IResource> resources() {
        return Workbench.page().getSelection() instanceof IStructuredSelection selection ? selection.stream()
                .filter(IResource.class::isInstance).map(IResource.class::cast).filter(IResource::exists).toList()
                : List.of();
    }

    /**
     * What is selected in the explorer if that has the focus, else the active editor's file, else the first project.
     */
    public static Optional<IResource> current() {
        return resources().stream().findFirst()
                .or(() -> Workbench.activeEditor(IEditorPart.class)
                        .map(editor -> ResourceUtil.getFile(editor.getEditorInput())))
                .or(() -> ProjectRoots.all().stream().findFirst());
    }

    public static Optional<IFile> currentFile() {
        return current().filter(IFile.class::isInstance).map(IFile.class::cast);
    }

    /** Where a new file should go, if there is any project. */
    public static Optional<IContainer> currentFolder() {
        return current().filter(resource -> !resource.getProject().equals(ProjectRoots.looseFiles()))
                .map(resource -> resource instanceof IContainer folder ? folder : folderBeside(resource))
                .or(() -> ProjectRoots.all().stream().findFirst());
    }

    /** A generated or exported file is selected when it is written, but its folder is no place for new pictures. */
    private static IContainer folderBeside(IResource file) {
        boolean isOurs = Stream.of(".screen", ".sprite", ".font", ".glcd").anyMatch(file.getName()::endsWith);
        return isOurs ? file.getParent() : ProjectRoots.projectAround(file.getParent());
    }

    /** Like {@link #currentFolder}, after offering to make a project if there is none. */
    public static Optional<IContainer> folderOrNewProject() {
        if (currentFolder().isEmpty()) {
            Commands.run("org.glcdstudio.ui.newProject", null);
        }
        return currentFolder();
    }
}
