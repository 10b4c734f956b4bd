package org.glcdstudio.panels.alt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.glcdstudio.core.Rect;
import org.glcdstudio.panels.backpack.Backpack;

/** The page that shows from power-on until the first byte. */
record SplashScreen(AltDisplay display, AltSettings settings, AltSprites sprites, AltText text) {

    /** The right edge of the frame around the settings. */
    static final int FRAME_RIGHT = 100;

    /** Where the logo goes: in the middle if it is alone, else in the middle of what the frame leaves. */
    static Rect logoArea(Rect screen, Rect logo, boolean alone) {
        return logo.moved(AltSprites.centred(centre(screen.width(), alone), logo.width()),
                AltSprites.centred(screen.height() / 2, logo.height()));
    }

    private static int centre(int width, boolean alone) {
        return (width + (alone ? 0 : FRAME_RIGHT)) / 2;
    }

    void draw(boolean logoOnly) {
        sprites.draw(centre(display.width(), logoOnly), display.height() / 2, AltSprites.EEPROM,
                DrawMode.XOR | DrawMode.FILL);
        if (logoOnly) {
            return;
        }
        int top = display.height() / 2 - 32;
        new AltShapes(display).roundedBox(new Rect(0, top, FRAME_RIGHT + 1, 64), 8, DrawMode.XOR);
        int splash = settings.get(AltSettings.SPLASH);
        List<String> lines = List.of("Baudrate:" + baud(settings::get),
                "Splash  :" + (splash == 0 ? "off" : "on/" + splash),
                "CRLF    :" + onIfZero(settings.get(AltSettings.CRLF)),
                "Scroll  :" + onIfZero(settings.get(AltSettings.SCROLL)),
                "B'Light :" + settings.get(AltSettings.BACKLIGHT),
                "xon/xoff:" + settings.get(AltSettings.XON) + "/" + settings.get(AltSettings.XOFF), "Version :1.38");
        text.useFont(0);
        for (int i = 0; i < lines.size(); i++) {
            text.move(4, top + 4 + 8 * i);
            text.print(lines.get(i));
        }
    }

    /** The settings in words. */
    static Map<String, String> describe(IntUnaryOperator setting) {
        Map<String, String> words = new LinkedHashMap<>();
        words.put("Backlight", setting.applyAsInt(AltSettings.BACKLIGHT) + "%");
        words.put("Splash screen", switch (setting.applyAsInt(AltSettings.SPLASH)) {
            case 0 -> "off";
            case 2 -> "logo only";
            default -> "logo and information";
        });
        words.put("Reverse", onIfZero(setting.applyAsInt(AltSettings.REVERSE)));
        words.put("Baud rate", Integer.toString(baud(setting)));
        words.put("Start-up font", setting.applyAsInt(AltSettings.FONT) % 2 == 0 ? "5x8" : "3x6");
        words.put("Line feed returns", onIfZero(setting.applyAsInt(AltSettings.CRLF)));
        words.put("Scroll", onIfZero(setting.applyAsInt(AltSettings.SCROLL)));
        words.put("XON mark", Integer.toString(setting.applyAsInt(AltSettings.XON)));
        words.put("XOFF mark", Integer.toString(setting.applyAsInt(AltSettings.XOFF)));
        return words;
    }

    private static int baud(IntUnaryOperator setting) {
        return Backpack.BAUDS.get(Math.floorMod(setting.applyAsInt(AltSettings.BAUD) - 1, 6));
    }

    private static String onIfZero(int value) {
        return value == 0 ? "on" : "off";
    }
}
