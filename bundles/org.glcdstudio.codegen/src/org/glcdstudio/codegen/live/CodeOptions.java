package org.glcdstudio.codegen.live;

import java.util.regex.Pattern;

/**
 * The user's choices for generated code.
 *
 * @param name names the files, and starts the name of each function
 */
public record CodeOptions(String name, CodeTarget target) {
    private static final int LONGEST_NAME = 24;
    /** Headers that the code or a core includes, a C program's own file, and names that Windows keeps for devices. */
    private static final Pattern TAKEN = Pattern.compile("(?i)arduino|wire|spi|stream|print|pgmspace|binary|new|main"
            + "|assert|ctype|errno|features|float|inttypes|limits|math|strings?|time|std(arg|bool|def|int|io|lib)"
            + "|eeprom|(soft|hard)wareserial|servo|sd|u8g2(lib)?|u8x8(lib)?|adafruit_\\w+|gfxfont"
            + "|con|prn|aux|nul|com[0-9]|lpt[0-9]");

    /** Why the code cannot have a name, or an empty string. */
    public static String nameProblem(String name) {
        if (!name.matches("[A-Za-z][A-Za-z0-9_]*") || name.length() > LONGEST_NAME) {
            return "The name is a letter and then up to " + (LONGEST_NAME - 1) + " letters, digits and underscores.";
        }
        return TAKEN.matcher(name).matches()
                ? "Files called " + name + ".h and " + name + ".c would clash with the system's. Choose another name."
                : "";
    }
}
