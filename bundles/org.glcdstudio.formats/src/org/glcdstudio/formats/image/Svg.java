package org.glcdstudio.formats.image;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.view.FloatSize;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.image.Greyscale;
import org.glcdstudio.formats.Input;

/** Draws an SVG through JSVG. */
final class Svg {
    private static final Pattern ROOT = Pattern.compile("<(?:\\w+:)?svg[\\s>/]");
    private static final Pattern FIRST_ELEMENT = Pattern.compile("(?s)<!--.*?(?:-->|$)|<\\w");
    private static final Pattern DASHES = Pattern.compile("stroke-dasharray(?:=\"|\\s{0,9}:)([^\";}]{1,200})");
    private static final Pattern NUMBER = Pattern.compile("[0-9]*\\.?[0-9]+(?:[eE]-?[0-9]+)?");
    /** Across the whole drawing. */
    private static final int MOST_DASHES = 100_000;
    private static final int PROLOGUE_BYTES = 16_384;
    /** A drawing up to this size was made for pixels. A larger one is in units that mean nothing on a panel. */
    private static final int LARGEST_KEPT = 256;
    private static final Rect USUAL_SIZE = new Rect(0, 0, 128, 64);
    /** A drawing that is going to be scaled is made this many times too large, up to a longest side. */
    private static final int OVERSAMPLING = 4;
    private static final int LONGEST_SIDE = 2048;
    /** JSVG would log a stack trace for each thing that it does not know. A logger forgets its level unless held. */
    private static final Logger LOG = Logger.getLogger("com.github.weisj.jsvg");

    private Svg() {
    }

    static boolean recognises(byte[] bytes) {
        if (IntStream.range(0, Math.min(bytes.length, 64)).noneMatch(i -> bytes[i] == '<')) {
            return false;
        }
        String head = Input.text(Arrays.copyOf(bytes, Math.min(bytes.length, PROLOGUE_BYTES))).stripLeading();
        return head.startsWith("<")
                && FIRST_ELEMENT.matcher(head).results().filter(found -> !found.group().startsWith("<!")).limit(1)
                        .anyMatch(found -> ROOT.matcher(head).region(found.start(), head.length()).lookingAt());
    }

    static Greyscale read(Place place, byte[] bytes, ImageHints hints, Consumer<String> warnings)
            throws IOException, InputException {
        if (bytes.length > Limits.SVG_BYTES) {
            throw new InputException(place, "The limit for an SVG image is " + (Limits.SVG_BYTES >> 20) + " MB.");
        }
        SvgCleaner cleaner = new SvgCleaner(place);
        byte[] clean = cleaner.clean(Input.text(bytes).stripLeading());
        cleaner.warnings().forEach(warnings);
        // What masks, patterns and long strokes cost cannot be told beforehand.
        List<String> remarks = new ArrayList<>();
        BufferedImage image = TimeLimit
                .run(Duration.ofSeconds(Limits.SVG_SECONDS),
                        () -> render(place, clean, hints, remarks::add, TimeLimit::stopIfGivenUp))
                .orElseThrow(() -> new InputException(place, "This SVG image was not drawn within the limit of "
                        + Words.count(Limits.SVG_SECONDS, "second") + ". Save it as a PNG."));
        remarks.forEach(warnings);
        return Images.shades(image, hints.ink());
    }

    /** @param check it is run after each shape, and stops the drawing by throwing */
    static BufferedImage render(Place place, byte[] clean, ImageHints hints, Consumer<String> warnings, Runnable check)
            throws InputException {
        LOG.setLevel(Level.OFF);
        SVGDocument drawing = new SVGLoader().load(new ByteArrayInputStream(clean), null,
                LoaderContext.builder().externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
                        .documentLimits(new DocumentLimits(Limits.NESTING, DocumentLimits.DEFAULT_MAX_USE_NESTING_DEPTH,
                                Limits.SVG_ELEMENTS * SvgCheckpoints.ELEMENTS_FOR_EACH))
                        .resourceLoader(SvgCheckpoints.loader(check)).build());
        if (drawing == null) {
            throw new InputException(place, "This SVG image is damaged, or repeats its parts past the limit of "
                    + Words.count(Limits.SVG_ELEMENTS, "element") + ".");
        }
        FloatSize own = drawing.size();
        if (!(own.width > 0 && own.height > 0 && Float.isFinite(own.width + own.height))) {
            throw new InputException(place, "This SVG image has no size. Give it a viewBox.");
        }
        checkDashes(place, Input.text(clean), Math.max(drawing.viewBox().width, drawing.viewBox().height));
        double scale = scale(own, hints.size());
        int width = (int) Math.max(1, Math.round(own.width * scale));
        int height = (int) Math.max(1, Math.round(own.height * scale));
        if (hints.size().isEmpty() && scale != 1) {
            warnings.accept("The drawing is " + Math.round(own.width) + "x" + Math.round(own.height)
                    + ", and was drawn at " + width + "x" + height + ". Choose another size with --size.");
        }
        return draw(drawing, width, height);
    }

    /** The renderer would draw every dash, however many fall into one pixel. */
    private static void checkDashes(Place place, String text, double side) throws InputException {
        if (DASHES.matcher(text).results()
                .mapToDouble(dashes -> NUMBER.matcher(dashes.group(1)).results()
                        .mapToDouble(number -> Double.parseDouble(number.group())).sum())
                .anyMatch(period -> period > 0 && period * MOST_DASHES < side)) {
            throw new InputException(place, "This SVG image has dashes that are too fine to draw.");
        }
    }

    private static double scale(FloatSize own, Optional<Rect> wanted) {
        double side = Math.max(own.width, own.height);
        return wanted
                .map(size -> Math.min(LONGEST_SIDE / side,
                        OVERSAMPLING * Math.max(size.width() / own.getWidth(), size.height() / own.getHeight())))
                .orElse(side >= OVERSAMPLING && side <= LARGEST_KEPT ? 1
                        : Math.min(USUAL_SIZE.width() / own.getWidth(), USUAL_SIZE.height() / own.getHeight()));
    }

    private static BufferedImage draw(SVGDocument drawing, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            // This is what "currentColor" stands for.
            graphics.setColor(java.awt.Color.BLACK);
            graphics.scale(width / drawing.size().getWidth(), height / drawing.size().getHeight());
            drawing.render((java.awt.Component) null, graphics, new ViewBox(drawing.size()));
        } finally {
            graphics.dispose();
        }
        return image;
    }
}
