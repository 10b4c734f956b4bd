package org.glcdstudio.ui.composer;

/** Sets or removes the breakpoint on the caret's line. */
public final class ToggleBreakpointHandler extends ScriptHandler {
    @Override
    void run(ScriptEditor editor) {
        editor.marks().toggleBreakpoint(editor.selection().getStartLine());
    }
}
