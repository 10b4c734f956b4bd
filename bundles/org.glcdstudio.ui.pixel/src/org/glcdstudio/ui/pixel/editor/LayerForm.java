package org.glcdstudio.ui.pixel.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.core.document.Layer;
import org.glcdstudio.core.document.LiveContent;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.ui.pixel.model.LayerGeometry;
import org.glcdstudio.ui.pixel.model.ScreenDraft;
import org.glcdstudio.ui.widgets.Forms;

/** The chosen layer's properties. The fields are made anew only when another kind of layer is chosen. */
final class LayerForm {
    private final PixelPane pane;
    private final ScrolledComposite scroller;
    private Optional<LayerFields> shown = Optional.empty();
    private String kind = "none";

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
            Stream.of(scroller.getChildren()).forEach(Control::dispose);
            Composite form = Forms.grid(scroller, 2, true);
            shown = draft.chosen().map(layer -> build(new LayerFields(form, pane), layer.content()));
            Forms.scrollPastFields(scroller, form);
            scroller.setContent(form);
            scroller.setMinHeight(form.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        }
        shown.ifPresent(fields -> draft.chosen().ifPresent(fields::show));
    }

    private LayerFields build(LayerFields fields, Content content) {
        LiveLayerFields live = new LiveLayerFields(fields, pane);
        if (content instanceof Content.Text) {
            text(fields);
        } else if (content instanceof Content.SpriteFrame) {
            fields.sprite(sprite -> ((Content.SpriteFrame) sprite).file());
        } else if (content instanceof LiveContent showing) {
            live.content(showing);
        }
        LayerGeometry.numbers(content).keySet().forEach(name -> fields.geometry(content, name));
        if (content instanceof Content.Figure figure && LayerGeometry.filled(figure.shape()).isPresent()) {
            fields.choice("Style", List.of(false, true), filled -> filled ? "Filled" : "Outline", Content.Figure.class,
                    old -> LayerGeometry.filled(old.shape()).orElse(false),
                    (old, filled) -> new Content.Figure(LayerGeometry.withFill(old.shape(), filled)));
        }
        fields.choice("Ink", () -> List.of(Ink.values()),
                ink -> ink == Ink.XOR ? "Invert" : ink == Ink.COPY ? "Opaque" : Forms.title(ink), Layer::ink,
                (screen, value) -> screen.change(layer -> layer.withInk(value)));
        live.condition();
        fields.text("Name", Layer::name, (screen, value) -> screen.change(layer -> layer.withName(value)));
        return fields;
    }

    private static void text(LayerFields fields) {
        fields.text("Text", layer -> ((Content.Text) layer.content()).text(),
                (screen, typed) -> screen.changeContent(content -> {
                    Content.Text old = (Content.Text) content;
                    return new Content.Text(old.x(), old.y(), typed, old.font(), old.alignment());
                }));
        fields.font(text -> ((Content.Text) text).font());
        fields.choice("Align", List.of(Alignment.values()), Forms::title, Content.Text.class, Content.Text::alignment,
                (old, side) -> new Content.Text(old.x(), old.y(), old.text(), old.font(), side));
    }
}
