package org.glcdstudio.ui.explorer;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.glcdstudio.core.InputException;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.project.Renaming;
import org.glcdstudio.ui.widgets.CommandSwitch;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.Workspace;

/** The commands of the File menu that are about projects and files. */
public final class ProjectCommands extends CommandSwitch {
    @Override
    protected void run(String name, ExecutionEvent event) {
        switch (name) {
            case "newProject" -> new NewProjectWizard().open("Create");
            case "newScreen", "newSprite", "newFont", "newScript" -> {
                if (Workspace.currentFolder().isEmpty()) {
                    new NewProjectWizard().open("Create");
                }
                Workspace.currentFolder()
                        .ifPresent(folder -> new NewFileWizard(
                                NewFileWizard.Kind.valueOf(name.substring("new".length()).toUpperCase(Locale.ROOT)),
                                folder).open("Create"));
            }
            case "openProject" -> {
                DirectoryDialog dialog = new DirectoryDialog(Tasks.shell());
                dialog.setText("Open Project");
                Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(Editors::open);
            }
            case "openFile" -> file(event).or(() -> Tasks.chooseFile("Open File", null)).ifPresent(Editors::open);
            case "open" ->
                    selection().stream().filter(IFile.class::isInstance).map(IFile.class::cast).forEach(Editors::open);
            case "settings" ->
                    file(event).or(() -> Workspace.current().map(Workspace::path)).ifPresent(ProjectCommands::settings);
            case "rename" -> Workspace.current().filter(IFile.class::isInstance).map(IFile.class::cast)
                    .ifPresent(ProjectCommands::rename);
            case "refresh" -> Tasks.background("Refresh", () -> {
                Workspace.root().refreshLocal(IResource.DEPTH_INFINITE, null);
                return true;
            }, done -> {});
            case "delete" -> delete(selection());
            default -> throw new IllegalArgumentException(name);
        }
    }

    private static List<IResource> selection() {
        return Tasks.page().getSelection() instanceof IStructuredSelection selection
                ? selection.stream().filter(IResource.class::isInstance).map(IResource.class::cast).toList()
                : List.of();
    }

    private static void settings(Path member) {
        Tasks.attempt("Project Settings", () -> {
            new SettingsWizard(ProjectFile.around(member).orElseThrow(() -> new InputException(member,
                    "This file is in no project. Choose its panel in the Panel view."))).open("Apply");
            return true;
        });
    }

    private static void rename(IFile file) {
        InputDialog dialog = new InputDialog(Tasks.shell(), "Rename",
                "New name. Scripts, screens and slots that use the file will follow.", Input.stem(Workspace.path(file)),
                name -> {
                    String problem = NewFileWizard.nameProblem(file.getParent(), name, "." + file.getFileExtension());
                    return problem.isEmpty() ? null : name.equals(Input.stem(Workspace.path(file))) ? "" : problem;
                });
        if (file.getName().equals(ProjectFile.NAME) || dialog.open() != Window.OK
                || !Tasks.page().saveAllEditors(true)) {
            return;
        }
        Path from = Workspace.path(file);
        String name = dialog.getValue().strip() + "." + file.getFileExtension();
        Tasks.background("Rename", () -> {
            file.getWorkspace().run(monitor -> {
                try {
                    Map<Path, byte[]> edits =
                            file.isLinked() ? Map.of() : Renaming.edits(from, from.resolveSibling(name));
                    file.move(file.getFullPath().removeLastSegments(1).append(name),
                            IResource.FORCE | IResource.SHALLOW, null);
                    Renaming.write(edits);
                    file.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
                } catch (InputException e) {
                    throw new CoreException(Status.error(e.getMessage()));
                }
            }, null);
            return file.getParent().getFile(IPath.fromOSString(name));
        }, ExplorerView::reveal);
    }

    private static void delete(List<IResource> chosen) {
        if (chosen.isEmpty()) {
            return;
        }
        boolean keeps = chosen.stream().allMatch(resource -> resource instanceof IProject || resource.isLinked());
        String what = chosen.size() == 1 ? "'" + chosen.get(0).getName() + "'" : chosen.size() + " items";
        if (Tasks.confirm("Delete", keeps ? "Remove " + what + " from this list? Nothing is deleted from the disk."
                : "Delete " + what + " from the disk? This cannot be undone.", keeps ? "Remove" : "Delete")) {
            Tasks.background("Delete", () -> Workspace.root().getWorkspace().delete(chosen.toArray(IResource[]::new),
                    IResource.FORCE | IResource.NEVER_DELETE_PROJECT_CONTENT, null), status -> {});
        }
    }
}
