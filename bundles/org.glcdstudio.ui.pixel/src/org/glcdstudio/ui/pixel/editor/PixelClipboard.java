package org.glcdstudio.ui.pixel.editor;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.core.image.Dither;
import org.glcdstudio.ui.pixel.tools.Tool;
import org.glcdstudio.ui.widgets.Pictures;

/** Pictures to and from the system's clipboard, as images that other programs understand. */
final class PixelClipboard {
    private PixelClipboard() {
    }

    static void put(Bitmap picture) {
        // Some programs cannot paste an image with a palette.
        ImageData data = new ImageData(picture.width(), picture.height(), 24, new PaletteData(0xff0000, 0xff00, 0xff));
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                data.setPixel(x, y, picture.get(x, y) ? 0 : 0xffffff);
            }
        }
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {data}, new Transfer[] {ImageTransfer.getInstance()});
        clipboard.dispose();
    }

    /** Pastes an image as a selection. One that is larger than the canvas is scaled down to fit it. */
    static void paste(PixelPane pane) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        Object image = clipboard.getContents(ImageTransfer.getInstance());
        clipboard.dispose();
        if (image instanceof ImageData data) {
            Rect canvas = pane.session().draft().view().bounds();
            boolean fits = data.width <= canvas.width() && data.height <= canvas.height();
            Bitmap picture = (fits ? Conversion.PLAIN : new Conversion(canvas.width(), canvas.height(),
                    Conversion.Fit.FIT, 0, 0, Dither.THRESHOLD, false)).apply(Pictures.shades(data));
            Rect selection = pane.session().state().selection();
            Pixel corner = selection.isEmpty() ? pane.canvas().pasteCorner() : new Pixel(selection.x(), selection.y());
            pane.run(new ToolCommand(Tool.SELECT));
            pane.session().apply("Paste",
                    state -> state.paste(picture, Math.max(0, Math.min(corner.x(), canvas.width() - picture.width())),
                            Math.max(0, Math.min(corner.y(), canvas.height() - picture.height()))));
        } else {
            Display.getCurrent().beep();
        }
    }
}
