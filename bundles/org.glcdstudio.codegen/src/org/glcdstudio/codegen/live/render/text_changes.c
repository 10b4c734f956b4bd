/* Passes a character, and notes its cell and its ink if it has changed. Gives the pen's next column. */
static int16_t pass_glyph(changes *c, const text_layer *line, character code, int16_t pen, bool changed) {
    const glyph *stored = find_glyph(&line->font, code);
    if (stored == NULL) {
        return pen;
    }
    glyph g;
    FLASH_COPY(g, stored);
    if (changed) {
        widen_within(c, &line->reach, pen + LESSER(g.left, 0), pen + GREATER(g.left + g.width, g.advance) - 1);
    }
    return pen + g.advance;
}

/* Notes the characters that are not the same one in the same place. This does not hold for INK_COPY. */
static void compare_text(changes *c, const text_layer *stored, const character *before, const character *after) {
    text_layer line;
    FLASH_COPY(line, stored);
    int16_t old_pen = first_column(stored, &line.font, before);
    int16_t new_pen = first_column(stored, &line.font, after);
    while (*before != 0 || *after != 0) {
        bool changed = *before != *after || old_pen != new_pen;
        if (*before != 0) {
            old_pen = pass_glyph(c, &line, *before++, old_pen, changed);
        }
        if (*after != 0) {
            new_pen = pass_glyph(c, &line, *after++, new_pen, changed);
        }
    }
}
