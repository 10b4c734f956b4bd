package org.glcdstudio.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;
import org.glcdstudio.project.FileNames;

/** The bridge between plain files, which the rest of the product works on, and Eclipse's resources. */
public final class WorkspaceFiles {
    private WorkspaceFiles() {
    }

    public static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    public static Path path(IResource resource) {
        IPath location = resource.getLocation();
        return (location != null ? location : root().getLocation().append(resource.getFullPath())).toPath();
    }

    public static Optional<IFile> find(Path file) {
        return handles(file).filter(IFile::exists).findFirst();
    }

    /** Every resource that stands for a path, or would if the file existed. This does not touch the disk. */
    private static Stream<IFile> handles(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        return Stream.concat(
                ProjectRoots.all().stream()
                        .filter(root -> absolute.startsWith(path(root)) && !absolute.equals(path(root)))
                        .map(root -> root.getFile(IPath.fromPath(path(root).relativize(absolute)))),
                files(ProjectRoots.looseFiles()).stream().filter(link -> path(link).equals(absolute)));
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
            return !container.isAccessible() ? List.of()
                    : Stream.of(container.members()).filter(member -> !member.getName().startsWith(".")).toList();
        } catch (CoreException e) {
            logUnlessGone(container, e);
            return List.of();
        }
    }

    /** Another thread may delete a resource at any moment, and a failure for that reason is no fault. */
    public static void logUnlessGone(IResource resource, CoreException failure) {
        if (resource.isAccessible() && failure.getStatus().getCode() != IResourceStatus.RESOURCE_NOT_FOUND) {
            ILog.get().log(failure.getStatus());
        }
    }

    /** The other files of a project that have one of some extensions, as the given file would name them. */
    public static List<String> namesFrom(IFile owner, Predicate<String> extensions) {
        Path folder = path(owner).getParent();
        return files(owner.getProject()).stream().filter(file -> !file.equals(owner)).map(WorkspaceFiles::path)
                .filter(path -> extensions.test(Input.extension(path))).map(path -> FileNames.relative(folder, path))
                .sorted(Comparator.comparing((String name) -> name.contains("/")).thenComparing(name -> name)).toList();
    }

    /** A name like the given one that no file in the folder has. */
    public static String freeName(IContainer folder, String stem, String ending) {
        return FileNames.free(stem,
                name -> FileNames.problem(name).isEmpty() && folder.findMember(name + ending) != null);
    }

    /** Why a new file in a folder cannot have a name, or an empty string. */
    public static String nameProblem(IContainer folder, String stem, String ending) {
        return !FileNames.problem(stem).isEmpty() ? FileNames.problem(stem)
                : folder.findMember(stem + ending) != null ? "There is a file " + stem + ending + " already." : "";
    }

    /** The resource for any file: in its project if that is open, and otherwise as a link. Not for the UI thread. */
    public static IFile resourceFor(Path file) throws InputException, CoreException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file, "There is no such file.");
        }
        refresh(List.of(file));
        Optional<IFile> known = find(file);
        return known.isPresent() ? known.get() : ProjectRoots.linkLooseFile(file.toAbsolutePath().normalize());
    }

    /** Tells the workspace of files and folders that were written, moved or deleted. Not for the UI thread. */
    public static void refresh(List<Path> paths) {
        try {
            root().getWorkspace().run(monitor -> {
                for (Path path : paths) {
                    for (IFile handle : handles(path).toList()) {
                        refresh(handle, path);
                    }
                }
            }, null);
        } catch (CoreException e) {
            // The files have changed whatever the workspace thinks, so this is no failure of the caller's.
            ILog.get().log(e.getStatus());
        }
    }

    private static void refresh(IFile handle, Path path) throws CoreException {
        IFolder folder = root().getFolder(handle.getFullPath());
        if (handle.isLinked() && !Files.exists(path)) {
            handle.delete(true, null);
        } else {
            (folder.exists() || Files.isDirectory(path) ? folder : handle).refreshLocal(IResource.DEPTH_INFINITE, null);
        }
    }
}
