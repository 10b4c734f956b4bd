package org.glcdstudio.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.document.Project;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.Output;
import org.glcdstudio.formats.image.Images;
import org.junit.jupiter.api.Test;

/** The one Export, and pictures for a panel whose pixels are not square. */
class ExportTest extends InProject {
    private static Combo formats() {
        return Robot.field("Format:", Combo.class);
    }

    private static void begin(String purpose) throws Exception {
        Robot.click("File/Export");
        Robot.press(purpose);
    }

    private static void end(String button) {
        Robot.press(button);
        Robot.await("the dialog to close", () -> Robot.dialogs().isEmpty());
    }

    private Sprite image(String name) throws InputException {
        return Images.read(Place.of(name), Input.bytes(folder().resolve(name))).convert(Conversion.PLAIN);
    }

    @Test
    void aPictureIsScaledAndItsFormatRemembered() throws Exception {
        open("dot.sprite", DOT);
        begin("A picture");
        Robot.choose(formats(), "BMP");
        Robot.spin("Scale:", 3);
        Robot.read("6\u00d76 pixels");
        end("Export");
        Robot.read("Wrote dot.bmp");
        assertEquals(new Bitmap(6, 6).inverted(), image("export/dot.bmp").picture(0));
        Robot.command("org.glcdstudio.ui.pixel.export", null);
        assertTrue(Robot.ask(formats()::getText).startsWith("BMP"));
        end("Cancel");
    }

    @Test
    void aProtonHasTallDotsAndItsOwnFormatFirst() throws Exception {
        setProject(Project.of("proton-binary"));
        open("dot.sprite", DOT);
        begin("My program");
        assertEquals("PROTON CDATA (.bas)", Robot.ask(formats()::getItems)[0]);
        Robot.find("the code", Text.class, text -> text.getText().toUpperCase(Locale.ROOT).contains("CDATA $"));
        Robot.press("A picture");
        Robot.choose(formats(), "PNG");
        Robot.press("Like the glass");
        end("Export");
        assertEquals(new Rect(0, 0, 8, 12), image("export/dot.png").picture(0).bounds());
    }

    @Test
    void aLiveScreenLeadsToGenerateCode() throws Exception {
        open("live.screen", "glcd-screen 2\nsize 128 64\nvar choice number 0 5 = 0\n");
        begin("A stream for the panel");
        Robot.read("This freezes the screen");
        Robot.press("My program");
        Robot.press("Continue");
        Robot.await("Generate Code",
                () -> Robot.dialogs().stream().map(Shell::getText).toList().equals(List.of("Generate Code")));
        end("Cancel");
    }

    @Test
    void aScriptBecomesAPictureAndTheStreamCommandOpensAtItsPurpose() throws Exception {
        open("a.glcd", "pixel 3 4");
        begin("A picture");
        Robot.choose(formats(), "PNG");
        end("Export");
        assertEquals(new Rect(3, 4, 1, 1), image("export/a.png").picture(0).inkBounds());
        Robot.command("org.glcdstudio.ui.composer.exportStream", null);
        assertEquals("Binary (.bin)", Robot.ask(formats()::getItems)[0]);
        end("Cancel");
    }

    @Test
    void aFontsSpecimenHoldsItsGlyphs() throws Exception {
        open("f.font", FONT);
        begin("A picture");
        Robot.choose(formats(), "PNG");
        end("Export");
        assertEquals(new Rect(1, 1, 2, 3), image("export/f.png").picture(0).inkBounds());
    }

    @Test
    void aSquareImportedForAProtonIsSquareOnTheGlassUnlessThatIsTurnedOff() throws Exception {
        setProject(Project.of("proton-binary"));
        open("a.glcd", "clear");
        Output.write(folder().resolve("square.png"), Images.png(new Bitmap(200, 200).inverted()));
        Robot.command("org.glcdstudio.ui.pixel.importPicture", folder().resolve("square.png"));
        Robot.press("Import");
        editor("square.screen");
        awaitPanel("96 columns", frame -> frame.inkBounds().equals(new Rect(16, 0, 96, 64)));
        Robot.command("org.glcdstudio.ui.pixel.importPicture", folder().resolve("square.png"));
        Robot.press("Keep the shape on this panel, whose pixels are not square");
        Robot.press("Import");
        editor("square2.screen");
        awaitPanel("64 columns", frame -> frame.inkBounds().equals(new Rect(32, 0, 64, 64)));
    }

    @Test
    void anAnimationShowsItsSizeAndIsNotOfferedAsAScreen() throws Exception {
        open("two.sprite", DOT + "\nframe 100\n#.\n.#\n");
        Robot.show(IPageLayout.ID_PROP_SHEET);
        Robot.read("2\u00d72, 2 frames");
        begin("A picture");
        assertEquals(List.of(), Stream.of(Robot.ask(formats()::getItems)).filter(each -> each.contains("(.screen)"))
                .toList());
        end("Cancel");
    }

    @Test
    void anAnimationSaysWhereItsTimesAreLeftOut() throws Exception {
        open("two.sprite", DOT + "\nframe 100\n#.\n.#\n");
        begin("My program");
        for (String format : List.of("Raw bytes: Page order, top row in bit 0", "XBM, as for")) {
            Robot.choose(formats(), "Arduino: Adafruit GFX");
            Robot.find("the table of times", Text.class, text -> text.getText().contains("_delays"));
            Robot.choose(formats(), format);
            Robot.read("The frames' times are left out.");
        }
        end("Cancel");
    }

    @Test
    void anImportedArrayRemembersWhatItWasLastExportedFor() throws Exception {
        open("dot.sprite", DOT);
        Output.write(folder().resolve("icon.txt"), Output.utf8("""
                const uint8_t PROGMEM icon[] = {0x80, 0x40};
                void loop() { display.drawBitmap(0, 0, icon, 8, 2, 1); }
                """));
        Robot.command("org.glcdstudio.ui.pixel.importPicture", folder().resolve("icon.txt"));
        Robot.press("Import");
        editor("icon.sprite");
        begin("A picture");
        Robot.choose(formats(), "BMP");
        end("Export");
        Robot.click("File/Export");
        assertTrue(Robot.ask(formats()::getText).startsWith("BMP"));
        Robot.press("My program");
        assertTrue(Robot.ask(formats()::getText).startsWith("Arduino: Adafruit GFX"));
        end("Cancel");
    }
}
