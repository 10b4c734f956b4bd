package org.glcdstudio.ui.pixel.editor;

import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.document.Content;
import org.glcdstudio.formats.Input;
import org.glcdstudio.project.FileNames;
import org.glcdstudio.ui.pixel.model.Draft;
import org.glcdstudio.ui.pixel.tools.Tool;
import org.glcdstudio.ui.widgets.FileDrop;
import org.glcdstudio.ui.workspace.WorkspaceFiles;

/** A sprite that is dragged from the Projects view onto the canvas is placed there. Files from outside are imported. */
final class CanvasDrop {
    static final Set<String> PICTURES = Set.of("sprite", "bmp", "png", "pbm");

    private CanvasDrop() {
    }

    static void accept(PixelPane pane) {
        DropTarget target = new DropTarget(pane.canvas(), DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(LocalSelectionTransfer.getTransfer(), FileTransfer.getInstance());
        target.addDropListener(new FileDrop());
        target.addListener(DND.Drop, event -> {
            if (event.data instanceof IStructuredSelection selection
                    && selection.getFirstElement() instanceof IFile file
                    && PICTURES.contains(Input.extension(WorkspaceFiles.path(file)))) {
                place(pane, FileNames.relative(pane.path().getParent(), WorkspaceFiles.path(file)),
                        pane.canvas().pixelAt(pane.canvas().toControl(event.x, event.y)));
            }
        });
    }

    /** Places a sprite once it has been read. */
    static void place(PixelPane pane, String file, Pixel at) {
        pane.resources().withSprite(file, () -> {
            pane.session().edit(Draft.class, "Add Sprite",
                    draft -> draft.add(new Content.SpriteFrame(at.x(), at.y(), file, 0), Ink.SET));
            pane.run(new ToolCommand(Tool.ARROW));
        });
    }
}
