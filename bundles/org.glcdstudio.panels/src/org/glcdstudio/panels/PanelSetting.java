package org.glcdstudio.panels;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.glcdstudio.panels.command.Command;

/**
 * Something about a connected panel that the user can change.
 *
 * @param title   also the key under which a connected panel reports its value, if it can
 * @param choices the commands for each value; just one where the firmware can only toggle
 */
public record PanelSetting(String title, Map<String, List<Command>> choices) {
    public static <T> PanelSetting of(String title, List<T> values, Function<T, String> label,
            Function<T, List<Command>> commands) {
        Map<String, List<Command>> choices = new LinkedHashMap<>();
        values.forEach(value -> choices.put(label.apply(value), commands.apply(value)));
        return new PanelSetting(title, choices);
    }

    /** A setting whose values are numbered from 0. */
    public static PanelSetting numbered(String title, List<String> labels, IntFunction<List<Command>> commands) {
        return of(title, labels, label -> label, label -> commands.apply(labels.indexOf(label)));
    }

    public static PanelSetting action(String title, String verb, Command command) {
        return new PanelSetting(title, Map.of(verb, List.of(command)));
    }

    public static PanelSetting backlight(IntFunction<Command> command) {
        return of("Backlight", IntStream.rangeClosed(0, 10).mapToObj(tenth -> 10 * tenth).toList(),
                percent -> percent + "%", percent -> List.of(command.apply(percent)));
    }

    /** Its name on the command line. */
    public String word() {
        return title.toLowerCase(Locale.ROOT).replace(' ', '-');
    }
}
