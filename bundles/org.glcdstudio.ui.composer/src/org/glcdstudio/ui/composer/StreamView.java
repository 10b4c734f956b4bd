package org.glcdstudio.ui.composer;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.glcdstudio.composer.inspect.Timeline;
import org.glcdstudio.core.Words;
import org.glcdstudio.panels.emulation.Note;
import org.glcdstudio.panels.trace.Step;
import org.glcdstudio.panels.trace.Trace;
import org.glcdstudio.ui.stage.Playhead;
import org.glcdstudio.ui.stage.Preview;
import org.glcdstudio.ui.stage.Stage;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.Theme;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.Workspace;

/** The bytes of the preview, a command to a row. The selection follows the caret and the playhead, and leads them. */
public final class StreamView extends ViewPart {
    private @Nullable Control table;

    @Override
    public void createPartControl(Composite parent) {
        table = new Body(parent).table;
    }

    @Override
    public void setFocus() {
        if (table != null) {
            table.setFocus();
        }
    }

    private static final class Body {
        private static final int SHOWN_BYTES = 12;
        private final Stage stage = Stage.get();
        private final Playhead playhead = stage.playhead();
        private final Label totals;
        private final Table table;
        private List<Object> followed = List.of();
        private boolean leading;

        Body(Composite parent) {
            Forms.stack(parent);
            totals = Forms.wide(new Label(Forms.grid(parent, 1, true), SWT.NONE), 1);
            table = Forms.table(parent, SWT.VIRTUAL | SWT.MULTI, "Offset", 64, "Bytes", 270, "Command", 300, "Line", 60,
                    "Done at", 80, "Buffer", 60, "Notes", 200);
            table.getColumn(5).setToolTipText("The most bytes in the panel's buffer, if the host never pauses");
            table.addListener(SWT.SetData,
                    event -> playhead.timeline().ifPresent(line -> fill((TableItem) event.item, line, event.index)));
            table.addListener(SWT.Selection, event -> lead(false));
            table.addListener(SWT.DefaultSelection, event -> lead(true));
            stage.listen(table, this::reload);
            playhead.listen(table, this::follow);
            reload();
        }

        private void reload() {
            table.setItemCount(playhead.steps());
            table.clearAll();
            Forms.say(totals,
                    stage.preview().map(Body::totals).orElse("Open a script, a screen or a sprite to see its stream."));
        }

        private static String totals(Preview preview) {
            Trace trace = preview.trace();
            int bytes = trace.program().bytes().length;
            int saved = preview.composition().unbatched() - bytes;
            return Words.count(bytes, "byte") + " in " + Words.count(trace.steps().size(), "command") + ", "
                    + Words.time(trace.micros()) + (saved > 0 ? ". Batching saved " + Words.count(saved, "byte") : "")
                    + ". Without flow control the buffer "
                    + (trace.overrun().isPresent() ? "overruns at byte " + trace.overrun().getAsInt()
                            : "peaks at " + trace.steps().stream().mapToInt(Step::fill).max().orElse(0) + " of "
                                    + preview.panel().link().buffer())
                    + ".";
        }

        private void fill(TableItem item, Timeline line, int index) {
            if (index >= line.trace().steps().size()) {
                return;
            }
            Step step = line.trace().steps().get(index);
            String bytes = HexFormat.ofDelimiter(" ").formatHex(line.trace().program().bytes(), step.offset(),
                    step.offset() + Math.min(SHOWN_BYTES, step.length()))
                    + (step.length() > SHOWN_BYTES ? " \u2026" : "");
            String source = line.origin(index).filter(place -> place.line() > 0)
                    .map(place -> (stage.subject()
                            .filter(subject -> Workspace.path(subject.file()).toString().equals(place.file()))
                            .isPresent() ? "" : Path.of(place.file()).getFileName() + ":") + place.line())
                    .orElse("");
            Stream<String> notes =
                    step.notes().stream().filter(note -> note.kind() != Note.NoteKind.STAND_IN).map(Note::message);
            String replies = step.replies().length == 0 ? "" : "Answers " + HexFormat.ofDelimiter(" ")
                    .formatHex(step.replies(), 0, Math.min(SHOWN_BYTES, step.replies().length));
            item.setText(new String[] {Integer.toString(step.offset()), bytes, step.command().summary(), source,
                    Words.time(step.end()), Integer.toString(step.fill()),
                    Stream.concat(notes, Stream.of(replies)).collect(Collectors.joining(" "))});
            item.setFont(1, JFaceResources.getResources()
                    .get(FontDescriptor.createFrom(JFaceResources.getTextFont()).setHeight(9)));
            item.setForeground(5, step.fill() > line.trace().panel().link().buffer() ? Theme.of(table).error() : null);
        }

        /** A click shows the row's line; a double click also stops the panel after the row. */
        private void lead(boolean seek) {
            int index = table.getSelectionIndex();
            leading = true;
            if (index >= 0) {
                playhead.timeline().flatMap(line -> line.origin(index))
                        .ifPresent(place -> Editors.reveal(place, false));
            }
            if (index >= 0 && (seek || !playhead.isAtEnd())) {
                playhead.seek(index + 1);
            }
            leading = false;
        }

        private void follow() {
            List<Object> now = List.of(playhead.caret(), playhead.position(), playhead.isAtEnd());
            if (!leading && !now.equals(followed) && table.getItemCount() == playhead.steps()) {
                table.setSelection(!playhead.isAtEnd() ? new int[] {playhead.position() - 1} : playhead.caret()
                        .flatMap(caret -> playhead.timeline().map(line -> line.stepsOf(caret))).orElse(new int[0]));
            }
            followed = now;
        }
    }
}
