package org.glcdstudio.ui.pixel.model;

import java.util.Map;
import java.util.Optional;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Bar;
import org.glcdstudio.core.document.Chart;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.document.Gauge;
import org.glcdstudio.core.document.LiveContent;
import org.glcdstudio.core.document.MenuList;
import org.glcdstudio.core.document.NumberStyle;
import org.glcdstudio.core.document.NumberText;
import org.glcdstudio.core.document.VariableSprite;
import org.glcdstudio.core.document.VariableText;

/** What {@link LayerGeometry} needs to know of the layers that show variables. */
final class LiveGeometry {
    private LiveGeometry() {
    }

    static String kind(LiveContent content) {
        if (content instanceof VariableText) {
            return "Live Text";
        }
        if (content instanceof VariableSprite) {
            return "Live Sprite";
        }
        return content instanceof NumberText ? "Number"
                : content instanceof MenuList ? "Menu" : content.getClass().getSimpleName();
    }

    static Map<String, Integer> numbers(LiveContent content) {
        if (content instanceof VariableText text) {
            return LayerGeometry.named("X Y", text.x(), text.y());
        }
        if (content instanceof VariableSprite sprite) {
            return LayerGeometry.named("X Y", sprite.x(), sprite.y());
        }
        if (content instanceof NumberText number) {
            return LayerGeometry.named("Decimals Digits X Y", number.style().decimals(), number.style().digits(),
                    number.x(), number.y());
        }
        if (content instanceof Gauge gauge) {
            return LayerGeometry.named("X Y Radius Inner From To", gauge.x(), gauge.y(), gauge.radius(), gauge.inner(),
                    gauge.from(), gauge.to());
        }
        Rect box = box(content).orElseThrow();
        return LayerGeometry.named(content instanceof MenuList ? "X Y Width Height Padding" : "X Y Width Height",
                box.x(), box.y(), box.width(), box.height(), content instanceof MenuList menu ? menu.padding() : 0);
    }

    static int least(String name) {
        return switch (name) {
            case "From", "To" -> -Gauge.LARGEST_ANGLE;
            case "Digits", "Radius", "Width", "Height" -> 1;
            case "X", "Y" -> -Limits.DOCUMENT_SIDE;
            default -> 0;
        };
    }

    static int most(String name) {
        return switch (name) {
            case "From", "To" -> Gauge.LARGEST_ANGLE;
            case "Digits", "Decimals" -> NumberStyle.MOST_DIGITS;
            case "Padding" -> MenuList.MOST_PADDING;
            case "X", "Y" -> Limits.DOCUMENT_SIDE;
            default -> Limits.LIVE_BOX_SIDE;
        };
    }

    /** @param n all of its {@link #numbers}, in order */
    static Content withNumbers(LiveContent content, int[] n) {
        if (content instanceof NumberText old) {
            return new NumberText(n[2], n[3], old.variable(),
                    new NumberStyle(n[0], n[1], old.style().prefix(), old.style().suffix()), old.font(),
                    old.alignment());
        }
        if (content instanceof Gauge old) {
            return new Gauge(n[0], n[1], n[2], Math.min(n[2], n[3]), n[4], n[5], old.variable());
        }
        if (content instanceof MenuList old) {
            return new MenuList(new Rect(n[0], n[1], n[2], n[3]), old.variable(), n[4], old.font(), old.items());
        }
        if (content instanceof Bar old) {
            return new Bar(new Rect(n[0], n[1], n[2], n[3]), old.variable(), old.direction());
        }
        if (content instanceof Chart old) {
            return new Chart(new Rect(n[0], n[1], n[2], n[3]), old.variable(), old.style());
        }
        Map<String, Integer> old = numbers(content);
        return content.moved(n[0] - old.getOrDefault("X", 0), n[1] - old.getOrDefault("Y", 0));
    }

    private static Optional<Rect> box(LiveContent content) {
        return content instanceof Bar bar ? Optional.of(bar.box())
                : content instanceof Chart chart ? Optional.of(chart.box())
                        : content instanceof MenuList menu ? Optional.of(menu.box()) : Optional.empty();
    }

    /** Boxes and needles change their size. Text and sprites only move. */
    static Content scaled(LiveContent content, double across, double down) {
        return withNumbers(content, numbers(content).entrySet().stream().mapToInt(number -> {
            double factor = switch (number.getKey()) {
                case "X", "Width" -> across;
                case "Y", "Height" -> down;
                case "Radius", "Inner" -> Math.min(across, down);
                default -> 1;
            };
            return Math.max(least(number.getKey()), (int) Math.round(number.getValue() * factor));
        }).toArray());
    }

    static boolean isStorable(LiveContent content) {
        return numbers(content).entrySet().stream()
                .allMatch(each -> each.getValue() >= least(each.getKey()) && each.getValue() <= most(each.getKey()))
                && box(content).filter(box -> Math.max(box.right(), box.bottom()) > Limits.DOCUMENT_SIDE).isEmpty();
    }
}
