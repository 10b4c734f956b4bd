package org.glcdstudio.ui.workspace;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.ui.widgets.Tasks;

/** The bridge between plain files, which the rest of the product works on, and Eclipse's resources. */
public final class Workspace {
    /** The project that holds links to files that were opened on their own. */
    public static final String LOOSE = "Loose Files";

    private static final Pattern FOREIGN = Pattern.compile("<(buildCommand|nature|link|filter|project)>");

    private Workspace() {
    }

    public static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    public static Path path(IResource resource) {
        IPath location = resource.getLocation();
        return (location != null ? location : root().getLocation().append(resource.getFullPath())).toPath();
    }

    public static Optional<IFile> find(Path file) {
        return Stream.of(root().findFilesForLocationURI(file.toAbsolutePath().toUri())).filter(IFile::exists)
                .findFirst();
    }

    public static List<IProject> projects() {
        return Stream.of(root().getProjects()).filter(project -> project.isOpen() && !project.getName().equals(LOOSE))
                .toList();
    }

    /** Every file below a container that is not hidden by a leading dot. */
    public static List<IFile> files(IContainer container) {
        List<IFile> files = new ArrayList<>();
        for (IResource member : members(container)) {
            if (member instanceof IContainer inner) {
                files.addAll(files(inner));
            } else {
                files.add((IFile) member);
            }
        }
        return files;
    }

    public static List<IResource> members(IContainer container) {
        try {
            return Stream.of(container.members()).filter(member -> !member.getName().startsWith(".")).toList();
        } catch (CoreException gone) {
            return List.of();
        }
    }

    /** Makes a folder with a project file a project of the workspace, if it is not one already. */
    public static IProject adopt(Path folder) throws CoreException {
        Path absolute = folder.toAbsolutePath().normalize();
        for (IProject project : projects()) {
            if (absolute.startsWith(path(project))) {
                return project;
            }
        }
        String name = String.valueOf(absolute.getFileName());
        IProject project = root().getProject(name);
        for (int n = 2; project.exists(); n++) {
            project = root().getProject(name + " " + n);
        }
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        if (!absolute.equals(path(root()).resolve(project.getName()))) {
            description.setLocation(IPath.fromPath(absolute));
        }
        setAside(absolute.resolve(IProjectDescription.DESCRIPTION_FILE_NAME));
        project.create(description, null);
        project.open(null);
        project.getWorkspace().save(true, null);
        return project;
    }

    /**
     * Eclipse would run the builders that another tool's description names, so it is renamed and one is written
     * anew.
     */
    private static void setAside(Path description) throws CoreException {
        try {
            if (!Files.isRegularFile(description) || !FOREIGN.matcher(Input.text(description)).find()) {
                Files.deleteIfExists(description);
                return;
            }
            Path kept = description.resolveSibling(".project.orig");
            for (int n = 2; Files.exists(kept, LinkOption.NOFOLLOW_LINKS); n++) {
                kept = description.resolveSibling(".project.orig" + n);
            }
            Files.move(description, kept);
        } catch (IOException | InputException e) {
            throw new CoreException(Status.error(description + " is in the way, and cannot be renamed."));
        }
    }

    /** The resource for any file: in its own project if it has one, and otherwise as a link. */
    public static IFile reach(Path file) throws InputException, CoreException {
        Path absolute = file.toAbsolutePath().normalize();
        for (IFile candidate : root().findFilesForLocationURI(absolute.toUri())) {
            candidate.refreshLocal(IResource.DEPTH_ZERO, null);
            if (candidate.exists()) {
                return candidate;
            }
        }
        if (!Files.isRegularFile(absolute)) {
            throw new InputException(file, "There is no such file.");
        }
        IProject loose = root().getProject(LOOSE);
        if (!loose.exists()) {
            loose.create(null);
        }
        loose.open(null);
        IFile link = loose.getFile(absolute.getFileName().toString());
        for (int n = 2; link.exists(); n++) {
            link = loose.getFile(Input.stem(absolute) + " (" + n + ")." + Input.extension(absolute));
        }
        link.createLink(IPath.fromPath(absolute), IResource.NONE, null);
        loose.getWorkspace().save(true, null);
        return link;
    }

    /** Writes a file through a temporary one, and tells the workspace. */
    public static IFile write(IFile file, byte[] content) throws InputException, CoreException {
        Output.write(path(file), content);
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        return file;
    }

    /** Tells the workspace of a file that was written, if it lies in it. */
    public static Path refresh(Path file) throws CoreException {
        for (IFile candidate : root().findFilesForLocationURI(file.toAbsolutePath().toUri())) {
            candidate.refreshLocal(IResource.DEPTH_ZERO, null);
        }
        return file;
    }

    /** Changes a project file, starting from what is on disk now. */
    public static Path edit(Path folder, UnaryOperator<Project> change) throws InputException, CoreException {
        ProjectFile file = new ProjectFile(folder, change.apply(ProjectFile.open(folder).project()));
        file.save();
        return refresh(file.path());
    }

    /** A file's name as another file in a folder would give it. */
    public static String relative(Path folder, Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /**
     * What the user is working on: what is selected in the explorer if that has the focus, else the active editor's
     * file.
     */
    public static Optional<IResource> current() {
        IWorkbenchPage page = Tasks.page();
        if (page.getSelection() instanceof IStructuredSelection selection
                && selection.getFirstElement() instanceof IResource selected && selected.exists()) {
            return Optional.of(selected);
        }
        IEditorPart editor = page.getActiveEditor();
        if (editor != null && editor.getEditorInput() instanceof IFileEditorInput input) {
            return Optional.of(input.getFile());
        }
        return projects().stream().findFirst().map(IResource.class::cast);
    }

    /** Where a new file should go, if there is any project. */
    public static Optional<IContainer> currentFolder() {
        return current().filter(resource -> !resource.getProject().getName().equals(LOOSE))
                .map(resource -> resource instanceof IContainer folder ? folder : resource.getParent())
                .or(() -> projects().stream().findFirst());
    }

    /** The project that a resource belongs to, unless it has none or its project file is damaged. */
    public static Optional<ProjectFile> project(IResource resource) {
        try {
            return ProjectFile.around(path(resource));
        } catch (InputException reportedAsAMarker) {
            return Optional.empty();
        }
    }
}
