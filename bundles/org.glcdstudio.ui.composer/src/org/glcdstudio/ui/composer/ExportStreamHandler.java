package org.glcdstudio.ui.composer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.glcdstudio.codegen.sender.StreamFormat;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.ui.command.StudioHandler;
import org.glcdstudio.ui.editing.OpenEditors;
import org.glcdstudio.ui.job.Background;
import org.glcdstudio.ui.job.Task;
import org.glcdstudio.ui.preview.PreviewService;
import org.glcdstudio.ui.preview.PreviewSource;
import org.glcdstudio.ui.widgets.ExportDialog;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.Preferences;
import org.glcdstudio.ui.workspace.TargetService;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** Exports the stream of what the Panel view shows. */
public final class ExportStreamHandler extends StudioHandler {
    @Override
    protected boolean canRun() {
        return Workbench.service(PreviewService.class).source().isPresent();
    }

    @Override
    protected void run(ExecutionEvent event) {
        PreviewSource source = Workbench.service(PreviewService.class).source().orElseThrow();
        export(source.file(), cancellation -> source);
    }

    static void export(IFile file, Task<PreviewSource> read) {
        boolean live = Workbench.service(OpenEditors.class).content(WorkspaceFiles.path(file), Screen.class)
                .filter(screen -> !screen.variables().isEmpty()).isPresent();
        Background.start("Export Stream", cancellation -> {
            PreviewSource source = read.run(cancellation);
            Target target = Workbench.service(TargetService.class).load(file, source.script());
            return source.recipe().compose(target,
                    new PictureOptimiser(target.panel(), Preferences.goal(), target.panel().baud(), true, cancellation))
                    .checked();
        }, composition -> new ExportDialog("Export Stream", WorkspaceFiles.path(file),
                Stream.of(StreamFormat.values()).map(format -> choice(format, composition, live)).toList())
                .open("Export"));
    }

    private static ExportDialog.ExportChoice choice(StreamFormat format, Composition composition, boolean live) {
        List<String> remarks = new ArrayList<>(format.losses(composition));
        if (live) {
            remarks.add("This freezes the screen at the values that it shows now. For a program that changes them, "
                    + "use File > Generate Code.");
        }
        composition.warnings().stream().map(Problem::message).limit(2).forEach(remarks::add);
        return new ExportDialog.ExportChoice(format.title(), format.extension(),
                file -> new ExportDialog.ExportedFile(format.write(file, composition), remarks));
    }
}
