package org.glcdstudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Button;
import org.eclipse.ui.IEditorPart;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Ink;
import org.glcdstudio.core.Pixel;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.core.draw.Shape;
import org.glcdstudio.device.port.Port;
import org.glcdstudio.device.port.Ports;
import org.glcdstudio.device.virtual.PanelServer;
import org.glcdstudio.device.virtual.VirtualLine;
import org.glcdstudio.device.virtual.VirtualPanel;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.image.Images;
import org.glcdstudio.ui.pixel.editor.PixelEditor;
import org.glcdstudio.ui.workspace.Editors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlashingTest extends InProject {

    @Test
    void aBmpIsImportedTouchedUpAndFlashedAsTheLogoThroughAPseudoTerminal(@TempDir Path outside) throws Exception {
        Bitmap logo = new Shape.Circle(7, 7, 7, false).mask(16, 16);
        Output.write(outside.resolve("mark.bmp"), Images.bmp(logo));
        open("start.glcd", "clear");
        Robot.command(Editors.IMPORT_PICTURE, outside.resolve("mark.bmp"));
        Robot.press("Import");
        IEditorPart editor = editor("mark.sprite");
        draw(pane(editor), 1, new Pixel(4, 7), new Pixel(10, 7));
        logo.fill(new Rect(4, 7, 7, 1), Ink.SET);
        Robot.await("the stroke", () -> holds(editor, logo));
        Robot.focus(pane(editor).canvas());
        Robot.keys("ctrl+s");
        Robot.await("the save", () -> !editor.isDirty());
        Robot.command("org.glcdstudio.ui.pixel.splash", null);
        Robot.until("the slot", () -> project().slots().equals(Map.of(0, "mark.sprite")));

        Process socat = new ProcessBuilder("socat", "pty,raw,echo=0,link=" + outside.resolve("near"),
                "pty,raw,echo=0,link=" + outside.resolve("far")).start();
        VirtualPanel virtual = new VirtualPanel(ALT);
        AtomicBoolean stop = new AtomicBoolean();
        try {
            Robot.await("the cable",
                    () -> Files.exists(outside.resolve("near")) && Files.exists(outside.resolve("far")));
            try (Port far = Ports.open(outside.resolve("far").toString(), ALT.baud())) {
                FutureTask<Boolean> server = new FutureTask<>(() -> {
                    new PanelServer(far, virtual).run(stop::get);
                    return true;
                });
                new Thread(server).start();
                choosePort(outside.resolve("near").toString());
                Robot.press("Flash Project...");
                Robot.press("Flash");
                Robot.read("Flashed 1 picture.");
                Robot.press("Disconnect");
                stop.set(true);
                assertTrue(server.get());
            }
        } finally {
            socat.destroy();
        }
        virtual.powerCycle(VirtualLine.wallClock());
        Bitmap splash = virtual.frame();
        assertTrue(IntStream.range(0, 112).anyMatch(x -> splash.crop(new Rect(x, 24, 16, 16)).equals(logo)),
                splash.toString());
    }

    private static boolean holds(IEditorPart editor, Bitmap expected) {
        return editor.isDirty()
                && ((PixelEditor) editor).pane().orElseThrow().session().committed().draft().view().equals(expected);
    }

    @Test
    void overwritingAFontOfTheEmulatedG12864NeedsAYes() throws Exception {
        Bitmap glyphs = new Bitmap(128, 64);
        glyphs.set(10, 0, true);
        Output.write(folder().resolve("font.png"), Images.png(glyphs));
        setProject(Project.of("g12864").withSlot(false, 15, "font.png"));
        open("bang.glcd", "use_font small\nprint \"!\"");
        awaitPanel("the project's glyph", frame -> frame.inkBounds().equals(new Rect(4, 0, 1, 1)));
        choosePort(VirtualLine.NAME);
        Robot.press("Flash Project...");
        Robot.find("a disabled Flash", Button.class,
                button -> button.getText().replace("&", "").equals("Flash") && !button.isEnabled());
        Robot.press("Yes, do that");
        Robot.press("Flash");
        Robot.read("Nothing could be read back");
        Robot.press("Send");
        Robot.read("Sent bang.glcd");
        awaitPanel("the flashed glyph",
                frame -> previews().playhead().isLive() && frame.inkBounds().equals(new Rect(4, 0, 1, 1)));
        Robot.press("Disconnect");
    }
}
