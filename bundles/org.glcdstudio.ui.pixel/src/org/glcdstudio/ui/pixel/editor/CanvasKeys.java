package org.glcdstudio.ui.pixel.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;

/** Lets single letters and the clipboard act on the picture only while the canvas has the focus, not a text field. */
final class CanvasKeys {
    private static final String CONTEXT = "org.glcdstudio.ui.pixel.canvas";

    private CanvasKeys() {
    }

    static void bind(PixelPane pane) {
        IContextService contexts = pane.site().getService(IContextService.class);
        IHandlerService handlers = pane.site().getService(IHandlerService.class);
        List<Runnable> undo = new ArrayList<>();
        Listener release = event -> {
            undo.forEach(Runnable::run);
            undo.clear();
        };
        pane.canvas().addListener(SWT.FocusIn, event -> {
            release.handleEvent(event);
            IContextActivation keys = contexts.activateContext(CONTEXT);
            undo.add(() -> contexts.deactivateContext(keys));
            for (ClipboardCommand command : ClipboardCommand.values()) {
                IHandlerActivation handler = handlers.activateHandler(command.id(), new PixelHandler() {
                    @Override
                    EditCommand command() {
                        return command;
                    }
                });
                undo.add(() -> handlers.deactivateHandler(handler));
            }
        });
        pane.canvas().addListener(SWT.FocusOut, release);
    }
}
