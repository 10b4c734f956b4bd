package org.glcdstudio.panels.u8g2;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.formats.Input;
import org.glcdstudio.panels.BareDisplay;
import org.glcdstudio.panels.DisplayConstructor;
import org.glcdstudio.panels.GlassLook;

/** Reads the displays of displays.tsv, a line each. */
final class DisplayCatalogue {
    private static final String FILE = "displays.tsv";

    /** A display with its usual constructor and look, not turned. */
    record CatalogueEntry(String title, BareDisplay display) {
    }

    private DisplayCatalogue() {
    }

    static List<CatalogueEntry> read() {
        try {
            List<CatalogueEntry> entries = new ArrayList<>();
            for (String line : Input.resource(DisplayCatalogue.class, FILE).lines()
                    .filter(each -> !each.startsWith("#")).toList()) {
                String[] cells = line.split("\t");
                entries.add(new CatalogueEntry(cells[3],
                        new BareDisplay(cells[0], Integer.parseInt(cells[1]), Integer.parseInt(cells[2]),
                                Optional.of(DisplayConstructor.parse(Place.of(FILE), cells[6])), cells[7],
                                look(cells[4]), 0, cells[5].equals("columns"))));
            }
            return entries;
        } catch (InputException e) {
            throw new IllegalStateException("The built-in catalogue " + FILE + " is damaged", e);
        }
    }

    static GlassLook look(String word) {
        return Stream.of(GlassLook.values()).filter(look -> look.word().equals(word)).findFirst().orElseThrow();
    }
}
