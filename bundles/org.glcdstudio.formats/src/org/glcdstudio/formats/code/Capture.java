package org.glcdstudio.formats.code;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Place;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.PictureFormat;

/** Reads a captured stream: bare bytes, a hex dump, an array in source code, or the Console's log. */
public final class Capture {
    /** How a line of the Console's log starts: seconds, and an arrow towards or away from the panel. */
    private static final Pattern LOGGED = Pattern.compile("\\s{0,9}[0-9]{1,9}\\.[0-9]{3} ([<>]) ([^;]*).*");
    private static final Pattern OFFSET = Pattern.compile("(?:0x)?(\\p{XDigit}{4,8})h?(:|\\s|$)");

    private Capture() {
    }

    public static byte[] read(Path file) throws InputException {
        return parse(file, Input.bytes(file, Limits.TEXT_BYTES));
    }

    /** Like {@link #read}, for a file that has been read already. */
    public static byte[] parse(Path file, byte[] bytes) throws InputException {
        if (PictureFormat.isBare(file) || !Input.isText(bytes)) {
            return bytes;
        }
        String text = Input.text(bytes);
        if (text.contains("{") && text.contains("=") && !OFFSET.matcher(text).lookingAt()) {
            return Collections.max(Listing.parse(file.toString(), text),
                    Comparator.comparingInt(listing -> listing.bytes().length)).bytes();
        }
        return dump(file.toString(), text.lines().toList());
    }

    private static byte[] dump(String file, List<String> lines) throws InputException {
        String first = lines.stream().filter(line -> !line.isBlank()).findFirst().orElse("").strip();
        Matcher start = OFFSET.matcher(first);
        boolean offsets = start.lookingAt() && (start.group(2).equals(":")
                || start.group(1).length() > 4 && start.group(1).matches("0+") && first.length() > start.end());
        // od counts in octal, with seven digits.
        int radix = offsets && start.group(1).length() == 7 ? 8 : 16;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        byte[] row = {};
        boolean repeats = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            Matcher logged = LOGGED.matcher(line);
            Matcher offset = OFFSET.matcher(line);
            if (logged.matches()) {
                line = logged.group(1).equals(">") ? logged.group(2) : "";
            } else if (offsets && line.equals("*")) {
                repeats = true;
                continue;
            } else if (offsets && offset.lookingAt()) {
                long at = radix == 8 && !offset.group(1).matches("[0-7]+") ? 0 : Long.parseLong(offset.group(1), radix);
                while (repeats && row.length > 0 && out.size() < Math.min(at, Limits.STREAM_BYTES + 1)) {
                    out.writeBytes(row);
                }
                repeats = false;
                line = line.substring(offset.end()).strip();
                // Drop the column that shows the bytes as text. It follows a bar in hexdump, two spaces in xxd, and a
                // '>' in od.
                line = line.split(line.endsWith("|") && line.contains(" |") && !offset.group(2).equals(":") ? " \\|"
                        : offset.group(2).equals(":") ? "  " : ">", 2)[0];
            }
            row = row(line.split("#|//|;", 2)[0], file, i + 1, lines.get(i));
            out.writeBytes(row);
        }
        return out.toByteArray();
    }

    private static byte[] row(String hex, String file, int number, String line) throws InputException {
        ByteArrayOutputStream row = new ByteArrayOutputStream();
        for (String word : hex.replaceAll("(?i)0x(\\p{XDigit})\\b", " 0$1 ").replaceAll("(?i)\\b0x|\\\\x|\\$", " ")
                .split("[\\s,:-]+")) {
            if (word.length() % 2 != 0 || !word.chars().allMatch(HexFormat::isHexDigit)) {
                throw new InputException(new Place(file, number, line.indexOf(word) + 1, word.length()),
                        "Expected bytes as pairs of hexadecimal digits. If this file is the stream "
                                + "itself, name it .bin.");
            }
            row.writeBytes(HexFormat.of().parseHex(word));
        }
        return row.toByteArray();
    }
}
