package org.glcdstudio.formats.document;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glcdstudio.core.Place;

/** Finds where in a screen file's text its variables and layers stand, for messages about them. */
public record ScreenPlaces(String file, String text) {
    public Place variable(String name) {
        return find(Pattern.compile("(?i)^\\h*var\\h+(" + Pattern.quote(name) + ")\\h"), 0);
    }

    /** The line that starts the layer with this index. */
    public Place layer(int index) {
        return find(Pattern.compile("(?i)^\\h*(layer)\\h"), index);
    }

    private Place find(Pattern start, int skipped) {
        List<String> lines = text.lines().toList();
        int left = skipped;
        for (int i = 0; i < lines.size(); i++) {
            Matcher found = start.matcher(lines.get(i));
            if (found.find() && left-- == 0) {
                return new Place(file, i + 1, found.start(1) + 1, found.group(1).length());
            }
        }
        return Place.of(file);
    }
}
