package org.glcdstudio.ui.widgets;

import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.glcdstudio.core.Bitmap;

/** A scrolling grid of small pictures with captions, of which one is chosen. It paints only what is in sight. */
public final class CellGrid extends Canvas {
    private static final int CAPTION = 16;
    private final int side;
    private final IntConsumer chosen;
    private IntFunction<Bitmap> picture = index -> new Bitmap(0, 0);
    private IntFunction<String> caption = index -> "";
    private int count;
    private int selected = -1;

    /** @param style {@code SWT.H_SCROLL} for one row, or {@code SWT.V_SCROLL} for rows that wrap */
    public CellGrid(Composite parent, int style, int side, IntConsumer chosen) {
        super(parent, style | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        this.side = side;
        this.chosen = chosen;
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> scroll(true));
        addListener(SWT.MouseDown, event -> {
            setFocus();
            indexAt(new Point(event.x, event.y)).ifPresent(chosen);
        });
        addListener(SWT.KeyDown, this::key);
        addListener(SWT.Traverse, event -> event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        bar().addListener(SWT.Selection, event -> redraw());
    }

    public void show(int newCount, int newSelected, IntFunction<Bitmap> pictures, IntFunction<String> captions) {
        boolean moved = newSelected != selected;
        count = newCount;
        selected = newSelected;
        picture = pictures;
        caption = captions;
        scroll(moved);
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        return new Point(4 * side, side + CAPTION + 4);
    }

    private boolean isRow() {
        return getHorizontalBar() != null;
    }

    private ScrollBar bar() {
        return isRow() ? getHorizontalBar() : getVerticalBar();
    }

    private int columns() {
        return Math.max(1, isRow() ? count : getClientArea().width / side);
    }

    private Rectangle cell(int index) {
        return new Rectangle(index % columns() * side - (isRow() ? bar().getSelection() : 0),
                index / columns() * (side + CAPTION) - (isRow() ? 0 : bar().getSelection()), side, side + CAPTION);
    }

    private void scroll(boolean reveal) {
        int step = isRow() ? side : side + CAPTION;
        int window = Math.max(1, isRow() ? getClientArea().width : getClientArea().height);
        int start = (isRow() ? selected : selected / columns()) * step;
        int position =
                reveal ? Math.min(start, Math.max(bar().getSelection(), start + step - window)) : bar().getSelection();
        bar().setValues(Math.max(0, position), 0,
                Math.max(window, (isRow() ? count : (count + columns() - 1) / columns()) * step), window, step / 2,
                window);
        redraw();
    }

    private void key(Event event) {
        int next = selected + switch (event.keyCode) {
            case SWT.ARROW_LEFT -> -1;
            case SWT.ARROW_RIGHT -> 1;
            case SWT.ARROW_UP -> -columns();
            case SWT.ARROW_DOWN -> columns();
            default -> 0;
        };
        if (next != selected && next >= 0 && next < count) {
            chosen.accept(next);
        }
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(getParent());
        gc.setBackground(getParent().getBackground());
        gc.fillRectangle(getClientArea());
        gc.setFont(JFaceResources.getResources().get(FontDescriptor.createFrom(getFont()).setHeight(8)));
        for (int index = 0; index < count; index++) {
            Rectangle cell = cell(index);
            if (cell.intersects(getClientArea())) {
                if (index == selected) {
                    gc.setBackground(Theme.ACCENT);
                    gc.fillRoundRectangle(cell.x, cell.y + 1, cell.width, cell.height - 1, 6, 6);
                }
                gc.setBackground(theme.paper());
                gc.fillRectangle(cell.x + 3, cell.y + 4, side - 6, side - 6);
                gc.setForeground(theme.backdrop());
                gc.drawRectangle(cell.x + 3, cell.y + 4, side - 7, side - 7);
                Pictures.thumbnail(gc, picture.apply(index), new Rectangle(cell.x + 4, cell.y + 5, side - 8, side - 8),
                        theme);
                String text = caption.apply(index);
                gc.setForeground(index == selected ? Theme.colour(0xffffff) : theme.faint());
                gc.drawString(text, cell.x + (side - gc.stringExtent(text).x) / 2, cell.y + side, true);
            }
        }
    }

    public OptionalInt indexAt(Point point) {
        return IntStream.range(0, count).filter(index -> cell(index).contains(point)).findFirst();
    }
}
