/* ---- Fonts ---- */

/* A glyph's pixels are pages of columns, which start at an offset into its font's pixels. Left and top are measured
 * from the pen at the top of the line. */
typedef struct {
    character code;
    metric left, top, width, pages, advance;
    uint16_t offset;
} glyph;

/* The glyphs are in order of code. */
typedef struct {
    const glyph *glyphs;
    const uint8_t *pixels;
    uint16_t count;
} typeface;

static bool find_glyph(const typeface *font, character code, glyph *found) {
    uint16_t low = 0;
    uint16_t high = font->count;
    while (low < high) {
        uint16_t middle = (low + high) / 2;
        character there;
#if CHARACTER_BYTES == 1
        there = FLASH_BYTE(&font->glyphs[middle].code);
#else
        FLASH_COPY(there, &font->glyphs[middle].code);
#endif
        if (there == code) {
            FLASH_COPY(*found, &font->glyphs[middle]);
            return true;
        }
        if (there < code) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return false;
}

/* Turns on a character's pixels, and gives the pen's next column. A character without a glyph is passed over. */
static int16_t draw_glyph(strip *s, const typeface *font, character code, int16_t pen, int16_t y) {
    glyph g;
    if (!find_glyph(font, code, &g)) {
        return pen;
    }
    int16_t column = pen + g.left - s->at.left;
    int16_t from = GREATER(column, 0);
    int16_t end = LESSER(column + g.width, s->at.right - s->at.left + 1);
    /* The strip's top row, counted from a page above the glyph so that it is not negative. */
    int16_t row = s->at.page * 8 - (y + g.top) + 8;
    if (from < end && row > 0 && row / 8 <= g.pages) {
        /* The strip takes the foot of one page of the glyph and the head of the next. */
        int16_t lower = row / 8;
        uint8_t factor = (uint8_t)(0x80 >> (row & 7));
        uint16_t at = (uint16_t)(g.offset + (uint16_t)lower * (uint16_t)g.width + (uint16_t)(from - column));
        for (int16_t i = from; i < end; i++, at++) {
            /* Multiplying shifts in one step on small processors. */
            if (lower > 0) {
                s->bytes[i] |= (uint8_t)((FLASH_BYTE(font->pixels + (at - (uint16_t)g.width)) * factor) >> 7);
            }
            if (lower < g.pages) {
                s->bytes[i] |= (uint8_t)((uint8_t)(FLASH_BYTE(font->pixels + at) * factor) << 1);
            }
        }
    }
    return pen + g.advance;
}

/* Glyphs can overlap, so text is put together in a blank strip, and only then inked. */
static void start_mask(strip *mask, const strip *s, const area *reach) {
    mask->at.page = s->at.page;
    mask->at.left = GREATER(s->at.left, reach->left);
    mask->at.right = LESSER(s->at.right, reach->right);
    memset(mask->bytes, 0, (size_t)(mask->at.right - mask->at.left + 1));
}

static void ink_mask(strip *s, uint8_t ink, const strip *mask) {
    uint8_t *under = s->bytes + (mask->at.left - s->at.left);
    uint8_t count = (uint8_t)(mask->at.right - mask->at.left + 1);
    for (const uint8_t *bits = mask->bytes; count > 0; count--, bits++, under++) {
        *under = INKED(*under, *bits, ink);
    }
}
