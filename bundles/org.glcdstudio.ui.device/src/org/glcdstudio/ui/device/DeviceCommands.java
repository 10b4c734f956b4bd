package org.glcdstudio.ui.device;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchPage;
import org.glcdstudio.formats.Output;
import org.glcdstudio.panels.storage.SlotWrite;
import org.glcdstudio.ui.widgets.CommandSwitch;
import org.glcdstudio.ui.widgets.Tasks;
import org.glcdstudio.ui.workspace.Workspace;

/** The commands of the Device menu. Each brings the Device view up, where its progress and outcome show. */
public final class DeviceCommands extends CommandSwitch {
    @Override
    protected void run(String name, ExecutionEvent event) {
        if (name.equals("saveConsole")) {
            file(event)
                    .or(() -> Tasks.chooseFile("Save Console",
                            Workspace.path(Workspace.currentFolder().orElse(Workspace.root())).resolve("console.log")))
                    .ifPresent(file -> Tasks.attempt("Save Console", () -> {
                        Output.write(file, Output.utf8(Connection.get().transcript().text()));
                        return Workspace.refresh(file);
                    }));
            return;
        }
        Tasks.attempt("Device", () -> Tasks.page().showView(DeviceView.ID, null, IWorkbenchPage.VIEW_VISIBLE));
        DeviceActions actions = DeviceActions.get();
        switch (name) {
            case "connect" -> actions.connectOrDisconnect();
            case "send" -> actions.send();
            case "flash" -> actions.flash();
            case "cancel" -> Connection.get().cancel();
            case "mirror" -> actions.toggleMirror();
            case "showStored" ->
                    actions.showStored(Connection.target().layout().writes().stream().map(SlotWrite::slot).toList());
            case "screenshot" -> actions.screenshot();
            case "backUp" -> actions.backUp();
            case "powerCycle" -> actions.powerCycle();
            case "listen" -> actions.listenAsPanel();
            default -> throw new IllegalArgumentException(name);
        }
    }
}
