package org.glcdstudio.panels.alt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.glcdstudio.core.Bitmap;
import org.glcdstudio.core.Rect;
import org.glcdstudio.core.font.Glyph;
import org.glcdstudio.core.font.PixelFont;
import org.glcdstudio.formats.font.ColumnFont;
import org.glcdstudio.panels.PanelSetup;
import org.glcdstudio.panels.font.FirmwareFont;
import org.glcdstudio.panels.font.StandIns;
import org.glcdstudio.panels.font.Typeface;

/** The two fonts, fixed and proportional, and the factory logo. */
final class AltFonts {
    /** The factory logo travels with a font that was read from the firmware image, as this private-use character. */
    static final int LOGO = 0xe000;
    static final Bitmap STAND_IN_LOGO = Bitmap.of("##########", "#........#", "#.##..##.#", "#.##..##.#", "#........#",
            "#.#....#.#", "#..####..#", "#........#", "##########", "....##....", "....##....", "..######..",
            "..........", "#.#.#.#.#.", ".#.#.#.#.#", "#.#.#.#.#.");
    static final List<FirmwareFont> FONTS =
            List.of(font(0, 5, 8, AltFonts::large), font(1, 3, 6, () -> StandIns.SMALL));
    /** In the image, the logo lies this far after the end of the information page's table of baud rates. */
    private static final int LOGO_OFFSET = 20;
    private static final int[] LAST_RATES = {0x80, 0x01, 0x40, 0x02, 0x80, 0x04};
    private final List<Typeface> typefaces = new ArrayList<>();
    private final @Nullable Bitmap logo;

    AltFonts(PanelSetup setup) {
        for (boolean proportional : new boolean[] {false, true}) {
            for (FirmwareFont font : FONTS) {
                Typeface source = font.typeface(setup.fonts());
                SortedMap<Integer, Glyph> glyphs = new TreeMap<>();
                for (int character = ' '; character <= '~'; character++) {
                    Bitmap cell = font.cell(source.font(), character);
                    cell = proportional && character != ' ' ? squeezed(cell) : cell;
                    glyphs.put(character, new Glyph(cell, 0, 0, cell.width() + 1));
                }
                String title = source.title() + (proportional ? " proportional" : "");
                typefaces.add(new Typeface(title, new PixelFont(title, font.cell().height() - 1, 1, glyphs),
                        source.genuine()));
            }
        }
        Glyph found = null;
        for (PixelFont font : setup.fonts().values()) {
            found = font.glyphs().containsKey(LOGO) ? font.glyphs().get(LOGO) : found;
        }
        logo = found == null ? null : found.pixels().crop(STAND_IN_LOGO.bounds());
    }

    /** Fonts 0 and 1, and then both again as proportional fonts. */
    List<Typeface> typefaces() {
        return typefaces;
    }

    boolean hasLogo() {
        return logo != null;
    }

    Bitmap logo() {
        return logo != null ? logo : STAND_IN_LOGO;
    }

    /** The firmware drops every empty column, inner ones too. */
    private static Bitmap squeezed(Bitmap cell) {
        int[] columns =
                IntStream.range(0, cell.width()).map(x -> cell.column(x, 0)).filter(bits -> bits != 0).toArray();
        Bitmap result = new Bitmap(columns.length, cell.height());
        for (int x = 0; x < columns.length; x++) {
            result.setColumn(x, 0, columns[x]);
        }
        return result;
    }

    /** The large font has an arrow where the vertical bar should be. */
    private static PixelFont large() {
        Bitmap arrow = Bitmap.of("..#..", "..#..", "..#..", "..#..", "#####", ".###.", "..#..", ".....");
        return StandIns.map(StandIns.MEDIUM, 7, 1, (character, pixels) -> character == '|' ? arrow : pixels);
    }

    private static FirmwareFont font(int number, int width, int height, Supplier<PixelFont> standIn) {
        Rect cell = new Rect(0, 0, width, height);
        String title = width + "x" + height;
        return new FirmwareFont(number, title, cell, standIn, bytes -> {
            int header = ColumnFont.find(bytes, width, height, 1, ' ');
            if (header < 0 || header + 5 > bytes.length) {
                return Optional.empty();
            }
            PixelFont font =
                    ColumnFont.read(title, bytes, header + 5, cell, 1, ' ', Math.min('~', bytes[header + 4] & 0xff));
            SortedMap<Integer, Glyph> glyphs = new TreeMap<>(font.glyphs());
            int logo = ColumnFont.find(bytes, LAST_RATES) + LOGO_OFFSET;
            if (logo >= LOGO_OFFSET && logo + 1 < bytes.length && bytes[logo] == 10 && bytes[logo + 1] == 16) {
                ColumnFont.read(title, bytes, logo + 2, STAND_IN_LOGO.bounds(), 0, LOGO, LOGO)
                        .glyphs().forEach(glyphs::put);
            }
            return Optional.of(font.withGlyphs(glyphs));
        });
    }
}
