package org.glcdstudio.ui.pixel.model;

import java.nio.file.Path;
import java.util.List;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Problem;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.document.Variable;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.Assets;
import org.glcdstudio.panels.font.StandIns;

/** One panel font, and given variables. */
public record FixedResources(List<Variable> triedValues, List<Variable> otherVariables) implements DraftResources {
    private static final Assets FILES = new Assets(Path.of("a"), null, List.of(StandIns.MEDIUM));

    @Override
    public PixelFont font(String name) throws InputException {
        return FILES.font(name);
    }

    @Override
    public Sprite sprite(String name) throws InputException {
        return FILES.sprite(name);
    }

    @Override
    public Place owner() {
        return FILES.owner();
    }

    @Override
    public void warn(Problem warning) {
        FILES.warn(warning);
    }
}
