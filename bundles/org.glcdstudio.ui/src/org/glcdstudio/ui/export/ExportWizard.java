package org.glcdstudio.ui.export;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.PictureFormat;
import org.glcdstudio.project.CreateOperation;
import org.glcdstudio.ui.command.Commands;
import org.glcdstudio.ui.generate.GenerateCodeHandler;
import org.glcdstudio.ui.job.LatestResult;
import org.glcdstudio.ui.job.UiThread;
import org.glcdstudio.ui.widgets.Dialogs;
import org.glcdstudio.ui.widgets.DropDown;
import org.glcdstudio.ui.widgets.FormWizard;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.workspace.FileOperations;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** Asks what an export is for, offers the formats for that, and shows what the file will hold and what it cannot. */
public final class ExportWizard extends FormWizard {
    private static final int LARGEST_SCALE = 16;
    /** The smallest scale at which the gaps between dots show well. */
    private static final int GLASS_SCALE = 4;

    private final Map<ExportPurpose, List<ExportChoice>> offers;
    private final Optional<ExportMemory> memory;
    private ExportPurpose purpose;
    private ExportChoice choice;
    private int scale = 1;
    private boolean glass;
    private String file;
    private Optional<ExportedFile> result = Optional.empty();
    private String failure = "";
    private Runnable listFormats = () -> {};
    private Runnable formatChanged = () -> {};
    private Runnable recompute = () -> {};

    /** Writes one kind of file, with nothing to ask but where. */
    public ExportWizard(String title, ExportChoice only, Path suggestion) {
        super(title, "Choose a file.");
        purpose = ExportPurpose.PROGRAM;
        offers = Map.of(purpose, List.of(only));
        memory = Optional.empty();
        choice = only;
        file = suggestion.toString();
    }

    /** @param offers the formats for each purpose, the one that suits best first */
    ExportWizard(Path source, Map<ExportPurpose, List<ExportChoice>> offers, ExportPurpose first, ExportMemory last) {
        super("Export " + source.getFileName(), "What is it for?");
        this.offers = offers;
        memory = Optional.of(last);
        purpose = first;
        choice = usualChoice();
        file = source.resolveSibling("export").resolve(Input.stem(source) + ".h").toString();
    }

    private List<ExportChoice> choices() {
        return offers.getOrDefault(purpose, List.of());
    }

    /** A live screen always starts at Generate Code, so that it is never frozen out of habit. */
    private ExportChoice usualChoice() {
        ExportChoice first = choices().get(0);
        return first.kind() == ExportChoice.ChoiceKind.GENERATE_CODE ? first
                : memory.flatMap(last -> last.choice(purpose, choices())).orElse(first);
    }

    private boolean generates() {
        return choice.kind() == ExportChoice.ChoiceKind.GENERATE_CODE;
    }

    private PictureLook look() {
        return new PictureLook(scale, glass && choice.kind() == ExportChoice.ChoiceKind.COLOUR_PICTURE);
    }

    @Override
    protected String manualPage() {
        return "pictures";
    }

    @Override
    protected void build(Composite form) {
        if (offers.size() > 1) {
            askPurpose(form);
        }
        Forms.label(form, "&Format:");
        Composite formatRow = Forms.grid(form, 2, false);
        Combo formats = DropDown.create(formatRow);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(200, SWT.DEFAULT)
                .applyTo(formats);
        formats.addListener(SWT.Selection, event -> {
            choice = choices().get(Math.max(0, formats.getSelectionIndex()));
            formatChanged.run();
        });
        Runnable showOptions = pictureOptions(formatRow);
        Forms.label(form, "&To:");
        Composite row = Forms.grid(form, 3, false);
        Text path = new Text(row, SWT.BORDER);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(200, SWT.DEFAULT)
                .applyTo(path);
        Button browse = Forms.button(row, "&Browse...", "", () -> browse(path));
        Button copy = Forms.button(row, "Cop&y", "", () -> result.ifPresent(made -> copy(row.getDisplay(), made)));
        copy.setToolTipText("Puts the whole text on the clipboard, to paste into your program");
        preview(form, copy);
        path.addListener(SWT.Modify, event -> {
            file = path.getText().strip();
            recompute.run();
        });
        formatChanged = () -> {
            showOptions.run();
            path.setEnabled(!generates());
            browse.setEnabled(!generates());
            path.setText(generates() ? file : file.replaceFirst("(\\.[^./\\\\]*)?$", "." + choice.extension()));
            recompute.run();
        };
        listFormats = () -> {
            formats.setItems(choices().stream().map(ExportChoice::label).toArray(String[]::new));
            formats.select(choices().indexOf(choice));
            formatChanged.run();
        };
        listFormats.run();
    }

    private void browse(Text path) {
        String typed = file;
        Path otherwise = WorkspaceFiles.path(WorkspaceFiles.root()).resolve("export." + choice.extension());
        new LatestResult("Browse", path).<Path>compute(cancellation -> inExistingFolder(Dialogs.typedPath(typed)),
                start -> chooseFile(path, start), shownInTheBanner -> chooseFile(path, otherwise));
    }

    /** The suggested folder is made only on export, and the system's dialog would start somewhere unrelated. */
    private static Path inExistingFolder(Path wanted) {
        Path folder = wanted.getParent();
        while (folder != null && !Files.isDirectory(folder)) {
            folder = folder.getParent();
        }
        return folder == null ? wanted : folder.resolve(wanted.getFileName());
    }

    private static void chooseFile(Text path, Path start) {
        Dialogs.chooseFile("Export", start).filter(chosen -> !path.isDisposed())
                .ifPresent(chosen -> path.setText(chosen.toString()));
    }

    private void askPurpose(Composite form) {
        Composite group = Forms.wide(Forms.grid(form, 2, false), 2);
        offers.keySet().forEach(each -> {
            Button button = new Button(group, SWT.RADIO);
            // Under GTK a theme's background paints over the button's mark.
            button.setData("org.eclipse.e4.ui.css.disabled", true);
            button.setText(each.label());
            button.setSelection(each == purpose);
            button.addListener(SWT.Selection, event -> {
                if (button.getSelection() && each != purpose) {
                    purpose = each;
                    choice = usualChoice();
                    listFormats.run();
                }
            });
            Forms.label(group, each.sentence());
        });
        Forms.wide(new Label(form, SWT.SEPARATOR | SWT.HORIZONTAL), 2);
    }

    /** Adds the scale and the look, and returns what shows them for the formats that have them. */
    private Runnable pictureOptions(Composite row) {
        Composite options = Forms.grid(row, 3, false);
        GridData place = new GridData();
        options.setLayoutData(place);
        Spinner times = Forms.number(options, "S&cale:", scale, 1, LARGEST_SCALE, value -> {
            scale = value;
            recompute.run();
        });
        Button likeGlass = Forms.check(options, "Like the &glass", false, value -> {
            glass = value;
            scale = value && scale == 1 ? GLASS_SCALE : scale;
            times.setSelection(scale);
            recompute.run();
        });
        likeGlass.setToolTipText("The panel's colours, gaps and pixel shape, for PNG and GIF");
        return () -> {
            boolean colour = choice.kind() == ExportChoice.ChoiceKind.COLOUR_PICTURE;
            place.exclude = !colour && choice.kind() != ExportChoice.ChoiceKind.ONE_BIT_PICTURE;
            options.setVisible(!place.exclude);
            likeGlass.setEnabled(colour);
            likeGlass.setSelection(look().glass());
            row.getParent().layout(true, true);
        };
    }

    private static void copy(Display display, ExportedFile made) {
        Clipboard clipboard = new Clipboard(display);
        clipboard.setContents(new Object[] {Input.text(made.bytes())}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    private void preview(Composite form, Button copy) {
        ExportPreview preview = new ExportPreview(form);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(700, 210).applyTo(preview);
        Label remarks = Forms.note(form, "\n", 2);
        LatestResult latest = new LatestResult("Exporting", form);
        recompute = () -> {
            result = Optional.empty();
            copy.setEnabled(false);
            ExportChoice chosen = choice;
            PictureLook look = look();
            String name = file;
            boolean noFile = generates();
            latest.<ExportedFile>compute(
                    cancellation -> chosen.exporter().make(noFile ? Path.of("") : Dialogs.typedPath(name), look),
                    made -> {
                        result = Optional.of(made);
                        failure = "";
                        boolean bare = !noFile && PictureFormat.isBare(Path.of(name));
                        preview.show(made, bare);
                        copy.setEnabled(!noFile && !bare && made.picture().isEmpty() && made.bytes().length > 0
                                && Input.isText(made.bytes()));
                        Forms.say(remarks, (noFile ? "" : Words.count(made.bytes().length, "byte") + ". ")
                                + String.join(" ", made.remarks()));
                        validate();
                        nameButton();
                    }, reason -> {
                        failure = reason.reason();
                        preview.clear();
                        Forms.say(remarks, "");
                        validate();
                    });
        };
    }

    private void nameButton() {
        Button finish = getShell().getDefaultButton();
        if (finish != null && offers.size() > 1) {
            finish.setText(generates() ? "Continue" : "Export");
        }
    }

    @Override
    protected String problem() {
        return failure;
    }

    @Override
    protected boolean finish() throws InputException {
        boolean done = generates() || write();
        if (done) {
            memory.ifPresent(last -> last.keep(purpose, choice));
        }
        if (generates()) {
            UiThread.later(() -> Commands.run(GenerateCodeHandler.ID, null));
        }
        return done;
    }

    private boolean write() throws InputException {
        Path target = Dialogs.typedPath(file);
        Optional<ExportedFile> ready = result;
        ExportChoice.Exporter exporter = choice.exporter();
        PictureLook look = look();
        boolean done = FileOperations.run(getWindowTitle(), "Replace", cancellation -> CreateOperation.orReplace(target,
                (ready.isPresent() ? ready.get() : exporter.make(target, look)).bytes())).isPresent();
        if (done) {
            FileOperations.announce(target);
        }
        return done;
    }
}
