package org.glcdstudio.ui.panel;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridLayout;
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
    private static final String EXACT = "Exact to the pixel.";
    private static final String STAND_INS = "The layout is exact; the firmware's own glyphs are stand-ins.";
    private static final String SHOW_STATE = "showState";
    private final IEclipsePreferences remembered = InstanceScope.INSTANCE.getNode(Preferences.BUNDLE + ".panel");
    private final GlassFirstLayout layout;
    private final CLabel brief;
    private final PreviewService previews;
    private final Playhead playhead;
    private final ValueCombo<String> panels;
    private final GlassCanvas glass;
    private final Label cost;
    private final Label verdict;
    private final Table state;

    PanelPane(Composite parent, IMenuManager menu, PreviewService previews) {
        this.previews = previews;
        playhead = previews.playhead();
        Composite top = Forms.grid(parent, 2, false);
        ((GridLayout) top.getLayout()).marginWidth = 4;
        panels = new ValueCombo<>(top, id -> choose(Panels.find(id).orElseThrow()));
        panels.control().setToolTipText("The project's panel");
        // Scrolling past the list must not change the project, even if the list has the focus.
        panels.control().addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(panels.control());
        ToolBar tools = Forms.toolBar(top);
        glass = new GlassCanvas(parent);
        GlassPointer pointer = new GlassPointer(glass, tools, previews);
        PlaybackBar playback = new PlaybackBar(parent, playhead);
        brief = new CLabel(parent, SWT.NONE);
        brief.setMargins(8, 0, 8, 1);
        Composite facts = Forms.grid(parent, 1, true);
        cost = Forms.note(facts, "", 1);
        verdict = Forms.note(facts, "", 1);
        state = Forms.table(parent, SWT.NONE, "State", 150, "Value", 100);
        layout = new GlassFirstLayout(top, glass, playback.control(), brief, facts, state);
        layout.showState(remembered.getBoolean(SHOW_STATE, false));
        parent.setLayout(layout);
        fill(menu, pointer);
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> fill(shown, pointer));
        previews.changes().add(glass, this::describe);
        playhead.changes().add(glass, this::show);
        describe();
        show();
    }

    Control control() {
        return glass;
    }

    private void fill(IMenuManager menu, GlassPointer pointer) {
        Action unfold = new Action("Show the Firmware's &State", IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                remembered.putBoolean(SHOW_STATE, isChecked());
                Preferences.flush(remembered);
                layout.showState(isChecked());
                glass.requestLayout();
            }
        };
        unfold.setChecked(remembered.getBoolean(SHOW_STATE, false));
        menu.add(unfold);
        menu.add(new Separator());
        pointer.addTo(menu);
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
        brief.setText(playhead.isLive() ? "Live: the virtual panel"
                : preview.flatMap(PanelPane::briefCost).orElse(verdict.getText()));
        brief.setToolTipText((cost.getText() + "\n" + verdict.getText()).strip());
        glass.requestLayout();
    }

    /** The cost and the verdict in one line, unless there is something to warn of. */
    private static Optional<String> briefCost(Preview preview) {
        String said = verdict(preview);
        return said.equals(EXACT) || said.equals(STAND_INS)
                ? Optional.of(cost(preview.trace()) + (said.equals(EXACT) ? ", exact" : ", stand-in glyphs"))
                : Optional.empty();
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
        return doubt.isPresent() ? STAND_INS : EXACT;
    }
}
