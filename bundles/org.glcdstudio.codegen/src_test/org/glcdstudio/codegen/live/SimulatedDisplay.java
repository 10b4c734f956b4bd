package org.glcdstudio.codegen.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Rect;

/** The display behind the stand-ins for U8g2 and Adafruit GFX. Its memory starts lit, as no one has cleared it. */
final class SimulatedDisplay extends SimulatedWire {
    /** The runs of tiles, or the pixels, that have been drawn, on the display before it is turned. */
    final List<Rect> drawn = new ArrayList<>();
    /** The other calls that it has had. */
    final List<String> calls = new ArrayList<>();
    /** The colours that Adafruit GFX is to be given for off and on. */
    List<Integer> colours = List.of(0, 1);
    private Bitmap memory = new Bitmap(1, 1);
    private boolean inRows;
    private boolean started = true;

    void fit(int width, int height, boolean rows) {
        memory = new Bitmap(width, height).inverted();
        inRows = rows;
    }

    @Override
    OptionalLong callback(String name, int[] arguments) {
        switch (name) {
            case "tiles" -> tiles(arguments);
            case "pixel" -> {
                assertTrue(colours.contains(arguments[2]));
                drawn.add(new Rect(arguments[0], arguments[1], 1, 1));
                memory.set(arguments[0], arguments[1], colours.indexOf(arguments[2]) == 1);
            }
            default -> calls.add(name + (arguments.length > 0 ? " " + arguments[0] : ""));
        }
        started |= name.equals("start") && !isCut();
        return name.equals("ask") ? OptionalLong.of(isCut() ? 0 : 1) : OptionalLong.empty();
    }

    private void tiles(int[] arguments) {
        Rect run = new Rect(8 * arguments[0], 8 * arguments[1], arguments.length - 2, 8);
        drawn.add(run);
        if (inRows) {
            assertEquals(new Rect(0, run.y(), (memory.width() + 7) / 8 * 8, 8), run);
        }
        for (int i = 0; i < run.width() && passes(arguments[2 + i]) && started; i++) {
            for (int bit = 0; bit < 8; bit++) {
                int x = inRows ? 8 * i % run.width() + 7 - bit : run.x() + i;
                int y = run.y() + (inRows ? 8 * i / run.width() : bit);
                if (x < memory.width() && y < memory.height()) {
                    memory.set(x, y, (arguments[2 + i] >> bit & 1) != 0);
                }
            }
        }
    }

    @Override
    void powerCycle() {
        fit(memory.width(), memory.height(), inRows);
        started = false;
    }

    /** The memory, which is not turned. */
    @Override
    Bitmap frame() {
        return memory.copy();
    }

    @Override
    long lost() {
        return 0;
    }
}
