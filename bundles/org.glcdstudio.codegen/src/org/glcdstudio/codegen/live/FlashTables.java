package org.glcdstudio.codegen.live;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Words;
import org.glcdstudio.formats.code.ByteLines;

/** The constant tables of the generated code. Equal tables are kept once. Sizes are those on an AVR. */
final class FlashTables {
    static final int POINTER_BYTES = 2;
    /** An AVR reads tables from the first 64 KB, which also hold its vectors and the sketch's own constants. */
    static final int NEAR_FLASH_BYTES = 60_000;
    /** No object can be larger where an int has 16 bits. */
    private static final int LARGEST_TABLE = Short.MAX_VALUE;
    private static final int MOST_BYTES_IN_C = 1_000_000;

    private final CodeTarget target;
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final StringBuilder text = new StringBuilder();
    private int bytes;
    private String owner = "";
    private Place place = Place.of("");

    FlashTables(CodeTarget target) {
        this.target = target;
    }

    /** Says what the next tables are for, in a comment and in any error. */
    void startOn(String subject, Place subjectPlace) {
        owner = subject;
        place = subjectPlace;
    }

    /** Adds an array from its lines, and gives its name. */
    String array(String type, String stem, String lines, int size) throws InputException {
        return add(type, stem, "[] IN_FLASH = {\n" + lines + "};\n", size);
    }

    String byteArray(String stem, byte[] content) throws InputException {
        return array("uint8_t", stem, ByteLines.c(content), content.length);
    }

    /** Adds a structure from arguments that alternate between a member and its value, and gives its address. */
    String structure(String type, int size, Object... members) throws InputException {
        return "&" + add(type, "layer", " IN_FLASH = {\n" + Words.table(members).entrySet().stream()
                .map(member -> "    ." + member.getKey() + " = " + member.getValue() + ",\n")
                .collect(Collectors.joining()) + "};\n", size);
    }

    private String add(String type, String stem, String definition, int size) throws InputException {
        String known = names.get(type + definition);
        if (known != null) {
            return known;
        }
        int most = target.isSketch() ? NEAR_FLASH_BYTES : MOST_BYTES_IN_C;
        if (size > LARGEST_TABLE) {
            throw tooLarge(" needs a table of " + Words.count(size, "byte") + ", and one table holds at most "
                    + Words.count(LARGEST_TABLE, "byte") + ".");
        }
        if (bytes + size > most) {
            throw tooLarge(
                    " brings the tables to " + Words.count(bytes + size, "byte") + ", and code for " + target.label()
                            + " holds at most " + Words.count(most, "byte") + ".");
        }
        String name = stem + "_" + counts.merge(stem, 1, Integer::sum);
        names.put(type + definition, name);
        bytes += size;
        text.append(CText.comment(owner)).append("\nstatic const ").append(type).append(' ').append(name)
                .append(definition).append('\n');
        return name;
    }

    /** An error about what the tables are for at present, from a sentence without its subject. */
    InputException refusal(String predicate) {
        return new InputException(place, owner + predicate);
    }

    private InputException tooLarge(String predicate) {
        return refusal(predicate
                + " Use fewer or smaller pictures and fonts, or limit the characters of text variables with 'only'.");
    }

    int bytes() {
        return bytes;
    }

    String text() {
        return text.toString();
    }
}
