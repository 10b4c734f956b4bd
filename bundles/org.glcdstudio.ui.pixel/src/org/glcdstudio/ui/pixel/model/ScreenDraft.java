package org.glcdstudio.ui.pixel.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Transform;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.core.document.LiveContent;
import org.glcdstudio.core.document.MenuList;
import org.glcdstudio.core.document.NumberText;
import org.glcdstudio.core.document.NumberVariable;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Variable;
import org.glcdstudio.core.document.VariableText;
import org.glcdstudio.project.VariableChange;

/**
 * A screen, with one layer chosen (-1 if it has none). Painting always shows: what the chosen layer cannot do because
 * other layers cover it goes into a layer of erased or of painted pixels on top, so that those layers stay editable.
 */
public record ScreenDraft(Screen screen, int layer, DraftResources references) implements Draft {
    @Override
    public Asset asset() {
        return screen;
    }

    @Override
    public Bitmap view() {
        return shown().flatten(references, shownByThePreview -> {});
    }

    /** A layer that comes and goes counts only while it is the one that is painted on. */
    @Override
    public Bitmap paintable() {
        List<Layer> now = shown().layers();
        return new Screen(screen.width(), screen.height(), IntStream.range(0, now.size())
                .filter(i -> now.get(i).variables().findAny().isEmpty()
                        || i == layer && (takes(i, Ink.SET) || takes(i, Ink.COPY)))
                .mapToObj(now::get).toList()).flatten(references, shownByThePreview -> {});
    }

    /** The screen with the values that the user is trying. */
    public Screen shown() {
        return screen.variables().isEmpty() ? screen : screen.showing(references.triedValues());
    }

    /** The screen's variables, and then those that only other screens have. */
    public List<Variable> knownVariables() {
        return Stream.concat(screen.variables().stream(),
                references.otherVariables().stream().filter(other -> screen.variable(other.name()).isEmpty())).toList();
    }

    public Optional<Variable> knownVariable(String name) {
        return knownVariables().stream().filter(each -> each.isNamed(name)).findFirst();
    }

    public boolean hasRoomForVariable() {
        return screen.variables().size() < Limits.VARIABLES;
    }

    public ScreenDraft withVariable(Variable added) {
        return withVariables(Stream.concat(screen.variables().stream(), Stream.of(added)));
    }

    /** A variable that a layer uses stays. */
    public ScreenDraft withoutVariable(String name) {
        return withVariables(
                screen.variables().stream().filter(each -> !each.isNamed(name) || !screen.users(name).isEmpty()));
    }

    private ScreenDraft withVariables(Stream<Variable> variables) {
        return with(new Screen(screen.width(), screen.height(), variables.toList(), layers()), layer);
    }

    /**
     * Gives the chosen menu other lines. If its variable counted just the old ones and has no other use, it follows.
     */
    public ScreenDraft withMenuItems(List<String> items) {
        if (!hasFreeLayer() || !(layers().get(layer).content() instanceof MenuList menu)) {
            return this;
        }
        ScreenDraft changed =
                changeContent(old -> new MenuList(menu.box(), menu.variable(), menu.padding(), menu.font(), items));
        NumberVariable old = menu.variable();
        // The range never shrinks past the starting value, which would be lost while the lines are typed anew.
        int least = Math.max(1, Collections.max(old.samples()));
        boolean follows = old.low() == 0 && old.high() == Math.max(least, menu.items().size() - 1)
                && screen.users(old.name()).stream().noneMatch(user -> user.content() != menu)
                && references.otherVariables().stream().noneMatch(other -> other.isNamed(old.name()));
        return !follows ? changed : with(new VariableChange(old.name(),
                new NumberVariable(old.name(), 0, Math.max(least, items.size() - 1), old.samples()))
                .apply(changed.screen),
                layer);
    }

    /** How many frames a sprite has, or 1 while it cannot be read. */
    public int frameCount(String sprite) {
        try {
            return references.sprite(sprite).frames().size();
        } catch (InputException shownByThePreview) {
            return 1;
        }
    }

    public List<Layer> layers() {
        return screen.layers();
    }

    public Optional<Layer> chosen() {
        return layer < 0 ? Optional.empty() : Optional.of(layers().get(layer));
    }

    public ScreenDraft at(int other) {
        return with(screen, other);
    }

    @Override
    public ScreenDraft neighbour(int step) {
        return at(layer + step);
    }

    /** Whether a layer is chosen and not locked. */
    public boolean hasFreeLayer() {
        return chosen().filter(each -> !each.locked()).isPresent();
    }

    /** Whether the chosen layer can be flipped or turned. A live one cannot, as that would freeze it into pixels. */
    public boolean canTransform() {
        return hasFreeLayer() && !(layers().get(layer).content() instanceof LiveContent);
    }

    /** Whether another layer can be added. */
    public boolean hasRoom() {
        return layers().size() < Limits.LAYERS;
    }

    private ScreenDraft with(Screen other, int index) {
        return new ScreenDraft(other, Math.min(other.layers().size() - 1, Math.max(0, index)), references);
    }

    @Override
    public Draft withAsset(Asset other) {
        return other instanceof Screen next ? with(next, layer) : Draft.of(other, references);
    }

    /** Where a layer lies; for painted pixels, where its ink is. */
    public Rect bounds(Layer of) {
        try {
            return of.content() instanceof Content.Pixels pixels && of.ink() != Ink.COPY
                    ? pixels.picture().inkBounds().moved(pixels.x(), pixels.y())
                    : asShown(of.content()).bounds(references);
        } catch (InputException fileIsGone) {
            return Rect.EMPTY;
        }
    }

    private Content asShown(Content content) {
        return content instanceof LiveContent live
                ? shown().variable(live.variable().name()).<Content>map(live::with).orElse(content) : content;
    }

    @Override
    public ScreenDraft paint(Bitmap mask, Ink ink) {
        Bitmap wanted = paintable().with(mask, ink);
        return (ink == Ink.SET ? onPixels(mask, Ink.SET) : this).withView(wanted);
    }

    @Override
    public ScreenDraft withView(Bitmap wanted) {
        Bitmap now = paintable();
        ScreenDraft draft =
                onPixels(wanted.with(now, Ink.CLEAR), Ink.SET).onPixels(now.with(wanted, Ink.CLEAR), Ink.CLEAR);
        Bitmap missing = wanted.with(draft.paintable(), Ink.CLEAR);
        int top = draft.layers().size() - 1;
        if (missing.count() > 0 && draft.takes(top, Ink.CLEAR)) {
            draft = draft.stamp(top, missing, Ink.CLEAR);
        }
        draft = draft.onTop(wanted.with(draft.paintable(), Ink.CLEAR), Ink.SET);
        return draft.onTop(draft.paintable().with(wanted, Ink.CLEAR), Ink.CLEAR);
    }

    /** Sets or clears pixels in the chosen layer, or else in the highest that takes paint. */
    private ScreenDraft onPixels(Bitmap mask, Ink ink) {
        int index = takes(layer, Ink.SET) || takes(layer, Ink.COPY) ? layer
                : IntStream.range(0, layers().size()).filter(i -> takes(i, Ink.SET)).max().orElse(-1);
        return mask.count() == 0 ? this
                : index >= 0 ? stamp(index, mask, ink).at(index) : ink == Ink.SET ? onTop(mask, ink) : this;
    }

    private ScreenDraft onTop(Bitmap mask, Ink ink) {
        if (mask.count() == 0) {
            return this;
        }
        int top = layers().size() - 1;
        if (takes(top, ink)) {
            return stamp(top, mask, Ink.SET);
        }
        ScreenDraft more = insert(layers().size(),
                Layer.of(freeName(ink == Ink.SET ? "Pixels" : "Erased"), new Content.Pixels(0, 0, mask), ink));
        return ink == Ink.SET ? more : more.at(layer);
    }

    private boolean takes(int index, Ink ink) {
        return index >= 0 && layers().get(index).content() instanceof Content.Pixels && layers().get(index).ink() == ink
                && !layers().get(index).locked() && !layers().get(index).hidden()
                && (layers().get(index).condition().isEmpty()
                        || index == layer && shown().layers().get(index).isShown());
    }

    private ScreenDraft stamp(int index, Bitmap mask, Ink ink) {
        Layer old = layers().get(index);
        Content.Pixels pixels = (Content.Pixels) old.content();
        Rect area = pixels.bounds(references).union(ink == Ink.SET ? mask.inkBounds() : Rect.EMPTY);
        if (area.width() > Limits.DOCUMENT_SIDE || area.height() > Limits.DOCUMENT_SIDE) {
            return this;
        }
        Bitmap picture = pixels.picture().crop(area.moved(-pixels.x(), -pixels.y()));
        picture.draw(mask, -area.x(), -area.y(), ink);
        return with(screen.withLayer(index, old.withContent(new Content.Pixels(area.x(), area.y(), picture))), layer);
    }

    @Override
    public ScreenDraft add(Content content, Ink ink) {
        String name = content instanceof LiveContent live ? live.variable().name() : LayerGeometry.kind(content);
        return LayerGeometry.isStorable(content) ? insert(layers().size(), Layer.of(freeName(name), content, ink))
                : this;
    }

    private String freeName(String kind) {
        Set<String> taken = layers().stream().map(Layer::name).collect(Collectors.toSet());
        return Stream.iterate(1, n -> n + 1).map(n -> n == 1 ? kind : kind + " " + n)
                .filter(name -> !taken.contains(name)).findFirst().orElseThrow();
    }

    private ScreenDraft insert(int index, Layer added) {
        return hasRoom() ? edit(all -> all.add(index, added), index) : this;
    }

    private ScreenDraft edit(Consumer<List<Layer>> change, int index) {
        List<Layer> all = new ArrayList<>(layers());
        change.accept(all);
        return with(screen.withLayers(all), index);
    }

    public ScreenDraft duplicate() {
        return chosen().map(old -> insert(layer + 1, old.withName(freeName(old.name())).withLocked(false)))
                .orElse(this);
    }

    public ScreenDraft remove() {
        return hasFreeLayer() ? edit(all -> all.remove(layer), layer - 1) : this;
    }

    /** Moves the chosen layer to another place in the stack. */
    public ScreenDraft reorder(int index) {
        return layer < 0 || index < 0 || index >= layers().size() ? this
                : edit(all -> all.add(index, all.remove(layer)), index);
    }

    public ScreenDraft change(UnaryOperator<Layer> change) {
        return chosen().map(old -> with(screen.withLayer(layer, change.apply(old)), layer)).orElse(this);
    }

    /** Changes what the chosen layer shows, unless it is locked or would leave the range that a file can hold. */
    public ScreenDraft changeContent(UnaryOperator<Content> change) {
        return change(
                old -> old.locked() ? old : Optional.of(change.apply(old.content())).filter(LayerGeometry::isStorable)
                        .map(old::withContent).orElse(old));
    }

    public ScreenDraft move(int dx, int dy) {
        return changeContent(content -> content.moved(dx, dy));
    }

    /**
     * Aligns the chosen layer with the screen. Each side is 0 for the start, 1 the middle, 2 the end, or -1 to
     * stay.
     */
    public ScreenDraft align(int across, int down) {
        Rect area = chosen().map(this::bounds).orElse(Rect.EMPTY);
        return area.isEmpty() ? this : move(across < 0 ? 0 : (screen.width() - area.width()) * across / 2 - area.x(),
                down < 0 ? 0 : (screen.height() - area.height()) * down / 2 - area.y());
    }

    /** The highest free layer with ink near a pixel, else the smallest one around it, else -1. */
    public int pick(Pixel at) {
        Rect near = new Rect(at.x() - 1, at.y() - 1, 3, 3);
        int around = -1;
        List<Layer> now = shown().layers();
        for (int i = now.size() - 1; i >= 0; i--) {
            Layer each = now.get(i);
            if (each.isShown() && !each.locked() && !bounds(each).intersect(near).isEmpty()) {
                if (each.content() instanceof Content.Text || each.content() instanceof NumberText
                        || each.content() instanceof VariableText || alone(each.content(), near).count() > 0) {
                    return i;
                }
                around = around < 0 || bounds(each).area() < bounds(layers().get(around)).area() ? i : around;
            }
        }
        return around;
    }

    private Bitmap alone(Content content, Rect area) {
        return new Screen(area.width(), area.height(),
                List.of(Layer.of("", content.moved(-area.x(), -area.y()), Ink.SET)))
                .flatten(references, shownByThePreview -> {});
    }

    /** Acts on the chosen layer about its middle. A layer that is not pixels becomes pixels. */
    @Override
    public ScreenDraft map(UnaryOperator<Bitmap> change) {
        Rect area = chosen()
                .map(old -> old.content() instanceof Content.Pixels pixels ? pixels.bounds(references) : bounds(old))
                .orElse(Rect.EMPTY);
        return area.isEmpty() || !canTransform() ? this : changeContent(content -> {
            Bitmap changed = change.apply(alone(content, area));
            return new Content.Pixels(area.x() + (area.width() - changed.width()) / 2,
                    area.y() + (area.height() - changed.height()) / 2, changed);
        });
    }

    @Override
    public ScreenDraft transform(Transform transform) {
        return chosen().isPresent() && chosen().get().content() instanceof Content.Figure figure
                ? changeContent(old -> new Content.Figure(LayerGeometry.turned(figure.shape(), transform)))
                : map(transform::apply);
    }

    @Override
    public ScreenDraft crop(Rect area) {
        return resized(area.width(), area.height(), content -> content.moved(-area.x(), -area.y()));
    }

    @Override
    public ScreenDraft scale(int width, int height) {
        return resized(width, height, content -> LayerGeometry.scaled(content, (double) width / screen.width(),
                (double) height / screen.height()));
    }

    private ScreenDraft resized(int width, int height, UnaryOperator<Content> change) {
        List<Layer> changed = layers().stream().map(each -> each.withContent(change.apply(each.content()))).toList();
        return changed.stream().allMatch(each -> LayerGeometry.isStorable(each.content()))
                ? with(screen.withLayers(changed).withSize(width, height), layer) : this;
    }
}
