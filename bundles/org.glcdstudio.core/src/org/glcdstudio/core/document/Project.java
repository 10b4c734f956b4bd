package org.glcdstudio.core.document;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What {@code glcd-project.json} says. Files are named from the project's folder, with forward slashes.
 *
 * @param options    the panel's options, such as its switches
 * @param panelFonts files that hold the firmware's own glyphs, by font number
 * @param slots      which file is flashed to which EEPROM slot
 * @param ramSlots   which file is uploaded to which RAM sprite slot
 */
public record Project(String panel, SortedMap<String, String> options, SortedMap<Integer, String> panelFonts,
        SortedMap<Integer, String> slots, SortedMap<Integer, String> ramSlots) {
    public Project {
        options = Collections.unmodifiableSortedMap(new TreeMap<>(options));
        panelFonts = Collections.unmodifiableSortedMap(new TreeMap<>(panelFonts));
        slots = Collections.unmodifiableSortedMap(new TreeMap<>(slots));
        ramSlots = Collections.unmodifiableSortedMap(new TreeMap<>(ramSlots));
    }

    public static Project of(String panel) {
        return new Project(panel, new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), new TreeMap<>());
    }

    public Project withPanel(String id, SortedMap<String, String> newOptions, SortedMap<Integer, String> fonts) {
        return new Project(id, newOptions, fonts, slots, ramSlots);
    }

    /** Puts a file in a slot, or empties the slot if the file is null. */
    public Project withSlot(boolean ram, int slot, @Nullable String file) {
        SortedMap<Integer, String> changed = new TreeMap<>(ram ? ramSlots : slots);
        if (file == null) {
            changed.remove(slot);
        } else {
            changed.put(slot, file);
        }
        return new Project(panel, options, panelFonts, ram ? slots : changed, ram ? changed : ramSlots);
    }
}
