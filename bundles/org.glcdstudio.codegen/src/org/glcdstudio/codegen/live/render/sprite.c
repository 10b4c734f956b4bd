/* Draws the nearest frame to a value. The table holds the pictures of the frames from first to last. */
static void draw_sprite(strip *s, uint8_t ink, const uint8_t *const *frames, int16_t first, int16_t last,
                        int32_t value) {
    const uint8_t *picture;
    FLASH_COPY(picture, &frames[GREATER(first, LESSER(value, last)) - first]);
    draw_picture(s, ink, picture);
}
