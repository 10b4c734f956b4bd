package org.glcdstudio.panels.g12864;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.InputException;
import org.glcdstudio.core.Packing;
import org.glcdstudio.core.Place;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.core.image.Conversion;
import org.glcdstudio.formats.Input;
import org.glcdstudio.formats.font.FontFormat;
import org.glcdstudio.formats.image.Images;

/** A font as the picture that is flashed: 128x128 for the large font's two screens, 128x64 for the small font's. */
record ScreenFontFormat() implements FontFormat {
    @Override
    public String word() {
        return "g12864";
    }

    @Override
    public String title() {
        return "G12864 font screens";
    }

    @Override
    public List<String> extensions() {
        return List.of("bmp", "png", "pbm", "bin");
    }

    @Override
    public boolean needsNaming() {
        return true;
    }

    @Override
    public Export write(Path file, PixelFont font) {
        FontScreens screens = FontScreens.holding(font);
        Bitmap sheet = screens.draw(font);
        return new Export(switch (Input.extension(file)) {
            case "png" -> Images.png(sheet);
            case "pbm" -> Images.pbm(sheet);
            case "bin" -> Packing.PAGES.pack(sheet);
            default -> Images.bmp(sheet);
        }, screens.losses(font));
    }

    @Override
    public Optional<PixelFont> read(Path file, byte[] bytes) throws InputException {
        Bitmap sheet = Images.kind(bytes).isEmpty() ? Packing.PAGES.unpack(bytes, 128, Math.min(256, bytes.length / 16))
                : Images.read(Place.of(file), bytes).convert(Conversion.PLAIN).picture(0);
        return sheet.width() != 128 || sheet.height() != 64 && sheet.height() != 128 ? Optional.empty() : Optional
                .of((sheet.height() == 64 ? FontScreens.SMALL : FontScreens.LARGE).read(Input.stem(file), sheet));
    }
}
