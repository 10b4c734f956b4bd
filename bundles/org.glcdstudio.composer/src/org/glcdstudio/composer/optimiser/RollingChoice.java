package org.glcdstudio.composer.optimiser;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.panels.Drawing;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.CommandSpec;

/** Decides when a {@linkplain Drawing#rollingChange rolling change} is worth trying, and tells the user of one. */
final class RollingChoice {
    /**
     * Rolling shows and takes seconds. So it is tried only where other ways take more than these bytes for these
     * changed columns, or as much in proportion for more. Noise and dithering do, and ordinary text does not.
     */
    private static final int BYTES = 100;
    private static final int COLUMNS = 12;
    /** No picture takes more than an upload, so the allowance has to stop short of that. */
    private static final int MOST_BYTES = 800;

    private RollingChoice() {
    }

    /** @param otherBytes what the picture takes without rolling */
    static Optional<List<Command>> change(Drawing drawing, Bitmap stored, Bitmap after, int otherBytes) {
        return drawing.rollingChange(stored, after).filter(any -> otherBytes > allowance(stored.with(after, Ink.XOR)));
    }

    private static long allowance(Bitmap changed) {
        long columns = IntStream.range(0, changed.width())
                .filter(x -> changed.crop(new Rect(x, 0, 1, changed.height())).count() > 0).count();
        return Math.min(MOST_BYTES, BYTES * Math.max(COLUMNS, columns) / COLUMNS);
    }

    /** What to say if a picture's commands roll for the sake of bytes. No other picture holds a pause. */
    static Optional<String> warning(PictureOptimiser optimiser, List<Command> picture) {
        if (optimiser.goal() != Goal.SIZE || picture.stream().noneMatch(command -> command.is(CommandSpec.WAIT))) {
            return Optional.empty();
        }
        return Optional.of("To save bytes, the panel may be seen to roll the stored screen round while it corrects it. "
                + "That takes about " + Words.time(optimiser.trace(picture).micros())
                + ". '--optimize time' takes the quickest way instead.");
    }
}
