package org.glcdstudio.composer;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.core.font.TextBlock;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.font.StandIns;

/** Seeded shapes and pictures for property tests. */
public final class RandomPictures {
    private RandomPictures() {
    }

    public static Shape shape(Random random, Panel panel) {
        int reach = random.nextBoolean() ? 6 : 1000;
        Supplier<Pixel> point = () -> new Pixel(random.nextInt(Math.min(reach, panel.width())),
                random.nextInt(Math.min(reach, panel.height())));
        Pixel a = point.get();
        Pixel b = point.get();
        return switch (random.nextInt(7)) {
            case 0 -> new Shape.Dot(a.x(), a.y());
            case 1 -> new Shape.Segment(a.x(), a.y(), b.x(), random.nextBoolean() ? a.y() : b.y());
            case 2 -> new Shape.Box(Rect.spanning(a, b), random.nextBoolean() ? 0 : random.nextInt(20),
                    random.nextBoolean());
            case 3 -> new Shape.Circle(a.x(), a.y(), b.y(), random.nextBoolean());
            case 4 -> new Shape.Ellipse(Rect.spanning(a, b), random.nextBoolean());
            default -> {
                boolean closed = random.nextBoolean();
                yield new Shape.Polygon(Stream.generate(point).limit(2 + random.nextInt(4)).toList(), closed,
                        closed && random.nextBoolean());
            }
        };
    }

    public static Bitmap noise(long seed, int width, int height) {
        byte[] bytes = new byte[Packing.PAGES.length(width, height)];
        new Random(seed).nextBytes(bytes);
        return Packing.PAGES.unpack(bytes, width, height);
    }

    /** Shapes, text and a patch of noise, as real screens have. */
    public static Bitmap picture(Panel panel, Random random) {
        Bitmap picture = new Bitmap(panel.width(), panel.height());
        for (int i = random.nextInt(7); i > 0; i--) {
            shape(random, panel).draw(picture, Ink.values()[random.nextInt(3)]);
        }
        new TextBlock(random.nextInt(60), random.nextInt(60), "BOB 808 BOB", StandIns.MEDIUM, Alignment.LEFT)
                .draw(picture, Ink.XOR);
        byte[] noise = new byte[random.nextInt(8) == 0 ? 4096 : 40];
        random.nextBytes(noise);
        picture.draw(
                Packing.PAGES.unpack(noise, noise.length == 40 ? 20 : panel.width(),
                        noise.length == 40 ? 13 : panel.height()),
                noise.length == 40 ? random.nextInt(120) : 0, noise.length == 40 ? random.nextInt(60) : 0, Ink.XOR);
        return random.nextInt(4) == 0 ? picture.inverted() : picture;
    }
}
