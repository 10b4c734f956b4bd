package org.glcdstudio.ui.pixel.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.ui.pixel.model.Draft;
import org.glcdstudio.ui.pixel.model.LayerGeometry;
import org.glcdstudio.ui.pixel.model.ScreenDraft;
import org.glcdstudio.ui.widgets.Forms;
import org.glcdstudio.ui.widgets.ValueCombo;

/** The chosen layer's properties. The fields are made anew only when another kind of layer is chosen. */
final class LayerForm {
    private final PixelPane pane;
    private final ScrolledComposite scroller;
    private final List<Consumer<Layer>> updates = new ArrayList<>();
    private String kind = "none";
    private boolean updating;

    LayerForm(Composite parent, PixelPane pane) {
        this.pane = pane;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
    }

    void show(ScreenDraft draft) {
        String wanted = draft.chosen().map(layer -> LayerGeometry.kind(layer.content())).orElse("");
        if (!wanted.equals(kind)) {
            kind = wanted;
            updates.clear();
            Stream.of(scroller.getChildren()).forEach(Control::dispose);
            Composite form = Forms.grid(scroller, 2, true);
            draft.chosen().ifPresent(layer -> build(form, layer.content()));
            scroller.setContent(form);
            scroller.setMinHeight(form.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        }
        updating = true;
        draft.chosen().ifPresent(layer -> updates.forEach(update -> update.accept(layer)));
        updating = false;
    }

    private void build(Composite form, Content content) {
        if (content instanceof Content.Text) {
            text(form, "Text", layer -> ((Content.Text) layer.content()).text(), (screen, value) -> changeText(screen,
                    old -> new Content.Text(old.x(), old.y(), value, old.font(), old.alignment())));
            choice(form, "Font", () -> pane.resources().fontNames(), name -> pane.resources().fontTitle(name),
                    layer -> ((Content.Text) layer.content()).font(),
                    (screen, value) -> changeText(screen,
                            old -> new Content.Text(old.x(), old.y(), old.text(), value, old.alignment())));
            choice(form, "Align", () -> List.of(Alignment.values()), Forms::title,
                    layer -> ((Content.Text) layer.content()).alignment(), (screen, value) -> changeText(screen,
                            old -> new Content.Text(old.x(), old.y(), old.text(), old.font(), value)));
        } else if (content instanceof Content.SpriteFrame) {
            choice(form, "File", () -> pane.resources().spriteNames(), name -> name,
                    layer -> ((Content.SpriteFrame) layer.content()).file(),
                    (screen, value) -> screen.changeContent(old -> old instanceof Content.SpriteFrame stamp
                            ? new Content.SpriteFrame(stamp.x(), stamp.y(), value, stamp.frame()) : old));
        }
        for (String name : LayerGeometry.numbers(content).keySet()) {
            Spinner spinner = Forms
                    .wide(Forms.number(form, name, 0, LayerGeometry.least(name), Limits.DOCUMENT_SIDE,
                            value -> change(name,
                                    screen -> screen.changeContent(old -> LayerGeometry.withNumber(old, name, value)))),
                            1);
            updates.add(layer -> {
                int value = LayerGeometry.numbers(layer.content()).getOrDefault(name, 0);
                if (spinner.getSelection() != value) {
                    spinner.setSelection(value);
                }
                spinner.setEnabled(!layer.locked());
            });
        }
        if (content instanceof Content.Figure figure && LayerGeometry.filled(figure.shape()).isPresent()) {
            choice(form, "Style", () -> List.of(false, true), filled -> filled ? "Filled" : "Outline",
                    layer -> LayerGeometry.filled(((Content.Figure) layer.content()).shape()).orElse(false),
                    (screen, value) -> screen.changeContent(
                            old -> new Content.Figure(LayerGeometry.withFill(((Content.Figure) old).shape(), value))));
        }
        choice(form, "Ink", () -> List.of(Ink.values()),
                ink -> ink == Ink.XOR ? "Invert" : ink == Ink.COPY ? "Opaque" : Forms.title(ink), Layer::ink,
                (screen, value) -> screen.change(layer -> layer.withInk(value)));
        text(form, "Name", Layer::name, (screen, value) -> screen.change(layer -> layer.withName(value)));
    }

    private static ScreenDraft changeText(ScreenDraft screen, UnaryOperator<Content.Text> change) {
        return screen.changeContent(old -> change.apply((Content.Text) old));
    }

    private void change(String name, Function<ScreenDraft, Draft> change) {
        if (!updating) {
            pane.session().adjust(ScreenDraft.class, "Change " + name, change);
        }
    }

    private void text(Composite form, String name, Function<Layer, String> read,
            BiFunction<ScreenDraft, String, Draft> write) {
        Text field = Forms.text(form, name, "",
                typed -> change(name, screen -> write.apply(screen, typed.replace("\\n", "\n"))));
        updates.add(layer -> {
            String value = read.apply(layer).replace("\n", "\\n");
            if (!field.getText().equals(value)) {
                field.setText(value);
            }
        });
    }

    /** @param values asked at each update, as files come and go while the form is open */
    private <T> void choice(Composite form, String name, Supplier<List<T>> values, Function<T, String> title,
            Function<Layer, T> read, BiFunction<ScreenDraft, T, Draft> write) {
        Forms.label(form, name);
        ValueCombo<T> combo = new ValueCombo<>(form, value -> change(name, screen -> write.apply(screen, value)));
        ((GridData) Forms.wide(combo.control(), 1).getLayoutData()).widthHint = 60;
        updates.add(layer -> combo.show(values.get(), title, read.apply(layer)));
    }
}
