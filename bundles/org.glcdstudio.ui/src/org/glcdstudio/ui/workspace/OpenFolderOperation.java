package org.glcdstudio.ui.workspace;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IWorkspaceDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.project.FileNames;

/** Makes a project's folder part of the workspace, and leaves every file in it as it is. Not for the UI thread. */
public final class OpenFolderOperation {
    private static final String BUILDER = "org.glcdstudio.ui.builder";

    private final Path folder;

    public OpenFolderOperation(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
    }

    /** Gives the folder's resource, which lies in another project if that holds it already. */
    public IContainer run() throws InputException, CoreException {
        // A damaged project file is no obstacle, as opening the project is how the user gets to mend it.
        if (!Files.exists(folder.resolve(ProjectFile.NAME))) {
            throw new InputException(folder, "This is not a project: there is no " + ProjectFile.NAME + " here.");
        }
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        workspace.run(monitor -> {
            if (known().isEmpty()) {
                create(freeProject());
            }
        }, null);
        IContainer opened = known().orElseThrow();
        opened.refreshLocal(IResource.DEPTH_INFINITE, null);
        workspace.save(true, null);
        return opened;
    }

    private Optional<IContainer> known() {
        return ProjectRoots.all().stream().filter(root -> folder.startsWith(WorkspaceFiles.path(root))).findFirst()
                .map(root -> folder.equals(WorkspaceFiles.path(root)) ? root
                        : root.getFolder(IPath.fromPath(WorkspaceFiles.path(root).relativize(folder))));
    }

    private IProject freeProject() {
        String name = String.valueOf(folder.getFileName());
        IProject project = WorkspaceFiles.root().getProject(name);
        for (int n = 2; project.exists() || project.getName().equals(ProjectRoots.LOOSE); n++) {
            project = WorkspaceFiles.root().getProject(name + " " + n);
        }
        return project;
    }

    private void create(IProject project) throws CoreException {
        boolean linked = !folder.equals(WorkspaceFiles.path(WorkspaceFiles.root()).resolve(project.getName()))
                || Stream.of(IProjectDescription.DESCRIPTION_FILE_NAME, ".settings")
                        .anyMatch(name -> Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS));
        IProjectDescription description = description(project.getName());
        if (linked) {
            description.setLocation(IPath.fromPath(FileNames.free(Preferences.state("projects"), "project", "")));
        }
        project.create(description, null);
        try {
            project.open(null);
            if (linked) {
                project.getFolder(ProjectRoots.LINK).createLink(IPath.fromPath(folder), IResource.NONE, null);
            }
        } catch (CoreException e) {
            project.delete(IResource.FORCE | IResource.NEVER_DELETE_PROJECT_CONTENT, null);
            throw e;
        }
    }

    static IProjectDescription description(String name) {
        return withBuilder(ResourcesPlugin.getWorkspace().newProjectDescription(name));
    }

    private static IProjectDescription withBuilder(IProjectDescription description) {
        ICommand builder = description.newCommand();
        builder.setBuilderName(BUILDER);
        description.setBuildSpec(new ICommand[] {builder});
        return description;
    }

    /**
     * Gives the builder to projects of a workspace from before there was one. A project that lies outside the
     * workspace, or whose description another tool has written, is opened anew through a link, so that the description
     * is neither obeyed nor changed.
     */
    public static void upgradeWorkspace() throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        for (IProject project : workspace.getRoot().getProjects()) {
            try {
                if (project.isOpen() && Files.isDirectory(WorkspaceFiles.path(project))) {
                    upgrade(project);
                }
            } catch (CoreException e) {
                ILog.get().log(e.getStatus());
            }
        }
        if (!workspace.isAutoBuilding()) {
            IWorkspaceDescription settings = workspace.getDescription();
            settings.setAutoBuilding(true);
            workspace.setDescription(settings);
        }
    }

    private static void upgrade(IProject project) throws CoreException {
        project.getFile(IProjectDescription.DESCRIPTION_FILE_NAME).refreshLocal(IResource.DEPTH_ZERO, null);
        IProjectDescription description = project.getDescription();
        boolean outside = !WorkspaceFiles.path(project).startsWith(WorkspaceFiles.path(WorkspaceFiles.root()));
        if (outside || description.getNatureIds().length > 0 || description.getReferencedProjects().length > 0
                || Stream.of(description.getBuildSpec()).anyMatch(each -> !each.getBuilderName().equals(BUILDER))) {
            OpenFolderOperation reopening = new OpenFolderOperation(WorkspaceFiles.path(project));
            project.delete(IResource.FORCE | IResource.NEVER_DELETE_PROJECT_CONTENT, null);
            reopening.create(project);
        } else if (description.getBuildSpec().length == 0) {
            project.setDescription(withBuilder(description), IResource.FORCE, null);
        }
    }
}
