/* ---- Pictures ----
 * A picture starts with its area. Each page then has its length in two bytes, low one first, and its columns in packs.
 * A pack starts with its number of columns. If REPEATED is added, one byte stands for all of them. */

#define REPEATED 0x80

static void draw_picture(strip *s, uint8_t ink, const uint8_t *picture) {
    const area *reach = (const area *)picture;
    if (!touches(s, reach)) {
        return;
    }
    const uint8_t *next = picture + 4;
    for (uint8_t page = FLASH_BYTE(&reach->first_page); page < s->at.page; page++) {
        next += 2 + (FLASH_BYTE(next) | (uint16_t)FLASH_BYTE(next + 1) << 8);
    }
    next += 2;
    /* Columns count from the strip's left edge. */
    int16_t column = FLASH_BYTE(&reach->left) - s->at.left;
    int16_t end = LESSER(FLASH_BYTE(&reach->right), s->at.right) - s->at.left + 1;
    while (column < end) {
        uint8_t pack = FLASH_BYTE(next++);
        uint8_t count = pack & (REPEATED - 1);
        int16_t stop = LESSER(column + count, end);
        for (int16_t i = GREATER(column, 0); i < stop; i++) {
            uint8_t bits = FLASH_BYTE(pack & REPEATED ? next : next + (i - column));
            s->bytes[i] = INKED(s->bytes[i], bits, ink);
        }
        next += pack & REPEATED ? 1 : count;
        column += count;
    }
}
