package org.glcdstudio.ui.panel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.glcdstudio.ui.widgets.Forms;

/**
 * Stacks the Panel view so that the glass is at twice its size before anything else gets room. The playback bar always
 * shows. Then come the brief line, the top row, and the whole facts in place of the brief line.
 */
final class GlassFirstLayout extends Layout {
    private static final Point PREFERRED = new Point(340, 250);
    private final Control top;
    private final GlassCanvas glass;
    private final Control playback;
    private final Control brief;
    private final Control facts;
    private final Control state;
    private boolean stateShown;

    GlassFirstLayout(Control top, GlassCanvas glass, Control playback, Control brief, Control facts, Control state) {
        this.top = top;
        this.glass = glass;
        this.playback = playback;
        this.brief = brief;
        this.facts = facts;
        this.state = state;
    }

    void showState(boolean shown) {
        stateShown = shown;
    }

    @Override
    protected Point computeSize(Composite view, int width, int height, boolean changed) {
        return new Point(PREFERRED.x, PREFERRED.y);
    }

    @Override
    protected void layout(Composite view, boolean changed) {
        Rectangle all = view.getClientArea();
        ToIntFunction<Control> natural = row -> row.computeSize(all.width, SWT.DEFAULT, changed).y;
        Map<Control, Integer> heights = new HashMap<>(Map.of(playback, natural.applyAsInt(playback)));
        if (stateShown) {
            heights.put(state, Math.max(Forms.leastHeight(state), all.height * 2 / 5));
        }
        IntSupplier free = () -> all.height - heights.values().stream().mapToInt(Integer::intValue).sum();
        for (Control row : List.of(brief, top, facts)) {
            int height = natural.applyAsInt(row);
            int freed = row == facts ? heights.getOrDefault(brief, 0) : 0;
            if (free.getAsInt() + freed - height >= glass.wantedHeight(all.width)) {
                heights.put(row, height);
            }
        }
        if (heights.containsKey(facts)) {
            heights.remove(brief);
        }
        heights.put(glass, Math.max(0, free.getAsInt()));
        int y = 0;
        for (Control row : List.of(top, glass, playback, brief, facts, state)) {
            if (heights.containsKey(row)) {
                row.setBounds(0, y, all.width, heights.getOrDefault(row, 0));
                y += row.getSize().y;
            }
            row.setVisible(heights.containsKey(row));
        }
    }
}
