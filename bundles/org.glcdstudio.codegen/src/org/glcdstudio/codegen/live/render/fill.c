/* Fills the part of a rectangle that lies in a strip. */
static void fill(strip *s, uint8_t ink, int16_t left, int16_t top, int16_t right, int16_t bottom) {
    int16_t first = top - s->at.page * 8;
    int16_t last = bottom - s->at.page * 8;
    if (first > 7 || last < 0) {
        return;
    }
    uint8_t bits = (uint8_t)((0xffu << GREATER(first, 0)) & (0xffu >> (7 - LESSER(last, 7))));
    int16_t end = LESSER(right, s->at.right) - s->at.left;
    for (int16_t i = GREATER(left, s->at.left) - s->at.left; i <= end; i++) {
        s->bytes[i] = INKED(s->bytes[i], bits, ink);
    }
}
