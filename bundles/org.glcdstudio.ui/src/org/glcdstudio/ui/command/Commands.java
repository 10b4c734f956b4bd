package org.glcdstudio.ui.command;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ISources;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IEvaluationService;
import org.glcdstudio.ui.job.Background;
import org.glcdstudio.ui.widgets.Dialogs;
import org.glcdstudio.ui.widgets.Workbench;

/** Runs the commands of any bundle by their ids. */
public final class Commands {
    /** The optional parameter that names a file to work on. */
    static final String FILE = "file";

    private Commands() {
    }

    /** Runs a command, on a file if one is given, unless it is disabled. */
    public static void run(String id, @Nullable Path file) {
        if (!isEnabled(id)) {
            Display.getCurrent().beep();
            return;
        }
        try {
            Workbench.service(IHandlerService.class).executeCommand(
                    ParameterizedCommand.generateCommand(Workbench.service(ICommandService.class).getCommand(id),
                            file == null ? Map.of() : Map.of(FILE, file.toString())),
                    null);
        } catch (CommandException e) {
            Dialogs.complain("GLCD Studio", Background.logged(id, new IllegalStateException(e)));
        }
    }

    public static boolean isEnabled(String id) {
        org.eclipse.core.commands.Command command = Workbench.service(ICommandService.class).getCommand(id);
        command.setEnabled(Workbench.service(IHandlerService.class).getCurrentState());
        return command.isEnabled();
    }

    /** The window's tool bar asks its commands again whether they can run only when it is told to. */
    public static void refreshToolBar() {
        if (Workbench.hasPage()) {
            Workbench.service(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_EDITOR_NAME);
        }
    }

    /** Has the product's commands bring their ticks up to date each time that a menu of the menu bar opens. */
    public static void showTicksIn(Shell window) {
        ICommandService commands = Workbench.service(ICommandService.class);
        Listener opening = event -> {
            if (event.widget instanceof Menu menu && menu.getParentMenu() == window.getMenuBar()) {
                Stream.of(commands.getDefinedCommands()).map(command -> command.getId())
                        .filter(id -> id.startsWith("org.glcdstudio."))
                        .forEach(id -> commands.refreshElements(id, null));
            }
        };
        window.getDisplay().addFilter(SWT.Show, opening);
        window.addListener(SWT.Dispose, event -> event.display.removeFilter(SWT.Show, opening));
    }
}
