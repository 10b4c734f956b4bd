package org.glcdstudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.capture.Capture;
import org.glcdstudio.ui.command.Commands;
import org.glcdstudio.ui.device.DeviceView;
import org.glcdstudio.ui.workspace.Preferences;
import org.junit.jupiter.api.Test;

/** Sending, the Console, the mirror and the Storage view, on the Emulator. */
class DeviceTest extends InProject {
    private static void device(String command) {
        Robot.command("org.glcdstudio.ui.device." + command, null);
    }

    private static void typeIntoConsole(String statement) {
        Robot.show("org.glcdstudio.ui.device.console");
        Robot.await("the link to be free", () -> Commands.isEnabled("org.glcdstudio.ui.device.connect"));
        Text input = Robot.find("the Console's line", Text.class, text -> text.getMessage().startsWith("A statement"));
        Robot.act(() -> {
            input.setText(statement);
            input.notifyListeners(SWT.DefaultSelection, new Event());
        });
    }

    @Test
    void aDestructiveCommandIsAskedAboutEvenBeforeThePreviewHasSeenIt() throws Exception {
        StyledText text = textOf(open("a.glcd", "clear\n"));
        Robot.DISPLAY.asyncExec(() -> {
            text.append("factory_reset");
            Commands.run("org.glcdstudio.ui.device.send", null);
        });
        Robot.read("factory_reset:");
        Robot.press("Cancel");
        Robot.read("Cancelled.");
    }

    @Test
    void aDestructiveCommandIsAskedAboutWhenRawBytesSpellIt() throws Exception {
        open("a.glcd", "clear");
        typeIntoConsole("raw 0x7c 0x1f");
        Robot.read("factory_reset:");
        Robot.press("Cancel");
        Robot.read("Cancelled.");
    }

    @Test
    void aScreenIsRecalledOnlyWhileTheLastFlashIsCurrent() throws Exception {
        write("a.screen", BLANK_SCREEN + "\nlayer \"Ring\" set\ncircle 60 30 20\n");
        setProject(Project.of("g12864").withSlot(false, 7, "a.screen"));
        open("a.screen");
        device("flash");
        Robot.press("Flash");
        Robot.read("Flashed 1 picture.");
        Robot.read("Sent, but not verified: it cannot be read back.\nScreen 7");
        Robot.find("Send and Flash enabled again on the tool bar", ToolBar.class, bar -> Stream.of(bar.getItems())
                .filter(item -> List.of("Send", "Flash").contains(item.getText()) && item.isEnabled()).count() == 2);
        device("send");
        Robot.read("Sent a.screen: 4 bytes, using the pictures that are flashed to the panel.");
        open("b.glcd", "pixel 1 1");
        device("send");
        Robot.find("no word of the flash", Label.class, status -> status.getText().matches("Sent b.glcd: \\d+ bytes."));
        open("a.screen");
        typeIntoConsole("store_screen 7");
        Robot.read("Sent 3 bytes.");
        Robot.show(DeviceView.ID);
        device("send");
        Robot.find("a whole picture", Label.class,
                status -> status.getText().matches("Sent a.screen: [0-9,]{3,} bytes\\."));
    }

    @Test
    void quittingDuringAFlashAsksFirst() throws Exception {
        write("a.screen", BLANK_SCREEN + "\nlayer \"Box\" set\nbox 0 0 9 9\n");
        setProject(Project.of("g12864").withSlot(false, 3, "a.screen").withSlot(false, 4, "a.screen"));
        open("a.screen");
        device("flash");
        Robot.press("Flash");
        Robot.await("the flash to start", () -> Commands.isEnabled("org.glcdstudio.ui.device.cancel"));
        Robot.command(IWorkbenchCommandConstants.FILE_EXIT, null);
        Robot.read("Flashing is still under way.");
        Robot.press("Cancel");
        Robot.read("Flashed 2 pictures.");
    }

    @Test
    void theConsoleSendsAStatementShowsItAndSavesIt() throws Exception {
        open("a.glcd", "clear");
        device("send");
        Robot.read("Sent a.glcd");
        typeIntoConsole("nonsense");
        Robot.read("Unknown statement 'nonsense'");
        typeIntoConsole("line 3 4 9 4");
        awaitPanel("the line",
                frame -> previews().playhead().isLive() && frame.inkBounds().equals(new Rect(3, 4, 7, 1)));
        Table log = Robot.row("03 04 09 04");
        Robot.command("org.glcdstudio.ui.device.saveConsole", folder().resolve("a.log"));
        Robot.until("the log", () -> exists("a.log"));
        assertTrue(HexFormat.of().formatHex(Capture.read(folder().resolve("a.log")).channels().get(0).bytes())
                .contains("03040904"));
        Robot.await("the link to be free", () -> Commands.isEnabled("org.glcdstudio.ui.device.connect"));
        Robot.tool("Clear");
        Robot.await("an empty log", () -> log.getItemCount() == 0);
    }

    @Test
    void theMirrorSendsEditsAndTheScreenCanBeReadBack() throws Exception {
        setProject(Project.of("sparkfun-holt"));
        StyledText text = textOf(open("a.glcd", "clear\n"));
        device("mirror");
        Robot.read("Mirrored:");
        assertTrue(Robot.menu("Device/Live Mirror", MenuItem::getSelection));
        Robot.act(() -> text.append("box 8 8 15 15 fill"));
        awaitPanel("the box", frame -> frame.count() == 64);
        device("screenshot");
        editor("screenshot.screen");
        device("mirror");
        awaitPanel("the box as it was read", frame -> frame.inkBounds().equals(new Rect(8, 8, 8, 8)));
    }

    @Test
    void aSlotIsAssignedFlashedShownAndEmptied() throws Exception {
        open("dot.sprite", DOT);
        Robot.show("org.glcdstudio.ui.device.storage");
        Robot.press("Assign...");
        Robot.pick("dot.sprite");
        Robot.read("1 not flashed yet.");
        assertEquals(Map.of(0, "dot.sprite"), project().slots());
        Robot.press("Flash Project...");
        Robot.press("Flash");
        Robot.read("Flashed 1 picture.");
        device("showStored");
        awaitPanel("the stored sprite",
                frame -> previews().playhead().isLive() && frame.inkBounds().equals(new Rect(0, 0, 2, 2)));
        device("powerCycle");
        Robot.read("switched off and on");
        assertTrue(Files.size(Preferences.state("eeprom").resolve(ALT.id() + ".bin")) > 0);
        Robot.show("org.glcdstudio.ui.device.storage");
        Robot.read("All as last flashed.");
        Robot.press("Empty");
        Robot.until("the empty slot", () -> project().slots().isEmpty());
    }

    @Test
    void aSettingIsChangedAndReadBack() throws Exception {
        open("a.glcd", "clear");
        device("powerCycle");
        Robot.read("switched off and on");
        device("connect");
        Robot.choose(Robot.field("Backlight", Combo.class), "30%");
        Robot.await("the dimmer glass",
                () -> previews().playhead().frame().filter(frame -> frame.backlight() == 30).isPresent());
        assertTrue(Robot.menu("Device/Connect or Disconnect", MenuItem::getSelection));
        device("connect");
        Robot.read("Not connected.");
    }

    @Test
    void aLongSendCanBeCancelled() throws Exception {
        open("a.glcd", "clear\nwait 60000\npixel 1 1");
        device("send");
        device("cancel");
        Robot.read("Cancelled");
        Robot.await("the link to be free", () -> Commands.isEnabled("org.glcdstudio.ui.device.send"));
    }

    @Test
    void theErrorOfATypedStatementWrapsWhereItDoesNotFit() throws Exception {
        open("a.glcd", "clear");
        Robot.show("org.glcdstudio.ui.device.console");
        Text input = Robot.find("the input", Text.class, text -> text.getMessage().startsWith("A statement"));
        Robot.act(() -> {
            input.setText("circel 3");
            input.notifyListeners(SWT.DefaultSelection, new Event());
        });
        Robot.find("the whole error", Label.class, label -> label.getText().contains("Did you mean 'circle'?")
                && ((label.getStyle() & SWT.WRAP) != 0
                        || label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x <= label.getSize().x));
    }
}
