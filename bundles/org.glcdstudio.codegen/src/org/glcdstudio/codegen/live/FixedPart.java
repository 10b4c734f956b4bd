package org.glcdstudio.codegen.live;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.glcdstudio.formats.Input;

/**
 * The files of C that are the same for every project. Each comes after those that it needs. Only the parts that a
 * project uses go into its code, which keeps that small and free of warnings about unused functions.
 */
enum FixedPart {
    STRIP("render/strip.c"),
    TOUCH("render/touch.c"),
    WIDEN("render/widen.c"),
    NARROW("render/narrow.c", WIDEN),
    FILL("render/fill.c"),
    MASK("render/mask.c"),
    SHARE("render/share.c"),
    CLAMP("render/clamp.c"),
    UTF8("render/utf8.c"),
    PICTURE("render/picture.c"),
    SPRITE("render/sprite.c", PICTURE),
    BAR("render/bar.c", TOUCH, NARROW, FILL, SHARE),
    GAUGE("render/gauge.c", TOUCH, FILL, SHARE),
    CHART("render/chart.c", TOUCH, FILL, SHARE),
    GLYPH("render/glyph.c", TOUCH, FILL),
    TEXT("render/text.c", GLYPH),
    NUMBER("render/number.c", TEXT),
    TEXT_CHANGES("render/text_changes.c", TEXT, NARROW),
    NUMBER_CHANGES("render/number_changes.c", NUMBER, TEXT_CHANGES),
    LIST("render/list.c", GLYPH, MASK),
    LINK("link/link.c"),
    REPLIES("link/replies.c", LINK),
    RUNS("link/runs.c", LINK),
    STROKES("link/strokes.c", LINK),
    ALT("link/alt.c", REPLIES, RUNS),
    STOCK("link/stock.c", STROKES),
    HOLT("link/holt.c", REPLIES, RUNS),
    G12864_FILLER("link/g12864_filler.c", LINK),
    G12864_PROBED("link/g12864_probed.c", REPLIES, G12864_FILLER),
    G12864_TIMED("link/g12864_timed.c", G12864_FILLER),
    G12864("link/g12864.c", RUNS),
    PROTON("link/proton.c", REPLIES, STROKES),
    SMART("link/smart.c", RUNS),
    RECALL("link/recall.c", LINK),
    UPDATE("link/update.c", LINK),
    GLASS("display/glass.c"),
    TILES("display/tiles.c", GLASS),
    U8G2("display/u8g2.c", TILES),
    GFX("display/gfx.c", GLASS);

    private final String file;
    private final List<FixedPart> needs;

    FixedPart(String file, FixedPart... needs) {
        this.file = file;
        this.needs = List.of(needs);
    }

    /** Adds this part and all that it needs. */
    void addTo(Set<FixedPart> parts) {
        parts.add(this);
        needs.forEach(each -> each.addTo(parts));
    }

    /** The text of some parts, in order. */
    static String text(Set<FixedPart> parts, String name) {
        return parts.stream().sorted().map(part -> read(part.file, name)).collect(Collectors.joining("\n"));
    }

    /** A file of C, with the code's name in place of {@code ui} at the start of public names. */
    static String read(String file, String name) {
        return Input.resource(FixedPart.class, file).replaceAll("\\bui_", name + "_");
    }
}
