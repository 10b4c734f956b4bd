package org.glcdstudio.codegen.live;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Bar;
import org.glcdstudio.core.document.Chart;
import org.glcdstudio.core.document.Gauge;
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.core.document.LiveContent;
import org.glcdstudio.core.document.MenuList;
import org.glcdstudio.core.document.NumberStyle;
import org.glcdstudio.core.document.NumberText;
import org.glcdstudio.core.document.NumberVariable;
import org.glcdstudio.core.document.References;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.document.VariableSprite;
import org.glcdstudio.core.document.VariableText;
import org.glcdstudio.core.font.PixelFont;

/**
 * Turns layers into tables and the calls that draw them. In a call, {@code s} is the strip and {@code v} the values.
 */
final class LayerCode {
    private static final int AREA_BYTES = 4;
    /** The widest screen whose columns the C keeps in a byte. */
    private static final int WIDEST_IN_BYTES = 256;
    private static final int BOX_BYTES = 8;
    private static final int RANGE_BYTES = 8;
    private static final int NEEDLE_BYTES = 12;
    private static final int TEXT_LAYER_BYTES = AREA_BYTES + GlyphTables.TYPEFACE_BYTES + 7;
    private static final int LIST_LAYER_BYTES =
            AREA_BYTES + BOX_BYTES + GlyphTables.TYPEFACE_BYTES + FlashTables.POINTER_BYTES + 5;
    private static final int LONGEST_AFFIX = 64;

    /**
     * The statements that draw something.
     *
     * @param reach   the part of the screen that they can touch, which is empty if there are none
     * @param changes the statements that note in {@code c} where the wanted and the shown values draw otherwise
     */
    record LayerCalls(List<String> statements, Rect reach, List<String> changes) {
        static final LayerCalls NONE = new LayerCalls(List.of(), Rect.EMPTY, List.of());
    }

    private final Rect screen;
    private final FlashTables tables;
    private final GlyphTables glyphs;
    private final ValueFields fields;
    private final Set<FixedPart> parts;
    private int longestNumber;

    LayerCode(Rect screen, FlashTables tables, GlyphTables glyphs, ValueFields fields, Set<FixedPart> parts) {
        this.screen = screen;
        this.tables = tables;
        this.glyphs = glyphs;
        this.fields = fields;
        this.parts = parts;
    }

    /** The most characters that a number can have. */
    int longestNumber() {
        return longestNumber;
    }

    /**
     * Layers that show no variable, drawn now. Together they leave each pixel alone, or set, clear or invert it, which
     * makes at most three pictures.
     *
     * @param onBlank whether nothing lies under them
     */
    LayerCalls still(List<Layer> layers, boolean onBlank, References references) throws InputException {
        Bitmap overOff = new Bitmap(screen.width(), screen.height());
        Bitmap overOn = overOff.inverted();
        for (Layer layer : layers) {
            layer.content().draw(overOff, layer.ink(), references);
            layer.content().draw(overOn, layer.ink(), references);
        }
        Map<Ink, Bitmap> pictures = new EnumMap<>(Ink.class);
        pictures.put(Ink.SET, onBlank ? overOff : overOff.with(overOn.inverted(), Ink.CLEAR));
        if (!onBlank) {
            pictures.put(Ink.CLEAR, overOff.with(overOn, Ink.SET).inverted());
            pictures.put(Ink.XOR, overOff.with(overOn, Ink.CLEAR));
        }
        List<String> statements = new ArrayList<>();
        Rect reach = Rect.EMPTY;
        for (Map.Entry<Ink, Bitmap> each : pictures.entrySet()) {
            if (each.getValue().count() > 0) {
                statements.add(call(FixedPart.PICTURE, each.getKey(), picture(each.getValue())));
                reach = reach.union(each.getValue().inkBounds());
            }
        }
        return new LayerCalls(statements, reach, List.of());
    }

    LayerCalls live(LiveContent content, Ink ink, References references) throws InputException {
        if (content instanceof VariableText text) {
            return text(text, ink, references.font(text.font()));
        }
        if (content instanceof NumberText number) {
            return number(number, ink, references.font(number.font()));
        }
        Rect box = content.bounds(references);
        Rect reach = box.intersect(screen);
        if (reach.isEmpty()) {
            return LayerCalls.NONE;
        }
        List<String> statements = new ArrayList<>();
        if (ink == Ink.COPY && !(content instanceof Gauge)) {
            statements.add(call(FixedPart.FILL, Ink.CLEAR, box.x(), box.y(), box.right(), box.bottom()));
        }
        Ink plain = ink == Ink.COPY ? Ink.SET : ink;
        String member = ValueFields.member(content.variable());
        if (content instanceof Chart chart) {
            member = fields.samples(chart);
            String layer = layerTable("chart_layer", AREA_BYTES + BOX_BYTES + 1,
                    "reach", area(reach), "full", corners(box), "style", "CHART_" + chart.style());
            statements.add(call(FixedPart.CHART, plain, layer, "v->" + member));
            return new LayerCalls(statements, reach, anywhereIn(reach, member, true));
        }
        if (content instanceof Bar bar) {
            String layer = layerTable("bar_layer", AREA_BYTES + BOX_BYTES + RANGE_BYTES + 1,
                    "reach", area(reach), "full", corners(box),
                    "low", bar.variable().low(), "high", bar.variable().high(),
                    "direction", "GROWS_" + bar.direction());
            statements.add(call(FixedPart.BAR, plain, layer, "v->" + member));
            return new LayerCalls(statements, reach, compared("compare_bar", layer, member, false));
        }
        if (content instanceof Gauge gauge) {
            String layer = layerTable("gauge_layer", AREA_BYTES + NEEDLE_BYTES + RANGE_BYTES,
                    "reach", area(reach), "x", gauge.x(), "y", gauge.y(),
                    "radius", gauge.radius(), "inner", gauge.inner(), "from", gauge.from(), "to", gauge.to(),
                    "low", gauge.variable().low(), "high", gauge.variable().high());
            statements.add(call(FixedPart.GAUGE, plain, layer, "v->" + member));
        } else if (content instanceof VariableSprite sprite) {
            statements.add(sprite(sprite, plain, references.sprite(sprite.file())));
        } else {
            MenuList menu = (MenuList) content;
            statements.add(list(menu, plain, references.font(menu.font())));
        }
        return new LayerCalls(statements, reach, anywhereIn(reach, member, false));
    }

    private String sprite(VariableSprite layer, Ink ink, Sprite sprite) throws InputException {
        int first = Math.max(0, Math.min(sprite.frames().size() - 1, layer.variable().low()));
        int last = Math.max(0, Math.min(sprite.frames().size() - 1, layer.variable().high()));
        List<String> frames = new ArrayList<>();
        for (int frame = first; frame <= last; frame++) {
            frames.add(picture(sprite.picture(frame).crop(screen.moved(-layer.x(), -layer.y()))));
        }
        String table = tables.array("uint8_t *const", "frames", CText.rows("    ", frames.stream()),
                FlashTables.POINTER_BYTES * frames.size());
        return call(FixedPart.SPRITE, ink, table, first, last, "v->" + ValueFields.member(layer.variable()));
    }

    private String list(MenuList menu, Ink ink, PixelFont font) throws InputException {
        StringBuilder lines = new StringBuilder();
        int count = 0;
        for (String item : menu.items()) {
            checkWidth(new TextBounds(font).fixed(item));
            List<String> codes =
                    IntStream.concat(drawn(item, font), IntStream.of(0)).mapToObj(CText::character).toList();
            lines.append(CText.rows("    ", codes.stream()));
            count += codes.size();
        }
        int lineHeight = font.height() + 2 * menu.padding();
        String typeface = glyphs.typeface(font, tables);
        String items = tables.array("character", "items", lines.toString(), count * glyphs.characterBytes());
        String layer = layerTable("list_layer", LIST_LAYER_BYTES,
                "reach", area(menu.box().intersect(screen)), "full", corners(menu.box()),
                "font", typeface, "items", items,
                "line_height", lineHeight, "padding", menu.padding(), "count", menu.items().size(),
                "shown", Math.min(menu.items().size(), Math.max(1, menu.box().height() / lineHeight)));
        return call(FixedPart.LIST, ink, layer, "v->" + ValueFields.member(menu.variable()));
    }

    private LayerCalls text(VariableText text, Ink ink, PixelFont font) throws InputException {
        TextBounds line = checkWidth(new TextBounds(font).any(text.variable().length(), text.variable()::allows));
        Rect reach = line.at(text.x(), text.y(), text.alignment(), ink).intersect(screen);
        if (reach.isEmpty()) {
            return LayerCalls.NONE;
        }
        String member = ValueFields.member(text.variable());
        String layer = layerTable("text_layer", TEXT_LAYER_BYTES,
                "reach", area(reach), "font", glyphs.typeface(font, tables),
                "x", text.x(), "y", text.y(), "height", font.height(), "alignment", "ALIGN_" + text.alignment());
        return lettering(FixedPart.TEXT, ink, line, reach, layer, member);
    }

    private LayerCalls number(NumberText number, Ink ink, PixelFont font) throws InputException {
        NumberStyle style = number.style();
        NumberVariable variable = number.variable();
        int digits = Math.max(style.digits() + style.decimals(),
                String.valueOf(Math.max(Math.abs(variable.low()), Math.abs(variable.high()))).length());
        String marks = (variable.low() < 0 ? "-" : "") + (style.decimals() > 0 ? "." : "");
        TextBounds line = checkWidth(new TextBounds(font).fixed(style.prefix() + marks + style.suffix())
                .any(digits, code -> code >= '0' && code <= '9'));
        Rect reach = line.at(number.x(), number.y(), number.alignment(), ink)
                .intersect(screen);
        if (reach.isEmpty()) {
            return LayerCalls.NONE;
        }
        int prefix = (int) drawn(style.prefix(), font).count();
        int suffix = (int) drawn(style.suffix(), font).count();
        if (Math.max(prefix, suffix) > LONGEST_AFFIX) {
            throw tables.refusal(
                    " has a prefix or a suffix of more than " + LONGEST_AFFIX + " characters. Make that a text layer.");
        }
        longestNumber = Math.max(longestNumber, prefix + marks.length() + digits + suffix);
        // The zero at the end is never read, but an array cannot be empty.
        String affixes = tables.array("character", "affixes", CText.rows("    ", IntStream
                .concat(drawn(style.prefix() + style.suffix(), font), IntStream.of(0)).mapToObj(CText::character)),
                (prefix + suffix + 1) * glyphs.characterBytes());
        String layer = layerTable("number_layer", TEXT_LAYER_BYTES + FlashTables.POINTER_BYTES + 4,
                "text.reach", area(reach), "text.font", glyphs.typeface(font, tables),
                "text.x", number.x(), "text.y", number.y(),
                "text.height", font.height(), "text.alignment", "ALIGN_" + number.alignment(),
                "affixes", affixes, "prefix_length", prefix, "suffix_length", suffix,
                "decimals", style.decimals(), "digits", style.digits() + style.decimals());
        return lettering(FixedPart.NUMBER, ink, line, reach, layer, ValueFields.member(variable));
    }

    /** The calls for a text or a number. */
    private LayerCalls lettering(FixedPart part, Ink ink, TextBounds line, Rect reach, String layer, String member) {
        boolean text = part == FixedPart.TEXT;
        List<String> statements = List.of(call(part, ink, layer, "v->" + member));
        if (ink == Ink.XOR && line.canOverlap()) {
            // A pixel that two glyphs share is inverted once.
            FixedPart.MASK.addTo(parts);
            statements = List.of("{", "    strip mask;", "    start_mask(&mask, s);",
                    "    " + call(part, "&mask", Ink.SET, layer, "v->" + member), "    ink_mask(s, INK_XOR, &mask);",
                    "}");
        }
        if (ink == Ink.COPY) {
            return new LayerCalls(statements, reach, anywhereIn(reach, member, text));
        }
        (text ? FixedPart.TEXT_CHANGES : FixedPart.NUMBER_CHANGES).addTo(parts);
        return new LayerCalls(statements, reach,
                compared(text ? "compare_text" : "compare_number", layer, member, text));
    }

    private static IntStream drawn(String text, PixelFont font) {
        return text.codePoints().filter(font.glyphs()::containsKey);
    }

    private TextBounds checkWidth(TextBounds line) throws InputException {
        if (line.width() > TextBounds.WIDEST_LINE) {
            throw tables.refusal(" can be " + Words.count(line.width(), "pixel") + " wide, and generated code allows "
                    + Words.count(TextBounds.WIDEST_LINE, "pixel") + ". Make its text shorter.");
        }
        return line;
    }

    private String picture(Bitmap picture) throws InputException {
        return tables.byteArray("picture", PackedPicture.of(picture, isWide()));
    }

    /** A call of the function that a part is there for. */
    private String call(FixedPart part, Ink ink, Object... arguments) {
        return call(part, "s", ink, arguments);
    }

    private String call(FixedPart part, String strip, Ink ink, Object... arguments) {
        part.addTo(parts);
        String function = part == FixedPart.FILL ? "fill" : "draw_" + part.name().toLowerCase(Locale.ROOT);
        return function + "(" + strip + ", INK_" + ink + ", " + CText.commas(arguments) + ");";
    }

    private boolean isWide() {
        return screen.width() > WIDEST_IN_BYTES;
    }

    /** Adds a layer's structure, whose area has two more bytes on a wide screen. */
    private String layerTable(String type, int size, Object... members) throws InputException {
        return tables.structure(type, size + (isWide() ? 2 : 0), members);
    }

    private static String columnsAndPages(Rect reach) {
        return CText.commas(reach.x(), reach.right(), reach.y() / 8, reach.bottom() / 8);
    }

    private static String area(Rect reach) {
        return "{" + columnsAndPages(reach) + "}";
    }

    private static String corners(Rect box) {
        return CText.braces(box.x(), box.y(), box.right(), box.bottom());
    }

    /** Statements that note all of an area when a member of the values has changed. */
    List<String> anywhereIn(Rect reach, String member, boolean array) {
        FixedPart.WIDEN.addTo(parts);
        return ifChanged(member, array, "widen(c, " + columnsAndPages(reach) + ");");
    }

    /** Statements that have a function find just where a layer has changed. */
    private static List<String> compared(String function, String layer, String member, boolean array) {
        return ifChanged(member, array,
                function + "(" + CText.commas("c", layer, "shown." + member, "wanted." + member) + ");");
    }

    private static List<String> ifChanged(String member, boolean array, String statement) {
        String test = array ? "memcmp(wanted.%1$s, shown.%1$s, sizeof shown.%1$s) != 0" : "wanted.%1$s != shown.%1$s";
        return List.of("if (" + test.formatted(member) + ") {", "    " + statement, "}");
    }
}
