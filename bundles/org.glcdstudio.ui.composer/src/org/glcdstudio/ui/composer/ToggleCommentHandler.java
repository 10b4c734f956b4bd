package org.glcdstudio.ui.composer;

import java.util.stream.IntStream;
import org.eclipse.jface.text.ITextOperationTarget;

/** Makes the selected lines comments, or statements again if they all are comments. */
public final class ToggleCommentHandler extends ScriptHandler {
    @Override
    void run(ScriptEditor editor) {
        boolean comments = IntStream.rangeClosed(editor.selection().getStartLine(), editor.selection().getEndLine())
                .mapToObj(editor.viewer().getTextWidget()::getLine)
                .allMatch(line -> line.isBlank() || line.strip().startsWith("#"));
        editor.viewer().getTextOperationTarget()
                .doOperation(comments ? ITextOperationTarget.STRIP_PREFIX : ITextOperationTarget.PREFIX);
    }
}
