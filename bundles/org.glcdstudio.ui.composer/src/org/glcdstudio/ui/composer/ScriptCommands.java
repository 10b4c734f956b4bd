package org.glcdstudio.ui.composer;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.hyperlink.HyperlinkManager;
import org.eclipse.jface.text.source.ISourceViewer;
import org.glcdstudio.codegen.sender.StreamFormat;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.formats.code.Capture;
import org.glcdstudio.ui.stage.Preview;
import org.glcdstudio.ui.stage.Stage;
import org.glcdstudio.ui.stage.Subject;
import org.glcdstudio.ui.widgets.CommandSwitch;
import org.glcdstudio.ui.widgets.ExportDialog;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Preferences;
import org.glcdstudio.ui.workspace.Workspace;

/** The commands for scripts and streams. */
public final class ScriptCommands extends CommandSwitch {
    @Override
    protected void run(String name, ExecutionEvent event) {
        if (name.equals("decode")) {
            file(event).ifPresent(ScriptCommands::decode);
        } else if (name.equals("exportStream")) {
            export();
        } else if (Tasks.page().getActiveEditor() instanceof ScriptEditor editor) {
            edit(name, editor);
        }
    }

    private static void edit(String name, ScriptEditor editor) {
        int[] lines = editor.selectedLines();
        ITextOperationTarget operations = editor.viewer().getTextOperationTarget();
        switch (name) {
            case "toggleBreakpoint" -> editor.marks().toggleBreakpoint(lines[0]);
            case "toggleComment" -> operations.doOperation(
                    IntStream.rangeClosed(lines[0], lines[1]).mapToObj(editor.viewer().getTextWidget()::getLine)
                            .allMatch(line -> line.isBlank() || line.strip().startsWith("#"))
                                    ? ITextOperationTarget.STRIP_PREFIX : ITextOperationTarget.PREFIX);
            case "complete" -> operations.doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
            default -> operations.doOperation(HyperlinkManager.OPEN_HYPERLINK);
        }
    }

    private static void export() {
        Optional<Preview> preview = Stage.get().preview();
        if (preview.isEmpty()) {
            Tasks.complain("Export Stream", "Open a script, a screen or a sprite first.");
            return;
        }
        Target target = preview.get().target();
        Subject subject = Stage.get().subject().orElse(preview.get().subject());
        Tasks.background("Export Stream",
                () -> subject.recipe().compose(target, new PictureOptimiser(target.panel(), Preferences.goal()))
                        .checked(),
                composition -> new ExportDialog("Export Stream", Workspace.path(subject.file()),
                        Stream.of(StreamFormat.values())
                                .map(format -> new ExportDialog.Choice(format.title(), format.extension(),
                                        file -> new ExportDialog.Result(format.write(file, composition),
                                                format.losses(composition))))
                                .toList())
                        .open("Export"));
    }

    private static void decode(Path capture) {
        Tasks.background("Open Stream", () -> Capture.read(capture),
                bytes -> new DecodeWizard(capture, bytes).open("Decode"));
    }
}
