package org.glcdstudio.ui.panel;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.image.Images;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.preview.PreviewService;
import org.glcdstudio.ui.widgets.Dialogs;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.FileOperations;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** Saves what the Panel view shows as a PNG file. */
public final class SavePictureHandler extends StudioHandler {
    @Override
    protected boolean canRun() {
        return Workbench.service(PreviewService.class).playhead().frame().isPresent();
    }

    @Override
    protected void run(ExecutionEvent event) {
        Bitmap pixels = Workbench.service(PreviewService.class).playhead().frame().orElseThrow().pixels();
        file(event).or(() -> chooseFile("png"))
                .ifPresent(file -> FileOperations.export("Save Panel", file, cancellation -> Images.png(pixels)));
    }

    static Optional<Path> chooseFile(String extension) {
        Path source = Workbench.service(PreviewService.class).source().map(shown -> WorkspaceFiles.path(shown.file()))
                .orElse(WorkspaceFiles.path(WorkspaceFiles.root()).resolve("panel"));
        return Dialogs.chooseFile("Save Panel", source.resolveSibling(Input.stem(source) + "-panel." + extension),
                extension.toUpperCase(Locale.ROOT), "*." + extension);
    }
}
