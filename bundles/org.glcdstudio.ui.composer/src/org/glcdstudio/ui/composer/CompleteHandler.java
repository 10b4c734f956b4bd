package org.glcdstudio.ui.composer;

import org.eclipse.jface.text.source.ISourceViewer;

/** Lists what can be typed at the caret. */
public final class CompleteHandler extends ScriptHandler {
    @Override
    void run(ScriptEditor editor) {
        editor.viewer().getTextOperationTarget().doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
    }
}
