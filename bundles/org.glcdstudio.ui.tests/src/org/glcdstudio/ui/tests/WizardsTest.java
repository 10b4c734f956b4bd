package org.glcdstudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.formats.document.ProjectFile;
import org.junit.jupiter.api.Test;

/** Making, importing and exporting files. */
class WizardsTest extends InProject {
    @Test
    void aNewProjectHasItsPanelAndAScript() throws Exception {
        Robot.click("File/New/Project");
        Robot.fill("Name:", "inner");
        Robot.fill("In folder:", folder().toString());
        Robot.fill("Panel:", "G12864");
        Robot.press("Create");
        StyledText script = textOf(editor("main.glcd"));
        Robot.await("the caret at the end", () -> script.getCaretOffset() == script.getCharCount());
        assertEquals("g12864", ProjectFile.open(folder().resolve("inner")).project().panel());
    }

    @Test
    void newFilesGetFreeNamesAndThePanelsSize() throws Exception {
        setProject(Project.of("sparkfun-alt-160x128"));
        open("screen.screen", BLANK_SCREEN);
        for (String made : List.of("Screen screen2.screen", "Sprite sprite.sprite", "Font font.font",
                "Script script.glcd")) {
            Robot.click("File/New/" + made.split(" ")[0]);
            Robot.press("Create");
            editor(made.split(" ")[1]);
        }
        assertTrue(text("screen2.screen").contains("size 160 128"));
        assertTrue(text("font.font").contains("glyph U+0041"));
        Robot.click("File/New/Script");
        Robot.fill("Name:", "script");
        Robot.find("the refusal", Text.class, text -> text.getText().contains("There is a file script.glcd already."));
        Robot.press("Cancel");
    }

    @Test
    void aSpriteIsExportedAsItsEditorShowsIt() throws Exception {
        open("dot.sprite", DOT);
        pixel("invert");
        Robot.click("File/Export");
        Robot.press("My program");
        Robot.choose(Robot.field("Format:", Combo.class), "Raw bytes: Page order, top row in bit 0");
        Robot.read("2 bytes.");
        Robot.press("Export");
        Robot.until("the file", () -> exists("export/dot.bin"));
        assertArrayEquals(new byte[2], Files.readAllBytes(folder().resolve("export/dot.bin")));
        Robot.await("the dialog to close", () -> Robot.dialogs().isEmpty());
    }

    @Test
    void anArrayGoesOutAsItCameIn() throws Exception {
        open("dot.sprite", DOT);
        Path sketch = Files.writeString(folder().resolve("walk.txt"), """
                #include <Adafruit_SSD1306.h>
                const uint8_t PROGMEM walk[2][2] = {{0x80, 0x40}, {0x20, 0x10}};
                void loop() { display.drawBitmap(0, 0, walk[i], 8, 2, 1); }
                """);
        Robot.command("org.glcdstudio.ui.pixel.importPicture", sketch);
        Robot.press("Import");
        editor("walk.sprite");
        Robot.click("File/Export");
        Robot.press("Export");
        Robot.until("the file", () -> exists("export/walk.h"));
        assertTrue(text("export/walk.h").contains("[] PROGMEM = {\n    0x80, 0x40,\n\n    0x20, 0x10,\n};"));
        Robot.await("the dialog to close", () -> Robot.dialogs().isEmpty());
    }

    @Test
    void aFontGoesOutAsBdfAndComesBack() throws Exception {
        open("f.font", FONT);
        Robot.click("File/Export");
        Robot.press("A font file");
        Robot.choose(Robot.field("Format:", Combo.class), "BDF");
        Robot.press("Export");
        Robot.await("the dialog to close", () -> Robot.dialogs().isEmpty());
        Robot.command("org.glcdstudio.ui.pixel.importFont", folder().resolve("export/f.bdf"));
        Robot.press("Import");
        editor("f2.font");
        assertEquals(FONT, text("f2.font"));
    }

    @Test
    void aClosedScriptIsExportedAndItsStreamDecoded() throws Exception {
        open("other.glcd", "clear");
        write("a.glcd", "pixel 3 4");
        select("a.glcd");
        Robot.click("File/Export");
        Robot.press("A stream for the panel");
        Robot.choose(Robot.field("Format:", Combo.class), "Binary");
        Robot.press("Export");
        Robot.await("the dialog to close", () -> Robot.dialogs().isEmpty());
        select("a.glcd");
        Robot.command("org.glcdstudio.ui.openFile", folder().resolve("export/a.bin"));
        Robot.press("Decode");
        editor("a2.glcd");
        awaitPanel("the pixel", frame -> frame.inkBounds().equals(new Rect(3, 4, 1, 1)));
    }

    @Test
    void theWelcomePageLeadsIntoTheSample() throws Exception {
        Robot.click("Help/Welcome");
        Link link = Robot.find("the link", Link.class, each -> each.getText().contains("Animate a sprite"));
        Robot.act(() -> link.notifyListeners(SWT.Selection, new Event()));
        assertEquals("fan.sprite", Robot.ask(editor("fan.sprite")::getTitle));
        Robot.click("Help/About GLCD Studio");
        Robot.read("MIT licence");
        Robot.press("Close");
    }
}
