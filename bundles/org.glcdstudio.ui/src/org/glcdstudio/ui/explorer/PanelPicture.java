package org.glcdstudio.ui.explorer;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.font.StandIns;
import org.glcdstudio.ui.widgets.GlassColours;
import org.glcdstudio.ui.widgets.Pictures;
import org.glcdstudio.ui.widgets.Theme;

/** A small picture of a panel in its own shape and colours, for the list of panels. */
final class PanelPicture {
    static final int WIDTH = 76;
    static final int HEIGHT = 42;
    private static final int RIM = 4;

    private PanelPicture() {
    }

    /** The caller disposes of it. */
    static Image of(Control list, Panel panel) {
        // A dot stands for two pixels of the panel, or more where that would not fit.
        double scale =
                Math.min(0.5, Math.min((WIDTH - 2.0 * RIM) / panel.width(), (HEIGHT - 2.0 * RIM) / panel.height()));
        Bitmap picture = example((int) (panel.width() * scale), (int) (panel.height() * scale));
        Rectangle dots = new Rectangle((WIDTH - picture.width()) / 2, (HEIGHT - picture.height()) / 2, picture.width(),
                picture.height());
        GlassColours colours = GlassColours.of(panel, 100);
        Color around = list.getBackground();
        return new Image(list.getDisplay(), (ImageGcDrawer) (gc, width, height) -> {
            gc.setBackground(around);
            gc.fillRectangle(0, 0, width, height);
            gc.setBackground(Theme.colour(0x2b2e33));
            gc.fillRoundRectangle(dots.x - RIM, dots.y - RIM, dots.width + 2 * RIM, dots.height + 2 * RIM, 6, 6);
            gc.setBackground(colours.background());
            gc.fillRectangle(dots.x - 2, dots.y - 2, dots.width + 4, dots.height + 4);
            Pictures.draw(gc, picture, dots, colours.background(), colours.on());
        }, WIDTH, HEIGHT);
    }

    /** A title bar, a reading and a row of columns. */
    private static Bitmap example(int width, int height) {
        Bitmap picture = new Bitmap(width, height);
        picture.fill(new Rect(0, 0, width, height / 6), Ink.SET);
        StandIns.MEDIUM.draw(picture, 1, height * 7 / 12 - 3, "21.5");
        for (int x = 27; x + 2 < width; x += 4) {
            int top = height / 3 + x * 7 % (height / 2 + 1);
            picture.fill(new Rect(x, top, 3, height - top), Ink.SET);
        }
        return picture;
    }
}
