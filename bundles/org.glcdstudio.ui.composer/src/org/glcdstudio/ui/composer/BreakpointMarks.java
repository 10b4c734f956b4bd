package org.glcdstudio.ui.composer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.custom.StyledText;
import org.glcdstudio.core.Place;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** Breakpoints and the arrow at the next statement, in an editor's ruler. They move with the text. */
final class BreakpointMarks {
    private static final String BREAKPOINT = "org.glcdstudio.ui.composer.breakpoint";
    private final ScriptEditor editor;
    private final List<Annotation> breakpoints = new ArrayList<>();
    private final Annotation arrow = new Annotation("org.glcdstudio.ui.composer.next", false, "Runs next");
    private Optional<Place> shown = Optional.empty();

    BreakpointMarks(ScriptEditor editor) {
        this.editor = editor;
    }

    private IAnnotationModel model() {
        return editor.viewer().getAnnotationModel();
    }

    private StyledText text() {
        return editor.viewer().getTextWidget();
    }

    private Position position(int line) {
        return new Position(text().getOffsetAtLine(line), text().getLine(line).length());
    }

    private boolean isOwn(Place place) {
        return place.file().equals(WorkspaceFiles.path(editor.file()).toString());
    }

    private Optional<Annotation> breakpointAt(int line) {
        return breakpoints.stream()
                .filter(each -> model().getPosition(each) != null && !model().getPosition(each).isDeleted()
                        && text().getLineAtOffset(
                                Math.min(text().getCharCount(), model().getPosition(each).getOffset())) == line)
                .findFirst();
    }

    /** Removes all breakpoints, and gives their lines. */
    List<Integer> takeBreakpoints() {
        List<Integer> lines = IntStream.range(0, text().getLineCount()).filter(line -> breakpointAt(line).isPresent())
                .boxed().toList();
        breakpoints.forEach(model()::removeAnnotation);
        breakpoints.clear();
        return lines;
    }

    /** @param line from 0 */
    void toggleBreakpoint(int line) {
        Optional<Annotation> old = breakpointAt(line);
        if (old.isPresent()) {
            breakpoints.remove(old.get());
            model().removeAnnotation(old.get());
        } else if (line >= 0 && line < text().getLineCount()) {
            Annotation added = new Annotation(BREAKPOINT, false, "Breakpoint");
            breakpoints.add(added);
            model().addAnnotation(added, position(line));
            Place place = new Place(WorkspaceFiles.path(editor.file()).toString(), line + 1, 1, 0);
            if (editor.playhead().timeline().filter(steps -> steps.stepsOf(place).length == 0).isPresent()) {
                Workbench.showStatus("Line " + place.line() + " sends nothing itself, so playing will not stop there. "
                        + "For a macro or a loop, put the breakpoint on a line inside it.");
            }
        }
        editor.playhead().stopAt(text(), place -> isOwn(place) && breakpointAt(place.line() - 1).isPresent());
    }

    void follow() {
        Optional<Place> next = editor.playhead().next()
                .filter(place -> isOwn(place) && place.line() > 0 && place.line() <= text().getLineCount());
        if (!next.equals(shown)) {
            shown = next;
            model().removeAnnotation(arrow);
            next.map(place -> position(place.line() - 1)).ifPresent(line -> {
                model().addAnnotation(arrow, line);
                editor.viewer().revealRange(line.getOffset(), 0);
            });
        }
    }
}
