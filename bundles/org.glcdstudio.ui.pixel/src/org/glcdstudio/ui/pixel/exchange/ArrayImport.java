package org.glcdstudio.ui.pixel.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glcdstudio.core.Asset;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Limits;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Words;
import org.glcdstudio.core.document.Screen;
import org.glcdstudio.core.document.Sprite;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.formats.arrays.ArrayHints;
import org.glcdstudio.formats.arrays.ArrayReading;
import org.glcdstudio.formats.arrays.SourceArray;
import org.glcdstudio.formats.image.BlankResult;
import org.glcdstudio.formats.image.GreyFrames;
import org.glcdstudio.formats.image.Images;
import org.glcdstudio.formats.source.Language;
import org.glcdstudio.ui.export.ArrayOrigin;

/**
 * Makes screens and sprites of the arrays of a source file. An array keeps its own size unless the user gives another.
 *
 * @param sprites whether the user has asked for sprites or for screens. If not, only what fills the panel is a screen.
 * @param sheet   whether an array is cut into frames of the size that was given for it
 */
record ArrayImport(PictureSource source, Map<String, ArraySetting> settings, Conversion conversion, Rect panel,
        Optional<Boolean> sprites, boolean sheet) {
    private ArraySetting setting(String title) {
        return settings.getOrDefault(title, ArraySetting.NONE);
    }

    SourceArray array(String title) throws InputException {
        ArrayHints hints = setting(title).hints();
        return source.array(title, sheet ? new ArrayHints(Optional.empty(), hints.order()) : hints);
    }

    /** The frames of some arrays, one after another, as they are in the file. */
    GreyFrames frames(List<String> titles) throws InputException {
        List<Sprite.Frame> frames = new ArrayList<>();
        for (String title : titles) {
            SourceArray array = array(title);
            Sprite sprite = array.sprite(setting(title).reading(array)
                    .orElseThrow(() -> new InputException(array.place(), title + ": " + array.remark())));
            if (!frames.isEmpty() && !frames.get(0).pixels().bounds().equals(sprite.picture(0).bounds())) {
                throw new InputException(array.place(), "Only arrays of one size can be joined as frames, and "
                        + title + " is " + sprite.width() + "\u00d7" + sprite.height() + ".");
            }
            frames.addAll(sprite.frames());
            Images.checkFrames(array.place(), frames.size(), sprite.width(), sprite.height());
        }
        return GreyFrames.of(new Sprite(frames));
    }

    Asset asset(List<String> titles) throws InputException {
        Sprite sprite = convert(titles);
        return isSprite(sprite) ? sprite : Screen.of(sprite.picture(0));
    }

    /** How some arrays hold their pixels, if they are plain arrays in C that could be exported again. */
    Optional<ArrayOrigin> origin(List<String> titles) throws InputException {
        SourceArray first = array(titles.get(0));
        return setting(titles.get(0)).reading(first)
                .filter(reading -> first.source().language() == Language.C
                        && reading.layout() == ArrayReading.ArrayLayout.PLAIN)
                .map(reading -> new ArrayOrigin(reading.order(),
                        titles.size() == 1 && reading.frames(first.bytes().length) > 1));
    }

    boolean isSprite(Sprite result) {
        return sprites.orElse(result.frames().size() > 1 || !result.picture(0).bounds().equals(panel));
    }

    Sprite convert(List<String> titles) throws InputException {
        GreyFrames frames = frames(titles);
        Rect own = new Rect(0, 0, frames.first().width(), frames.first().height());
        Rect size = setting(titles.get(0)).hints().size().orElse(sprites.orElse(true) ? own : panel);
        if (Math.max(size.width(), size.height()) > Limits.DOCUMENT_SIDE) {
            throw new InputException(Place.of(""), titles.get(0) + " is too large. Give it a smaller size.");
        }
        return (sheet ? frames.cut(Place.of(""), size.width(), size.height()) : frames)
                .convert(new Conversion(size.width(), size.height(), conversion.fit(), conversion.brightness(),
                        conversion.contrast(), conversion.dither(), conversion.invert()));
    }

    /** What was guessed or is lost. The reason for one of several readings stands beside them, and not here. */
    List<String> warnings(String shown, List<String> ticked) throws InputException {
        List<String> warnings = new ArrayList<>();
        if (array(shown).readings().size() == 1 && !array(shown).remark().isEmpty()) {
            warnings.add(array(shown).remark());
        }
        GreyFrames own = frames(List.of(shown));
        Sprite result = convert(List.of(shown));
        if (!sheet && (own.first().width() != result.width() || own.first().height() != result.height())) {
            warnings.add("The array is " + own.first().width() + "\u00d7" + own.first().height()
                    + ", and is brought to the size below.");
        }
        BlankResult.warning(source.bytes(), own, result).ifPresent(warnings::add);
        long doubtful = source.arrays().orElseThrow().all().stream().filter(array -> !array.name().equals(shown)
                && !array.remark().isEmpty() && !settings.containsKey(array.name()) && ticked.contains(array.name()))
                .count();
        if (doubtful > 0) {
            warnings.add("Something is guessed or left out in " + Words.count(doubtful, "other ticked array")
                    + ". Select an array to see what.");
        }
        return warnings;
    }
}
