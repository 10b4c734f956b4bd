package org.glcdstudio.ui.pixel.exchange;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.image.Greyscale;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.document.Documents;
import org.glcdstudio.project.AssetFormat;
import org.glcdstudio.project.CreateOperation;
import org.glcdstudio.project.FileNames;
import org.glcdstudio.ui.export.ArrayOrigin;
import org.glcdstudio.ui.job.LatestResult;
import org.glcdstudio.ui.job.Task;
import org.glcdstudio.ui.widgets.Dialogs;
import org.glcdstudio.ui.widgets.FormWizard;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.Pictures;
import org.glcdstudio.ui.widgets.Theme;
import org.glcdstudio.ui.workspace.FileOperations;
import org.glcdstudio.ui.workspace.ProjectRoots;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** What both import wizards share: a source file, a live result beside it, and a new file in the project. */
abstract class ImportWizard extends FormWizard {
    /** The source as it is, the result as a picture, the file to make, and what stays behind in the source. */
    record ImportResult(Optional<Greyscale> before, Bitmap after, String summary, Asset asset, List<String> losses) {
    }

    /** The content of a new file, and the kind of array that it came from. */
    record ImportedAsset(Asset asset, Optional<ArrayOrigin> origin) {
    }

    private final IContainer folder;
    private String source;
    private String name = "";
    private Optional<ImportResult> outcome = Optional.empty();
    /** The last outcome, which stays on show while the next is worked out. */
    private Optional<ImportResult> shown = Optional.empty();
    private String failure = "";
    /** Until the source has been read once, the options are not yet those that suit it. */
    private boolean isRead;
    private Runnable recompute = () -> {};

    ImportWizard(String title, String description, IContainer folder, Optional<Path> source) {
        super(title, description + " It goes into " + ProjectRoots.name(folder) + ".");
        this.folder = folder;
        this.source = source.map(Path::toString).orElse("");
    }

    /** Adds the options, as labels and controls in four columns. */
    protected abstract void options(Composite form);

    /** The work for the options as they are now. It runs off the UI thread. */
    protected abstract Task<ImportResult> work(String sourceText);

    protected abstract String ending();

    /** Whether source code can be pasted in place of a file. */
    protected boolean takesText() {
        return false;
    }

    /** The height over the width of the result's pixels, as the preview shows them. */
    protected double pixelAspect() {
        return 1;
    }

    /** Tells that another source was chosen. */
    protected void sourceChanged() {
    }

    /** Adds controls to the left of the preview and below it. */
    protected void besidePreview(Composite left, Composite below) {
    }

    /** How many files it would make now. Several take their names from the source. */
    protected int fileCount() {
        return 1;
    }

    /** What goes into each file, by its name without an ending. */
    protected Task<Map<String, ImportedAsset>> assets(String typedName) {
        Optional<ImportResult> ready = outcome;
        Task<ImportResult> work = work(source);
        return cancellation -> Map.of(typedName,
                new ImportedAsset((ready.isPresent() ? ready.get() : work.run(cancellation)).asset(),
                        Optional.empty()));
    }

    protected final void changed() {
        recompute.run();
    }

    @Override
    protected final void build(Composite form) {
        Forms.label(form, "&From:");
        Composite row = Forms.grid(form, 3, false);
        Text path = Forms.wide(new Text(row, SWT.BORDER), 1);
        Forms.button(row, "&Browse...", "",
                () -> Dialogs.chooseFile(getWindowTitle(), null).ifPresent(chosen -> path.setText(chosen.toString())));
        if (takesText()) {
            Forms.button(row, "&Paste Array", "", () -> paste(path))
                    .setToolTipText("Takes a C array or CDATA lines from the clipboard");
        }
        Composite stage = Forms.grid(form, 2, false);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(860, 250).applyTo(stage);
        Composite right = Forms.fill(Forms.grid(stage, 1, false));
        Canvas preview = Forms.fill(new Canvas(right, SWT.DOUBLE_BUFFERED));
        besidePreview(stage, right);
        right.moveBelow(null);
        preview.addListener(SWT.Paint, event -> paint(event.gc, preview));
        options(Forms.wide(Forms.grid(form, 4, false), 2));
        Text nameField = Forms.text(form, "&Name:", "", typed -> {
            name = typed.strip();
            validate();
        });
        LatestResult latest = new LatestResult(getWindowTitle(), form);
        recompute = () -> {
            outcome = Optional.empty();
            nameField.setEnabled(fileCount() <= 1);
            if (!source.isEmpty()) {
                latest.compute(work(source), made -> show(Optional.of(made), "", preview),
                        failed -> show(Optional.empty(), failed.reason(), preview));
            }
        };
        path.addListener(SWT.Modify, event -> {
            source = path.getData() instanceof String pasted ? pasted : path.getText().strip();
            nameField.setText(WorkspaceFiles.freeName(folder,
                    path.getData() != null ? "pasted" : source.replaceAll(".*[/\\\\]|\\.[^.]*$", ""), ending()));
            path.setData(null);
            isRead = false;
            validate();
            sourceChanged();
            changed();
        });
        if (!source.isEmpty()) {
            path.setText(source);
        }
    }

    private void show(Optional<ImportResult> made, String reason, Canvas preview) {
        outcome = made;
        shown = made;
        isRead = true;
        failure = ImportWording.of(reason);
        warn(made.map(result -> ImportWording.of(String.join(" ", result.losses()))).orElse(""));
        preview.redraw();
        validate();
    }

    private void paste(Text path) {
        Clipboard clipboard = new Clipboard(path.getDisplay());
        if (clipboard.getContents(TextTransfer.getInstance()) instanceof String text) {
            path.setData(text + "\n");
            path.setText("(text from the clipboard)");
        }
        clipboard.dispose();
    }

    private void paint(GC gc, Canvas canvas) {
        Theme theme = Theme.of(canvas.getParent());
        Rectangle all = canvas.getClientArea();
        gc.setBackground(theme.backdrop());
        gc.fillRectangle(all);
        if (shown.isEmpty()) {
            Pictures.caption(gc, source.isEmpty() ? "Choose a file to see it here." : "", all, theme.faint());
            return;
        }
        ImportResult made = shown.get();
        int half = made.before().isPresent() ? all.width / 2 : 0;
        made.before().ifPresent(before -> {
            Rectangle area = Pictures.fit(new Rect(0, 0, before.width(), before.height()),
                    new Rectangle(6, 6, half - 12, all.height - 34), 8);
            Image image = new Image(gc.getDevice(), Pictures.data(before));
            gc.setInterpolation(area.width > before.width() ? SWT.NONE : SWT.HIGH);
            gc.drawImage(image, 0, 0, before.width(), before.height(), area.x, area.y, area.width, area.height);
            image.dispose();
            Pictures.caption(gc, "Before", new Rectangle(0, all.height - 26, half, 24), theme.faint());
        });
        Rect shape = new Rect(0, 0, made.after().width(), (int) Math.round(made.after().height() * pixelAspect()));
        Pictures.draw(gc, made.after(),
                Pictures.fit(shape, new Rectangle(half + 6, 6, all.width - half - 12, all.height - 34), 8),
                theme.paper(), theme.ink());
        Pictures.caption(gc, made.summary(), new Rectangle(half, all.height - 26, all.width - half, 24), theme.faint());
    }

    @Override
    protected final String problem() {
        return source.isEmpty() ? "Choose a file."
                : !failure.isEmpty() ? failure : fileCount() == 0 ? "Tick the arrays to import."
                        : fileCount() > 1 ? "" : WorkspaceFiles.nameProblem(folder, name, ending());
    }

    @Override
    protected final boolean isReady() {
        return isRead;
    }

    @Override
    protected final boolean finish() {
        Task<Map<String, ImportedAsset>> assets = assets(name);
        Path home = WorkspaceFiles.path(folder);
        return FileOperations.run(getWindowTitle(), "Create", cancellation -> {
            Map<Path, byte[]> files = new LinkedHashMap<>();
            Map<String, ImportedAsset> made = assets.run(cancellation);
            made.forEach((stem, each) -> {
                String ending = new AssetFormat().textEnding(each.asset());
                Path file = made.size() == 1 ? home.resolve(stem + ending)
                        : FileNames.free(home, stem, ending, files.keySet());
                files.put(file, Output.utf8(Documents.write(each.asset())));
                if (!Files.exists(file)) {
                    ArrayOrigin.note(file, each.origin());
                }
            });
            return new CreateOperation(files);
        }).filter(done -> FileOperations.open(getWindowTitle(), done.paths().get(0))).isPresent();
    }
}
