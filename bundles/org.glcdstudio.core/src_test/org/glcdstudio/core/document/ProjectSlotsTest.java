package org.glcdstudio.core.document;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProjectSlotsTest {
    @Test
    void eepromAndRamSlotsAreFilledAndEmptiedApart() {
        Project both = Project.of("panel").withSlot(false, 1, "logo").withSlot(true, 1, "icon");
        assertEquals(List.of(Map.of(1, "logo"), Map.of(1, "icon")), List.of(both.slots(), both.ramSlots()));
        assertEquals(Project.of("panel").withSlot(true, 1, "icon"), both.withSlot(false, 1, null));
    }
}
