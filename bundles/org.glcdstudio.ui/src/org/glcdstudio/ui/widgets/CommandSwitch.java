package org.glcdstudio.ui.widgets;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** The handler of a family of commands, which it tells apart by the last part of their ids. */
public abstract class CommandSwitch extends AbstractHandler {
    /** The optional parameter that names a file to work on. */
    public static final String FILE = "file";

    protected abstract void run(String name, ExecutionEvent event);

    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        String id = event.getCommand().getId();
        run(id.substring(id.lastIndexOf('.') + 1), event);
        return null;
    }

    protected static Optional<Path> file(ExecutionEvent event) {
        return Optional.ofNullable(event.getParameter(FILE)).map(Path::of);
    }

    /** Runs a command of any bundle, on a file if one is given. */
    public static void call(String id, @Nullable Path file) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        try {
            workbench.getService(IHandlerService.class)
                    .executeCommand(ParameterizedCommand.generateCommand(
                            workbench.getService(ICommandService.class).getCommand(id),
                            file == null ? Map.of() : Map.of(FILE, file.toString())), null);
        } catch (org.eclipse.core.commands.common.CommandException e) {
            ILog.get().error("Cannot run " + id, e);
        }
    }
}
