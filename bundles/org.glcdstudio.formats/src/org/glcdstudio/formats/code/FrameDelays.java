package org.glcdstudio.formats.code;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Sprite;

/**
 * The delays that the tables of {@link AnimationCode} give to the arrays in a text.
 *
 * @param rest   the text with the delays blanked, since they are not bytes of a picture
 * @param millis by the name of a frame's array
 */
public record FrameDelays(String rest, Map<String, Integer> millis) {
    private static final String TABLE = "\\[\\w{0,99}]\\s{0,9}(?:PROGMEM\\s{0,9})?=\\s{0,9}\\{([^{}]*+)\\}";
    private static final Pattern TABLES =
            Pattern.compile("_bitmap_frames" + TABLE + ";[^{}]{0,200}?_bitmap_delays" + TABLE);
    private static final Pattern ITEM = Pattern.compile("[^\\s,]++");
    private static final Pattern MILLIS = Pattern.compile("(?i)([1-9]\\d{0,8})[ul]{0,3}");
    private static final Pattern ARRAY_NAME = Pattern.compile("\\b(\\w{1,99})\\[[^\\[]{0,99}\\z");

    public static FrameDelays parse(String file, String text) throws InputException {
        String code = Listing.withoutComments(text);
        char[] rest = text.toCharArray();
        Map<String, Integer> millis = new HashMap<>();
        for (Matcher tables = TABLES.matcher(code); tables.find();) {
            List<MatchResult> frames = ITEM.matcher(code).region(tables.start(1), tables.end(1)).results().toList();
            List<MatchResult> delays = ITEM.matcher(code).region(tables.start(2), tables.end(2)).results().toList();
            if (frames.size() != delays.size()) {
                throw new InputException(place(file, text, tables.start(2) - 1), "This table has "
                        + Words.count(delays.size(), "delay") + " for " + Words.count(frames.size(), "frame") + ".");
            }
            for (int i = 0; i < frames.size(); i++) {
                Matcher number = MILLIS.matcher(delays.get(i).group());
                if (!number.matches() || Integer.parseInt(number.group(1)) > Sprite.MAX_MILLIS) {
                    throw new InputException(place(file, text, delays.get(i).start()),
                            "Expected a delay of 1 to " + Words.count(Sprite.MAX_MILLIS, "millisecond") + ".");
                }
                millis.putIfAbsent(frames.get(i).group(), Integer.parseInt(number.group(1)));
            }
            for (int at = tables.start(2); at < tables.end(2); at++) {
                rest[at] = rest[at] == '\n' ? '\n' : ' ';
            }
        }
        return new FrameDelays(new String(rest), millis);
    }

    /** How long an array of the text shows. One that is in no table shows for the usual time. */
    public int of(Listing array) {
        Matcher name = ARRAY_NAME.matcher(array.preamble());
        return !millis.isEmpty() && name.find() ? millis.getOrDefault(name.group(1), Sprite.DEFAULT_MILLIS)
                : Sprite.DEFAULT_MILLIS;
    }

    private static Place place(String file, String text, int at) {
        int line = 1 + (int) text.chars().limit(at).filter(c -> c == '\n').count();
        return new Place(file, line, at - text.lastIndexOf('\n', at - 1), 1);
    }
}
