package org.glcdstudio.formats.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Bar;
import org.glcdstudio.core.document.Chart;
import org.glcdstudio.core.document.Gauge;
import org.glcdstudio.core.document.LiveContent;
import org.glcdstudio.core.document.MenuList;
import org.glcdstudio.core.document.NumberStyle;
import org.glcdstudio.core.document.NumberText;
import org.glcdstudio.core.document.NumberVariable;
import org.glcdstudio.core.document.VariableSprite;
import org.glcdstudio.core.document.VariableText;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.formats.LineReader;

/** The lines of a screen file that only live screens have. */
record LiveContentText(LineReader in, DocumentText text, VariableDeclarations variables) {
    static final Set<String> KINDS = Set.of("number", "bar", "gauge", "chart", "list");

    /** Reads what follows one of the {@link #KINDS}. */
    LiveContent read(String kind) throws InputException {
        return switch (kind) {
            case "number" -> number();
            case "bar" -> new Bar(box(), variables.useNumber(),
                    in.hasMore() ? in.choice(Bar.BarDirection.class) : Bar.BarDirection.RIGHT);
            case "gauge" -> gauge();
            case "chart" -> new Chart(box(), variables.useNumber(),
                    in.hasMore() ? in.choice(Chart.ChartStyle.class) : Chart.ChartStyle.LINE);
            default -> list();
        };
    }

    private Rect box() throws InputException {
        Rect box = Rect.spanning(text.coordinate(), text.coordinate(), text.coordinate(), text.coordinate());
        if (Math.max(box.width(), box.height()) > Limits.LIVE_BOX_SIDE) {
            throw in.error("This box has more than the limit of " + Limits.LIVE_BOX_SIDE + " pixels a side.");
        }
        return box;
    }

    private String line(String what) throws InputException {
        String line = in.string(what);
        if (line.chars().anyMatch(Character::isISOControl)) {
            throw in.error("This has to be one line, without control characters.");
        }
        return line;
    }

    private NumberText number() throws InputException {
        int x = text.coordinate();
        int y = text.coordinate();
        NumberVariable variable = variables.useNumber();
        int decimals = 0;
        int digits = 1;
        String prefix = "";
        String suffix = "";
        while (!in.accept("font")) {
            switch (in.word()) {
                case "decimals" -> decimals = in.number("the decimals", 0, NumberStyle.MOST_DIGITS);
                case "digits" -> digits = in.number("the digits", 1, NumberStyle.MOST_DIGITS);
                case "prefix" -> prefix = line("the prefix");
                case "suffix" -> suffix = line("the suffix");
                default -> throw in.error("Expected decimals, digits, prefix, suffix or font.");
            }
        }
        return new NumberText(x, y, variable, new NumberStyle(decimals, digits, prefix, suffix), in.string("the font"),
                in.choice(Alignment.class));
    }

    private Gauge gauge() throws InputException {
        int x = text.coordinate();
        int y = text.coordinate();
        int radius = in.number("the radius", 1, Limits.LIVE_BOX_SIDE);
        NumberVariable variable = variables.useNumber();
        boolean angles = in.accept("from");
        int from = angles ? in.number("an angle", -Gauge.LARGEST_ANGLE, Gauge.LARGEST_ANGLE) : Gauge.USUAL_FROM;
        int to = angles ? in.expect("to").number("an angle", -Gauge.LARGEST_ANGLE, Gauge.LARGEST_ANGLE)
                : Gauge.USUAL_TO;
        return new Gauge(x, y, radius, in.accept("inner") ? in.number("the inner radius", 0, radius) : 0, from, to,
                variable);
    }

    private MenuList list() throws InputException {
        Rect box = box();
        NumberVariable variable = variables.useNumber();
        int padding =
                in.accept("padding") ? in.number("the padding", 0, MenuList.MOST_PADDING) : MenuList.USUAL_PADDING;
        String font = in.expect("font").string("the font");
        in.expect("items");
        List<String> items = new ArrayList<>();
        do {
            if (items.size() == MenuList.MOST_ITEMS) {
                throw in.error("A list has at most " + Words.count(MenuList.MOST_ITEMS, "line") + ".");
            }
            items.add(line("a line of the list"));
        } while (in.hasMore());
        return new MenuList(box, variable, padding, font, items);
    }

    static void write(StringBuilder out, LiveContent content) {
        String name = content.variable().name();
        if (content instanceof VariableText text) {
            DocumentText.line(out, "text", text.x(), text.y(), name, "font", Words.quote(text.font()),
                    text.alignment().word());
        } else if (content instanceof NumberText number) {
            DocumentText.line(out, "number", number.x(), number.y(), name, style(number.style()), "font",
                    Words.quote(number.font()), number.alignment().word());
        } else if (content instanceof VariableSprite sprite) {
            DocumentText.line(out, "sprite", sprite.x(), sprite.y(), Words.quote(sprite.file()), "frame", name);
        } else if (content instanceof Bar bar) {
            DocumentText.line(out, "bar", corners(bar.box()), name, unlessFirst(bar.direction()));
        } else if (content instanceof Gauge gauge) {
            DocumentText.line(out, "gauge", gauge.x(), gauge.y(), gauge.radius(), name, "from", gauge.from(), "to",
                    gauge.to(), gauge.inner() == 0 ? "" : "inner " + gauge.inner());
        } else if (content instanceof Chart chart) {
            DocumentText.line(out, "chart", corners(chart.box()), name, unlessFirst(chart.style()));
        } else if (content instanceof MenuList list) {
            DocumentText.line(out, "list", corners(list.box()), name,
                    list.padding() == MenuList.USUAL_PADDING ? "" : "padding " + list.padding(), "font",
                    Words.quote(list.font()), "items",
                    list.items().stream().map(Words::quote).collect(Collectors.joining(" ")));
        }
    }

    private static String style(NumberStyle style) {
        return Stream.of(style.decimals() == 0 ? "" : "decimals " + style.decimals(),
                style.digits() == 1 ? "" : "digits " + style.digits(),
                style.prefix().isEmpty() ? "" : "prefix " + Words.quote(style.prefix()),
                style.suffix().isEmpty() ? "" : "suffix " + Words.quote(style.suffix()))
                .filter(option -> !option.isEmpty()).collect(Collectors.joining(" "));
    }

    private static String corners(Rect box) {
        return box.x() + " " + box.y() + " " + box.right() + " " + box.bottom();
    }

    /** The first constant of each enum is the usual one, which goes without saying. */
    private static String unlessFirst(Enum<?> choice) {
        return choice.ordinal() == 0 ? "" : choice.name().toLowerCase(Locale.ROOT);
    }
}
