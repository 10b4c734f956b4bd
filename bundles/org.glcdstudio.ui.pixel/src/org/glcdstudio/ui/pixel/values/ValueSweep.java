package org.glcdstudio.ui.pixel.values;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Control;
import org.glcdstudio.core.document.FlagVariable;
import org.glcdstudio.core.document.NumberVariable;
import org.glcdstudio.core.document.Variable;

/** Runs a screen's numbers up and down through their ranges, and switches its flags, so that the user sees it move. */
final class ValueSweep {
    private static final int STEP_MILLIS = 120;
    /** From the lowest value to the highest. Each further variable takes a few more, so that they drift apart. */
    private static final int STEPS = 24;

    private final Control owner;
    private final Supplier<Optional<EditedScreen>> screen;
    private final Runnable tick = this::step;
    private int step;

    ValueSweep(Control owner, Supplier<Optional<EditedScreen>> screen) {
        this.owner = owner;
        this.screen = screen;
    }

    void setRunning(boolean running) {
        owner.getDisplay().timerExec(running ? 0 : -1, tick);
    }

    private void step() {
        if (!owner.isDisposed()) {
            screen.get().ifPresent(edited -> {
                List<Variable> values = edited.values();
                edited.tryValues(IntStream.range(0, values.size()).mapToObj(i -> next(values.get(i), STEPS + 5 * i))
                        .toList());
            });
            step++;
            owner.getDisplay().timerExec(STEP_MILLIS, tick);
        }
    }

    private Variable next(Variable variable, int steps) {
        int height = steps - Math.abs(step % (2 * steps) - steps);
        if (variable instanceof NumberVariable number) {
            return number
                    .set((int) (number.low() + Math.round((double) (number.high() - number.low()) * height / steps)));
        }
        return variable instanceof FlagVariable ? new FlagVariable(variable.name(), 2 * height > steps) : variable;
    }
}
