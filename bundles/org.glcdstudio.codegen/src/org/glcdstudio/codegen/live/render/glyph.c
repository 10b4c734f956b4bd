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

/* Draws a character, and gives the pen's next column. A character without a glyph is passed over. */
static int16_t draw_glyph(strip *s, uint8_t ink, const typeface *font, character code, int16_t pen, int16_t y) {
    glyph g;
    if (!find_glyph(font, code, &g)) {
        return pen;
    }
    int16_t column = pen + g.left - s->at.left;
    int16_t from = GREATER(column, 0);
    int16_t end = LESSER(column + g.width, s->at.right - s->at.left + 1);
    /* The strip's top row, counted from a page above the glyph so that it is not negative. */
    int16_t row = s->at.page * 8 - (y + g.top) + 8;
    if (from < end && row > 0 && row >> 3 <= g.pages) {
        /* The strip takes the foot of one page of the glyph and the head of the next, where there are such. */
        int16_t next_page = row >> 3;
        bool has_foot = next_page > 0;
        bool has_head = next_page < g.pages;
        const uint8_t *first = font->pixels + g.offset + (from - column);
        const uint8_t *foot = first + (has_foot ? (next_page - 1) * g.width : 0);
        const uint8_t *head = first + (has_head ? next_page * g.width : 0);
        /* Multiplying shifts in one step on small processors. */
        uint8_t factor = (uint8_t)(0x80 >> (row & 7));
        uint8_t *under = s->bytes + from;
        for (uint8_t count = (uint8_t)(end - from); count > 0; count--, under++, foot++, head++) {
            uint8_t bits = has_foot ? (uint8_t)((FLASH_BYTE(foot) * factor) >> 7) : 0;
            if (has_head) {
                bits |= (uint8_t)(((unsigned)FLASH_BYTE(head) * factor) << 1);
            }
            *under = INKED(*under, bits, ink);
        }
    }
    return pen + g.advance;
}
