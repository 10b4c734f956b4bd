/* ---- Pictures ----
 * A picture starts with its left and right column and its first and last page, a byte each. On a screen that is wider
 * than 256, the high bytes of the two columns follow. Each page then has its length in two bytes, low one first, and
 * its columns in packs. A pack starts with its number of columns. If REPEATED is added, one byte stands for all. */

#define REPEATED 0x80

#if SCREEN_WIDTH > 256
#define PICTURE_HEADER 6
#define PICTURE_COLUMN(low) (FLASH_BYTE(low) | FLASH_BYTE((low) + 4) << 8)
#else
#define PICTURE_HEADER 4
#define PICTURE_COLUMN(low) FLASH_BYTE(low)
#endif

static void draw_picture(strip *s, uint8_t ink, const uint8_t *picture) {
    uint8_t page = FLASH_BYTE(picture + 2);
    if (s->at.page < page || s->at.page > FLASH_BYTE(picture + 3)) {
        return;
    }
    const uint8_t *next = picture + PICTURE_HEADER;
    for (; page < s->at.page; page++) {
        next += 2 + (FLASH_BYTE(next) | (uint16_t)FLASH_BYTE(next + 1) << 8);
    }
    next += 2;
    /* Columns count from the strip's left edge. */
    int16_t column = PICTURE_COLUMN(picture) - s->at.left;
    int16_t right = PICTURE_COLUMN(picture + 1);
    int16_t end = LESSER(right, s->at.right) - s->at.left + 1;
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
