package org.glcdstudio.device;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.SlotLayout;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.storage.Slot;
import org.glcdstudio.panels.trace.Trace;

/** Pictures, scripts and plans for the tests. */
final class Samples {
    private Samples() {
    }

    static Panel panel(String id) {
        return Panels.find(id).orElseThrow();
    }

    /** The serial modules, and one bare display that takes tiles and one that takes rows. */
    static List<String> panelIds() {
        return Stream.concat(Panels.all().stream().filter(panel -> panel.display().isEmpty()).map(Panel::id),
                Stream.of("ssd1306-128x64", "st7920-128x64")).toList();
    }

    static Bitmap noise(Rect size, Random random) {
        byte[] bytes = new byte[Packing.PAGES.length(size.width(), size.height())];
        random.nextBytes(bytes);
        return Packing.PAGES.unpack(bytes, size.width(), size.height());
    }

    static Composition script(Panel panel, String text) throws InputException {
        return new Composer(Target.of(panel), Goal.SIZE).script(Path.of("test.glcd"), text).checked();
    }

    /** Noise for the first slots that need no explicit yes. */
    static FlashPlan plan(Panel panel, int count, long seed) throws InputException {
        Random random = new Random(seed);
        List<SlotLayout.Placement> entries = new ArrayList<>();
        for (Slot slot : panel.storage().slots().stream().filter(each -> each.caution().isEmpty()).limit(count)
                .toList()) {
            entries.add(new SlotLayout.Placement(new SlotLayout.Assignment(slot.ram(), slot.number(), "noise"),
                    panel.storage().write(slot, noise(slot.size(), random), Place.of("noise"))));
        }
        return FlashPlan.of(panel, new SlotLayout(entries, List.of()), Place.of("test"), panel.baud());
    }

    /** Checks that a panel with this EEPROM draws each of the plan's pictures. */
    static void assertStored(FlashPlan plan, byte[] memory) {
        Panel panel = plan.panel().with(plan.panel().setup().withContents(memory, List.of()));
        for (FlashPlan.Item item : plan.items().stream().filter(each -> !each.slot().ram()).toList()) {
            Bitmap shown = Trace.of(panel, Program.of(panel.codec(), panel.storage().show(item.slot(), 0, 0)))
                    .emulator().canvas();
            assertEquals(item.write().picture(), shown.crop(item.write().picture().bounds()), item.slots());
        }
    }
}
