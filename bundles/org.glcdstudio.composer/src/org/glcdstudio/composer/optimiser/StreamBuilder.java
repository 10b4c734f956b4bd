package org.glcdstudio.composer.optimiser;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.core.document.References;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.TextBlock;
import org.glcdstudio.panels.Drawing;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.emulation.Emulator;

/**
 * A stream in the making. It lowers portable drawing to the panel's commands, and follows them in an emulator, so that
 * it knows the picture and the modes whenever it has to fall back on pixels.
 */
public final class StreamBuilder {
    private final Panel panel;
    private final PictureOptimiser optimiser;
    private final Drawing drawing;
    private final Panel start;
    private final boolean assumesPicture;
    private final Emulator emulator;
    private final Set<String> modeNames;
    private final List<Command> commands = new ArrayList<>();
    private final List<Place> origins = new ArrayList<>();
    private final Set<String> cautions = new LinkedHashSet<>();
    private Place origin = Place.of("");
    /** How many of the commands the emulator has run. It catches up only when its state is needed. */
    private int followed;
    private int plainLength;
    /** Whether the stream itself has decided every pixel, so that pictures may build on what is there. */
    private boolean known;
    /** Whether the script has sent commands of its own, and so may be keeping sprites in any slot. */
    private boolean ownCommands;
    /** What pictures may use until then. */
    private Freedom firstFreedom = Freedom.RAM_AND_TEXT;
    /** The script's own modes, while portable drawing has changed them. */
    private List<Command> ownModes = List.of();

    /** @param before what is on the screen at the start, or null if that is not known */
    public StreamBuilder(Panel panel, PictureOptimiser optimiser, @Nullable Bitmap before) {
        this.panel = panel;
        this.optimiser = optimiser;
        drawing = panel.drawing();
        assumesPicture = before != null;
        known = assumesPicture;
        start = before == null ? panel : panel.showing(before);
        emulator = start.powerOn();
        modeNames = emulator.modes().stream().map(Command::name).collect(Collectors.toSet());
    }

    /** A builder that follows another stream, which may have left text where drawing cannot erase it. */
    public static StreamBuilder after(Panel panel, PictureOptimiser optimiser, @Nullable Bitmap before) {
        return new StreamBuilder(panel, optimiser,
                before == null || StoredContent.mayHaveFloatingText(panel, before) ? null : before);
    }

    public Panel panel() {
        return panel;
    }

    /** The panel as the stream expects to find it. */
    public Panel startingPanel() {
        return start;
    }

    public void checkCancelled() {
        optimiser.cancellation().check();
    }

    public boolean assumesPicture() {
        return assumesPicture;
    }

    public boolean startsWithClear() {
        return Collections.indexOfSubList(commands, drawing.clear()) == 0;
    }

    public List<String> cautions() {
        return List.copyOf(cautions);
    }

    /** What the user would not expect of the commands that were chosen. */
    public Optional<String> warning() {
        return firstFreedom == Freedom.ALL ? RollingChoice.warning(optimiser, commands) : Optional.empty();
    }

    /** The bytes so far, without batching. */
    public int plainLength() {
        return plainLength;
    }

    /** Says that the stream is one picture and nothing else. */
    public void standAlone() {
        firstFreedom = Freedom.ALL;
    }

    /** Says that commands of the script's own may follow, so that pictures must leave the cursor alone. */
    public void expectOwnCommands() {
        firstFreedom = Freedom.RAM;
    }

    /** Says which statement the commands that follow come from. */
    public void at(Place place) {
        origin = place;
    }

    public Program program() {
        restoreModes();
        return Program.of(panel.codec(), commands, origins, optimiser.goal() != Goal.NONE);
    }

    /** Adds a command that the script asked for by name, or raw bytes. */
    public void command(Command command) {
        restoreModes();
        add(command);
        known = false;
        ownCommands = true;
        if (!panel.rules().caution(command).isEmpty()) {
            cautions.add(panel.rules().caution(command));
        }
    }

    public void pause(int millis) {
        if (millis > 0) {
            append(CommandSpec.WAIT.call(millis));
        }
    }

    public void clear() {
        drawing.clear().forEach(this::append);
        known = true;
    }

    public void backlight(int percent) {
        drawing.backlight(percent).forEach(this::append);
    }

    /** Draws a shape with the panel's own command if it has one, and else as pixels. */
    public void shape(Shape shape, Ink ink) {
        Optional<List<Command>> own = own(shape, ink);
        if (own.isPresent()) {
            own.get().forEach(this::append);
        } else {
            mask(shape.mask(panel.width(), panel.height()), ink);
        }
    }

    private Optional<List<Command>> own(Shape shape, Ink ink) {
        boolean onPanel = shape instanceof Shape.Circle circle ? panel.bounds().contains(circle.x(), circle.y())
                : panel.bounds().contains(shape.bounds());
        return onPanel ? drawing.shape(shape, ink == Ink.COPY ? Ink.SET : ink) : Optional.empty();
    }

    private void mask(Bitmap mask, Ink ink) {
        picture(mask, 0, 0, ink == Ink.COPY ? Ink.SET : ink);
    }

    /** Prints text. The typeface is the number of the panel's font that the block is in, or -1. */
    public void text(TextBlock block, int typeface, Ink ink) {
        for (TextBlock line : block.lines()) {
            Optional<List<Command>> own = own(line, typeface, ink);
            if (own.isPresent()) {
                own.get().forEach(this::append);
            } else {
                drawGlyphs(line, ink);
            }
        }
    }

    private Optional<List<Command>> own(TextBlock line, int typeface, Ink ink) {
        return typeface >= 0 && !line.text().isEmpty() && panel.bounds().contains(line.bounds())
                ? drawing.text(line, typeface, ink) : Optional.empty();
    }

    private void drawGlyphs(TextBlock line, Ink ink) {
        Bitmap glyphs = new Bitmap(panel.width(), panel.height());
        line.draw(glyphs, Ink.SET);
        Rect cells = line.bounds().intersect(panel.bounds());
        if (ink == Ink.COPY) {
            picture(glyphs.crop(cells), cells.x(), cells.y(), ink);
            glyphs.fill(cells, Ink.CLEAR);
        }
        mask(glyphs, ink);
    }

    /** Draws a picture, clipped to the panel. */
    public void picture(Bitmap picture, int x, int y, Ink ink) {
        Rect area = (ink == Ink.COPY ? picture.bounds() : picture.inkBounds()).moved(x, y).intersect(panel.bounds());
        if (area.isEmpty()) {
            return;
        }
        Bitmap visible = picture.crop(area.moved(-x, -y));
        if (ink == Ink.COPY && area.equals(panel.bounds())) {
            whole(visible);
            return;
        }
        Optional<List<Command>> blit = drawing.blit(visible, area.x(), area.y(), ink);
        boolean certain = isKnown();
        if (blit.isPresent() && (!certain || optimiser.goal() == Goal.NONE)) {
            blit.get().forEach(this::append);
            return;
        }
        Bitmap before = canvas();
        Bitmap after = before.copy();
        after.draw(visible, area.x(), area.y(), ink);
        List<Command> change = certain ? paint(before, after) : drawing.change(before, after);
        appendPicture(blit.isPresent() ? optimiser.cheapest(List.of(blit.get(), change)) : change);
    }

    /** Replaces everything on the screen. */
    public void whole(Bitmap picture) {
        appendPicture(paint(isKnown() ? canvas() : null, picture));
        known = true;
    }

    /** Replaces everything with a screen: as one picture, or layer by layer if that is cheaper. */
    public void screen(Screen screen, References references, Consumer<Problem> problems) {
        Bitmap flat = screen.flatten(references, problems);
        Bitmap picture = flat.crop(panel.bounds());
        if (picture.count() < flat.count()) {
            problems.accept(Problem.warning(origin, "The screen is " + screen.width() + "x" + screen.height() + ", and "
                    + Words.count(flat.count() - picture.count(), "pixel") + " of it would lie outside the panel."));
        }
        List<Command> best = paint(isKnown() ? canvas() : null, picture);
        if (optimiser.goal() != Goal.NONE && screen.layers().stream().anyMatch(
                layer -> layer.content() instanceof Content.Figure || layer.content() instanceof Content.Text)) {
            for (PictureOptimiser each : optimiser.rivals()) {
                StreamBuilder layered = new StreamBuilder(panel, each.quick(), null);
                if (layered.layers(screen, references, freedom()) && layered.canvas().equals(picture)) {
                    best = optimiser.cheapest(List.of(layered.commands, best));
                }
            }
        }
        appendPicture(best);
        known = true;
    }

    /** Draws each layer with the panel's own commands where they are known to give the same pixels. */
    private boolean layers(Screen screen, References references, Freedom outer) {
        clear();
        Bitmap wanted = new Bitmap(panel.width(), panel.height());
        try {
            for (Layer layer : screen.layers().stream().filter(Layer::isShown).toList()) {
                Optional<List<Command>> own = ownAndExact(layer, references);
                layer.content().draw(wanted, layer.ink(), references);
                if (own.isPresent()) {
                    own.get().forEach(this::append);
                } else {
                    optimiser.paint(canvas(), wanted, outer == Freedom.ALL ? Freedom.RAM_AND_TEXT : outer)
                            .forEach(this::append);
                }
            }
        } catch (InputException e) {
            return false;
        }
        restoreModes();
        return isKnown();
    }

    private Optional<List<Command>> ownAndExact(Layer layer, References references) throws InputException {
        Optional<List<Command>> own = Optional.empty();
        if (layer.content() instanceof Content.Figure figure) {
            own = own(figure.shape(), layer.ink());
        } else if (layer.content() instanceof Content.Text caption && caption.font().matches("[0-9]{1,3}")
                && caption.text().indexOf('\n') < 0
                && caption.block(references).font().firstMissing(caption.text()) < 0) {
            own = own(caption.block(references).lines().get(0), Integer.parseInt(caption.font()), layer.ink());
        }
        if (own.isEmpty()) {
            return own;
        }
        Emulator trial = panel.powerOn();
        Stream.concat(drawing.clear().stream(), own.get().stream())
                .forEach(command -> trial.accept(panel.codec().bytes(command)));
        Bitmap alone = new Bitmap(panel.width(), panel.height());
        layer.content().draw(alone, layer.ink(), references);
        return trial.doubt().isEmpty() && trial.frame().equals(alone) ? own : Optional.empty();
    }

    private List<Command> paint(@Nullable Bitmap before, Bitmap after) {
        return (plainLength < Limits.SEARCHED_BYTES ? optimiser : optimiser.quick()).paint(before, after, freedom());
    }

    private Freedom freedom() {
        if (!ownCommands) {
            return firstFreedom;
        }
        return panel.setup().flashed().isEmpty() || !Arrays.equals(emulator().memory(), panel.powerOn().memory())
                ? Freedom.NOTHING : Freedom.EEPROM;
    }

    private boolean isKnown() {
        return known && emulator().doubt().isEmpty() && emulator().drawsNormally();
    }

    /** What drawing acts on. The first byte clears any splash screen. */
    private Bitmap canvas() {
        return plainLength == 0 && !assumesPicture && !panel.drawing().keepsStartScreen()
                ? new Bitmap(panel.width(), panel.height()) : emulator().canvas().copy();
    }

    private Emulator emulator() {
        for (; followed < commands.size(); followed++) {
            emulator.accept(panel.codec().bytes(commands.get(followed)));
        }
        return emulator;
    }

    /** A picture may start with a clear, which moves the cursor. It is put back if the script may use it. */
    private void appendPicture(List<Command> picture) {
        List<Command> cursor = firstFreedom == Freedom.RAM ? emulator().cursor() : List.of();
        picture.forEach(this::append);
        if (!cursor.isEmpty() && cursor.stream().allMatch(Command::isInRange) && !cursor.equals(emulator().cursor())) {
            cursor.forEach(this::append);
        }
    }

    /** Adds a command of portable drawing, unless it sets a mode to what it is already. */
    private void append(Command command) {
        if (modeNames.contains(command.name())) {
            List<Command> modes = emulator().modes();
            if (modes.contains(command)) {
                return;
            }
            ownModes = ownModes.isEmpty() ? modes : ownModes;
        }
        add(command);
    }

    private void restoreModes() {
        for (Command mode : ownModes) {
            if (!emulator().modes().contains(mode)) {
                add(mode);
            }
        }
        ownModes = List.of();
    }

    private void add(Command command) {
        commands.add(command);
        origins.add(origin);
        plainLength += panel.codec().bytes(command).length;
    }
}
