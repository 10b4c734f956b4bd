package org.glcdstudio.core.document;

import java.util.stream.IntStream;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;

/**
 * A needle that turns about a point as a number grows. Angles are whole degrees, clockwise from straight up. Only whole
 * numbers are used, so that a microcontroller gets the same pixels.
 *
 * @param inner how far from the point the needle starts
 * @param from  its angle at the lowest value
 * @param to    its angle at the highest value
 */
public record Gauge(int x, int y, int radius, int inner, int from, int to, NumberVariable variable)
        implements LiveContent {
    public static final int USUAL_FROM = -120;
    public static final int USUAL_TO = 120;
    public static final int LARGEST_ANGLE = 360;
    /** The sine of a right angle, in the units of {@link #sine}. */
    public static final int SINE_ONE = 1 << 14;

    @Override
    public Gauge with(Variable other) {
        return new Gauge(x, y, radius, inner, from, to, (NumberVariable) other);
    }

    @Override
    public Gauge moved(int dx, int dy) {
        return new Gauge(x + dx, y + dy, radius, inner, from, to, variable);
    }

    /** The sine of 0 to 90 degrees, times {@link #SINE_ONE} and rounded. */
    public static int sine(int degrees) {
        return (int) Math.round(StrictMath.sin(StrictMath.toRadians(degrees)) * SINE_ONE);
    }

    /** A length times the sine of any angle, with halves rounded away from zero. */
    private static int along(int length, int degrees) {
        int turned = Math.floorMod(degrees, 360);
        int size = (length * sine(Math.min(turned % 180, 180 - turned % 180)) + SINE_ONE / 2) / SINE_ONE;
        return turned < 180 ? size : -size;
    }

    /** The angle for the present value, rounded towards {@code from}. */
    public int angle() {
        return from + Integer.signum(to - from) * variable.share(variable.value(), Math.abs(to - from));
    }

    public Shape.Segment needle(int degrees) {
        return new Shape.Segment(x + along(inner, degrees), y - along(inner, degrees + 90), x + along(radius, degrees),
                y - along(radius, degrees + 90));
    }

    @Override
    public Content.Figure still(References references) {
        return new Content.Figure(needle(angle()));
    }

    /** All that the needle can touch. */
    public Rect sweep() {
        return IntStream.rangeClosed(Math.min(from, to), Math.max(from, to))
                .mapToObj(degrees -> needle(degrees).bounds())
                .reduce(Rect.EMPTY, Rect::union);
    }

    @Override
    public Rect bounds(References references) {
        return sweep();
    }
}
