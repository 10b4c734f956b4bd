package org.glcdstudio.ui.widgets;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/**
 * A drop-down list whose chosen entry is shortened when it does not fit. Under GTK an entry that sticks out makes SWT
 * lay out and paint the whole window again after every paint, for ever. So read the chosen index, and not its text.
 */
public final class DropDown {
    private static final String ELLIPSIS = "\u2026";

    private final Combo combo;
    private final Listeners changes = new Listeners();
    private Optional<Shortened> shortened = Optional.empty();
    /** The width of all but the text. */
    private int margin = Integer.MAX_VALUE;

    /** An entry that is not shown whole, and the tool tip that the list had before. */
    private record Shortened(String whole, String shown, @Nullable String tip) {
    }

    private DropDown(Combo combo) {
        this.combo = combo;
    }

    public static Combo create(Composite parent) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        if (SWT.getPlatform().equals("gtk")) {
            DropDown list = new DropDown(combo);
            list.changes.add(combo, list::fit);
            combo.addListener(SWT.Resize, event -> list.changes.post());
            combo.addListener(SWT.Modify, event -> list.changes.post());
        }
        return combo;
    }

    private void fit() {
        String text = combo.getText();
        String whole = shortened.filter(entry -> entry.shown().equals(text)).map(Shortened::whole).orElse(text);
        String fitting = combo.getSize().x == 0 || whole.isEmpty() ? whole : fitting(whole);
        if (fitting.equals(text) && shortened.stream().allMatch(entry -> entry.shown().equals(text))) {
            return;
        }
        int chosen = combo.getSelectionIndex();
        shortened.ifPresent(this::restore);
        shortened = Optional.empty();
        if (!fitting.equals(whole)) {
            String tip = combo.getToolTipText();
            shortened = Optional.of(new Shortened(whole, fitting, tip));
            combo.setItem(chosen, fitting);
            combo.setToolTipText((tip == null ? "" : tip + "\n") + whole.replace("&", "&&"));
        }
        combo.select(chosen);
    }

    private void restore(Shortened entry) {
        int index = combo.indexOf(entry.shown());
        if (index >= 0) {
            combo.setItem(index, entry.whole());
        }
        combo.setToolTipText(entry.tip());
    }

    /** The text with as much of its end left out as is needed. */
    private String fitting(String text) {
        GC gc = new GC(combo);
        try {
            int widest = Stream.of(combo.getItems()).mapToInt(item -> gc.stringExtent(item).x).max().orElse(0);
            // GTK goes on counting the width of entries that are gone, so the least margin is the true one.
            margin = Math.min(margin, combo.computeSize(SWT.DEFAULT, SWT.DEFAULT).x - widest);
            int room = combo.getSize().x - margin;
            String fitting = text;
            for (int kept = text.length() - 1; kept >= 0 && gc.stringExtent(fitting).x > room; kept--) {
                fitting = text.substring(0, kept) + ELLIPSIS;
            }
            return fitting;
        } finally {
            gc.dispose();
        }
    }
}
