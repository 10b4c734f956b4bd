package org.glcdstudio.formats.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Bar;
import org.glcdstudio.core.document.Chart;
import org.glcdstudio.core.document.Condition;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.document.FlagVariable;
import org.glcdstudio.core.document.Gauge;
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.core.document.MenuList;
import org.glcdstudio.core.document.NumberStyle;
import org.glcdstudio.core.document.NumberText;
import org.glcdstudio.core.document.NumberVariable;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.TextVariable;
import org.glcdstudio.core.document.VariableSprite;
import org.glcdstudio.core.document.VariableText;
import org.glcdstudio.core.font.Alignment;

/** Makes live screens whose names and texts look like the format's own words and signs. */
record RandomLiveScreen(Random random) {
    private static final List<String> NAMES = List.of("font", "when", "hidden", "Locked", "var", "layer", "from", "to",
            "items", "left", "padding", "number", "only", "a_1", "fill");
    private static final List<String> PIECES = List.of("a", "Z", " ", "\"", "\\", "#", "=", "-", "\u00b0", "\u00a0",
            "\u2028", "\ud83d\ude00", "font");

    Screen screen() {
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        int low = pick(List.of(-NumberVariable.LARGEST, -400, 0, NumberVariable.LARGEST - 1));
        int high = random.nextBoolean() ? NumberVariable.LARGEST : low + 1;
        NumberVariable number =
                new NumberVariable(names.get(0), low, high,
                        random.ints(random.nextInt(1, 5), low, high + 1).boxed().toList());
        FlagVariable flag = new FlagVariable(names.get(1), random.nextBoolean());
        TextVariable text =
                new TextVariable(names.get(2), random.nextInt(1, 9), random.nextBoolean() ? "" : text(), text());
        List<Layer> layers = new ArrayList<>();
        for (int i = random.nextInt(8); i > 0; i--) {
            Condition condition = random.nextBoolean() ? new Condition(flag, 1, random.nextBoolean())
                    : new Condition(number, coordinate(), random.nextBoolean());
            layers.add(new Layer(text(), content(number, text), pick(List.of(Ink.values())), random.nextBoolean(),
                    random.nextBoolean(), random.nextBoolean() ? Optional.of(condition) : Optional.empty()));
        }
        return new Screen(128, 64, List.of(number, flag, text), layers);
    }

    private Content content(NumberVariable number, TextVariable text) {
        Rect box = new Rect(coordinate(), coordinate(), random.nextInt(1, 513), random.nextInt(1, 513));
        Alignment alignment = pick(List.of(Alignment.values()));
        return switch (random.nextInt(8)) {
            case 0 -> new VariableText(box.x(), box.y(), text, text(), alignment);
            case 1 -> new NumberText(box.x(), box.y(), number,
                    new NumberStyle(random.nextInt(10), random.nextInt(1, 10), text(), text()), text(), alignment);
            case 2 -> new VariableSprite(box.x(), box.y(), text(), number);
            case 3 -> new Bar(box, number, pick(List.of(Bar.BarDirection.values())));
            case 4 -> new Gauge(box.x(), box.y(), box.width(), random.nextInt(box.width() + 1), coordinate(),
                    coordinate(), number);
            case 5 -> new Chart(box, number, pick(List.of(Chart.ChartStyle.values())));
            case 6 -> new MenuList(box, number, random.nextInt(3), text(),
                    Stream.generate(this::text).limit(random.nextInt(1, 4)).toList());
            default -> new Content.Text(box.x(), box.y(), text(), text(), alignment);
        };
    }

    private int coordinate() {
        return random.nextInt(-360, 361);
    }

    private String text() {
        return Stream.generate(() -> pick(PIECES)).limit(random.nextInt(5)).collect(Collectors.joining());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
