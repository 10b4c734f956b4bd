package org.glcdstudio.ui.pixel.exchange;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.part.FileEditorInput;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.PictureImport;
import org.glcdstudio.ui.pixel.editor.PixelEditor;
import org.glcdstudio.ui.stage.Stage;
import org.glcdstudio.ui.widgets.CommandSwitch;
import org.glcdstudio.ui.widgets.ExportDialog;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Editors;
import org.glcdstudio.ui.workspace.Workspace;

/** Import and Export in the File menu. */
public final class ExchangeCommands extends CommandSwitch {
    @Override
    protected void run(String name, ExecutionEvent event) {
        if (name.equals("export")) {
            export();
            return;
        }
        if (Workspace.currentFolder().isEmpty()) {
            CommandSwitch.call("org.glcdstudio.ui.newProject", null);
        }
        Workspace.currentFolder()
                .ifPresent(folder -> (name.equals("importFont") ? new FontImportWizard(folder, file(event))
                        : new PictureImportWizard(folder, file(event))).open("Import"));
    }

    private static void export() {
        Optional<IFile> file = Workspace.current().filter(IFile.class::isInstance).map(IFile.class::cast);
        if (file.isEmpty()) {
            Tasks.complain("Export", "Open or select a screen, a sprite, a font or a script first.");
            return;
        }
        Path path = Workspace.path(file.get());
        if (Input.extension(path).equals("glcd")) {
            Editors.open(file.get());
            CommandSwitch.call("org.glcdstudio.ui.composer.exportStream", null);
            return;
        }
        Assets assets = Stage.get().targets().orDefault(file.get()).assets(path);
        Optional<Asset> edited = Tasks.page().findEditor(new FileEditorInput(file.get())) instanceof PixelEditor editor
                ? editor.desk().map(desk -> desk.easel().draft().asset()) : Optional.empty();
        Tasks.background("Export", () -> {
            Asset asset = edited.isPresent() ? edited.get() : assets.load(path);
            return asset instanceof PixelFont font ? ExportChoices.choices(font)
                    : ExportChoices.choices(Input.stem(path), PictureImport.frames(Place.of(path), asset, assets));
        }, choices -> new ExportDialog("Export " + file.get().getName(), path, choices).open("Export"));
    }
}
