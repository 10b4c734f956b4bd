package org.glcdstudio.ui.pixel.editor;

import java.util.function.Consumer;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.glcdstudio.ui.pixel.model.EditState;
import org.glcdstudio.ui.pixel.tools.Tool;

/** What the Edit menu's commands do on the canvas. */
enum ClipboardCommand implements EditCommand {
    CUT(IWorkbenchCommandConstants.EDIT_CUT, ClipboardCommand::cut),
    COPY(IWorkbenchCommandConstants.EDIT_COPY, pane -> PixelClipboard.put(pane.session().state().copy())),
    PASTE(IWorkbenchCommandConstants.EDIT_PASTE, PixelClipboard::paste),
    DELETE(IWorkbenchCommandConstants.EDIT_DELETE, pane -> pane.session().apply("Delete", EditState::delete)),
    SELECT_ALL(IWorkbenchCommandConstants.EDIT_SELECT_ALL, ClipboardCommand::selectAll);

    private final String id;
    private final Consumer<PixelPane> action;

    ClipboardCommand(String id, Consumer<PixelPane> action) {
        this.id = id;
        this.action = action;
    }

    String id() {
        return id;
    }

    @Override
    public void run(PixelPane pane) {
        action.accept(pane);
    }

    private static void cut(PixelPane pane) {
        EditState state = pane.session().state();
        EditState all = state.hasSelection() ? state : state.select(state.draft().view().bounds());
        PixelClipboard.put(all.copy());
        // The selection stays, so that pasting puts the pixels back where they were.
        pane.session().commit("Cut", all.delete().select(all.selection()));
    }

    private static void selectAll(PixelPane pane) {
        pane.run(new ToolCommand(Tool.SELECT));
        pane.session().apply("Select All", state -> state.select(state.draft().view().bounds()));
    }
}
