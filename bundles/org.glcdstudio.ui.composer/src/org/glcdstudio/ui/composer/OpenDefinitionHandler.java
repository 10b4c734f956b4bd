package org.glcdstudio.ui.composer;

import org.eclipse.jface.text.hyperlink.HyperlinkManager;

/** Goes to the constant, macro or file that the caret is on. */
public final class OpenDefinitionHandler extends ScriptHandler {
    @Override
    void run(ScriptEditor editor) {
        editor.viewer().getTextOperationTarget().doOperation(HyperlinkManager.OPEN_HYPERLINK);
    }
}
