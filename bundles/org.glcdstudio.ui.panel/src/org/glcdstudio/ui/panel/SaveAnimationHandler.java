package org.glcdstudio.ui.panel;

import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.composer.inspect.Timeline;
import org.glcdstudio.formats.image.Gif;
import org.glcdstudio.panels.trace.Trace;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.preview.PreviewService;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.FileOperations;

/** Saves the previewed stream as an animated GIF at the panel's speed. */
public final class SaveAnimationHandler extends StudioHandler {
    @Override
    protected boolean canRun() {
        return Workbench.service(PreviewService.class).preview().isPresent();
    }

    @Override
    protected void run(ExecutionEvent event) {
        Trace trace = Workbench.service(PreviewService.class).preview().orElseThrow().trace();
        file(event).or(() -> SavePictureHandler.chooseFile("gif")).ifPresent(
                file -> FileOperations.export("Save Panel", file,
                        cancellation -> Gif.write(new Timeline(trace).film())));
    }
}
