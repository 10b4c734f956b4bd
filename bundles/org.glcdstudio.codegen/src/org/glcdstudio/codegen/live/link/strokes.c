/* ---- Strokes, for a panel that cannot be sent a part of a picture ---- */

/* Takes a level or upright line, or a single pixel, from its top left to its bottom right. */
typedef void stroke_taker(uint8_t left, uint8_t top, uint8_t right, uint8_t bottom, bool on);

/* Covers the marked pixels with strokes in the colours that the picture has there, and rubs out the marks. */
static void cover(strip *marks, const strip *picture, stroke_taker *take) {
    uint8_t count = (uint8_t)(picture->at.right - picture->at.left + 1);
    for (uint8_t i = 0; i < count; i++) {
        for (uint8_t row = 0, bit = 1; marks->bytes[i] != 0; row++, bit = (uint8_t)(bit << 1)) {
            if (!(marks->bytes[i] & bit)) {
                continue;
            }
            bool on = (picture->bytes[i] & bit) != 0;
            uint8_t other = on ? 0 : 0xff;
            uint8_t width = 1;
            while (i + width < count && (marks->bytes[i + width] & (picture->bytes[i + width] ^ other) & bit)) {
                width++;
            }
            uint8_t height = 1;
            uint8_t bits = bit;
            while (marks->bytes[i] & (picture->bytes[i] ^ other) & (bit << height)) {
                bits |= (uint8_t)(bit << height++);
            }
            if (width >= height) {
                height = 1;
                bits = bit;
            } else {
                width = 1;
            }
            for (uint8_t k = 0; k < width; k++) {
                marks->bytes[i + k] &= (uint8_t)~bits;
            }
            uint8_t x = (uint8_t)(picture->at.left + i);
            uint8_t y = (uint8_t)(picture->at.page * 8 + row);
            take(x, y, x + width - 1, y + height - 1, on);
        }
    }
}

/* Hands over strokes that touch each pixel that differs once, and no other. */
static void each_stroke(bool from_blank, stroke_taker *take) {
    strip marks, after;
    for (uint8_t page = 0; page < PAGES; page++) {
        span columns = changed_columns(page, from_blank);
        for (int16_t left = columns.left; left <= columns.right && !lost; left = after.at.right + 1) {
            /* Strips end at fixed columns, so that the strokes depend on nothing but the two pictures. */
            span part = {left, LESSER(columns.right, (left / STRIP_COLUMNS + 1) * STRIP_COLUMNS - 1), page};
            uint8_t count = render(&after, &wanted, &part, left);
            if (!from_blank) {
                render(&marks, &shown, &part, left);
            }
            for (uint8_t i = 0; i < count; i++) {
                marks.bytes[i] = from_blank ? after.bytes[i] : marks.bytes[i] ^ after.bytes[i];
            }
            cover(&marks, &after, take);
        }
    }
}
