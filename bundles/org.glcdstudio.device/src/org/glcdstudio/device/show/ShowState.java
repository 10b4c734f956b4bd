package org.glcdstudio.device.show;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.Spelling;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.TypedValue;
import org.glcdstudio.core.document.VariableValues;
import org.glcdstudio.project.LiveProject;

/** Which of a project's screens is to be shown, and with what values. Not thread-safe. */
final class ShowState {
    private final List<LiveProject.ProjectScreen> screens;
    private final VariableValues values = new VariableValues(List.of());
    private final Consumer<Problem> warnings;
    private LiveProject.ProjectScreen chosen;

    /** A screen as it stood at one moment. */
    record ShownScreen(Path file, Screen screen) {
    }

    /** The project has to have a screen. */
    ShowState(LiveProject project, List<TypedValue> starting, Consumer<Problem> warnings) throws InputException {
        this.warnings = warnings;
        screens = project.screens();
        for (LiveProject.ProjectScreen each : screens) {
            values.declare(each.screen(), Place.of(each.file()), warnings);
        }
        for (TypedValue value : starting) {
            values.set(value, warnings);
        }
        chosen = project.startingScreen();
    }

    private Optional<LiveProject.ProjectScreen> named(String name) {
        return screens.stream().filter(each -> each.name().equals(name)).findFirst().or(() -> screens.stream()
                .filter(each -> each.name().equalsIgnoreCase(name) || (each.name() + ".screen").equalsIgnoreCase(name))
                .findFirst());
    }

    /** Takes {@code name=value} or the name of a screen. A line that is neither changes nothing. */
    void accept(String line, Place place) throws InputException {
        String name = line.strip();
        Optional<LiveProject.ProjectScreen> screen = named(name);
        Optional<TypedValue> value = TypedValue.parse(line, place);
        if (screen.isPresent()) {
            chosen = screen.get();
        } else if (value.isPresent()) {
            values.set(value.get(), warnings);
        } else {
            List<String> names = screens.stream().map(LiveProject.ProjectScreen::name).toList();
            throw new InputException(place, "There is no screen " + Words.quote(name) + "." + Spelling.hint(name, names)
                    + " A line is name=value, or one of: " + String.join(", ", names) + ".");
        }
    }

    String screenName() {
        return chosen.name();
    }

    ShownScreen now() {
        return new ShownScreen(chosen.file(), chosen.screen().showing(values.all()));
    }
}
