package org.glcdstudio.composer.script;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.glcdstudio.composer.optimiser.StreamBuilder;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.document.FlagVariable;
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.document.TextVariable;
import org.glcdstudio.core.document.TypedValue;
import org.glcdstudio.core.document.Variable;
import org.glcdstudio.core.document.VariableValues;
import org.glcdstudio.formats.Assets;

/**
 * Runs one {@code screen} statement.
 *
 * @param values those that the script's earlier statements left
 */
record ScreenStatement(StreamBuilder stream, Assets assets, Arguments in, VariableValues values,
        Consumer<Problem> problems) {
    private static final Map<String, Integer> FLAG_WORDS = Map.of("off", 0, "on", 1, "false", 0, "true", 1);

    void run() throws InputException {
        String name = in.text("the screen");
        Place place = in.last().place();
        Path file = in.reading(() -> assets.find(name, Assets.SCREENS));
        Screen screen = in.reading(() -> read(file));
        values.declare(screen, place, problems);
        while (in.hasMore()) {
            values.set(value(screen), problems);
        }
        stream.screen(screen.showing(values.all()), assets.from(file), problems);
    }

    /** The screen in a file, all of whose fonts and sprites can be read. Any other picture stands for one. */
    private Screen read(Path file) throws InputException {
        Asset asset = assets.load(file);
        if (asset instanceof Screen live && !live.variables().isEmpty()) {
            for (Layer layer : live.layers()) {
                if (!layer.hidden()) {
                    layer.content().omissions(assets.from(file));
                }
            }
            return live;
        }
        Sprite flat = assets.frames(file);
        return asset instanceof Screen screen ? screen : Screen.of(flat.picture(0));
    }

    private TypedValue value(Screen screen) throws InputException {
        Expression given = in.next("a value");
        if (!given.isAssignment()) {
            throw in.error("Expected a variable and its value, as name=value.");
        }
        Token name = given.operands().get(0).token();
        Expression source = given.operands().get(1);
        if (screen.variables().isEmpty()) {
            throw new InputException(name.place(), "This screen has no variables, so there is nothing to set.");
        }
        Variable variable = screen.variable(name.text()).orElseThrow(() -> new InputException(
                List.of(new TypedValue(name.text(), "", name.place()).unknownAmong(screen.variables()))));
        Object value = in.evaluate(source, variable instanceof FlagVariable ? FLAG_WORDS : Map.of());
        if (value instanceof String && !(variable instanceof TextVariable)) {
            throw new InputException(source.place(), variable.name() + " is a "
                    + (variable instanceof FlagVariable ? "flag" : "number") + ", so it cannot take text.");
        }
        return new TypedValue(variable.name(), value.toString(), source.place());
    }
}
