/* ---- Text ---- */

enum { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

typedef struct {
    area reach;
    typeface font;
    int16_t x, y, height;
    uint8_t alignment;
} text_layer;

/* The width of a line, without the spacing after its last character. */
static int16_t text_width(const typeface *font, const character *text) {
    int16_t pen = 0;
    int16_t width = 0;
    for (glyph g; *text != 0; text++) {
        if (find_glyph(font, *text, &g)) {
            width = pen + GREATER(g.advance - 1, g.left + g.width);
            pen += g.advance;
        }
    }
    return width;
}
static int16_t first_column(const text_layer *line, const character *text) {
    if (line->alignment == ALIGN_LEFT) {
        return line->x;
    }
    int16_t width = text_width(&line->font, text);
    return line->x - (line->alignment == ALIGN_RIGHT ? width - 1 : width / 2);
}

/* Draws characters that are in RAM and end with a zero. */
static void draw_text(strip *s, uint8_t ink, const text_layer *stored, const character *text) {
    if (!touches(s, &stored->reach)) {
        return;
    }
    text_layer line;
    FLASH_COPY(line, stored);
    int16_t pen = first_column(&line, text);
    if (ink == INK_COPY) {
        fill(s, INK_CLEAR, pen, line.y, pen + text_width(&line.font, text) - 1, line.y + line.height - 1);
    }
    for (; *text != 0; text++) {
        pen = draw_glyph(s, ink, &line.font, *text, pen, line.y);
    }
}
