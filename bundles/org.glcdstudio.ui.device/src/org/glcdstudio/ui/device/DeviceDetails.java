package org.glcdstudio.ui.device;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.glcdstudio.core.Words;
import org.glcdstudio.device.FlashReport;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.PanelSetting;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.link.PanelIdentity;
import org.glcdstudio.ui.widgets.Forms;

/** The second half of the Device view: the report of a flash, or else the connected panel's settings. */
final class DeviceDetails {
    static final int LEAST_WIDTH = 220;
    private static final int TWO_ABREAST = 460;
    private final Composite form;
    private final Consumer<List<Command>> send;
    /** What the user has set on this connection, for panels that cannot tell. */
    private final Map<String, String> chosen = new HashMap<>();
    private Object shown = "";

    DeviceDetails(Composite parent, Consumer<List<Command>> send) {
        this.send = send;
        form = Forms.grid(parent, 2, false);
        GridDataFactory.fillDefaults().grab(true, true).hint(LEAST_WIDTH, SWT.DEFAULT).applyTo(form);
        // Two settings stand side by side where there is room.
        form.addListener(SWT.Resize,
                event -> ((GridLayout) form.getLayout()).numColumns = form.getSize().x < TWO_ABREAST ? 2 : 4);
    }

    void show(Optional<Panel> panel, Optional<PanelIdentity> identity, Optional<FlashReport> report) {
        Object wanted = report.isPresent() ? report : identity.map(System::identityHashCode);
        if (wanted.equals(shown)) {
            return;
        }
        shown = wanted;
        Stream.of(form.getChildren()).forEach(Control::dispose);
        if (report.isPresent()) {
            report.get().slotsByOutcome().forEach((outcome, slots) -> Forms.note(form,
                    Words.capitalised(outcome) + ".\n" + slots, 4));
        } else if (panel.isPresent() && identity.isPresent()) {
            panel.get().settings().forEach(setting -> add(setting,
                    identity.get().settings().getOrDefault(setting.title(), setting.title().equals("Baud rate")
                            ? Integer.toString(identity.get().baud()) : chosen.getOrDefault(setting.title(), ""))));
        } else {
            chosen.clear();
            Forms.note(form, "Connect to see and change the panel's settings. The port called Emulator needs no "
                    + "hardware, and keeps its EEPROM between starts.",
                    4);
        }
        form.getParent().layout(true, true);
        form.getParent().redraw();
    }

    private void add(PanelSetting setting, String value) {
        Consumer<String> choose = label -> {
            shown = "";
            chosen.put(setting.title(), label);
            send.accept(setting.choices().getOrDefault(label, List.of()));
        };
        List<String> labels = new ArrayList<>(setting.choices().keySet());
        if (labels.size() == 1) {
            Forms.label(form, setting.title());
            Forms.button(form, Words.capitalised(labels.get(0)), "", () -> choose.accept(labels.get(0)));
        } else {
            if (!labels.contains(value)) {
                labels.add(0, value);
            }
            Combo combo = Forms.choice(form, setting.title(), labels, label -> label.isEmpty() ? "(not known)" : label,
                    value, choose);
            ((GridData) combo.getLayoutData()).widthHint = 70;
            // Scrolling the form must not write the EEPROM, even over the list that was used last.
            combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        }
    }
}
