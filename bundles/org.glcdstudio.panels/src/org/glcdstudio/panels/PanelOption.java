package org.glcdstudio.panels;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Something about a panel that its commands do not set, such as a switch. The first value is the usual one. */
public record PanelOption(String key, String title, List<String> values) {

    private static final Comparator<String> SHORT_FIRST =
            Comparator.comparingInt(String::length).thenComparing(String::compareTo);

    public static PanelOption of(String key, String title, String... values) {
        return new PanelOption(key, title, List.of(values));
    }

    /** An option that takes free text, which is usually empty. Its panel checks the text. */
    public static PanelOption text(String key, String title) {
        return of(key, title, "");
    }

    public boolean isText() {
        return values.equals(List.of(""));
    }

    /** The values for a message: all of them, or the range of a long list. */
    public String spellValues() {
        if (isText()) {
            return "TEXT";
        }
        return values.size() > 8 ? Collections.min(values, SHORT_FIRST) + ".." + Collections.max(values, SHORT_FIRST)
                : String.join("|", values);
    }
}
