package org.glcdstudio.panels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.core.font.Alignment;
import org.glcdstudio.core.font.TextBlock;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.Command;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.storage.SlotWrite;
import org.glcdstudio.panels.trace.Trace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each firmware's portable drawing, played in its emulator and compared with what the host draws. */
class DrawingTest {
    private static final List<Shape> SHAPES = List.of(new Shape.Dot(5, 6), new Shape.Segment(3, 9, 40, 9),
            new Shape.Segment(7, 30, 7, 2), new Shape.Segment(2, 2, 22, 22),
            new Shape.Box(new Rect(3, 5, 30, 20), 0, false), new Shape.Box(new Rect(3, 5, 30, 20), 0, true),
            new Shape.Box(new Rect(3, 5, 2, 20), 0, false), new Shape.Box(new Rect(0, 0, 128, 64), 0, true),
            new Shape.Box(new Rect(3, 5, 30, 20), 4, false), new Shape.Circle(20, 20, 1, false),
            new Shape.Polygon(List.of(new Pixel(2, 2), new Pixel(30, 9), new Pixel(9, 30)), true, false),
            new Shape.Polygon(List.of(new Pixel(20, 2), new Pixel(30, 12), new Pixel(10, 12)), true, true));

    static List<String> panels() {
        return Panels.ids();
    }

    static List<String> drawingPanels() {
        return Panels.all().stream().filter(panel -> !panel.drawing().hasOnlyPictures()).map(Panel::id).toList();
    }

    private static void assertLeaves(Panel panel, Bitmap before, List<Command> commands, Bitmap after) {
        Trace trace = Trace.of(panel.showing(before), Program.of(panel.codec(), commands));
        assertEquals(after, trace.frame(), commands::toString);
        assertEquals(Optional.empty(), trace.emulator().doubt(), commands::toString);
    }

    @ParameterizedTest
    @MethodSource("drawingPanels")
    void aShapeThatTheFirmwareHasACommandForGivesTheHostsPixels(String id) {
        Panel panel = PlayedStream.panel(id);
        Bitmap before = Noise.of(40, 32).crop(panel.bounds());
        for (Shape shape : SHAPES) {
            // The stock firmware's circle is its own.
            for (Ink ink : id.contains("stock") && shape instanceof Shape.Circle ? List.<Ink>of()
                    : List.of(Ink.SET, Ink.CLEAR, Ink.XOR)) {
                Bitmap after = before.copy();
                shape.draw(after, ink);
                panel.drawing().shape(shape, ink).ifPresent(commands -> assertLeaves(panel, before, commands, after));
            }
        }
        assertTrue(SHAPES.subList(0, 3).stream().allMatch(line -> panel.drawing().shape(line, Ink.SET).isPresent()));
    }

    @ParameterizedTest
    @MethodSource("panels")
    void uploadsChangesAndBlitsLeaveExactlyTheirPicture(String id) {
        Panel panel = PlayedStream.panel(id);
        Drawing drawing = panel.drawing();
        Bitmap before = Noise.of(40, 32).crop(panel.bounds());
        assertLeaves(panel, before.inverted(), drawing.upload(before), before);
        for (Rect area : List.of(new Rect(3, 8, 20, 8), new Rect(3, 10, 9, 3), new Rect(5, 3, 60, 21))) {
            for (Ink ink : Ink.values()) {
                Bitmap picture = Noise.of(area.width(), area.height());
                Bitmap after = before.copy();
                after.draw(picture, area.x(), area.y(), ink);
                assertLeaves(panel, before, drawing.change(before, after), after);
                drawing.blit(picture, area.x(), area.y(), ink)
                        .ifPresent(blit -> assertLeaves(panel, before, blit, after));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("drawingPanels")
    void textOnEveryPanelsGridIsPrintedByTheFirmware(String id) {
        Panel panel = PlayedStream.panel(id);
        List<Command> commands = panel.drawing()
                .text(new TextBlock(24, 16, "Hi 5", panel.fonts().get(0), Alignment.LEFT), 0, Ink.COPY).orElseThrow();
        assertEquals(PlayedStream.expect(panel).text(0, 24, 16, "Hi 5").pixels(),
                Trace.of(panel, Program.of(panel.codec(), commands)).frame());
    }

    @ParameterizedTest
    @MethodSource("panels")
    void theBacklightGoesFullyOnAndOff(String id) {
        Panel panel = PlayedStream.panel(id);
        for (int percent : new int[] {0, 100}) {
            assertEquals(percent, Trace.of(panel, Program.of(panel.codec(), panel.drawing().backlight(percent)))
                    .emulator().backlight());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sparkfun-alt-128x64", "sparkfun-holt"})
    void stripesRepeatFromTheTopRowAndAStampDrawsTheSprite(String id) throws Exception {
        Panel panel = PlayedStream.panel(id);
        Bitmap blank = new Bitmap(128, 64);
        assertLeaves(panel, blank, panel.drawing().stripes(new Rect(2, 8, 3, 16), 0x01).orElseThrow(),
                PlayedStream.expect(panel).rows(2, 8, "###").rows(2, 16, "###").pixels());
        SlotWrite write = panel.storage().write(panel.storage().slot(true, 2).orElseThrow(), Bitmap.of("#.", ".#"),
                Place.of("a"));
        assertLeaves(panel.holding(List.of(write)), blank,
                List.of(panel.drawing().stamp(2, new Rect(9, 7, 2, 2), Ink.SET).orElseThrow()),
                PlayedStream.expect(panel).rows(9, 7, "#.", ".#").pixels());
    }
}
