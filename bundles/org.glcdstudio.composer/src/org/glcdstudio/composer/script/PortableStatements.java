package org.glcdstudio.composer.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.composer.optimiser.StreamBuilder;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.core.font.TextBlock;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.command.CommandSpec;
import org.glcdstudio.panels.command.Parameter;

/** The drawing statements that work on every panel. One instance runs one statement. */
final class PortableStatements {
    private final StreamBuilder stream;
    private final Panel panel;
    private final Assets assets;
    private final Arguments in;
    private final Consumer<Problem> problems;
    private final boolean clip;
    private Ink ink = Ink.COPY;
    private boolean fill;
    private boolean invert;
    private int radius;
    private int frame;
    private String font = "0";
    private @Nullable PixelFont glyphs;
    private Alignment alignment = Alignment.LEFT;

    PortableStatements(StreamBuilder stream, Assets assets, Arguments in, Consumer<Problem> problems) {
        this.stream = stream;
        this.assets = assets;
        this.in = in;
        this.problems = problems;
        panel = stream.panel();
        clip = in.mentions("clip");
    }

    void run() throws InputException {
        switch (in.statement().name()) {
            case "clear" -> {
                in.end();
                stream.clear();
            }
            case "backlight" -> stream.backlight(only(Parameter.of("percent", 0, 100)));
            case "wait" -> stream.pause(only(CommandSpec.WAIT.parameters().get(0)));
            case "raw" -> stream.command(CommandSpec.RAW.call().with(PanelStatements.bytes(in)));
            case "text" -> text();
            case "image", "sprite", "animate" -> picture();
            default -> {
                Shape shape = shape();
                stream.shape(shape, ink);
            }
        }
    }

    private int only(Parameter parameter) throws InputException {
        int value = in.number(parameter);
        in.end();
        return value;
    }

    private Shape shape() throws InputException {
        String name = in.statement().name();
        Pixel first = point(Set.of("line", "box", "ellipse").contains(name) ? "1" : "");
        if (name.equals("pixel")) {
            options();
            return new Shape.Dot(first.x(), first.y());
        }
        if (name.equals("circle")) {
            int size = in.number("radius", 0, Limits.DOCUMENT_SIDE);
            options("fill");
            return new Shape.Circle(first.x(), first.y(), size, fill);
        }
        Pixel second = point("2");
        if (name.equals("line")) {
            options();
            return new Shape.Segment(first.x(), first.y(), second.x(), second.y());
        }
        if (name.equals("box")) {
            options("fill", "round");
            return new Shape.Box(Rect.spanning(first, second), radius, fill);
        }
        if (name.equals("ellipse")) {
            options("fill");
            return new Shape.Ellipse(Rect.spanning(first, second), fill);
        }
        List<Pixel> corners = new ArrayList<>(List.of(first, second));
        while (in.hasValue()) {
            corners.add(point(Integer.toString(corners.size() + 1)));
        }
        if (corners.size() > Limits.CORNERS) {
            throw in.error("A " + name + " has at most " + Words.count(Limits.CORNERS, "corner") + ".");
        }
        options(name.equals("polygon") ? "fill" : "clip");
        return new Shape.Polygon(corners, name.equals("polygon"), fill);
    }

    private Pixel point(String suffix) throws InputException {
        return new Pixel(coordinate("x" + suffix, panel.width()), coordinate("y" + suffix, panel.height()));
    }

    private int coordinate(String name, int size) throws InputException {
        int value = clip ? in.number(name, -Limits.DOCUMENT_SIDE, Limits.DOCUMENT_SIDE) : in.number(name);
        if (!clip && (value < 0 || value >= size)) {
            throw in.error(name + " is " + value + ", which is off the panel: it must be 0 to " + (size - 1) + ".");
        }
        return value;
    }

    /** Reads the ink and the given options, in any order, up to the end of the line. */
    private void options(String... allowed) throws InputException {
        List<String> words = new ArrayList<>(List.of("set", "clear", "xor", "clip"));
        words.addAll(List.of(allowed));
        for (String word = option(words); !word.isEmpty(); word = option(words)) {
            switch (word) {
                case "set", "clear", "xor", "copy" -> ink = Ink.valueOf(word.toUpperCase(Locale.ROOT));
                case "left", "center", "right" -> alignment = Alignment.valueOf(word.toUpperCase(Locale.ROOT));
                case "fill" -> fill = true;
                case "invert" -> invert = true;
                case "round" -> radius = in.number("radius", 0, Limits.DOCUMENT_SIDE);
                case "frame" -> frame = in.number("frame", 0, Limits.FRAMES);
                case "font" -> {
                    font = in.value("the font").toString();
                    glyphs = in.reading(() -> assets.font(font));
                }
                default -> {
                }
            }
        }
        in.end();
    }

    private String option(List<String> words) {
        for (String word : words) {
            if (in.accept(word)) {
                return word;
            }
        }
        return "";
    }

    private void text() throws InputException {
        Pixel at = point("");
        String text = in.value("the text").toString();
        Expression source = in.last();
        options("copy", "font", "left", "center", "right");
        PixelFont chosen = glyphs != null ? glyphs : assets.font(font);
        int missing = chosen.firstMissing(text);
        if (missing >= 0) {
            int codePoint = text.codePointAt(missing);
            throw Arguments
                    .error(source, missing,
                            "The font has no "
                                    + (codePoint > ' ' ? "'" + Character.toString(codePoint) + "' ("
                                            + Words.codePoint(codePoint) + ")" : Words.codePoint(codePoint))
                                    + ". Use a font file that has it.");
        }
        TextBlock block = new TextBlock(at.x(), at.y(), text, chosen, alignment);
        warnIfCut("text", block.bounds());
        stream.text(block, font.matches("[0-9]{1,3}") ? Integer.parseInt(font) : -1, ink);
    }

    private void picture() throws InputException {
        Pixel at = point("");
        String name = in.text("the file");
        Sprite sprite = in.reading(() -> assets.sprite(name));
        warnIfCut("picture", sprite.picture(0).bounds().moved(at.x(), at.y()));
        if (in.statement().name().equals("animate")) {
            in.accept("clip");
            in.end();
            for (Sprite.Frame each : sprite.frames()) {
                stream.picture(each.pixels(), at.x(), at.y(), Ink.COPY);
                stream.pause(each.millis());
            }
            return;
        }
        options("copy", "frame", "invert");
        if (frame >= sprite.frames().size()) {
            throw new InputException(in.statement().place(),
                    "There is no frame " + frame + ": the last is " + (sprite.frames().size() - 1) + ".");
        }
        stream.picture(invert ? sprite.picture(frame).inverted() : sprite.picture(frame), at.x(), at.y(), ink);
    }

    private void warnIfCut(String what, Rect area) {
        if (!clip && !area.isEmpty() && !panel.bounds().contains(area)) {
            problems.accept(Problem.warning(in.statement().place(),
                    "The " + what + " reaches from " + area.x() + ", " + area.y() + " to " + area.right() + ", "
                            + area.bottom() + " and is cut off at the edge. Add 'clip' if that is meant."));
        }
    }
}
