package org.glcdstudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;
import org.glcdstudio.ui.widgets.CommandSwitch;
import org.glcdstudio.ui.widgets.Tasks;

/** Does what a user does: finds controls by what they say, clicks, drags, types and waits. */
final class Robot {
    static final Display DISPLAY = PlatformUI.getWorkbench().getDisplay();
    private static final long PATIENCE_MILLIS = 20_000;

    private Robot() {
    }

    /** Asks something on the UI thread. */
    static <T> T ask(Callable<T> question) {
        FutureTask<T> task = new FutureTask<>(question);
        DISPLAY.asyncExec(task);
        try {
            return task.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException | ExecutionException | TimeoutException e) {
            throw new AssertionError(e);
        }
    }

    static void act(Runnable action) {
        ask(Executors.callable(action, true));
    }

    static void await(String what, Callable<Boolean> condition) {
        long end = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (!ask(condition)) {
            assertTrue(System.currentTimeMillis() < end, "Timed out waiting for " + what);
            rest();
        }
    }

    private static void rest() {
        LockSupport.parkNanos(30_000_000);
    }

    /** Runs a command without waiting for it, as it may open a dialog. */
    static void command(String id, @Nullable Path file) {
        DISPLAY.asyncExec(() -> CommandSwitch.call(id, file));
        act(() -> {});
    }

    static void show(String view) {
        ask(() -> Tasks.page().showView(view));
    }

    private static Stream<Control> inside(Control control) {
        return !control.isVisible() ? Stream.empty()
                : Stream.concat(Stream.of(control), control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Robot::inside) : Stream.empty());
    }

    /** Waits for a visible control, preferring the newest window. */
    static <T extends Control> T find(String what, Class<T> type, Predicate<T> test) {
        Callable<List<T>> search = () -> Stream.of(DISPLAY.getShells()).flatMap(Robot::inside).filter(type::isInstance)
                .map(type::cast).filter(test).toList();
        await(what, () -> !search.call().isEmpty());
        List<T> found = ask(search);
        return found.get(found.size() - 1);
    }

    static void read(String text) {
        find("the words " + text, Label.class, label -> label.getText().contains(text));
    }

    static void press(String text) {
        Button button = find("the button " + text, Button.class,
                each -> each.isEnabled() && each.getText().replace("&", "").equals(text));
        DISPLAY.asyncExec(() -> {
            button.setSelection((button.getStyle() & SWT.CHECK) == 0 || !button.getSelection());
            button.notifyListeners(SWT.Selection, new Event());
        });
        act(() -> {});
    }

    /** Drags the real pointer through points of a control. */
    static void drag(Control control, int button, List<Point> points) {
        act(() -> control.getShell().forceActive());
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            Point onScreen = ask(() -> control.toDisplay(point));
            input("mousemove", onScreen.x, onScreen.y);
            if (i == 0) {
                input("mousedown", button);
            }
        }
        input("mouseup", button);
    }

    /** Presses keys by their X names, such as {@code ctrl+s}. */
    static void keys(String... names) {
        Stream.of(names).forEach(name -> input("key", name));
    }

    static void type(String text) {
        input("type", text);
    }

    /** Gives a control the keyboard. */
    static void focus(Control control) {
        act(() -> control.getShell().forceActive());
        await("the focus", () -> control.setFocus() && control.isFocusControl());
    }

    /** Events go through the X server, as those that SWT posts have no true position under GTK. */
    private static void input(Object... words) {
        assumeTrue(Platform.getOS().equals(Platform.OS_LINUX), "needs an X server");
        try {
            assertEquals(0,
                    new ProcessBuilder(
                            Stream.concat(Stream.of("xdotool"), Stream.of(words).map(String::valueOf)).toList())
                            .inheritIO().start().waitFor());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
        rest();
        act(() -> {});
    }

}
