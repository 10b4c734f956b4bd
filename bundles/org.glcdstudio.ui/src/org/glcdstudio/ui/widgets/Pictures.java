package org.glcdstudio.ui.widgets;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.image.Greyscale;

/** Puts bitmaps on the screen with sharp edges at any size. */
public final class Pictures {
    private Pictures() {
    }

    public static ImageData data(Bitmap picture, RGB off, RGB on) {
        return new ImageData(picture.width(), picture.height(), 1, new PaletteData(off, on), 1,
                Packing.ROWS.pack(picture));
    }

    /** Draws a picture over an area. With no colour for off, those pixels are left as they are. */
    public static void draw(GC gc, Bitmap picture, Rectangle area, @Nullable Color off, Color on) {
        if (picture.bounds().isEmpty() || area.isEmpty()) {
            return;
        }
        ImageData data = data(picture,
                off == null ? new RGB(on.getRed() ^ 1, on.getGreen(), on.getBlue()) : off.getRGB(), on.getRGB());
        data.transparentPixel = off == null ? 0 : -1;
        // Left to itself, SWT would blur the pixels for a HiDPI screen.
        Image image = new Image(gc.getDevice(), (ImageDataProvider) zoom -> zoom == 100 ? data
                : data.scaledTo(Math.round(data.width * zoom / 100f), Math.round(data.height * zoom / 100f)));
        gc.setAntialias(SWT.OFF);
        gc.setInterpolation(area.width < picture.width() ? SWT.HIGH : SWT.NONE);
        gc.drawImage(image, 0, 0, data.width, data.height, area.x, area.y, area.width, area.height);
        image.dispose();
    }

    /** The largest area of a picture's shape in the middle of a box: a whole multiple of its size if it fits at all. */
    public static Rectangle fit(Rect picture, Rectangle box, int mostZoom) {
        double scale = Math.min((double) box.width / Math.max(1, picture.width()),
                (double) box.height / Math.max(1, picture.height()));
        scale = scale >= 1 ? Math.min(mostZoom, Math.floor(scale)) : scale;
        int width = (int) Math.max(1, picture.width() * scale);
        int height = (int) Math.max(1, picture.height() * scale);
        return new Rectangle(box.x + (box.width - width) / 2, box.y + (box.height - height) / 2, width, height);
    }

    /** Draws a picture as ink on paper in the middle of a box. */
    public static void thumbnail(GC gc, Bitmap picture, Rectangle box, Theme theme) {
        draw(gc, picture, fit(picture.bounds(), box, 8), theme.paper(), theme.ink());
    }

    public static ImageData data(Greyscale picture) {
        RGB[] shades = new RGB[256];
        Arrays.setAll(shades, shade -> new RGB(shade, shade, shade));
        ImageData data = new ImageData(picture.width(), picture.height(), 8, new PaletteData(shades));
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                data.setPixel(x, y, picture.get(x, y));
            }
        }
        return data;
    }

    public static Greyscale shades(ImageData data) {
        return new Greyscale(data.width, data.height, (x, y) -> {
            int pixel = data.getPixel(x, y);
            RGB colour = data.palette.getRGB(pixel);
            return Greyscale.luma(
                    (data.transparentPixel != -1 && pixel == data.transparentPixel ? 0 : data.getAlpha(x, y)) << 24
                            | colour.red << 16 | colour.green << 8 | colour.blue);
        });
    }

    /** Writes a line or two in the middle of an area. */
    public static void caption(GC gc, String text, Rectangle area, Color colour) {
        TextLayout layout = new TextLayout(gc.getDevice());
        layout.setFont(gc.getFont());
        layout.setText(text);
        layout.setAlignment(SWT.CENTER);
        layout.setWidth(Math.max(1, area.width));
        gc.setForeground(colour);
        layout.draw(gc, area.x, area.y + (area.height - layout.getBounds().height) / 2);
        layout.dispose();
    }
}
