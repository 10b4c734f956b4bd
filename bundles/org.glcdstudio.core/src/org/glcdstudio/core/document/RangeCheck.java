package org.glcdstudio.core.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.MissingGlyphs;
import org.glcdstudio.core.font.PixelFont;

/** Finds what would go wrong on a live screen with other values than those that it has now. */
public final class RangeCheck {
    private final Screen screen;
    private final References references;

    private RangeCheck(Screen screen, References references) {
        this.screen = screen;
        this.references = references;
    }

    /** The warnings, and an error for each font or sprite that cannot be read, whether or not its layer shows now. */
    public static List<Problem> of(Screen screen, References references) {
        List<Problem> problems = new ArrayList<>();
        RangeCheck check = new RangeCheck(screen, references);
        for (Layer layer : screen.layers().stream().filter(layer -> !layer.hidden()).toList()) {
            try {
                check.layer(layer).forEach(found -> problems.add(Screen.warning(references.owner(), layer, found)));
            } catch (InputException e) {
                problems.addAll(e.problems());
            }
        }
        return problems;
    }

    private List<String> layer(Layer layer) throws InputException {
        List<String> found = new ArrayList<>();
        layer.condition().ifPresent(condition -> {
            if (condition.variable() instanceof NumberVariable number
                    && (condition.value() < number.low() || condition.value() > number.high())) {
                found.add("depends on " + number.name() + " being " + condition.value()
                        + ", which is outside its range.");
            }
        });
        // This reads the layer's files. What a layer that shows leaves out is reported when the screen is drawn.
        List<String> omissions = layer.content().omissions(references);
        if (!layer.isShown()) {
            found.addAll(omissions);
        }
        if (layer.content() instanceof NumberText number) {
            number(number, found);
        } else if (layer.content() instanceof VariableText text) {
            text(text, found);
        } else if (layer.content() instanceof LiveContent live) {
            if (!fits(live.bounds(references))) {
                found.add("can run off the screen.");
            }
            if (live instanceof VariableSprite sprite) {
                counted(sprite.variable(), references.sprite(sprite.file()).frames().size(), "frame", found);
            } else if (live instanceof MenuList menu) {
                menu(menu, found);
            }
        }
        return found;
    }

    private boolean fits(Rect area) {
        return area.isEmpty() || new Rect(0, 0, screen.width(), screen.height()).contains(area);
    }

    private void number(NumberText number, List<String> found) throws InputException {
        NumberVariable variable = number.variable();
        for (int value : List.of(variable.low(), variable.high())) {
            Content.Text shown = number.with(variable.set(value)).still(references);
            if (!fits(shown.block(references).inkBounds())) {
                found.add("runs off the screen when " + variable.name() + " is " + value + ", which it shows as "
                        + Words.quote(shown.text()) + ".");
            }
        }
        needed(number.font(), number.style().characters(variable.low(), variable.high()),
                number.still(references).text(),
                found);
    }

    private void text(VariableText text, List<String> found) throws InputException {
        TextVariable variable = text.variable();
        Optional<String> widest = references.font(text.font()).glyphs().entrySet().stream()
                .filter(glyph -> variable.allows(glyph.getKey()))
                .max(Comparator.comparing((Map.Entry<Integer, Glyph> glyph) -> glyph.getValue().advance())
                        .thenComparing(glyph -> glyph.getValue().inkBounds().width()))
                .map(glyph -> Character.toString(glyph.getKey()).repeat(variable.length()));
        if (widest.isPresent()
                && !fits(text.with(variable.set(widest.get())).still(references).block(references).inkBounds())) {
            found.add("can run off the screen when " + variable.name() + " has all of its "
                    + Words.count(variable.length(), "character") + ".");
        }
        int[] allowed = IntStream.rangeClosed(0, variable.characters().codePoints().max().orElse(0))
                .filter(variable::allows).toArray();
        needed(text.font(), new String(allowed, 0, allowed.length), variable.value(), found);
    }

    /** What the present value lacks is reported when the screen is drawn, so it is not named again. */
    private void needed(String font, String possible, String present, List<String> found) throws InputException {
        int[] others = possible.codePoints().filter(code -> present.indexOf(code) < 0).toArray();
        String missing = MissingGlyphs.in(references.font(font), new String(others, 0, others.length));
        if (!missing.isEmpty()) {
            found.add("needs " + missing + " for some values, which the font " + Words.quote(font) + " lacks.");
        }
    }

    private void menu(MenuList menu, List<String> found) throws InputException {
        PixelFont font = references.font(menu.font());
        counted(menu.variable(), menu.items().size(), "line", found);
        if (menu.variable().high() < menu.items().size() - 1) {
            found.add("has " + Words.count(menu.items().size(), "line") + ", but " + menu.variable().name()
                    + " cannot choose them all. Raise its highest value to " + (menu.items().size() - 1) + ".");
        }
        menu.items().stream().filter(item -> menu.padding() + 1 + font.width(item) > menu.box().width()
                || menu.padding() + font.height() > menu.box().height()).findFirst()
                .ifPresent(item -> found.add("cuts off its line " + Words.quote(item) + "."));
    }

    private static void counted(NumberVariable variable, int count, String noun, List<String> found) {
        if (variable.low() < 0 || variable.high() >= count) {
            found.add("has " + noun + "s 0 to " + (count - 1) + ", but " + variable.name() + " runs from "
                    + variable.low()
                    + " to " + variable.high() + ". The nearest " + noun + " shows.");
        }
    }
}
