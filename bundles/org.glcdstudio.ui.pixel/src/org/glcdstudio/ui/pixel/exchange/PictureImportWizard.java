package org.glcdstudio.ui.pixel.exchange;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.core.image.Dither;
import org.glcdstudio.core.image.Greyscale;
import org.glcdstudio.formats.arrays.ArrayHints;
import org.glcdstudio.formats.arrays.SourceArray;
import org.glcdstudio.formats.image.BlankResult;
import org.glcdstudio.formats.image.ImageHints;
import org.glcdstudio.formats.image.Images;
import org.glcdstudio.ui.job.Task;
import org.glcdstudio.ui.job.UiThread;

/** Makes screens and sprites of an image, an animation, a sprite sheet or the arrays of a source file. */
final class PictureImportWizard extends ImportWizard {
    private static final int LARGEST_SPRITE = 64;
    private static final double SHRUNK_SPRITE = 32;

    private final AtomicReference<Optional<PictureSource>> loaded = new AtomicReference<>(Optional.empty());
    private final Target target;
    private final Rect panel;
    private @Nullable PictureFields fields;
    private @Nullable ArrayGallery gallery;
    private @Nullable ReadingStrip readings;
    /** The source that the fields have been set up for, and the size that it has by itself. */
    private Optional<PictureSource> current = Optional.empty();
    private Rect ownSize;
    /** Whether the user has asked for sprites or for screens. */
    private Optional<Boolean> sprites = Optional.empty();
    /** Counts the requests for work, so that the fields follow only the newest. */
    private int requests;

    PictureImportWizard(IContainer folder, Optional<Path> source, Target target) {
        super("Import Picture", "An image, an SVG, an icon, an Aseprite file, raw bytes, or a sketch with arrays.",
                folder, source);
        this.target = target;
        panel = new Rect(0, 0, target.panel().width(), target.panel().height());
        ownSize = panel;
    }

    private PictureFields fields() {
        return Objects.requireNonNull(fields);
    }

    private ArrayGallery gallery() {
        return Objects.requireNonNull(gallery);
    }

    private boolean hasArrays() {
        return current.flatMap(PictureSource::arrays).isPresent();
    }

    @Override
    protected String manualPage() {
        return "pictures";
    }

    @Override
    protected boolean takesText() {
        return true;
    }

    @Override
    protected String ending() {
        return fields().isSprite() ? ".sprite" : ".screen";
    }

    @Override
    protected double pixelAspect() {
        return target.panel().model().pixelAspect();
    }

    @Override
    protected void sourceChanged() {
        loaded.set(Optional.empty());
        current = Optional.empty();
        sprites = Optional.empty();
        gallery().show(Optional.empty());
        Objects.requireNonNull(readings).show(Optional.empty(), ArraySetting.NONE);
    }

    @Override
    protected void besidePreview(Composite left, Composite below) {
        gallery = new ArrayGallery(left, this::changed);
        readings = new ReadingStrip(below, reading -> {
            gallery().change(setting -> setting.picking(reading));
            changed();
        });
    }

    @Override
    protected void options(Composite form) {
        fields = new PictureFields(form, target.panel(), field -> {
            if (field == PictureFields.PictureField.KIND) {
                sprites = Optional.of(fields().isSprite());
                become(fields().isSprite());
            } else if (field == PictureFields.PictureField.SIZE && hasArrays()) {
                gallery().change(setting -> setting.withSize(fields().size()));
            } else if (field == PictureFields.PictureField.ORDER && hasArrays()) {
                gallery().change(setting -> setting.withOrder(fields().order()));
            }
            changed();
        });
    }

    /** A screen has the panel's size; a sprite keeps its own, or shrinks to one that a slot can hold. */
    private void become(boolean sprite) {
        int side = Math.max(ownSize.width(), ownSize.height());
        double across = side > LARGEST_SPRITE && !hasArrays() ? SHRUNK_SPRITE / side : 1;
        boolean reshaped = across != 1 && fields().keepsShape() && current.filter(PictureSource::isImage).isPresent();
        double down = reshaped ? across / pixelAspect() : across;
        fields().show(sprite, !sprite ? panel : new Rect(0, 0, (int) Math.max(1, Math.round(ownSize.width() * across)),
                (int) Math.max(1, Math.round(ownSize.height() * down))));
    }

    /** Small and moving pictures and icons are sprites, and photographs want dithering. */
    private void suggest(PictureSource source, PictureSource.DecodedImage file) {
        Greyscale small = file.small();
        long greys = IntStream.range(0, small.width() * small.height())
                .map(i -> small.get(i % small.width(), i / small.width())).filter(shade -> shade > 40 && shade < 215)
                .count();
        boolean icon = Images.kind(source.bytes()).equals("ICO");
        fields().reset(greys * 4 > (long) small.width() * small.height() && small.width() > LARGEST_SPRITE && !icon
                ? Dither.ATKINSON : Dither.THRESHOLD, source.isImage());
        current = Optional.of(source);
        ownSize = new Rect(0, 0, file.image().first().width(), file.image().first().height());
        become(fields().cutsSheet() || icon || file.image().frames().size() > 1
                || Math.max(ownSize.width(), ownSize.height()) <= LARGEST_SPRITE);
        changed();
    }

    private void list(PictureSource source) {
        current = Optional.of(source);
        fields().reset(Dither.THRESHOLD, false);
        gallery().show(source.arrays());
        changed();
    }

    @Override
    protected Task<ImportResult> work(String typed) {
        int request = ++requests;
        Executor ui = action -> UiThread.later(() -> {
            if (request == requests && !fields().isDisposed()) {
                action.run();
            }
        });
        return hasArrays() ? arrayWork(ui) : imageWork(typed, ui);
    }

    private Task<ImportResult> imageWork(String typed, Executor ui) {
        Conversion plain = fields().conversion();
        double aspect = fields().keepsShape() ? pixelAspect() : 1;
        boolean sprite = fields().isSprite();
        boolean cut = fields().cutsSheet();
        boolean isNew = current.isEmpty();
        ArrayHints bare = new ArrayHints(Optional.of(fields().size()), fields().order());
        ImageHints hints =
                new ImageHints(bare.size().filter(any -> !isNew && !cut && plain.fit() != Conversion.Fit.CROP),
                        fields().ink());
        return cancellation -> {
            Optional<PictureSource> last = loaded.get().filter(each -> each.typed().equals(typed));
            PictureSource source = last.isPresent() ? last.get() : new PictureSource(typed, target);
            loaded.set(Optional.of(source));
            if (source.arrays().isPresent()) {
                ui.execute(() -> list(source));
                throw new InputException(Place.of(""), "Tick the arrays to import.");
            }
            PictureSource.DecodedImage file = source.decode(bare, hints);
            if (isNew) {
                ui.execute(() -> suggest(source, file));
            }
            Conversion conversion = source.isImage() ? plain.withPixelAspect(aspect) : plain;
            Sprite result = (cut ? file.image().cut(Place.of(""), plain.width(), plain.height()) : file.image())
                    .convert(conversion);
            return new ImportResult(Optional.of(file.small()), result.picture(0),
                    "After: " + summary(result, sprite)
                            + (conversion.reshapes(file.image().first()) ? ", shaped for the panel's pixels" : ""),
                    sprite ? result : Screen.of(result.picture(0)),
                    Stream.concat(BlankResult.warning(source.bytes(), file.image(), result).stream(),
                            file.warnings().stream()).toList());
        };
    }

    private static String summary(Sprite result, boolean sprite) {
        return result.width() + "\u00d7" + result.height() + (result.frames().size() == 1 ? ""
                : (sprite ? ", " : ", only the first of ") + Words.count(result.frames().size(), "frame"));
    }

    private ArrayImport arrayImport() {
        return new ArrayImport(current.orElseThrow(), gallery().settings(), fields().conversion(), panel, sprites,
                fields().cutsSheet());
    }

    private Task<ImportResult> arrayWork(Executor ui) {
        ArrayImport arrays = arrayImport();
        String title = gallery().selected();
        ArraySetting setting = gallery().setting(title);
        List<String> ticked = gallery().ticked();
        List<String> shown = gallery().joins() && ticked.contains(title) ? ticked : List.of(title);
        return cancellation -> {
            SourceArray array = arrays.array(title);
            ui.execute(() -> {
                gallery().update(title, array);
                Objects.requireNonNull(readings).show(Optional.of(array), setting);
                fields().showOrder(setting.hints().order());
                setting.hints().size().ifPresent(size -> fields().show(fields().isSprite(), size));
            });
            if (setting.reading(array).isEmpty() && !ticked.contains(title) && !ticked.isEmpty()) {
                Bitmap nothing = new Bitmap(1, 1);
                return new ImportResult(Optional.empty(), nothing, title + " is not a picture", Sprite.of(nothing),
                        List.of(array.remark()));
            }
            Sprite result = arrays.convert(shown);
            boolean sprite = arrays.isSprite(result);
            ui.execute(() -> fields().show(sprite, result.picture(0).bounds()));
            return new ImportResult(Optional.empty(), result.picture(shown.size() == 1 ? 0 : shown.indexOf(title)),
                    title + ": " + summary(result, sprite), result, arrays.warnings(title, ticked));
        };
    }

    @Override
    protected int fileCount() {
        int ticked = hasArrays() ? gallery().ticked().size() : 1;
        return gallery().joins() ? Math.min(1, ticked) : ticked;
    }

    @Override
    protected Task<Map<String, ImportedAsset>> assets(String name) {
        if (!hasArrays()) {
            return super.assets(name);
        }
        ArrayImport arrays = arrayImport();
        List<String> ticked = gallery().ticked();
        boolean one = fileCount() == 1;
        return cancellation -> {
            Map<String, ImportedAsset> assets = new LinkedHashMap<>();
            for (List<String> titles : one ? List.of(ticked) : ticked.stream().map(List::of).toList()) {
                cancellation.check();
                assets.put(one ? name : titles.get(0).replaceAll("[^\\w-]", "_"),
                        new ImportedAsset(arrays.asset(titles), arrays.origin(titles)));
            }
            return assets;
        };
    }
}
