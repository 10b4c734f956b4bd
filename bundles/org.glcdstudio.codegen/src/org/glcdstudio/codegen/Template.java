package org.glcdstudio.codegen;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glcdstudio.formats.Input;

/** Source code that is shipped with gaps in it. A gap is a name in capitals between two at signs. */
public final class Template {
    private static final Pattern GAP = Pattern.compile("@([A-Z_]+)@");

    private Template() {
    }

    /** The text of a file beside a class, with its gaps filled. White space at the end of a value is left out. */
    public static String filled(Class<?> owner, String name, Map<String, Object> values) {
        return GAP.matcher(Input.resource(owner, name)).replaceAll(gap -> Matcher
                .quoteReplacement(Objects.requireNonNull(values.get(gap.group(1)), gap.group()).toString()
                        .stripTrailing()));
    }
}
