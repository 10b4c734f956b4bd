package org.glcdstudio.ui.explorer;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.ui.widgets.FormWizard;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.Preferences;
import org.glcdstudio.ui.workspace.Workspace;

/** Makes a project with one script in it. */
final class NewProjectWizard extends FormWizard {
    private String name = "My Display";
    private String parent = Workspace.path(Workspace.root()).toString();
    private Panel panel = Preferences.panel();

    NewProjectWizard() {
        super("New Project", "A project is a folder of screens, sprites, fonts and scripts for one panel.");
    }

    @Override
    protected void build(Composite form) {
        Text nameField = Forms.text(form, "&Name:", name, () -> {});
        nameField.addListener(SWT.Modify, event -> {
            name = nameField.getText().strip();
            validate();
        });
        nameField.selectAll();
        Forms.choice(form, "&Panel:", Panels.all(), each -> each.model().title(), panel, chosen -> panel = chosen);
        Forms.label(form, "&In folder:");
        Composite row = Forms.grid(form, 2, false);
        Text parentField = Forms.wide(new Text(row, SWT.BORDER), 1);
        parentField.setText(parent);
        parentField.addListener(SWT.Modify, event -> {
            parent = parentField.getText().strip();
            validate();
        });
        Forms.button(row, "&Browse...", "",
                () -> Optional.ofNullable(new DirectoryDialog(getShell()).open()).ifPresent(parentField::setText));
    }

    @Override
    protected String problem() {
        if (name.isEmpty() || !Workspace.root().getWorkspace().validateName(name, IResource.PROJECT).isOK()
                || name.equals(Workspace.LOOSE)) {
            return "Give the project a name that a folder can have.";
        }
        if (!new File(parent).isAbsolute()) {
            return "Give the whole path of a folder.";
        }
        return new File(new File(parent, name), ProjectFile.NAME).exists()
                || new File(new File(parent, name), "main.glcd").exists()
                        ? "There is a project of that name in that folder. Use File > Open Project." : "";
    }

    @Override
    public boolean performFinish() {
        return Tasks.attempt(getWindowTitle(), () -> {
            Path folder = Path.of(parent, name);
            new Output().add(folder.resolve(ProjectFile.NAME), Output.utf8(ProjectFile.format(Project.of(panel.id()))))
                    .add(folder.resolve("main.glcd"), Output.utf8(NewFileWizard.SCRIPT)).commit();
            Workspace.adopt(folder);
            IFile script = Workspace.reach(folder.resolve("main.glcd"));
            ExplorerView.reveal(script);
            Editors.open(script);
            return script;
        });
    }
}
