package org.glcdstudio.panels;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Optional;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.catalog.Panels;
import org.glcdstudio.panels.command.Program;
import org.glcdstudio.panels.emulation.Note;
import org.glcdstudio.panels.trace.Trace;

/** A stream as a manual spells it, played on a panel. */
public record PlayedStream(Panel panel, Trace trace) {
    /** Each character of the text is a byte. */
    public static PlayedStream on(Panel panel, String bytes) {
        return new PlayedStream(panel, Trace.of(panel, Program.of(bytes.getBytes(StandardCharsets.ISO_8859_1))));
    }

    public static PlayedStream hex(Panel panel, String hex) {
        return new PlayedStream(panel, Trace.of(panel, Program.of(HexFormat.of().parseHex(hex.replace(" ", "")))));
    }

    public static Panel panel(String id, String... options) {
        Panel panel = Panels.find(id).orElseThrow();
        for (String option : options) {
            panel = panel.with(panel.setup().withOption(option.split("=")[0], option.split("=")[1]));
        }
        return panel;
    }

    /** An expected picture, which starts blank. */
    public static ExpectedPicture expect(Panel panel) {
        return new ExpectedPicture(panel, new Bitmap(panel.width(), panel.height()));
    }

    /** A picture that is built from what a manual says, with no emulator. */
    public record ExpectedPicture(Panel panel, Bitmap pixels) {
        public ExpectedPicture text(int font, int x, int y, String text) {
            panel.fonts().get(font).draw(pixels, x, y, text);
            return this;
        }

        public ExpectedPicture fill(int x1, int y1, int x2, int y2, Ink ink) {
            pixels.fill(Rect.spanning(x1, y1, x2, y2), ink);
            return this;
        }

        public ExpectedPicture box(int x1, int y1, int x2, int y2) {
            return fill(x1, y1, x2, y2, Ink.SET).fill(x1 + 1, y1 + 1, x2 - 1, y2 - 1, Ink.CLEAR);
        }

        public ExpectedPicture rows(int x, int y, String... rows) {
            pixels.draw(Bitmap.of(rows), x, y, Ink.COPY);
            return this;
        }
    }

    public PlayedStream shows(ExpectedPicture expected) {
        assertEquals(expected.pixels(), trace.frame());
        return this;
    }

    public PlayedStream answers(String bytes) {
        assertEquals(bytes, new String(trace.replies(), StandardCharsets.ISO_8859_1));
        return this;
    }

    public PlayedStream notes(Note.NoteKind kind) {
        assertTrue(trace.steps().stream().flatMap(step -> step.notes().stream()).anyMatch(note -> note.kind() == kind),
                kind.name());
        return this;
    }

    public PlayedStream isExact() {
        assertEquals(Optional.empty(), trace.emulator().doubt());
        return this;
    }

    public String state(String title) {
        return String.valueOf(trace.emulator().state().get(title));
    }
}
