package org.glcdstudio.ui.composer;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IContainer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.glcdstudio.composer.Decompiler;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.ui.explorer.NewFileWizard;
import org.glcdstudio.ui.stage.Stage;
import org.glcdstudio.ui.widgets.FormWizard;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.Latest;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.Preferences;
import org.glcdstudio.ui.workspace.Workspace;

/** Makes a script of a captured stream. */
final class DecodeWizard extends FormWizard {
    private final Path capture;
    private final byte[] bytes;
    private final Optional<IContainer> folder = Workspace.currentFolder();
    private final Panel own =
            folder.map(each -> Stage.get().targets().orDefault(each).panel()).orElse(Preferences.panel());
    private Panel panel = own;

    DecodeWizard(Path capture, byte[] bytes) {
        super("Open Stream", capture.getFileName() + " holds " + Words.count(bytes.length, "byte")
                + ". Which panel was it meant for? The script joins the current project if that has the same one.");
        this.capture = capture;
        this.bytes = bytes;
    }

    @Override
    protected void build(Composite form) {
        Combo panels = Forms.choice(form, "&Panel:", Panels.all(), each -> each.model().title(),
                Panels.find(own.id()).orElseThrow(), chosen -> panel = chosen.id().equals(own.id()) ? own : chosen);
        Text script = new Text(form, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
        script.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(560, 240).applyTo(script);
        Latest latest = new Latest(form);
        Runnable show = () -> {
            Panel chosen = panel;
            latest.compute(() -> Decompiler.script(chosen, capture, bytes).lines().limit(200)
                    .collect(Collectors.joining("\n")), script::setText, script::setText);
        };
        panels.addListener(SWT.Selection, event -> show.run());
        show.run();
    }

    @Override
    protected String problem() {
        return "";
    }

    /** The script joins the project if that has its panel. Otherwise it goes into the workspace as a loose file. */
    @Override
    public boolean performFinish() {
        IContainer home = folder.filter(each -> panel == own).orElse(Workspace.root());
        Path file = Workspace.path(home).resolve(NewFileWizard.freeName(home, Input.stem(capture), ".glcd") + ".glcd");
        Tasks.background(getWindowTitle(), () -> {
            Output.write(file, Output.utf8(Decompiler.script(panel, capture, bytes)));
            return Workspace.reach(file);
        }, Editors::open);
        return true;
    }
}
