package org.glcdstudio.panels.smart;

import java.util.List;
import org.glcdstudio.core.Lazy;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.Transform;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.panels.font.FirmwareFont;
import org.glcdstudio.panels.font.GlyphTableFinder;
import org.glcdstudio.panels.font.StandIns;

/** Stand-ins for the seven fonts. Only the first one's measures are known; the others have about the right height. */
final class SmartFonts {
    static final List<FirmwareFont> ALL = List.of(new GlyphTableFinder(5, 1).font(0, "5x8"),
            standIn(1, "3x5", StandIns.SMALL, 6, 1), standIn(2, "4x8", StandIns.SMALL, 8, 1),
            standIn(3, "8 high", StandIns.MEDIUM, 8, 1), standIn(4, "10 high", StandIns.MEDIUM, 10, 1),
            standIn(5, "12 high", StandIns.MEDIUM, 12, 1.4), standIn(6, "20 high", StandIns.MEDIUM, 20, 2));

    private SmartFonts() {
    }

    private static FirmwareFont standIn(int number, String title, PixelFont source, int height, double stretch) {
        int descent = Math.max(1, height / 8);
        return new FirmwareFont(number, title, Rect.EMPTY,
                new Lazy<>(() -> StandIns.map(source, height - descent, descent, (code, cell) -> {
                    Rect ink = cell.count() == 0 ? new Rect(0, 0, 2, 1) : cell.inkBounds();
                    return Transform.scale(cell.crop(new Rect(ink.x(), 0, ink.width(), cell.height())),
                            (int) Math.round(ink.width() * stretch), height);
                })), FirmwareFont.FontFinder.NONE);
    }
}
