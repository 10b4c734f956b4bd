package org.glcdstudio.codegen.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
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
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.document.TextVariable;
import org.glcdstudio.core.document.Variable;
import org.glcdstudio.core.document.VariableSprite;
import org.glcdstudio.core.document.VariableText;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Output;
import org.glcdstudio.panels.Panel;

/** Makes screens with every kind of layer, on and over the edges, and values for them. */
final class RandomProject {
    private static final int SCREENS = 6;
    /** A project takes the first so many characters, so that each width of character in the C is met. */
    private static final int[] CHARACTERS =
            "0123456789-. AWij'\\?*/\u00b0\u00ff\u0416\u20ac\ud83d\ude00".codePoints().toArray();
    private static final int[] ALPHABET_SIZES = {CHARACTERS.length - 3, CHARACTERS.length - 1, CHARACTERS.length};
    private static final List<String> FONTS = List.of("plain.font", "wild.font", "0");

    private final Random random;
    private final Panel panel;
    private final int alphabet;
    /** Whether some glyphs and charts are too large for a byte. */
    private final boolean huge;
    private final List<NumberVariable> numbers = new ArrayList<>();
    private final List<TextVariable> texts = new ArrayList<>();
    private final List<FlagVariable> flags = List.of(new FlagVariable("on", true), new FlagVariable("int", false));

    RandomProject(Panel panel, long seed) {
        random = new Random(seed);
        this.panel = panel;
        alphabet = ALPHABET_SIZES[(int) (seed % ALPHABET_SIZES.length)];
        huge = seed % 2 == 1;
        numbers.add(number("choice", between(-1, 1), between(2, 7)));
        numbers.add(number("level", between(-500, 0), between(1, 2000)));
        numbers.add(number("vast", -NumberVariable.LARGEST, NumberVariable.LARGEST));
        numbers.add(number("screen", between(30_000, 33_000), between(60_000, 70_000)));
        texts.add(new TextVariable("label", between(1, 30), "", text(6)));
        texts.add(new TextVariable("code", between(1, 6), "0-5A\u00b0-\u0416-", text(6)));
    }

    private NumberVariable number(String name, int low, int high) {
        return new NumberVariable(name, low, high,
                Stream.generate(() -> between(low, high)).limit(between(1, 40)).toList());
    }

    TestProject write(Path folder) throws InputException {
        TestProject project =
                TestProject.create(folder, panel).write(FONTS.get(0), font(false)).write(FONTS.get(1), font(true));
        int width = between(1, 70);
        int height = between(1, 30);
        project.write("frames.sprite", new Sprite(Stream.generate(() -> new Sprite.Frame(picture(width, height), 100))
                .limit(between(1, 6)).toList()));
        for (int i = 0; i < SCREENS; i++) {
            List<Layer> layers = Stream.generate(this::layer).limit(between(0, 16)).toList();
            project.write("screen" + i + ".screen", new Screen(panel.width(), panel.height(),
                    Stream.of(numbers, texts, flags).flatMap(List::stream).map(Variable.class::cast).toList(), layers));
        }
        return project;
    }

    private PixelFont font(boolean wild) {
        SortedMap<Integer, Glyph> glyphs = new TreeMap<>();
        int height = between(3, 20);
        for (int i = 0; i < alphabet; i++) {
            int width = between(1, 12);
            if (!wild) {
                glyphs.put(CHARACTERS[i], new Glyph(picture(width, height), 0, 0, width + between(0, 2)));
            } else if (huge && i == 3) {
                glyphs.put(CHARACTERS[i], new Glyph(picture(140, 150), -135, -130, 130));
            } else if (random.nextInt(8) > 0) {
                glyphs.put(CHARACTERS[i],
                        new Glyph(picture(width, between(1, 25)), between(-5, 5), between(-9, 9), between(0, 10)));
            }
        }
        return new PixelFont("Random", height - 1, 1, glyphs);
    }

    private Bitmap picture(int width, int height) {
        Bitmap picture = new Bitmap(width, height);
        int density = pick(List.of(0, 10, 50, 50, 50, 98));
        IntStream.range(0, width * height)
                .forEach(at -> picture.set(at % width, at / width, random.nextInt(100) < density));
        return picture;
    }

    private Layer layer() {
        Optional<Condition> condition = switch (random.nextInt(7)) {
            case 0 -> Optional.of(new Condition(pick(flags), 1, random.nextBoolean()));
            case 1 -> Optional.of(new Condition(numbers.get(0), pick(List.of(1, 2, 3, 100_000)), random.nextBoolean()));
            default -> Optional.empty();
        };
        return new Layer("Layer", content(), pick(List.of(Ink.SET, Ink.SET, Ink.CLEAR, Ink.XOR, Ink.XOR, Ink.COPY)),
                random.nextInt(20) == 0, false, condition);
    }

    private Content content() {
        int x = random.nextInt(40) == 0 ? pick(List.of(-3000, 3000)) : between(-20, panel.width());
        int y = between(-15, panel.height());
        boolean large = huge && random.nextInt(5) == 0;
        Rect box = large ? new Rect(x - 300, y - 300, between(300, 512), between(300, 512))
                : new Rect(x, y, between(1, 100), between(1, 50));
        Alignment alignment = pick(List.of(Alignment.values()));
        return switch (random.nextInt(13)) {
            case 0 -> new Content.Pixels(x, y, picture(between(1, 200), between(1, 30)));
            case 1 -> new Content.Figure(new Shape.Box(box, between(0, 5), random.nextBoolean()));
            case 2 -> new Content.Text(x, y, text(8) + "\n" + text(3), pick(FONTS), alignment);
            case 3 -> new Content.SpriteFrame(x, y, "frames.sprite", between(0, 7));
            case 4, 5 -> new VariableText(x, y, pick(texts), pick(FONTS), alignment);
            case 6, 7 -> new NumberText(x, y, pick(numbers), new NumberStyle(pick(List.of(0, 0, 1, 2, 9)),
                    pick(List.of(1, 1, 2, 9)), text(2), text(2)), pick(FONTS), alignment);
            case 8 -> new VariableSprite(x, y, "frames.sprite", pick(numbers));
            case 9 -> new Bar(box, pick(numbers), pick(List.of(Bar.BarDirection.values())));
            case 10 -> {
                int radius = between(1, large ? 512 : 60);
                yield new Gauge(x, y, radius, random.nextBoolean() ? 0 : between(0, radius), between(-360, 360),
                        between(-360, 360), pick(numbers));
            }
            case 11 -> new Chart(box, pick(numbers), pick(List.of(Chart.ChartStyle.values())));
            default ->
                new MenuList(box, random.nextInt(4) > 0 ? numbers.get(0) : pick(numbers), between(0, 3), pick(FONTS),
                        Stream.generate(() -> text(10)).limit(between(1, 9)).toList());
        };
    }

    /** Sets some variables, and now and then shows another screen. */
    void change(RunningCode code) throws IOException, InputException {
        if (random.nextInt(7) == 0) {
            code.show(random.nextInt(code.screens()));
        }
        for (int left = between(0, 4); left > 0; left--) {
            int index = random.nextInt(code.values().size());
            Variable variable = code.values().get(index);
            if (variable instanceof NumberVariable number) {
                code.set(index, pick(List.of(number.low(), number.high(), Integer.MIN_VALUE, Integer.MAX_VALUE, 0,
                        number.value() + 1, number.value() - 1, between(number.low(), number.high()),
                        between(number.low(), number.high()))));
            } else if (variable instanceof TextVariable old) {
                String text = (random.nextBoolean() ? old.value().replaceFirst(".$", "") : text(3))
                        + pick(List.of("", "", "\n", "\u0085", "\u007f", "~", "\u0130", "\ud800\udc30")) + text(12);
                code.set(index, Output.utf8(text), text);
            } else {
                code.set(index, random.nextInt(2));
            }
        }
    }

    private String text(int longest) {
        return Stream.generate(() -> Character.toString(CHARACTERS[random.nextInt(CHARACTERS.length)]))
                .limit(between(0, longest)).collect(Collectors.joining());
    }

    private int between(int low, int high) {
        return (int) random.nextLong(low, high + 1L);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
