/* ---- Lists ---- */

/* The lines follow one another in items, and each ends with a zero. The box has room for so many shown lines. */
typedef struct {
    area reach;
    box full;
    typeface font;
    const character *items;
    int16_t line_height;
    uint8_t padding, count, shown;
} list_layer;

NOT_INLINED static void draw_list(strip *s, uint8_t ink, const list_layer *stored, int32_t value) {
    if (!touches(s, &stored->reach)) {
        return;
    }
    list_layer list;
    FLASH_COPY(list, stored);
    int16_t chosen = (int16_t)GREATER(0, LESSER(value, list.count - 1));
    int16_t first = GREATER(0, LESSER(list.count - list.shown, chosen - (list.shown - 1) / 2));
    int16_t page_top = s->at.page * 8;
    strip mask;
    start_mask(&mask, s);
    const character *next = list.items;
    for (int16_t line = -first; line < list.shown; line++) {
        int16_t pen = list.full.left + list.padding + 1;
        int16_t y = list.full.top + GREATER(line, 0) * list.line_height + list.padding;
        bool in_page = line >= 0 && y + LOWEST_GLYPH_ROW >= page_top && y + HIGHEST_GLYPH_ROW <= page_top + 7;
        for (;;) {
            character code;
            FLASH_COPY(code, next++);
            if (code == 0) {
                break;
            }
            if (in_page) {
                pen = draw_glyph(&mask, INK_SET, &list.font, code, pen, y);
            }
        }
    }
    int16_t top = list.full.top + (chosen - first) * list.line_height;
    fill(&mask, INK_XOR, list.full.left, top, list.full.right, top + list.line_height - 1);
    /* All is cut off at the box. */
    fill(&mask, INK_CLEAR, s->at.left, page_top, s->at.right, list.full.top - 1);
    fill(&mask, INK_CLEAR, s->at.left, list.full.bottom + 1, s->at.right, page_top + 7);
    fill(&mask, INK_CLEAR, s->at.left, page_top, list.full.left - 1, page_top + 7);
    fill(&mask, INK_CLEAR, list.full.right + 1, page_top, s->at.right, page_top + 7);
    ink_mask(s, ink, &mask);
}
