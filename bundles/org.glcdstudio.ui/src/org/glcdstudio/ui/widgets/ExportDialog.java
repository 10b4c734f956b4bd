package org.glcdstudio.ui.widgets;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.PictureFormat;
import org.glcdstudio.formats.code.ByteLines;
import org.glcdstudio.project.CreateOperation;
import org.glcdstudio.ui.job.LatestResult;
import org.glcdstudio.ui.workspace.FileOperations;

/** Writes something in one of several formats, showing first what the file will hold and what it cannot. */
public final class ExportDialog extends FormWizard {
    private static final int SHOWN_BYTES = 6000;

    /** A file's content, and what the user should know about it. */
    public record ExportedFile(byte[] bytes, List<String> remarks) {
    }

    /** Makes the content for a file of some name. It is called off the UI thread. */
    @FunctionalInterface
    public interface Exporter {
        ExportedFile make(Path file) throws InputException;
    }

    /** A format. */
    public record ExportChoice(String title, String extension, Exporter exporter) {
    }

    private final List<ExportChoice> choices;
    private ExportChoice choice;
    private String file;
    private Optional<ExportedFile> result = Optional.empty();
    private String failure = "";

    public ExportDialog(String title, Path source, List<ExportChoice> choices) {
        this(title, choices,
                source.resolveSibling("export").resolve(Input.stem(source) + "." + choices.get(0).extension()));
    }

    public ExportDialog(String title, List<ExportChoice> choices, Path suggestion) {
        super(title, "Choose a format and a file.");
        this.choices = choices;
        choice = choices.get(0);
        file = suggestion.toString();
    }

    @Override
    protected void build(Composite form) {
        Combo formats = Forms.choice(form, "&Format:", choices, each -> each.title() + " (." + each.extension() + ")",
                choice, chosen -> choice = chosen);
        Forms.label(form, "&To:");
        Composite row = Forms.grid(form, 2, false);
        Text path = Forms.wide(new Text(row, SWT.BORDER), 1);
        Forms.button(row, "&Browse...", "",
                () -> Dialogs.chooseFile("Export", Path.of(file)).ifPresent(chosen -> path.setText(chosen.toString())));
        Text content = new Text(form, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        content.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(620, 220).applyTo(content);
        Label remarks = Forms.note(form, "\n", 2);
        formats.addListener(SWT.Selection,
                event -> path.setText(file.replaceFirst("(\\.[^./\\\\]*)?$", "." + choice.extension())));
        LatestResult latest = new LatestResult("Exporting", form);
        path.addListener(SWT.Modify, event -> {
            file = path.getText().strip();
            result = Optional.empty();
            ExportChoice chosen = choice;
            String name = file;
            latest.<ExportedFile>compute(cancellation -> chosen.exporter().make(Dialogs.typedPath(name)), made -> {
                result = Optional.of(made);
                failure = "";
                byte[] start = Arrays.copyOf(made.bytes(), Math.min(SHOWN_BYTES, made.bytes().length));
                content.setText(Input.isText(start) && !PictureFormat.isBare(Path.of(name)) ? Input.text(start)
                        : ByteLines.of(start, "", HexFormat.ofDelimiter(" "), ""));
                Forms.say(remarks, Words.count(made.bytes().length, "byte") + ". " + String.join(" ", made.remarks()));
                validate();
            }, reason -> {
                failure = reason.reason();
                content.setText("");
                validate();
            });
        });
        path.setText(file);
    }

    @Override
    protected String problem() {
        return failure;
    }

    @Override
    protected boolean finish() throws InputException {
        Path target = Dialogs.typedPath(file);
        Optional<ExportedFile> ready = result;
        Exporter exporter = choice.exporter();
        return FileOperations.run(getWindowTitle(), "Replace", cancellation -> CreateOperation.orReplace(target,
                (ready.isPresent() ? ready.get() : exporter.make(target)).bytes())).isPresent();
    }
}
