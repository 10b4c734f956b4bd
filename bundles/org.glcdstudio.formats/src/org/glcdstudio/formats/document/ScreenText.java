package org.glcdstudio.formats.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.formats.LineReader;

/** The {@code .screen} format. Its shapes are written as the script statements that draw them. */
public final class ScreenText {
    private final LineReader in;
    private final DocumentText text;

    private ScreenText(LineReader in) throws InputException {
        this.in = in;
        text = new DocumentText(in, "screen");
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
            if (layers.size() == Limits.LAYERS) {
                throw in.error("A screen has at most " + Words.count(Limits.LAYERS, "layer") + ".");
            }
            String name = in.expect("layer").string("the layer's name");
            Ink ink = in.choice(Ink.class);
            boolean hidden = in.accept("hidden");
            boolean locked = in.accept("locked");
            in.end();
            layers.add(new Layer(name, content(in.require("the layer's content").word()), ink, hidden, locked));
            in.end();
        }
        return new Screen(width, height, layers);
    }

    private Content content(String kind) throws InputException {
        return switch (kind) {
            case "pixels" ->
                    new Content.Pixels(text.coordinate(), text.coordinate(), text.rows(text.side(0), text.side(0)));
            case "text" -> new Content.Text(text.coordinate(), text.coordinate(), in.string("the text"),
                    in.expect("font").string("the font"), in.choice(Alignment.class));
            case "sprite" -> new Content.SpriteFrame(text.coordinate(), text.coordinate(), in.string("the file"),
                    in.expect("frame").number("the frame", 0, Limits.FRAMES));
            default -> new Content.Figure(shape(kind));
        };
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
        StringBuilder out = DocumentText.header("screen");
        DocumentText.line(out, "size", screen.width(), screen.height());
        for (Layer layer : screen.layers()) {
            DocumentText.line(out, "\nlayer", Words.quote(layer.name()), layer.ink().word(),
                    layer.hidden() ? "hidden" : "", layer.locked() ? "locked" : "");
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
