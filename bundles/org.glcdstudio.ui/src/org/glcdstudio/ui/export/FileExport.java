package org.glcdstudio.ui.export;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.inspect.Timeline;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.PictureFormat;
import org.glcdstudio.formats.PictureImport;
import org.glcdstudio.formats.font.Bdf;
import org.glcdstudio.project.ScriptFormat;
import org.glcdstudio.project.StoredFile;
import org.glcdstudio.ui.editing.OpenEditors;
import org.glcdstudio.ui.job.Background;
import org.glcdstudio.ui.preview.PreviewService;
import org.glcdstudio.ui.preview.PreviewSource;
import org.glcdstudio.ui.widgets.Workbench;
import org.glcdstudio.ui.workspace.TargetService;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** The export of one screen, sprite, font or script, as its editor shows it if it has one. */
public final class FileExport {
    private static final String FROZEN = "This freezes the screen at the values that it shows now. For a program "
            + "that changes them, choose My program.";
    private static final ExportChoice GENERATE = new ExportChoice("Functions that change its values: Generate Code", "",
            ExportChoice.ChoiceKind.GENERATE_CODE, (file, look) -> new ExportedFile(Output.utf8("""
                    This screen is live: it shows variables.

                    An array or a stream would freeze them at one value each.
                    Generate Code writes C with which your program sets them,
                    for all screens of the project.
                    """), List.of("Continue opens Generate Code.")));

    private final Path path;
    private final Target target;
    private final Optional<PreviewSource> shown;
    private final Map<ExportPurpose, List<ExportChoice>> offers = new EnumMap<>(ExportPurpose.class);

    private FileExport(Path path, Target target, Optional<PreviewSource> shown) {
        this.path = path;
        this.target = target;
        this.shown = shown;
    }

    /** Opens the dialog, at a purpose or else at the last one. */
    public static void start(IFile file, Optional<ExportPurpose> asked) {
        Path path = WorkspaceFiles.path(file);
        Optional<PreviewSource> shown =
                Workbench.service(PreviewService.class).source().filter(source -> source.file().equals(file));
        OpenEditors editors = Workbench.service(OpenEditors.class);
        TargetService targets = Workbench.service(TargetService.class);
        Background.<Runnable>start("Export", cancellation -> {
            if (Input.extension(path).equals(ScriptFormat.EXTENSION)) {
                Optional<String> edited = editors.content(path, String.class);
                PreviewSource script = PreviewSource.script(file, edited.isPresent() ? edited.get() : Input.text(path));
                FileExport export = new FileExport(path, targets.load(file, script.script()), shown);
                export.offerScript(shown.orElse(script));
                return export.dialog("script", asked, ExportPurpose.STREAM);
            }
            // A stream for a guessed panel would be wrong, whereas a picture is still of use.
            FileExport export =
                    new FileExport(path, asked.isPresent() ? targets.load(file, "") : targets.loadOrUsual(file), shown);
            return export.ofAsset(editors.content(path, Asset.class), asked, () -> targets.load(file, ""));
        }, Runnable::run);
    }

    /** Fails if the project file is damaged. */
    @FunctionalInterface
    private interface ProjectCheck {
        void run() throws InputException;
    }

    private Runnable ofAsset(Optional<Asset> edited, Optional<ExportPurpose> asked, ProjectCheck check)
            throws InputException {
        Assets assets = target.assets(path);
        Asset asset = edited.isPresent() ? edited.get() : assets.load(path);
        StreamChoices streams = new StreamChoices(target, (panel, optimiser) -> {
            check.run();
            return shown.isPresent() ? shown.get().recipe().compose(panel, optimiser)
                    : new Composer(panel, optimiser).asset(path, asset, null);
        });
        if (asset instanceof PixelFont font) {
            offerFont(font);
            asked.ifPresent(purpose -> offers.putIfAbsent(purpose, streams.all(List.of())));
            return dialog("font", asked, ExportPurpose.FONT_FILE);
        }
        Sprite frames = PictureImport.frames(Place.of(path), asset, assets);
        boolean live = asset instanceof Screen screen && !screen.variables().isEmpty();
        List<String> warnings = assets.warnings().stream().map(Problem::message).toList();
        offers.put(ExportPurpose.PICTURE, PictureChoices.images(target.panel(), format -> frames,
                frames.frames().size() > 1, warnings.stream().map(each -> each.equals(PictureImport.FROZEN)
                        ? "It shows the starting values of the variables." : each).toList()));
        List<ExportChoice> arrays =
                PictureChoices.arrays(target.panel(), new PictureFormat.Named(Input.stem(path), frames), warnings);
        offers.put(ExportPurpose.PROGRAM, live ? Stream.concat(Stream.of(GENERATE), arrays.stream()).toList() : arrays);
        offers.put(ExportPurpose.STREAM, streams.all(live ? List.of(FROZEN) : List.of()));
        return dialog(asset instanceof Screen ? "screen" : "sprite", asked, ExportPurpose.PICTURE);
    }

    private void offerFont(PixelFont font) throws InputException {
        Optional<StoredFile> bdf =
                StoredFile.readIfPresent(path).filter(stored -> Bdf.recognises(Input.text(stored.bytes())));
        offers.put(ExportPurpose.PICTURE, PictureChoices.images(target.panel(),
                format -> FontFormatChoices.specimen(path, font), false, List.of("A specimen of all glyphs.")));
        offers.put(ExportPurpose.FONT_FILE, FontFormatChoices.of(target.panel(), font, bdf, false));
        offers.put(ExportPurpose.PROGRAM, FontFormatChoices.of(target.panel(), font, bdf, true));
    }

    private void offerScript(PreviewSource script) {
        StreamChoices streams = new StreamChoices(target, script.recipe());
        offers.put(ExportPurpose.PICTURE, PictureChoices.images(target.panel(),
                format -> format == PictureFormat.GIF ? new Timeline(streams.composition().trace()).film()
                        : Sprite.of(streams.composition().trace().frame()),
                false, List.of("A GIF plays the script at the panel's speed, and the others show its end.")));
        offers.put(ExportPurpose.PROGRAM, streams.programs());
        offers.put(ExportPurpose.STREAM, streams.all(List.of()));
    }

    /** What opens the dialog, on the UI thread. */
    private Runnable dialog(String kind, Optional<ExportPurpose> asked, ExportPurpose usual) {
        ExportMemory memory = ExportMemory.about(path, kind, target.panel());
        ExportPurpose first = asked.or(memory::purpose).filter(offers::containsKey).orElse(usual);
        return () -> new ExportWizard(path, offers, first, memory).open("Export");
    }
}
