package org.glcdstudio.codegen.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Chart;
import org.glcdstudio.core.document.FlagVariable;
import org.glcdstudio.core.document.NumberVariable;
import org.glcdstudio.core.document.TextVariable;
import org.glcdstudio.core.document.Variable;

/** The structure that holds the values in generated code, and the functions that set them. */
final class ValueFields {
    /** The samples of a number, as a chart of some size shows them. Charts of one size share them. */
    private record SampleRow(NumberVariable variable, int width, int height) {
    }

    private final List<Variable> variables;
    private final GlyphTables glyphs;
    private final List<SampleRow> charts = new ArrayList<>();

    ValueFields(List<Variable> variables, GlyphTables glyphs) {
        this.variables = variables;
        this.glyphs = glyphs;
    }

    /** The ending keeps a member apart from keywords, macros and the other members. */
    static String member(Variable variable) {
        return variable.name() + "_value";
    }

    /** The member that holds a chart's samples. */
    String samples(Chart chart) {
        SampleRow row = new SampleRow(chart.variable(), chart.box().width(), chart.box().height());
        if (!charts.contains(row)) {
            charts.add(row);
        }
        return member(row);
    }

    private String member(SampleRow row) {
        return "samples_" + (charts.indexOf(row) + 1);
    }

    private int sampleBytes() {
        return charts.stream().allMatch(row -> row.height() <= 0xff) ? 1 : 2;
    }

    private static int numberBytes(NumberVariable number) {
        return number.low() >= -Short.MAX_VALUE && number.high() <= Short.MAX_VALUE ? 2 : 4;
    }

    /** The RAM that the wanted and the shown values take together on an AVR. */
    int bytes() {
        return 2 * (2 + charts.stream().mapToInt(SampleRow::width).sum() * sampleBytes()
                + variables.stream().mapToInt(variable -> variable instanceof NumberVariable number
                        ? numberBytes(number)
                        : variable instanceof TextVariable text ? (text.length() + 1) * glyphs.characterBytes() : 1)
                        .sum());
    }

    String declarations() {
        return "typedef uint" + 8 * sampleBytes() + "_t sample;\n";
    }

    /** The structure, and its two instances. */
    String definitions() {
        StringBuilder members = new StringBuilder("    uint16_t screen;\n");
        StringBuilder values = new StringBuilder("    .screen = 0,\n");
        for (Variable variable : variables) {
            String value;
            if (variable instanceof NumberVariable number) {
                members.append("    int" + 8 * numberBytes(number) + "_t " + member(variable) + ";\n");
                value = String.valueOf(number.value());
            } else if (variable instanceof TextVariable text) {
                members.append("    character " + member(variable) + "[" + (text.length() + 1) + "];\n");
                value = list(IntStream.concat(glyphs.kept(text.value()), IntStream.of(0)).mapToObj(CText::character));
            } else {
                members.append("    bool " + member(variable) + ";\n");
                value = String.valueOf(((FlagVariable) variable).value());
            }
            values.append("    ." + member(variable) + " = " + value + ",\n");
        }
        for (SampleRow row : charts) {
            List<Integer> samples = row.variable().samples();
            members.append("    sample " + member(row) + "[" + row.width() + "];\n");
            values.append("    ." + member(row) + " = "
                    + list(IntStream.range(samples.size() - row.width(), samples.size())
                            .mapToObj(i -> i < 0 ? 0 : 1 + row.variable().share(samples.get(i), row.height() - 1)))
                    + ",\n");
        }
        return "typedef struct {\n" + members
                + "} values;\n\n/* What the program has set. */\nstatic values wanted = {\n"
                + values + "};\n\n/* What the panel was last sent. */\nstatic values shown;\n";
    }

    private static String list(Stream<?> values) {
        return "{\n" + CText.rows("        ", values) + "    }";
    }

    static String signature(String name, Variable variable) {
        return "void " + name + "_set_" + variable.name() + (variable instanceof NumberVariable ? "(int32_t value)"
                : variable instanceof TextVariable ? "(const char *text)" : "(bool on)");
    }

    /** The function that sets a variable. Ask for it only when all charts are known. */
    String setter(String name, Variable variable, FlashTables tables, Set<FixedPart> parts) throws InputException {
        String member = "wanted." + member(variable);
        StringBuilder body = new StringBuilder();
        if (variable instanceof NumberVariable number) {
            FixedPart.CLAMP.addTo(parts);
            body.append("    " + member + " = " + (numberBytes(number) == 2 ? "(int16_t)" : "") + "clamped("
                    + CText.commas("value", number.low(), number.high()) + ");\n");
            charts.stream().filter(row -> row.variable().equals(number)).forEach(row -> body.append("    add_sample("
                    + CText.commas("wanted." + member(row), row.width(),
                            "share(" + CText.commas(member, number.low(), number.high(), row.height() - 1) + ")")
                    + ");\n"));
        } else if (variable instanceof TextVariable text) {
            FixedPart.UTF8.addTo(parts);
            List<Integer> ends = allowedRanges(text);
            String ranges = tables.array("uint32_t", "allowed", CText.rows("    ", ends.stream().map(Words::hex)),
                    4 * ends.size());
            body.append("    store_text(" + CText.commas(member, text.length(), ranges, "text") + ");\n");
        } else {
            body.append("    " + member + " = on;\n");
        }
        return signature(name, variable) + " {\n" + body + "}\n";
    }

    /** The first and last code of each range that a text allows, and then a zero. */
    private static List<Integer> allowedRanges(TextVariable text) {
        // Whether a code is allowed changes only at one that the declaration names, and around those that none allows.
        int[] turns = IntStream.concat(text.characters().codePoints().flatMap(code -> IntStream.of(code, code + 1)),
                IntStream.of(' ', 0x7f, 0xa0, Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1,
                        Character.MAX_CODE_POINT + 1))
                .distinct().sorted().toArray();
        List<Integer> ends = new ArrayList<>();
        for (int code : turns) {
            boolean inside = ends.size() % 2 == 1;
            if (inside != (code <= Character.MAX_CODE_POINT && text.allows(code))) {
                ends.add(inside ? code - 1 : code);
            }
        }
        ends.add(0);
        return ends;
    }
}
