package org.glcdstudio.ui.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.project.FileNames;

/**
 * The Eclipse projects that stand for the user's folders. Eclipse writes a {@code .project} file and a
 * {@code .settings} folder into a project, and other tools use those names too. So a folder outside the workspace is
 * reached through a link, from a project that lies in the workspace's own state. A project's root is that link, or else
 * the project itself.
 */
public final class ProjectRoots {
    /** The project that holds links to files that were opened on their own. */
    public static final String LOOSE = "Loose Files";
    static final String LINK = "files";

    private ProjectRoots() {
    }

    public static List<IContainer> all() {
        return Stream.of(WorkspaceFiles.root().getProjects())
                .filter(project -> project.isOpen() && !project.equals(looseFiles())).map(ProjectRoots::of).toList();
    }

    public static IContainer of(IResource member) {
        IFolder link = member.getProject().getFolder(LINK);
        return link.isLinked() ? link : member.getProject();
    }

    /** The nearest folder that is a project's, which may be a project within another. */
    public static IContainer projectAround(IContainer folder) {
        return isRoot(folder) || folder instanceof IProject || folder.findMember(ProjectFile.NAME) != null ? folder
                : projectAround(folder.getParent());
    }

    public static boolean isRoot(IResource resource) {
        return resource.getProject() != null && resource.equals(of(resource));
    }

    /** What the user knows a resource as. */
    public static String name(IResource resource) {
        return (isRoot(resource) ? resource.getProject() : resource).getName();
    }

    public static IProject looseFiles() {
        return WorkspaceFiles.root().getProject(LOOSE);
    }

    static synchronized IFile linkLooseFile(Path file) throws CoreException {
        IProject loose = looseFiles();
        if (!loose.exists()) {
            loose.create(OpenFolderOperation.description(LOOSE), null);
        }
        loose.open(null);
        IFile link = loose.getFile(file.getFileName().toString());
        for (int n = 2; link.exists(); n++) {
            link = loose.getFile(Input.stem(file) + " (" + n + ")" + FileNames.ending(file));
        }
        link.createLink(IPath.fromPath(file), IResource.NONE, null);
        loose.getWorkspace().save(true, null);
        return link;
    }

    /** Takes a project or a loose file off the list. Nothing of the user's is deleted. */
    public static void remove(IResource resource) throws CoreException {
        if (resource.equals(looseFiles())) {
            // Its description stays behind, and would bring the links back.
            for (IResource link : WorkspaceFiles.members(looseFiles())) {
                remove(link);
            }
        }
        boolean linkedRoot = isRoot(resource) && resource.isLinked();
        resource.delete(IResource.FORCE | IResource.NEVER_DELETE_PROJECT_CONTENT, null);
        if (linkedRoot) {
            // With its link gone, the project holds only what Eclipse wrote into the workspace's state.
            resource.getProject().delete(IResource.FORCE | IResource.ALWAYS_DELETE_PROJECT_CONTENT, null);
        }
    }
}
