package org.glcdstudio.ui.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Transform;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.PictureFormat;
import org.glcdstudio.formats.image.DotStyle;
import org.glcdstudio.panels.HostLanguage;
import org.glcdstudio.panels.Panel;
import org.glcdstudio.ui.widgets.GlassColours;

/** The formats for frames: as images, and as arrays for a program. */
final class PictureChoices {
    private static final List<PictureFormat> IMAGES = List.of(PictureFormat.PNG, PictureFormat.GIF, PictureFormat.BMP,
            PictureFormat.PBM, PictureFormat.SCREEN, PictureFormat.SPRITE);
    /** The formats that hold one picture, in which frames go side by side. */
    private static final Set<PictureFormat> SHEETS = Set.of(PictureFormat.PNG, PictureFormat.BMP, PictureFormat.PBM);
    private static final int FULL_BACKLIGHT = 100;
    private static final String NO_TIMES = "The frames' times are left out.";

    /** Gives the frames for a format, off the UI thread. */
    @FunctionalInterface
    interface FrameSource {
        Sprite frames(PictureFormat format) throws InputException;
    }

    private PictureChoices() {
    }

    /** @param moving whether it is an animation, for which GIF comes first and which a screen cannot hold */
    static List<ExportChoice> images(Panel panel, FrameSource source, boolean moving, List<String> remarks) {
        return IMAGES.stream().filter(format -> !(moving && format == PictureFormat.SCREEN))
                .sorted(Comparator.comparing(format -> !(moving && format == PictureFormat.GIF)))
                .map(format -> new ExportChoice(format.title(), format.extensions().get(0),
                        format == PictureFormat.PNG || format == PictureFormat.GIF
                                ? ExportChoice.ChoiceKind.COLOUR_PICTURE : ExportChoice.ChoiceKind.ONE_BIT_PICTURE,
                        (file, look) -> image(panel, format, source.frames(format), file, look, remarks)))
                .toList();
    }

    private static ExportedFile image(Panel panel, PictureFormat format, Sprite sprite, Path file, PictureLook look,
            List<String> given) throws InputException {
        boolean sheet = sprite.frames().size() > 1 && SHEETS.contains(format);
        Sprite frames = sheet ? Sprite.of(PictureFormat.sheet(sprite)) : sprite;
        DotStyle style = look.glass() ? GlassColours.of(panel, FULL_BACKLIGHT).dots(look.scale(),
                panel.model().pixelAspect(), frames.picture(0).bounds().equals(panel.bounds()))
                : DotStyle.plain(look.scale());
        style.checkSize(Place.of(file), frames);
        int width = frames.width() * style.across();
        int height = frames.height() * style.down();
        byte[] bytes;
        if (look.glass()) {
            bytes = format == PictureFormat.GIF ? style.gif(frames) : style.png(frames.picture(0));
        } else {
            bytes = format.write(file, List.of(new PictureFormat.Named(Input.stem(file),
                    frames.map(picture -> Transform.scale(picture, width, height)))));
        }
        List<String> remarks = new ArrayList<>(List.of(width + "\u00d7" + height + " pixels"
                + (frames.frames().size() > 1 ? ", " + Words.count(frames.frames().size(), "frame") : "") + "."));
        if (sheet) {
            remarks.add("The frames go side by side, as a sprite sheet.");
        }
        remarks.addAll(given);
        return new ExportedFile(bytes, remarks, Optional.of(new ExportedFile.ShownPicture(frames, style)));
    }

    static List<ExportChoice> arrays(Panel panel, PictureFormat.Named picture, List<String> remarks) {
        PictureFormat suited = panel.display().isPresent() ? PictureFormat.U8G2
                : panel.hostLanguage() == HostLanguage.PROTON_BASIC ? PictureFormat.CDATA : PictureFormat.PAGES;
        boolean moving = picture.sprite().frames().size() > 1;
        List<String> untimed = Stream.concat(remarks.stream(), moving ? Stream.of(NO_TIMES) : Stream.of()).toList();
        List<ExportChoice> choices = new ArrayList<>();
        Stream.of(PictureFormat.values()).filter(PictureFormat::isArray)
                .sorted(Comparator.comparing((PictureFormat format) -> format != suited)
                        .thenComparing(format -> !format.isProgmem()))
                .forEach(format -> {
                    choices.add(new ExportChoice(title(format, false), format.extensions().get(0),
                            (file, look) -> new ExportedFile(format.write(file, List.of(picture)),
                                    advised(format, format.hasDelayTable() ? remarks : untimed))));
                    if (format.isProgmem() && moving) {
                        choices.add(new ExportChoice(title(format, true), "h",
                                (file, look) -> new ExportedFile(format.writeJoined(file, List.of(picture)),
                                        advised(format, untimed))));
                    }
                });
        Stream.of(PictureFormat.values()).filter(format -> format.extensions().contains("bin"))
                .forEach(format -> choices.add(new ExportChoice("Raw bytes: " + format.title(), "bin",
                        (file, look) -> new ExportedFile(format.write(file, List.of(picture)), untimed))));
        return choices;
    }

    /** What the list calls the source code of a format. */
    static String title(PictureFormat format, boolean oneArray) {
        return format.isProgmem()
                ? "Arduino: " + format.title() + ", in PROGMEM" + (oneArray ? ", all frames in one array" : "")
                : (format.extensions().contains("bin") ? "C array: " : "") + format.title();
    }

    private static List<String> advised(PictureFormat format, List<String> remarks) {
        return Stream.concat(advice(format).stream(), remarks.stream()).toList();
    }

    /** Which programs a format suits. The libraries' arrays look alike, and the wrong one shows as noise. */
    private static Optional<String> advice(PictureFormat format) {
        return Optional.of(switch (format) {
            case ADAFRUIT_GFX -> "Row order, for drawBitmap of Adafruit_SSD1306 and other Adafruit GFX displays.";
            case U8G2 -> "Row order with the leftmost pixel in bit 0, for U8g2's drawXBMP or Adafruit's drawXBitmap. "
                    + "If your sketch calls drawXBM, without the P, choose XBM.";
            case SSD1306 -> "Page order, for code that sends the bytes straight to the display's memory.";
            case XBM -> "It takes RAM on an Uno. To keep it in flash, choose U8g2 drawXBMP.";
            case PAGES, PAGES_MSB, ROWS, ROWS_LSB ->
                "Plain C, without PROGMEM. For Adafruit GFX, U8g2 or an SSD1306, choose an Arduino format.";
            default -> "";
        }).filter(sentence -> !sentence.isEmpty());
    }
}
