package org.glcdstudio.ui.explorer;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.panels.BareDisplay;
import org.glcdstudio.panels.GlassLook;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.PanelOption;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.ui.widgets.Forms;

/** The fields for a panel's options, which edit a map of them. */
record PanelOptionFields(Panel panel, SortedMap<String, String> options) {
    /** Adds the fields to a form of two columns, and for a bare display a note on its wiring. */
    void build(Composite form, Runnable changed) {
        for (PanelOption option : panel.options()) {
            String value = options.getOrDefault(option.key(), "");
            Consumer<String> set = typed -> {
                options.put(option.key(), typed.strip());
                options.remove(option.key(), "");
                changed.run();
            };
            if (option.isText()) {
                Text field = Forms.text(form, option.title() + ":", value, set);
                field.setMessage(panel.display().flatMap(BareDisplay::constructor).map(Object::toString)
                        .orElse("Such as U8G2_SSD1322_NHD_256X64_1_4W_HW_SPI(U8G2_R0, 10, 9, 8)"));
                ((GridData) field.getLayoutData()).widthHint = 100;
            } else {
                Forms.choice(form, option.title() + ":", option.values(), each -> title(option, each), value, set);
            }
        }
        panel.display().filter(bare -> bare.constructor().isPresent()).ifPresent(bare -> Forms.note(form,
                "On an Uno: " + bare.wiring() + " For other pins, give a constructor of your own.", 2));
    }

    private String title(PanelOption option, String value) {
        if (option.key().equals("look")) {
            return value.equals(GlassLook.LCD.word()) ? "LCD" : "OLED, " + value.replace("-", " and ");
        }
        if (!option.key().equals("rotation")) {
            return value;
        }
        boolean tall = panel.height() > panel.width() == (Integer.parseInt(value) % 180 == 0);
        return (tall ? "Portrait" : "Landscape") + (value.equals("0") ? "" : ", turned by " + value + "\u00b0");
    }

    /** The panel with the options. */
    Panel applied() throws InputException {
        Panel result = panel;
        for (Map.Entry<String, String> option : options.entrySet()) {
            result = result.withOption(Place.of(panel.id()), option.getKey(), option.getValue());
        }
        return result;
    }

    /** What is wrong with the options, or an empty string. */
    String problem() {
        try {
            applied();
            return "";
        } catch (InputException e) {
            return e.reason();
        }
    }

    /**
     * The fields for another panel, which keeps the options that it inherits, and all if only its size is typed anew.
     */
    PanelOptionFields on(Panel other) {
        SortedMap<String, String> kept = new TreeMap<>(options);
        if (!isResizedTo(other)) {
            kept.keySet().removeIf(key -> !other.inheritsOption(panel, key));
        }
        return new PanelOptionFields(other, kept);
    }

    /** Whether both are displays outside the catalogue, so that they differ only in the size that was typed. */
    boolean isResizedTo(Panel other) {
        return !Panels.ids().contains(panel.id()) && !Panels.ids().contains(other.id());
    }
}
