package org.glcdstudio.ui.pixel.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.ui.pixel.model.Draft;
import org.glcdstudio.ui.pixel.model.LayerGeometry;
import org.glcdstudio.ui.pixel.model.ScreenDraft;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.ValueCombo;

/** Makes the fields of a layer's form. Each edits the chosen layer, and is kept in step with it. */
final class LayerFields {
    private final PixelPane pane;
    private final Composite form;
    private final List<Consumer<Layer>> updates = new ArrayList<>();
    private final Set<String> numbers = new HashSet<>();
    private boolean updating;

    LayerFields(Composite form, PixelPane pane) {
        this.form = form;
        this.pane = pane;
    }

    void show(Layer layer) {
        updating = true;
        updates.forEach(update -> update.accept(layer));
        updating = false;
    }

    private void change(String name, Function<ScreenDraft, Draft> change) {
        if (!updating) {
            pane.session().adjust(ScreenDraft.class, "Change " + name, change);
        }
    }

    /** A field of one line, in which {@code \n} stands for a line break. */
    void text(String name, Function<Layer, String> read, BiFunction<ScreenDraft, String, Draft> write) {
        Text field = Forms.text(form, name, "",
                typed -> change(name, screen -> write.apply(screen, typed.replace("\\n", "\n"))));
        updates.add(layer -> {
            String value = read.apply(layer).replace("\n", "\\n");
            if (!field.getText().equals(value)) {
                field.setText(value);
            }
        });
    }

    /** A field of several lines. Line breaks at its end do not count, so that the user can start a new line. */
    void lines(String name, Function<Layer, List<String>> read, BiFunction<ScreenDraft, List<String>, Draft> write) {
        Forms.label(form, name);
        Text field = new Text(form, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, 4 * field.getLineHeight()).applyTo(field);
        Supplier<List<String>> typed = () -> List.of(field.getText().replaceFirst("\\R+\\z", "").split("\\R", -1));
        field.addListener(SWT.Modify, event -> change(name, screen -> write.apply(screen, typed.get())));
        field.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
        updates.add(layer -> {
            if (!typed.get().equals(read.apply(layer))) {
                field.setText(String.join(Text.DELIMITER, read.apply(layer)));
            }
        });
    }

    /** @param read nothing if the field does not apply now */
    void number(String name, int least, int most, Function<Layer, OptionalInt> read,
            BiFunction<ScreenDraft, Integer, Draft> write) {
        Spinner spinner = Forms.number(form, name, 0, least, most,
                value -> change(name, screen -> write.apply(screen, value)));
        ((GridData) Forms.wide(spinner, 1).getLayoutData()).widthHint = 60;
        updates.add(layer -> {
            OptionalInt value = read.apply(layer);
            if (spinner.getSelection() != value.orElse(0)) {
                spinner.setSelection(value.orElse(0));
            }
            spinner.setEnabled(value.isPresent() && !layer.locked());
        });
    }

    /** The field for one of the content's {@link LayerGeometry#numbers}, unless it has been made already. */
    void geometry(Content content, String name) {
        if (numbers.add(name)) {
            number(name, LayerGeometry.least(content, name), LayerGeometry.most(content, name),
                    layer -> OptionalInt.of(LayerGeometry.numbers(layer.content()).getOrDefault(name, 0)),
                    (screen, value) -> screen.changeContent(old -> LayerGeometry.withNumber(old, name, value)));
        }
    }

    /** @param values asked at each update, as files and variables come and go while the form is open */
    <T> void choice(String name, Supplier<List<T>> values, Function<T, String> title, Function<Layer, T> read,
            BiFunction<ScreenDraft, T, Draft> write) {
        Forms.label(form, name);
        ValueCombo<T> combo = new ValueCombo<>(form, value -> change(name, screen -> write.apply(screen, value)));
        ((GridData) Forms.wide(combo.control(), 1).getLayoutData()).widthHint = 60;
        updates.add(layer -> combo.show(values.get(), title, read.apply(layer)));
    }

    /** A choice for one property of a kind of content. */
    <C extends Content, T> void choice(String name, List<T> values, Function<T, String> title, Class<C> kind,
            Function<C, T> read, BiFunction<C, T, Content> write) {
        choice(name, () -> values, title, layer -> read.apply(kind.cast(layer.content())),
                (screen, value) -> screen.changeContent(old -> write.apply(kind.cast(old), value)));
    }

    void font(Function<Content, String> read) {
        choice("Font", pane.resources()::fontNames, pane.resources()::fontTitle, layer -> read.apply(layer.content()),
                (screen, font) -> screen.changeContent(old -> old.withFiles(any -> font, same -> same)));
    }

    void sprite(Function<Content, String> read) {
        choice("File", pane.resources()::spriteNames, name -> name, layer -> read.apply(layer.content()),
                (screen, file) -> screen.changeContent(old -> old.withFiles(same -> same, any -> file)));
    }
}
