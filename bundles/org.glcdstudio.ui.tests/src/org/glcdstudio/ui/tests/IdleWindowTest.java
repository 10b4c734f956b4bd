package org.glcdstudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.glcdstudio.device.virtual.VirtualLine;
import org.glcdstudio.ui.widgets.DropDown;
import org.junit.jupiter.api.Test;

/** A window in which nothing happens paints nothing. */
class IdleWindowTest extends InProject {
    /** How many looks in a row must find that nothing was painted. */
    private static final int QUIET_LOOKS = 10;

    @Test
    void theWindowComesToRestWithAFormAndTheRunningEmulatorInSight() throws Exception {
        open("a.glcd", "clear");
        choosePort(VirtualLine.NAME);
        Robot.press("Send");
        Robot.read("Sent a.glcd");
        Control glass = Robot.find("the glass", Canvas.class,
                canvas -> canvas.getClass().getSimpleName().equals("GlassCanvas"));
        Control form = Robot.find("the form", Button.class, button -> button.getText().equals("Send"));
        AtomicInteger quiet = new AtomicInteger();
        Listener painted = event -> quiet.set(0);
        Robot.act(() -> Stream.of(glass, form).forEach(control -> control.addListener(SWT.Paint, painted)));
        Robot.await("the painting to end", () -> quiet.incrementAndGet() > QUIET_LOOKS);
    }

    @Test
    void aChosenEntryIsShortenedOnlyWhileItDoesNotFit() {
        assumeTrue(SWT.getPlatform().equals("gtk"));
        String[] entries = {"Tiny", "A name that is far too long for its list"};
        Combo list = Robot.ask(() -> {
            Combo made = DropDown.create(new Shell(Robot.DISPLAY));
            made.setItems(entries);
            made.select(1);
            made.setSize(150, 40);
            return made;
        });
        try {
            Robot.await("the short form", () -> list.getText().matches("A name.{0,15}\u2026"));
            assertEquals(entries[1], Robot.ask(list::getToolTipText));
            Robot.act(() -> list.setSize(220, 40));
            Robot.await("more of it in more room", () -> list.getText().startsWith("A name that is"));
            Robot.act(() -> list.select(0));
            Robot.await("the whole entries", () -> Arrays.equals(entries, list.getItems()));
            assertEquals("Tiny", Robot.ask(list::getText));
            Robot.act(() -> {
                list.select(1);
                list.pack();
            });
            assertEquals(entries[1], Robot.ask(list::getText));
        } finally {
            Robot.act(() -> list.getShell().dispose());
        }
    }
}
