package org.glcdstudio.ui.panel;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.emulation.Note;
import org.glcdstudio.panels.trace.Trace;
import org.glcdstudio.project.ChangePanelOperation;
import org.glcdstudio.project.OpenDocument;
import org.glcdstudio.ui.editing.OpenEditors;
import org.glcdstudio.ui.job.UiThread;
import org.glcdstudio.ui.preview.PanelFrame;
import org.glcdstudio.ui.preview.Playhead;
import org.glcdstudio.ui.preview.Preview;
import org.glcdstudio.ui.preview.PreviewService;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.ValueCombo;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.FileOperations;
import org.glcdstudio.ui.workspace.Preferences;

/** The emulated panel, with what its stream costs, the controls for stepping, and the firmware's state. */
final class PanelPane {
    private final PreviewService previews;
    private final Playhead playhead;
    private final ValueCombo<String> panels;
    private final GlassCanvas glass;
    private final Label cost;
    private final Label verdict;
    private final Table state;

    PanelPane(Composite parent, PreviewService previews) {
        this.previews = previews;
        playhead = previews.playhead();
        Forms.stack(parent);
        Composite top = Forms.grid(parent, 2, true);
        panels = new ValueCombo<>(top, id -> choose(Panels.find(id).orElseThrow()));
        panels.control().setToolTipText("The project's panel");
        // Scrolling past the list must not change the project.
        panels.control().addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(panels.control());
        ToolBar tools = Forms.toolBar(top);
        glass = Forms.wide(new GlassCanvas(parent), 1);
        new GlassPointer(glass, tools, previews);
        new PlaybackBar(parent, playhead);
        Composite facts = Forms.grid(parent, 1, true);
        cost = Forms.note(facts, "", 1);
        verdict = Forms.note(facts, "", 1);
        state = Forms.table(parent, SWT.NONE, "State", 150, "Value", 100);
        previews.changes().add(glass, this::describe);
        playhead.changes().add(glass, this::show);
        describe();
        show();
    }

    Control control() {
        return glass;
    }

    private void choose(Panel panel) {
        ProjectFile project = previews.target().project();
        if (project == null) {
            Preferences.node().put(Preferences.PANEL, panel.id());
            return;
        }
        List<OpenDocument<?>> open = Workbench.service(OpenEditors.class).documents();
        // The list has to close before a dialog can have the pointer.
        UiThread.later(() -> {
            if (FileOperations.run("Change Panel", "Change Panel",
                    cancellation -> new ChangePanelOperation(project.folder(), panel, open, cancellation)).isEmpty()
                    && !panels.control().isDisposed()) {
                describe();
            }
        });
    }

    private void show() {
        glass.show(playhead.frame(),
                previews.failure().isEmpty() ? "Open a screen, sprite, font or script." : "No preview");
        Forms.show(state, playhead.frame().map(PanelFrame::state).orElse(Map.of()));
        if (playhead.isLive() == panels.control().isEnabled()) {
            describe();
        }
    }

    private void describe() {
        Optional<Preview> preview = previews.preview();
        panels.control().setEnabled(!playhead.isLive());
        panels.show(Panels.ids(), id -> Panels.find(id).orElseThrow().model().title(), previews.target().panel().id());
        if (playhead.isLive()) {
            Forms.say(cost, "Live: this is the virtual panel, not the preview.");
            Forms.say(verdict, "Edit or step to see the preview again.");
        } else {
            Forms.say(cost, preview.map(PanelPane::cost).orElse(""));
            Forms.say(verdict, preview.map(PanelPane::verdict).orElse(previews.failure()));
        }
    }

    private static String cost(Preview preview) {
        return preview.composition().bytes().length == 0 ? "As the panel shows it at power-on."
                : cost(preview.trace()) + " at " + preview.panel().baud() + " baud"
                        + preview.plainUpload().map(upload -> "\nPlain upload: " + cost(upload)).orElse("");
    }

    private static String cost(Trace trace) {
        return Words.count(trace.program().bytes().length, "byte") + ", " + Words.time(trace.micros());
    }

    /** The preview is called exact only if the emulator is sure of it and nothing was left out on the way. */
    private static String verdict(Preview preview) {
        long errors = preview.composition().problems().stream().filter(Problem::isError).count();
        if (errors > 0) {
            return Words.count(errors, "error") + ". What is wrong is left out of the picture.";
        }
        Optional<Note> doubt = preview.trace().emulator().doubt();
        List<Problem> warnings = preview.composition().warnings();
        if (doubt.filter(note -> note.kind() != Note.NoteKind.STAND_IN).isPresent()) {
            return "Not exact: " + doubt.get().message();
        }
        if (!warnings.isEmpty()) {
            return warnings.get(0).message()
                    + (warnings.size() > 1 ? " Problems lists " + Words.count(warnings.size() - 1, "more warning") + "."
                            : "");
        }
        return doubt.isPresent() ? "The layout is exact; the firmware's own glyphs are stand-ins."
                : "Exact to the pixel.";
    }
}
