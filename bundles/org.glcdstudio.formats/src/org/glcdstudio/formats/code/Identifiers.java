package org.glcdstudio.formats.code;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Makes names for generated code from file names: plain ASCII, and distinct even when case is ignored. */
public final class Identifiers {
    private static final int LONGEST = 48;
    private final Set<String> taken = new HashSet<>();

    /** A name that is not yet taken. It may be a keyword, such as "int", so callers add a suffix. */
    public String from(String text) {
        String ascii = java.text.Normalizer.normalize(text.replace("\u00df", "ss"), java.text.Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "");
        String name = ascii.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_");
        name = name.substring(0, Math.min(name.length(), LONGEST)).replaceAll("^_|_$", "");
        if (name.isEmpty() || Character.isDigit(name.charAt(0))) {
            name = name.isEmpty() ? "image" : "image_" + name;
        }
        String distinct = name;
        for (int n = 2; !taken.add(distinct); n++) {
            distinct = name + "_" + n;
        }
        return distinct;
    }
}
