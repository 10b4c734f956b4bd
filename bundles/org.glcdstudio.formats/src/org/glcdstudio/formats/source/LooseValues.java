package org.glcdstudio.formats.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Makes arrays of what is in no declaration: numbers or a list that someone has pasted, and BASIC's data lines. A label
 * starts a new array, and so does a comment that states a size, as converters write one before each picture.
 */
final class LooseValues {
    private static final Pattern SIZE = Pattern.compile("(?<![\\w.])[1-9][0-9]{0,3} ?x ?[1-9]");

    private final List<SourceComment> comments;
    private final List<Declaration> found = new ArrayList<>();
    private ValueList numbers = new ValueList();
    private String name = "";
    private int start;
    private int end;
    private int commentsSeen;

    /** @param comments it grows as the file is read */
    LooseValues(List<SourceComment> comments) {
        this.comments = comments;
    }

    void label(SourceToken label) {
        finish();
        name = label.text();
        start = label.offset();
    }

    /** Takes a statement's value, and gives how many objects that took. */
    int add(SourceValue value, int from, int to) {
        boolean sized = false;
        for (; commentsSeen < comments.size() && comments.get(commentsSeen).start() < from; commentsSeen++) {
            sized |= SIZE.matcher(comments.get(commentsSeen).text()).find();
        }
        boolean isList = value instanceof SourceValue.Numbers || value instanceof SourceValue.Items
                || value instanceof SourceValue.Characters;
        if (!numbers.isEmpty() && (sized || isList)) {
            finish();
        }
        if (isList) {
            found.add(new Declaration("", List.of(), List.of(), value, from, to));
            return 1;
        }
        if (value.whole().isEmpty() && numbers.isEmpty()) {
            return 0;
        }
        start = numbers.isEmpty() && name.isEmpty() ? from : start;
        end = to;
        // A word among the numbers is kept, so that it is reported. One after BASIC's data is the next statement.
        if (value.whole().isEmpty() && !name.isEmpty()) {
            finish();
            return 1;
        }
        return numbers.add(value, "", from) + (sized ? 1 : 0);
    }

    List<Declaration> finish() {
        if (!numbers.isEmpty()) {
            found.add(new Declaration(name, List.of(), List.of(), numbers.build(), start, end));
        }
        numbers = new ValueList();
        name = "";
        return found;
    }
}
