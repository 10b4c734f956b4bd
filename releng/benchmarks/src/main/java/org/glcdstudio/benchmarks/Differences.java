package org.glcdstudio.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Composition;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.composer.optimiser.PictureOptimiser;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.font.StandIns;
import org.glcdstudio.panels.storage.SlotWrite;

/**
 * The mean and the most bytes for pictures that differ from a stored screen in 12 neighbouring columns of one page.
 * Argument: a FOLDER of pictures, which serve as the stored screens.
 */
public final class Differences {
    private static final Rect PATCH = new Rect(0, 0, 12, 8);
    private static final int ROUNDS = 200;
    private static final int SLOT = 3;

    /** How the columns differ. */
    private enum Change {
        DIGITS("Two other digits"), PART("A part of another picture"), INVERSE("The columns inverted"), NOISE("Noise"),
        CHESSBOARD("A chessboard over its inverse");

        private final String title;

        Change(String title) {
            this.title = title;
        }
    }

    private record Difference(Bitmap stored, Bitmap picture) {
    }

    private Differences() {
    }

    public static void main(String[] arguments) throws IOException, InputException {
        Panel g12864 = Panels.find("g12864").orElseThrow();
        Panel proton = Panels.find("proton-binary").orElseThrow();
        List<Bitmap> pictures = Optimiser.pictures(Optimiser.files(Path.of(arguments[0])), proton);
        System.out.println("| Difference | `g12864` | `proton-binary` | Of those, rolled | Without rolling |");
        System.out.println("| --- | --- | --- | --- | --- |");
        for (Change change : Change.values()) {
            Random random = new Random(1);
            List<Difference> differences = new ArrayList<>();
            for (int round = 0; round < ROUNDS; round++) {
                differences.add(difference(change, pictures, random));
            }
            List<Composition> pausing = streams(proton, differences, true);
            long rolled = pausing.stream().filter(made -> !made.program().waits().isEmpty()).count();
            System.out.println("| " + String.join(" | ", change.title, cell(streams(g12864, differences, false)),
                    cell(pausing), Math.round(100.0 * rolled / ROUNDS) + "%", cell(streams(proton, differences, false)))
                    + " |");
        }
    }

    private static Difference difference(Change change, List<Bitmap> pictures, Random random) {
        Bitmap stored = pictures.get(random.nextInt(pictures.size())).copy();
        Rect area = place(stored, random);
        Bitmap patch = switch (change) {
            case DIGITS -> digits(random);
            case PART -> drawnPart(pictures, random);
            case INVERSE -> drawnPart(pictures, random).inverted();
            case NOISE -> pattern(random.ints(PATCH.width()).toArray());
            case CHESSBOARD -> pattern(0x55, 0xaa);
        };
        if (change != Change.PART && change != Change.NOISE) {
            stored.draw(change == Change.DIGITS ? digits(random) : patch.inverted(), area.x(), area.y(), Ink.COPY);
        }
        Bitmap picture = stored.copy();
        picture.draw(patch, area.x(), area.y(), Ink.COPY);
        return new Difference(stored, picture);
    }

    private static Rect place(Bitmap picture, Random random) {
        return PATCH.moved(random.nextInt(picture.width() - PATCH.width() + 1),
                PATCH.height() * random.nextInt(picture.height() / PATCH.height()));
    }

    /** A part of a picture that is not all of one colour. */
    private static Bitmap drawnPart(List<Bitmap> pictures, Random random) {
        Bitmap picture = pictures.get(random.nextInt(pictures.size()));
        Bitmap part = picture.crop(place(picture, random));
        return part.count() % PATCH.area() == 0 ? drawnPart(pictures, random) : part;
    }

    private static Bitmap digits(Random random) {
        Bitmap digits = new Bitmap(PATCH.width(), PATCH.height());
        StandIns.MEDIUM.draw(digits, 0, 0, String.valueOf(10 + random.nextInt(90)));
        return digits;
    }

    /** These columns, over and over. */
    private static Bitmap pattern(int... columns) {
        byte[] bytes = new byte[PATCH.width()];
        for (int x = 0; x < bytes.length; x++) {
            bytes[x] = (byte) columns[x % columns.length];
        }
        return Packing.PAGES.unpack(bytes, PATCH.width(), PATCH.height());
    }

    private static List<Composition> streams(Panel bare, List<Difference> differences, boolean pauses)
            throws InputException {
        List<Composition> streams = new ArrayList<>();
        for (Difference difference : differences) {
            List<SlotWrite> writes = List.of(bare.storage().write(bare.storage().slot(false, SLOT).orElseThrow(),
                    difference.stored(), Place.of("stored")));
            Panel panel = bare.with(bare.holding(writes).setup().withFlashed(writes));
            PictureOptimiser optimiser = new PictureOptimiser(panel, Goal.SIZE);
            Composition made = new Composer(Target.of(panel), pauses ? optimiser.withPauses() : optimiser)
                    .asset(Path.of("picture"), Sprite.of(difference.picture()), null);
            if (!made.trace().frame().equals(difference.picture())) {
                throw new IllegalStateException("A stream for " + panel.id() + " draws another picture.");
            }
            streams.add(made);
        }
        return streams;
    }

    private static String cell(List<Composition> streams) {
        IntSummaryStatistics bytes = streams.stream().mapToInt(made -> made.bytes().length).summaryStatistics();
        return String.format(Locale.ROOT, "%.0f, %d", bytes.getAverage(), bytes.getMax());
    }
}
