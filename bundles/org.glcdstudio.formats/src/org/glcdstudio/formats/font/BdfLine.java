package org.glcdstudio.formats.font;

import java.util.List;
import java.util.Optional;

/**
 * A line of a BDF file.
 *
 * @param number  its number in the file, from 1
 * @param keyword its first word, in upper case
 * @param value   the rest of it
 */
record BdfLine(int number, String keyword, String value) {
    /** The last of the lines that has a keyword, as that is the one that counts. */
    static Optional<BdfLine> find(List<BdfLine> lines, String keyword) {
        return lines.stream().filter(line -> line.keyword.equals(keyword)).reduce((first, second) -> second);
    }

    /** The value as a string property: without its quotes, and with doubled quotes made single. */
    String unquoted() {
        return value.length() > 1 && value.startsWith("\"") && value.endsWith("\"")
                ? value.substring(1, value.length() - 1).replace("\"\"", "\"") : value;
    }

    /** The line with another first number. */
    String withFirst(long first) {
        return keyword + " " + first + value.replaceFirst("^\\S*", "");
    }
}
