package org.glcdstudio.formats.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Condition;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.core.document.LiveContent;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.TextVariable;
import org.glcdstudio.core.document.VariableSprite;
import org.glcdstudio.core.document.VariableText;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.formats.LineReader;

/** The {@code .screen} format. Its shapes are written as the script statements that draw them. */
public final class ScreenText {
    /** The version that added variables. A screen without any is written as version 1. */
    private static final int LIVE_VERSION = 2;

    private final LineReader in;
    private final VariableDeclarations variables;
    private final DocumentText text;

    private ScreenText(LineReader in) throws InputException {
        this.in = in;
        text = new DocumentText(in, "screen", LIVE_VERSION);
        variables = new VariableDeclarations(in);
    }

    static Screen read(LineReader in) throws InputException {
        return new ScreenText(in).screen();
    }

    private Screen screen() throws InputException {
        in.require("the size").expect("size");
        int width = text.side(1);
        int height = text.side(1);
        in.end();
        List<Layer> layers = new ArrayList<>();
        while (in.next()) {
            if (in.accept("var")) {
                if (text.version() < LIVE_VERSION) {
                    throw in.error("Variables need 'glcd-screen " + LIVE_VERSION + "' in the first line.");
                }
                variables.read();
            } else if (layers.size() == Limits.LAYERS) {
                throw in.error("A screen has at most " + Words.count(Limits.LAYERS, "layer") + ".");
            } else {
                layers.add(layer());
            }
        }
        return new Screen(width, height, variables.all(), layers);
    }

    private Layer layer() throws InputException {
        String name = in.expect("layer").string("the layer's name");
        Ink ink = in.choice(Ink.class);
        Optional<Condition> condition = in.accept("when") ? Optional.of(variables.condition()) : Optional.empty();
        boolean hidden = in.accept("hidden");
        boolean locked = in.accept("locked");
        if (condition.isEmpty() && in.accept("when")) {
            condition = Optional.of(variables.condition());
        }
        in.end();
        Layer layer =
                new Layer(name, content(in.require("the layer's content").word()), ink, hidden, locked, condition);
        in.end();
        return layer;
    }

    private Content content(String kind) throws InputException {
        return switch (kind) {
            case "pixels" ->
                new Content.Pixels(text.coordinate(), text.coordinate(), text.rows(text.side(0), text.side(0)));
            case "text" -> text(corner());
            case "sprite" -> sprite(corner(), in.string("the file"));
            default -> LiveContentText.KINDS.contains(kind) ? new LiveContentText(in, text, variables).read(kind)
                    : new Content.Figure(shape(kind));
        };
    }

    private Content text(Pixel at) throws InputException {
        if (in.isAtName() && text.version() >= LIVE_VERSION) {
            return new VariableText(at.x(), at.y(), variables.use(TextVariable.class, "a text"),
                    in.expect("font").string("the font"), in.choice(Alignment.class));
        }
        return new Content.Text(at.x(), at.y(), in.string("the text"), in.expect("font").string("the font"),
                in.choice(Alignment.class));
    }

    private Content sprite(Pixel at, String file) throws InputException {
        return in.expect("frame").isAtName() && text.version() >= LIVE_VERSION
                ? new VariableSprite(at.x(), at.y(), file, variables.useNumber())
                : new Content.SpriteFrame(at.x(), at.y(), file, in.number("the frame", 0, Limits.FRAMES));
    }

    private Shape shape(String kind) throws InputException {
        return switch (kind) {
            case "pixel" -> new Shape.Dot(text.coordinate(), text.coordinate());
            case "line" ->
                    new Shape.Segment(text.coordinate(), text.coordinate(), text.coordinate(), text.coordinate());
            case "box" -> new Shape.Box(Rect.spanning(corner(), corner()), in.accept("round") ? text.side(0) : 0,
                    in.accept("fill"));
            case "circle" -> new Shape.Circle(text.coordinate(), text.coordinate(), text.side(0), in.accept("fill"));
            case "ellipse" -> new Shape.Ellipse(Rect.spanning(corner(), corner()), in.accept("fill"));
            case "polygon", "polyline" -> polygon(kind.equals("polygon"));
            default -> throw in.error("Unknown kind of layer.");
        };
    }

    private Shape polygon(boolean closed) throws InputException {
        List<Pixel> corners = new ArrayList<>();
        boolean filled;
        do {
            if (corners.size() == Limits.CORNERS) {
                throw in.error("A polygon has at most " + Words.count(Limits.CORNERS, "corner") + ".");
            }
            corners.add(corner());
            filled = closed && in.accept("fill");
        } while (!filled && in.hasMore());
        return new Shape.Polygon(corners, closed, filled);
    }

    private Pixel corner() throws InputException {
        return new Pixel(text.coordinate(), text.coordinate());
    }

    static String write(Screen screen) {
        StringBuilder out =
                DocumentText.header("screen", screen.variables().isEmpty() ? DocumentText.VERSION : LIVE_VERSION);
        DocumentText.line(out, "size", screen.width(), screen.height());
        screen.variables().forEach(variable -> DocumentText.line(out, VariableDeclarations.line(variable)));
        for (Layer layer : screen.layers()) {
            DocumentText.line(out, "\nlayer", Words.quote(layer.name()), layer.ink().word(),
                    layer.condition().map(condition -> "when " + condition).orElse(""), layer.hidden() ? "hidden" : "",
                    layer.locked() ? "locked" : "");
            if (layer.content() instanceof Content.Pixels pixels) {
                DocumentText.line(out, "pixels", pixels.x(), pixels.y(), pixels.picture().width(),
                        pixels.picture().height());
                DocumentText.rows(out, pixels.picture());
            } else if (layer.content() instanceof Content.Text caption) {
                DocumentText.line(out, "text", caption.x(), caption.y(), Words.quote(caption.text()), "font",
                        Words.quote(caption.font()), caption.alignment().word());
            } else if (layer.content() instanceof Content.SpriteFrame stamp) {
                DocumentText.line(out, "sprite", stamp.x(), stamp.y(), Words.quote(stamp.file()), "frame",
                        stamp.frame());
            } else if (layer.content() instanceof Content.Figure figure) {
                DocumentText.line(out, statement(figure.shape()));
            } else if (layer.content() instanceof LiveContent live) {
                LiveContentText.write(out, live);
            }
        }
        return out.toString();
    }

    /** The script statement that draws a shape. */
    public static String statement(Shape shape) {
        StringBuilder out = new StringBuilder();
        Rect area = shape.bounds();
        if (shape instanceof Shape.Segment line) {
            DocumentText.line(out, "line", line.x1(), line.y1(), line.x2(), line.y2());
        } else if (shape instanceof Shape.Box box) {
            DocumentText.line(out, "box", area.x(), area.y(), area.right(), area.bottom(),
                    box.radius() > 0 ? "round " + box.radius() : "", fill(box.filled()));
        } else if (shape instanceof Shape.Circle circle) {
            DocumentText.line(out, "circle", circle.x(), circle.y(), circle.radius(), fill(circle.filled()));
        } else if (shape instanceof Shape.Ellipse ellipse) {
            DocumentText.line(out, "ellipse", area.x(), area.y(), area.right(), area.bottom(), fill(ellipse.filled()));
        } else if (shape instanceof Shape.Polygon polygon) {
            DocumentText.line(out, polygon.closed() || polygon.filled() ? "polygon" : "polyline",
                    polygon.corners().stream().map(p -> p.x() + " " + p.y()).collect(Collectors.joining("  ")),
                    fill(polygon.filled()));
        } else {
            DocumentText.line(out, "pixel", area.x(), area.y());
        }
        return out.toString().strip();
    }

    private static String fill(boolean filled) {
        return filled ? "fill" : "";
    }
}
