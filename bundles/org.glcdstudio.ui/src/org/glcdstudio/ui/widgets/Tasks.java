package org.glcdstudio.ui.widgets;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.glcdstudio.core.InputException;

/** Runs work off the UI thread, and tells the user when it fails. */
public final class Tasks {
    /** Work that can fail in a way that the user should hear of. */
    @FunctionalInterface
    public interface Work<T> {
        T run() throws InputException, CoreException;
    }

    private Tasks() {
    }

    /** Runs something on the UI thread, unless the workbench has closed by then. */
    public static void later(Runnable runnable) {
        Display display = PlatformUI.isWorkbenchRunning() ? PlatformUI.getWorkbench().getDisplay() : null;
        if (display != null && !display.isDisposed()) {
            display.asyncExec(() -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                    runnable.run();
                }
            });
        }
    }

    /** Does the work in a job, and hands its result to the UI thread. */
    public static <T> void background(String title, Work<T> work, Consumer<T> then) {
        Job.create(title, monitor -> {
            try {
                T result = work.run();
                later(() -> then.accept(result));
            } catch (InputException | CoreException e) {
                later(() -> complain(title, e.getMessage()));
            }
        }).schedule();
    }

    /** Does short work at once, and says whether it succeeded. */
    public static boolean attempt(String title, Work<?> work) {
        try {
            work.run();
            return true;
        } catch (InputException | CoreException e) {
            complain(title, e.getMessage());
            return false;
        }
    }

    public static void complain(String title, String message) {
        MessageDialog.openError(shell(), title, message.lines().limit(12).collect(Collectors.joining("\n")));
    }

    /** Asks, with a verb on the button that goes on. */
    public static boolean confirm(String title, String message, String verb) {
        return MessageDialog.open(MessageDialog.WARNING, shell(), title, message, SWT.SHEET, "Cancel", verb) == 1;
    }

    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    public static IWorkbenchPage page() {
        IWorkbenchWindow active = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        return (active != null ? active : PlatformUI.getWorkbench().getWorkbenchWindows()[0]).getActivePage();
    }

    /** Asks for a file to open or, given a name to suggest, to save. Filters come as title and patterns in turn. */
    public static Optional<Path> chooseFile(String title, @Nullable Path suggestion, String... filters) {
        FileDialog dialog = new FileDialog(shell(), suggestion == null ? SWT.OPEN : SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        if (suggestion != null) {
            dialog.setFilterPath(String.valueOf(suggestion.getParent()));
            dialog.setFileName(String.valueOf(suggestion.getFileName()));
        }
        if (filters.length > 0) {
            dialog.setFilterNames(
                    IntStream.range(0, filters.length / 2).mapToObj(i -> filters[2 * i]).toArray(String[]::new));
            dialog.setFilterExtensions(
                    IntStream.range(0, filters.length / 2).mapToObj(i -> filters[2 * i + 1]).toArray(String[]::new));
        }
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** Asks for one of some names, from a list that typing filters. */
    public static Optional<String> choose(String title, String message, List<String> names) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(shell(), new LabelProvider());
        dialog.setTitle(title);
        dialog.setMessage(message);
        dialog.setEmptyListMessage("This project has no such file yet.");
        dialog.setHelpAvailable(false);
        dialog.setElements(names.toArray());
        return dialog.open() == Window.OK ? Optional.of(dialog.getFirstResult().toString()) : Optional.empty();
    }
}
