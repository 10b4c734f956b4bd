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

#define FLASH_METRIC(address) (sizeof(metric) == 1 ? (metric)FLASH_BYTE(address) : (metric)FLASH_WORD(address))

/* Gives a glyph's place in flash, or NULL. */
static const glyph *find_glyph(const typeface *font, character code) {
    uint16_t low = 0;
    uint16_t high = font->count;
    uint16_t middle = high / 2;
    for (bool first = true; low < high; first = false) {
        const glyph *candidate = &font->glyphs[middle];
        character there;
#if CHARACTER_BYTES == 1
        there = FLASH_BYTE(&candidate->code);
#else
        FLASH_COPY(there, &candidate->code);
#endif
        if (there == code) {
            return candidate;
        }
        if (there < code) {
            low = middle + 1;
        } else {
            high = middle;
        }
        /* Most codes follow one another, so the second try goes as far as they differ. The others halve the rest. */
        middle = (uint16_t)(middle + (code - there));
        if (!first || middle < low || middle >= high) {
            middle = (low + high) / 2;
        }
    }
    return NULL;
}

/* Draws a character, and gives the pen's next column. A character without a glyph is passed over. */
static int16_t draw_glyph(strip *s, uint8_t ink, const typeface *font, character code, int16_t pen, int16_t y) {
    const glyph *g = find_glyph(font, code);
    if (g == NULL) {
        return pen;
    }
    int16_t width = FLASH_METRIC(&g->width);
    int16_t column = pen + FLASH_METRIC(&g->left) - s->at.left;
    int16_t from = GREATER(column, 0);
    int16_t end = LESSER(column + width, s->at.right - s->at.left + 1);
    pen += FLASH_METRIC(&g->advance);
    if (from >= end) {
        return pen;
    }
    /* The strip's top row, counted from a page above the glyph so that it is not negative. */
    int16_t row = s->at.page * 8 - (y + FLASH_METRIC(&g->top)) + 8;
    int16_t pages = FLASH_METRIC(&g->pages);
    if (row > 0 && row >> 3 <= pages) {
        /* The strip takes the foot of one page of the glyph and the head of the next, where there are such.
         * Multiplying shifts in one step on small processors, and by zero it leaves out a page that is not there. */
        int16_t next_page = row >> 3;
        uint8_t factor = (uint8_t)(0x80 >> (row & 7));
        uint8_t foot_factor = next_page > 0 ? factor : 0;
        uint8_t head_factor = next_page < pages ? factor : 0;
        const uint8_t *foot = font->pixels + FLASH_WORD(&g->offset) + (from - column);
        foot += next_page > 0 ? (next_page - 1) * width : 0;
        const uint8_t *head = foot + (foot_factor != 0 && head_factor != 0 ? width : 0);
        uint8_t *under = s->bytes + from;
        for (uint8_t count = pages > 0 ? (uint8_t)(end - from) : 0; count > 0; count--, under++, foot++, head++) {
            uint8_t bits = (uint8_t)((uint16_t)(FLASH_BYTE(foot) * foot_factor * 2u) >> 8);
            bits |= (uint8_t)(FLASH_BYTE(head) * head_factor * 2u);
            *under = INKED(*under, bits, ink);
        }
    }
    return pen;
}
