package org.glcdstudio.ui.panel;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.part.ViewPart;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.emulation.Note;
import org.glcdstudio.panels.trace.Trace;
import org.glcdstudio.ui.stage.Playhead;
import org.glcdstudio.ui.stage.Preview;
import org.glcdstudio.ui.stage.Stage;
import org.glcdstudio.ui.stage.Still;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Preferences;
import org.glcdstudio.ui.workspace.Workspace;

/** The emulated panel, with what its stream costs, the controls for stepping, and the firmware's state. */
public final class PanelView extends ViewPart {
    private @Nullable Control glass;

    @Override
    public void createPartControl(Composite parent) {
        glass = new Body(parent).glass;
    }

    @Override
    public void setFocus() {
        if (glass != null) {
            glass.setFocus();
        }
    }

    private static final class Body {
        private final Stage stage = Stage.get();
        private final Playhead playhead = stage.playhead();
        private final Combo panels;
        private final GlassCanvas glass;
        private final Label cost;
        private final Label verdict;
        private final Table state;
        private final Map<String, String> plainCosts = new HashMap<>();

        Body(Composite parent) {
            Forms.stack(parent);
            Composite top = Forms.grid(parent, 2, true);
            panels = Forms.choice(top, "", Panels.all(), panel -> panel.model().title(), Preferences.panel(),
                    this::choose);
            panels.setToolTipText("The project's panel");
            GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(panels);
            ToolBar tools = Forms.toolBar(top);
            glass = Forms.wide(new GlassCanvas(parent), 1);
            new GlassPointer(glass, tools, stage);
            new Transport(parent, playhead);
            Composite facts = Forms.grid(parent, 1, true);
            cost = Forms.note(facts, "", 1);
            verdict = Forms.note(facts, "", 1);
            state = Forms.table(parent, SWT.NONE, "State", 150, "Value", 100);
            stage.listen(glass, this::describe);
            playhead.listen(glass, this::show);
            describe();
            show();
        }

        private void choose(Panel panel) {
            Optional<ProjectFile> project = stage.subject().flatMap(subject -> Workspace.project(subject.file()));
            if (project.isPresent()) {
                Tasks.attempt("Change Panel",
                        () -> Workspace.edit(project.get().folder(), old -> Target.retarget(old, panel)));
            } else {
                Preferences.node().put(Preferences.PANEL, panel.id());
            }
        }

        private void show() {
            glass.show(playhead.still(),
                    stage.failure().isEmpty() ? "Open a screen, sprite, font or script." : "No preview");
            Forms.show(state, playhead.isLive() ? Map.of() : playhead.state());
            if (playhead.isLive() == panels.isEnabled()) {
                describe();
            }
        }

        private void describe() {
            Optional<Preview> preview = stage.preview();
            panels.setEnabled(!playhead.isLive());
            panels.select(Panels.ids().indexOf(playhead.still().map(Still::panel).orElse(Preferences.panel()).id()));
            if (playhead.isLive()) {
                Forms.say(cost, "Live: this is the virtual panel, not the preview.");
                Forms.say(verdict, "Edit or step to see the preview again.");
            } else {
                Forms.say(cost, preview.map(this::cost).orElse(""));
                Forms.say(verdict, preview.map(Body::verdict).orElse(stage.failure()));
            }
        }

        private String cost(Preview preview) {
            Panel panel = preview.panel();
            if (preview.composition().bytes().length == 0) {
                return "As the panel shows it at power-on.";
            }
            String own = cost(preview.trace()) + " at " + panel.baud() + " baud";
            return preview.subject().isScript() ? own
                    : own + "\nPlain upload: " + plainCosts.computeIfAbsent(
                            panel.id() + (panel.drawing().isUploadFixed() ? "" : preview.trace().frame().hashCode()),
                            key -> cost(Trace.of(panel,
                                    Program.of(panel.codec(), panel.drawing().upload(preview.trace().frame())))));
        }

        private static String cost(Trace trace) {
            return Words.count(trace.program().bytes().length, "byte") + ", " + Words.time(trace.micros());
        }

        private static String verdict(Preview preview) {
            long errors = preview.composition().problems().stream().filter(Problem::isError).count();
            if (errors > 0) {
                return Words.count(errors, "error") + ". What is wrong is left out of the picture.";
            }
            return preview.trace().emulator().doubt()
                    .map(note -> note.kind() == Note.NoteKind.STAND_IN
                            ? "The layout is exact; the firmware's own glyphs are stand-ins."
                            : "Not exact: " + note.message())
                    .orElse("Exact to the pixel.");
        }
    }
}
