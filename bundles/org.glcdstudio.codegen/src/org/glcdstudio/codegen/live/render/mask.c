/* A layer whose parts overlap is put together in a blank strip, and only then inked. */
static void start_mask(strip *mask, const strip *s) {
    mask->at = s->at;
    memset(mask->bytes, 0, (size_t)(s->at.right - s->at.left + 1));
}

static void ink_mask(strip *s, uint8_t ink, const strip *mask) {
    uint8_t count = (uint8_t)(s->at.right - s->at.left + 1);
    for (uint8_t i = 0; i < count; i++) {
        s->bytes[i] = INKED(s->bytes[i], mask->bytes[i], ink);
    }
}
