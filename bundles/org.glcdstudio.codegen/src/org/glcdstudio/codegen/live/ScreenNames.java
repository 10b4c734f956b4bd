package org.glcdstudio.codegen.live;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.project.LiveProject;

/** Names the function that shows each screen. */
final class ScreenNames {
    private ScreenNames() {
    }

    /** The screen's path without accents, and with an underscore for each run of what C does not allow. */
    private static String identifier(LiveProject.ProjectScreen screen) {
        return Normalizer.normalize(screen.name().replace("\u00df", "ss"), Normalizer.Form.NFD).replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", "_").replaceAll("^_|_$", "");
    }

    static String function(String name, LiveProject.ProjectScreen screen) {
        return name + "_show_" + identifier(screen);
    }

    /** A clash is an error, since a number to tell two apart could move to another screen when one is added. */
    static List<Problem> problems(String name, List<LiveProject.ProjectScreen> screens) {
        List<Problem> problems = new ArrayList<>();
        Map<String, LiveProject.ProjectScreen> taken = new HashMap<>();
        for (LiveProject.ProjectScreen screen : screens) {
            LiveProject.ProjectScreen other = taken.putIfAbsent(identifier(screen), screen);
            if (identifier(screen).isEmpty()) {
                problems.add(Problem.error(Place.of(screen.file()),
                        "A screen's name becomes that of a function in C, "
                                + "so it needs a Latin letter or a digit. Rename the file."));
            } else if (other != null) {
                problems.add(Problem.error(Place.of(screen.file()), "This screen and " + other.name()
                        + ".screen would both be shown by " + function(name, screen) + "() in C. Rename one of them."));
            }
        }
        return problems;
    }
}
