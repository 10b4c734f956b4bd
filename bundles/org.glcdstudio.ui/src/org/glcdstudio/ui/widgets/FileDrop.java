package org.glcdstudio.ui.widgets;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.glcdstudio.ui.job.UiThread;
import org.glcdstudio.ui.workspace.Editors;

/** Opens or imports the files that are dropped on a control. */
public final class FileDrop extends DropTargetAdapter {
    public static void accept(Control control) {
        if (control.getData(DND.DROP_TARGET_KEY) == null) {
            DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
            target.setTransfer(FileTransfer.getInstance());
            target.addDropListener(new FileDrop());
        }
    }

    @Override
    public void dragEnter(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
    }

    @Override
    public void dragOperationChanged(DropTargetEvent event) {
        event.detail = DND.DROP_COPY;
    }

    @Override
    public void drop(DropTargetEvent event) {
        // The program that the files come from waits until this returns.
        if (event.data instanceof String[] files) {
            UiThread.later(() -> Stream.of(files).map(Path::of).forEach(Editors::drop));
        }
    }
}
