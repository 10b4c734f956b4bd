package org.glcdstudio.ui.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.glcdstudio.ui.widgets.Listeners;
import org.glcdstudio.ui.widgets.Workbench;

/**
 * The handler of one command. A subclass says what the command does, when it can run and whether it shows a tick, and
 * this class keeps menus and tool bars in step with that.
 */
public abstract class StudioHandler extends AbstractHandler implements IElementUpdater, IExecutableExtension {
    private final Runnable refresh = this::refresh;
    private final List<Listeners> watched = new ArrayList<>();
    private String variant = "";
    private boolean enabledOnToolBar = true;

    protected abstract void run(ExecutionEvent event);

    protected boolean canRun() {
        return true;
    }

    protected boolean isChecked() {
        return false;
    }

    /** For a command on a tool bar: asks {@link #canRun} again at each of these changes. Menus ask when they open. */
    protected final void refreshWith(Listeners changes) {
        watched.add(changes);
        changes.add(refresh);
    }

    private void refresh() {
        setEnabled(null);
        if (isEnabled() != enabledOnToolBar) {
            enabledOnToolBar = isEnabled();
            Commands.refreshToolBar();
        }
    }

    /** What follows the class's name and a colon in plugin.xml, where one class serves several commands. */
    protected final String variant() {
        return variant;
    }

    /** The file that the command was given to work on. */
    protected static Optional<Path> file(ExecutionEvent event) {
        return Optional.ofNullable(event.getParameter(Commands.FILE)).map(Path::of);
    }

    @Override
    public final void setInitializationData(IConfigurationElement command, String attribute, Object data) {
        variant = Objects.toString(data, "");
    }

    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        if (canRun()) {
            run(event);
        }
        return null;
    }

    @Override
    public final void setEnabled(Object evaluationContext) {
        setBaseEnabled(Workbench.hasPage() && canRun());
    }

    @Override
    public final void updateElement(UIElement element, Map parameters) {
        element.setChecked(Workbench.hasPage() && isChecked());
    }

    @Override
    public final void dispose() {
        watched.forEach(changes -> changes.remove(refresh));
    }
}
