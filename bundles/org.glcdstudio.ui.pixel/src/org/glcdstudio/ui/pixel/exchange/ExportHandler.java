package org.glcdstudio.ui.pixel.exchange;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.PictureImport;
import org.glcdstudio.formats.document.ProjectFile;
import org.glcdstudio.formats.font.Bdf;
import org.glcdstudio.project.ScriptFormat;
import org.glcdstudio.project.StoredFile;
import org.glcdstudio.ui.command.Commands;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.editing.OpenEditors;
import org.glcdstudio.ui.job.Background;
import org.glcdstudio.ui.widgets.ExportDialog;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.Selections;
import org.glcdstudio.ui.workspace.TargetService;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** Exports the current picture or font as its editor shows it. For a script it exports the stream. */
public final class ExportHandler extends StudioHandler {
    private static Optional<IFile> exportable() {
        return Selections.currentFile().filter(file -> !file.getName().equals(ProjectFile.NAME));
    }

    @Override
    protected boolean canRun() {
        return exportable().isPresent();
    }

    @Override
    protected void run(ExecutionEvent event) {
        IFile file = exportable().orElseThrow();
        Path path = WorkspaceFiles.path(file);
        if (Input.extension(path).equals(ScriptFormat.EXTENSION)) {
            Commands.run("org.glcdstudio.ui.composer.exportScript", path);
            return;
        }
        Optional<Asset> edited = Workbench.service(OpenEditors.class).content(path, Asset.class);
        Background.start("Export", cancellation -> {
            Assets assets = Workbench.service(TargetService.class).loadOrUsual(file).assets(path);
            Asset asset = edited.isPresent() ? edited.get() : assets.load(path);
            if (asset instanceof PixelFont font) {
                return ExportChoices.choices(font,
                        StoredFile.readIfPresent(path).filter(stored -> Bdf.recognises(Input.text(stored.bytes()))));
            }
            Sprite frames = PictureImport.frames(Place.of(path), asset, assets);
            return ExportChoices.choices(Input.stem(path), frames,
                    assets.warnings().stream().map(Problem::message).toList());
        }, choices -> new ExportDialog("Export " + file.getName(), path, choices).open("Export"));
    }
}
