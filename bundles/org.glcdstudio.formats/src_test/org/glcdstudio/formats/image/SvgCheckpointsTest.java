package org.glcdstudio.formats.image;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.glcdstudio.core.Place;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SvgCheckpointsTest {
    private static final Place PLACE = Place.of("a.svg");
    private static final String HALF = "<rect width='2' height='4' fill='#fff'/>";

    /** A black left half, for which three shapes are drawn out of sight. */
    private static byte[] drawing(String around) throws Exception {
        return new SvgCleaner(PLACE).clean("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 4 4'>"
                + around.formatted(HALF.repeat(3), HALF.repeat(3).replace("#fff", "#000")) + "</svg>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<mask id='m'>%1$s</mask><rect width='4' height='4' mask='url(#m)'/>",
            "<pattern id='p' width='1' height='1'>%2$s</pattern><rect width='4' height='4' fill='url(#p)'/>",
            "<g opacity='.999'>%2$s</g>", "<defs><g id='g'>%2$s</g></defs><use href='#g'/>"})
    void aDrawingCanBeStoppedAfterEachShapeWhereverThatIs(String around) throws Exception {
        int[] checks = {0};
        BufferedImage image = Svg.render(PLACE, drawing(around), ImageHints.NONE, warning -> {}, () -> checks[0]++);
        assertTrue(checks[0] >= 3, () -> checks[0] + " checks");
        assertEquals(List.of(true, true, false, false),
                IntStream.range(0, 4).mapToObj(x -> image.getRGB(x, 0) >>> 24 > 127).toList());

        checks[0] = 0;
        assertThrows(CancellationException.class,
                () -> Svg.render(PLACE, drawing(around), ImageHints.NONE, warning -> {}, () -> {
                    checks[0]++;
                    throw new CancellationException();
                }));
        assertEquals(1, checks[0]);
    }
}
