package org.glcdstudio.ui.export;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Rect;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.code.ByteLines;
import org.glcdstudio.formats.image.DotStyle;
import org.glcdstudio.ui.widgets.Pictures;
import org.glcdstudio.ui.widgets.Theme;

/** Shows what a file will hold: a picture as a picture, which moves if it has frames, code as text, else bytes. */
final class ExportPreview extends Composite {
    private static final int SHOWN_BYTES = 6000;
    private static final int SHORTEST_FRAME_MILLIS = 20;
    private static final int MARGIN = 6;

    private final StackLayout stack = new StackLayout();
    private final Text text;
    private final Canvas canvas;
    private final Runnable advance = this::advance;
    private Optional<ExportedFile.ShownPicture> picture = Optional.empty();
    private int frame;

    ExportPreview(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(stack);
        text = new Text(this, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        canvas = new Canvas(this, SWT.DOUBLE_BUFFERED);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        stack.topControl = text;
        addListener(SWT.Dispose, event -> event.display.timerExec(-1, advance));
    }

    /** @param bare whether the bytes are no text, whatever they look like */
    void show(ExportedFile file, boolean bare) {
        byte[] start = Arrays.copyOf(file.bytes(), Math.min(SHOWN_BYTES, file.bytes().length));
        text.setText(file.picture().isPresent() ? ""
                : (Input.isText(start) && !bare ? Input.text(start)
                        : ByteLines.of(start, "", HexFormat.ofDelimiter(" "), ""))
                        + (start.length < file.bytes().length ? "\n... and more" : ""));
        turnTo(file.picture());
        // The lines that make a header portable would fill the view, and say nothing of its content.
        String code = Input.text(start);
        int preamble = code.indexOf(ByteLines.PROGMEM);
        if (preamble >= 0 && code.startsWith("#ifndef")) {
            text.setTopIndex((int) code.substring(0, preamble + ByteLines.PROGMEM.length()).lines().count());
        }
    }

    void clear() {
        text.setText("");
        turnTo(Optional.empty());
    }

    private void turnTo(Optional<ExportedFile.ShownPicture> next) {
        picture = next;
        frame = -1;
        stack.topControl = next.isPresent() ? canvas : text;
        layout();
        getDisplay().timerExec(-1, advance);
        advance();
    }

    private void advance() {
        picture.map(shown -> shown.frames().frames()).ifPresent(frames -> {
            frame = (frame + 1) % frames.size();
            canvas.redraw();
            if (frames.size() > 1) {
                getDisplay().timerExec(Math.max(SHORTEST_FRAME_MILLIS, frames.get(frame).millis()), advance);
            }
        });
    }

    private void paint(GC gc) {
        Rectangle all = canvas.getClientArea();
        gc.setBackground(Theme.of(getParent()).backdrop());
        gc.fillRectangle(all);
        picture.ifPresent(shown -> {
            Bitmap pixels = shown.frames().picture(frame);
            DotStyle style = shown.style();
            Rect size = new Rect(0, 0, pixels.width() * style.across(), pixels.height() * style.down());
            RGB[] colours = IntStream.of(style.palette()).mapToObj(each -> Theme.colour(each).getRGB())
                    .toArray(RGB[]::new);
            Image image = new Image(gc.getDevice(),
                    new ImageData(size.width(), size.height(), 8, new PaletteData(colours), 1, style.paint(pixels)));
            Rectangle area = Pictures.fit(size,
                    new Rectangle(MARGIN, MARGIN, all.width - 2 * MARGIN, all.height - 2 * MARGIN), 8);
            gc.setInterpolation(area.width < size.width() ? SWT.HIGH : SWT.NONE);
            gc.drawImage(image, 0, 0, size.width(), size.height(), area.x, area.y, area.width, area.height);
            image.dispose();
        });
    }
}
