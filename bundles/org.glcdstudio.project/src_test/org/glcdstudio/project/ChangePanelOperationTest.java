package org.glcdstudio.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.glcdstudio.core.Cancellation;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.SlotLayout;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.storage.Slot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangePanelOperationTest {
    private static List<String> change(ProjectFolder folder, String panel, OpenDocument<?>... open) throws Exception {
        ChangePanelOperation change =
                new ChangePanelOperation(folder.root(), Panels.find(panel).orElseThrow(), List.of(open),
                        Cancellation.NEVER);
        change.run();
        return change.cautions();
    }

    @Test
    void betweenAnyTwoPanelsNoSlotGetsANewMeaning(@TempDir Path root) throws Exception {
        ProjectFolder folder = new ProjectFolder(root);
        folder.write("dot.sprite", ProjectFolder.DOT);
        for (Panel from : Panels.all()) {
            Project full = Project.of(from.id());
            for (Slot slot : from.storage().slots().stream().filter(slot -> slot.number() < 3 || slot.number() == 15)
                    .toList()) {
                full = full.withSlot(slot.ram(), slot.number(), "dot.sprite");
            }
            for (Panel to : Panels.all()) {
                List<String> cautions = change(folder.with(full), to.id());
                List<SlotLayout.Assignment> kept = SlotLayout.assignments(folder.project());
                for (SlotLayout.Assignment slot : kept) {
                    assertEquals(from.storage().slot(slot.ram(), slot.slot()).orElseThrow().kind(),
                            to.storage().slot(slot.ram(), slot.slot()).orElseThrow().kind());
                }
                assertEquals(SlotLayout.assignments(full).size(), kept.size() + cautions.size(),
                        from.id() + " to " + to.id());
            }
        }
    }

    @Test
    void aSlotThatMeansTheSameStays(@TempDir Path root) throws Exception {
        ProjectFolder folder = new ProjectFolder(root).with(Project.of(ProjectFolder.ALT).withSlot(false, 0, "dot"));
        folder.write("dot.sprite", ProjectFolder.DOT);
        assertEquals(List.of(), change(folder, "sparkfun-alt-160x128"));
        assertEquals(Map.of(0, "dot"), folder.project().slots());
    }

    @Test
    void anAnimationDoesNotRunOnIntoAFontScreen(@TempDir Path root) throws Exception {
        ProjectFolder folder = new ProjectFolder(root).with(Project.of("proton-binary").withSlot(false, 14, "two"));
        folder.write("two.sprite", ProjectFolder.DOT + "\nframe 100\n#.\n.#\n");
        assertEquals(List.of("two is taken out of Screen 14: on g12864 it would land in Font screen 15."),
                change(folder, "g12864"));
    }

    @Test
    void optionsScriptsAndScreensThatNoLongerFitAreNamed(@TempDir Path root) throws Exception {
        ProjectFolder folder = new ProjectFolder(root)
                .with(Project.of("sparkfun-alt-160x128").withPanel("sparkfun-alt-160x128",
                        new TreeMap<>(Map.of("splash", "logo")), new TreeMap<>()));
        folder.write("a.glcd", "clear");
        folder.write("broken.glcd", "nonsense");
        folder.write("cut.screen", ProjectFolder.screen("pixel 150 1").replace("128 64", "160 128"));
        folder.write("large.screen", ProjectFolder.screen("pixel 1 1").replace("128 64", "160 128"));
        assertEquals(List.of("The option splash=logo is dropped.",
                "a.glcd, line 1: x is 150, which is off the panel: it must be 0 to 127.",
                "cut.screen: The screen is 160x128, and 1 pixel of it would lie outside the panel.",
                "large.screen is 160x128, and the panel is 128x64."),
                change(folder, "g12864", folder.unsavedScript("a.glcd", "pixel 150 1")));
        assertEquals(Project.of("g12864"), folder.project());
    }

    @Test
    void turningAProjectNamesTheScreensThatNoLongerFitAndSoDoesTurningItBack(@TempDir Path root) throws Exception {
        Project wide = Project.of("ssd1306-128x64");
        ProjectFolder folder = new ProjectFolder(root).with(wide);
        folder.write("wide.screen", ProjectFolder.screen("pixel 1 1"));
        folder.write("tall.screen", ProjectFolder.screen("pixel 1 1").replace("128 64", "64 128"));
        ChangePanelOperation turn = new ChangePanelOperation(root,
                wide.withPanel(wide.panel(), new TreeMap<>(Map.of("rotation", "90")), new TreeMap<>()), List.of(),
                Cancellation.NEVER);
        assertEquals(List.of("wide.screen is 128x64, and the panel is 64x128."), turn.cautions());
        turn.run();
        assertEquals(List.of("tall.screen is 64x128, and the panel is 128x64."),
                new ChangePanelOperation(root, wide, List.of(), Cancellation.NEVER).cautions());
    }

    @Test
    void anotherDisplayKeepsTheRotationButNotTheLookOrTheConstructor(@TempDir Path root) throws Exception {
        ProjectFolder folder = new ProjectFolder(root).with(Project.of("ssd1306-128x64").withPanel("ssd1306-128x64",
                new TreeMap<>(Map.of("rotation", "90", "look", "blue", "constructor", "U8G2_A_1(U8G2_R0)")),
                new TreeMap<>()));
        assertEquals(
                List.of("The option constructor=U8G2_A_1(U8G2_R0) is dropped.", "The option look=blue is dropped."),
                change(folder, "st7920-128x64"));
        assertEquals(Map.of("rotation", "90"), folder.project().options());
    }

    @Test
    void aFileInTheWayOfAnAssignmentIsNamedAndLosesItsSlot(@TempDir Path root) throws Exception {
        ProjectFolder folder = new ProjectFolder(root).with(Project.of("g12864").withSlot(false, 4, "dot.sprite"));
        folder.write("dot.sprite", ProjectFolder.DOT);
        Path two = folder.write("two.sprite", ProjectFolder.DOT + "\nframe 100\n#.\n.#\n");
        Slot three = Panels.find("g12864").orElseThrow().storage().slot(false, 3).orElseThrow();
        AssignSlotOperation assign = new AssignSlotOperation(root, three, two);
        assertEquals(List.of("two.sprite takes slots 3 to 4. That leaves no room there for dot.sprite."),
                assign.cautions());
        assign.run();
        assertEquals(Map.of(3, "two.sprite"), folder.project().slots());
        assertThrows(InputException.class,
                () -> new AssignSlotOperation(root, three, folder.write("f.font", ProjectFolder.FONT)));
        new AssignSlotOperation(root, new SlotLayout.Assignment(false, 3, "two.sprite")).run();
        assertEquals(Map.of(), folder.project().slots());
    }
}
