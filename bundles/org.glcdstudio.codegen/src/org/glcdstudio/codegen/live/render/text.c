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
    const glyph *last = NULL;
    for (; *text != 0; text++) {
        const glyph *g = find_glyph(font, *text);
        if (g != NULL) {
            pen += FLASH_METRIC(&g->advance);
            last = g;
        }
    }
    if (last == NULL) {
        return 0;
    }
    int16_t overhang = FLASH_METRIC(&last->left) + FLASH_METRIC(&last->width) - FLASH_METRIC(&last->advance);
    return pen + GREATER(overhang, -1);
}

/* The layer is in flash, and the font is a copy of its own in RAM. */
static int16_t first_column(const text_layer *stored, const typeface *font, const character *text) {
    int16_t x = (int16_t)FLASH_WORD(&stored->x);
    uint8_t alignment = FLASH_BYTE(&stored->alignment);
    if (alignment == ALIGN_LEFT) {
        return x;
    }
    int16_t width = text_width(font, text);
    return x - (alignment == ALIGN_RIGHT ? width - 1 : width / 2);
}

/* Draws characters that are in RAM and end with a zero. */
static void draw_text(strip *s, uint8_t ink, const text_layer *stored, const character *text) {
    if (!touches(s, &stored->reach)) {
        return;
    }
    typeface font;
    FLASH_COPY(font, &stored->font);
    int16_t pen = first_column(stored, &font, text);
    int16_t y = (int16_t)FLASH_WORD(&stored->y);
    if (ink == INK_COPY) {
        fill(s, INK_CLEAR, pen, y, pen + text_width(&font, text) - 1, y + (int16_t)FLASH_WORD(&stored->height) - 1);
    }
    for (; *text != 0; text++) {
        pen = draw_glyph(s, ink, &font, *text, pen, y);
    }
}
