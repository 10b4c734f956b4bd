package org.glcdstudio.core.document;

import java.util.function.Consumer;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Words;

/**
 * One line of text. Characters that it does not allow are dropped, and the rest is cut to its length.
 *
 * @param length     the most characters, counted as code points
 * @param characters those that it allows, where {@code A-Z} is a range, or empty for all but control characters. Fewer
 *                   characters mean fewer glyphs in generated code.
 */
public record TextVariable(String name, int length, String characters, String value) implements Variable {
    public static final int LONGEST = 255;

    public TextVariable {
        if (length < 1 || length > LONGEST) {
            throw new IllegalArgumentException("A text cannot have a length of " + length);
        }
        int[] allowed = characters.codePoints().toArray();
        int[] kept = value.codePoints().filter(code -> allows(allowed, code)).limit(length).toArray();
        value = new String(kept, 0, kept.length);
    }

    private static boolean allows(int[] allowed, int code) {
        if (Character.isISOControl(code) || Character.getType(code) == Character.SURROGATE) {
            return false;
        }
        for (int i = 0; i < allowed.length; i++) {
            boolean range = i + 2 < allowed.length && allowed[i + 1] == '-';
            if (code >= allowed[i] && code <= allowed[range ? i + 2 : i]) {
                return true;
            }
            i += range ? 2 : 0;
        }
        return allowed.length == 0;
    }

    /** Whether a character can be part of the value. */
    public boolean allows(int codePoint) {
        return allows(characters.codePoints().toArray(), codePoint);
    }

    public TextVariable set(String text) {
        return new TextVariable(name, length, characters, text);
    }

    @Override
    public TextVariable named(String other) {
        return new TextVariable(other, length, characters, value);
    }

    @Override
    public String kind() {
        return "text " + length + (characters.isEmpty() ? "" : " only " + Words.quote(characters));
    }

    @Override
    public String spelledValue() {
        return Words.quote(value);
    }

    @Override
    public TextVariable assigned(String typed, Place place, Consumer<Problem> warnings) {
        TextVariable changed = set(typed);
        if (!changed.value.equals(typed)) {
            warnings.accept(Problem.warning(place, name + " holds " + Words.count(length, "character")
                    + (characters.isEmpty() ? " on one line" : " of " + Words.quote(characters)) + ", so "
                    + Words.quote(typed) + " shows as " + Words.quote(changed.value) + "."));
        }
        return changed;
    }
}
