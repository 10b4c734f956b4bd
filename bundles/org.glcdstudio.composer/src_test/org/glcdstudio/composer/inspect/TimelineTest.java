package org.glcdstudio.composer.inspect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.glcdstudio.composer.Composer;
import org.glcdstudio.composer.Goal;
import org.glcdstudio.composer.Target;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.panels.catalog.Panels;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private static final Path FILE = Path.of("a.glcd");
    private static final String SCRIPT = "line 0 0 9 0\nwait 500\npixel 3 0 clear\npixel 5 5";

    private static Timeline of(String id, String script) throws InputException {
        return new Timeline(new Composer(Target.of(Panels.find(id).orElseThrow()), Goal.NONE).script(FILE, script)
                .checked().trace());
    }

    @Test
    void steppingBackAndForthShowsThePanelAfterEachCommand() throws Exception {
        Timeline timeline = of("sparkfun-holt", SCRIPT);
        assertEquals(List.of(9, 10, 10, 0, 9),
                Stream.of(2, 1, 3, 0, 2).map(steps -> timeline.after(steps).frame().count()).toList());
    }

    @Test
    void linesStepsAndPixelsLeadToEachOther() throws Exception {
        Timeline timeline = of("sparkfun-alt-128x64", SCRIPT);
        Place third = timeline.origin(1).orElseThrow();
        assertEquals(3, third.line());
        assertTrue(timeline.startsStatement(1));
        assertArrayEquals(new int[] {1}, timeline.stepsOf(third));
        assertEquals(new Rect(3, 0, 1, 1), timeline.changedBy(new int[] {1}).inkBounds());
        assertEquals(10, timeline.changedBy(new int[] {0}).count(), "Clearing the splash screen does not count");
        assertEquals(OptionalInt.of(1), timeline.lastToDraw(new Pixel(3, 0), 3));
        assertEquals(OptionalInt.of(0), timeline.lastToDraw(new Pixel(3, 0), 1));
        assertEquals(OptionalInt.empty(), timeline.lastToDraw(new Pixel(50, 50), 3));
    }

    @Test
    void aFilmHoldsAPictureThroughAWaitAndRestsOnTheLast() throws Exception {
        List<Sprite.Frame> frames = of("sparkfun-holt", SCRIPT).film().frames();
        assertEquals(new Rect(0, 0, 10, 1), frames.get(0).pixels().inkBounds());
        assertEquals(500, frames.get(0).millis(), 20);
        assertEquals(new Rect(0, 0, 10, 6), frames.get(frames.size() - 1).pixels().inkBounds());
        assertTrue(frames.get(frames.size() - 1).millis() >= 1000);
    }

    @Test
    void halfWayThroughAScrollOrAnUploadHalfOfItShows() throws Exception {
        Timeline scroll = of("proton-binary", "pixel 0 0\nscroll_right 100");
        assertEquals(50, scroll.frameAt(scroll.trace().micros() / 2).inkBounds().x(), 2);
        Timeline upload = of("proton-binary", "upload" + " 255".repeat(1024));
        assertEquals(128 * 32, upload.frameAt(upload.trace().micros() / 2).count(), 256);
    }
}
