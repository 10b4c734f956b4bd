package org.glcdstudio.formats.source;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The languages that source code is read in. C stands for C++ and Arduino too. */
public enum Language {
    C, PYTHON, BASIC;

    private static final Set<String> C_EXTENSIONS = Set.of("c", "cc", "cpp", "h", "hpp", "ino", "pde", "xbm");
    private static final Pattern BASIC_DATA = Pattern.compile("(?im)^[^'\\n{}/#]{0,99}(?<![^\\s:])CDATA\\b");
    private static final Pattern PYTHON_LINE = Pattern.compile("(?m)^(?:import \\w|from [\\w.]{1,99} import |def \\w"
            + "|# (?!\\s{0,9}(?:define|include|if|el|endif|pragma|undef))"
            + "|[ \\t]{0,99}(?:[\\w.]{1,99} ?= ?)?(?:\\(?b[\"']|byte(?:s|array)\\(|\\[))");

    /** Whether files with an extension, in lower case, hold C or Python. */
    public static boolean isSourceName(String extension) {
        return C_EXTENSIONS.contains(extension) || extension.equals("py");
    }

    /** By the file's extension, or else, as for pasted text, by what the text looks like. */
    static Language of(String file, String text) {
        String extension = file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        if (extension.equals("py")) {
            return PYTHON;
        }
        if (C_EXTENSIONS.contains(extension) && text.contains("{")) {
            return C;
        }
        if (BASIC_DATA.matcher(text).find()) {
            return BASIC;
        }
        return !text.contains("};") && PYTHON_LINE.matcher(text).find() ? PYTHON : C;
    }
}
