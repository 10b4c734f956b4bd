package org.glcdstudio.ui.widgets;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list of values that can change. A chosen value that is not among them is listed too. */
public final class ValueCombo<T> {
    private final Combo combo;
    private List<T> values = List.of();
    private List<String> titles = List.of();

    public ValueCombo(Composite parent, Consumer<T> chosen) {
        combo = DropDown.create(parent);
        combo.addListener(SWT.Selection, event -> {
            if (combo.getSelectionIndex() >= 0) {
                chosen.accept(values.get(combo.getSelectionIndex()));
            }
        });
    }

    public Combo control() {
        return combo;
    }

    public void show(List<T> offered, Function<T, String> title, T value) {
        values = offered.contains(value) ? offered : Stream.concat(offered.stream(), Stream.of(value)).toList();
        List<String> wanted = values.stream().map(title).toList();
        if (!wanted.equals(titles)) {
            titles = wanted;
            combo.setItems(titles.toArray(String[]::new));
        }
        if (combo.getSelectionIndex() != values.indexOf(value)) {
            combo.select(values.indexOf(value));
        }
    }
}
