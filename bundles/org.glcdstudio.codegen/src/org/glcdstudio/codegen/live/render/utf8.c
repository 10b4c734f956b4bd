/* ---- Setting text ---- */

/* Takes a character off the front of UTF-8. Bytes that spell none give 0, which no variable allows. */
static uint32_t next_code(const char **text) {
    uint8_t lead = (uint8_t)*(*text)++;
    if (lead < 0xc2 || lead > 0xf4) {
        return lead < 0x80 ? lead : 0;
    }
    uint8_t following = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
    uint32_t code = lead & (0x3fu >> following);
    for (uint8_t i = 0; i < following; i++) {
        uint8_t byte = (uint8_t)**text;
        if ((byte & 0xc0) != 0x80) {
            return 0;
        }
        code = code << 6 | (byte & 0x3fu);
        (*text)++;
    }
    bool overlong = (following == 2 && code < 0x800) || (following == 3 && code < 0x10000);
    return overlong ? 0 : code;
}

/* The ranges are pairs of a first and a last code, and end with a zero. */
static bool is_allowed(uint32_t code, const uint32_t *ranges) {
    for (;; ranges += 2) {
        uint32_t first, last;
        FLASH_COPY(first, ranges);
        if (first == 0) {
            return false;
        }
        FLASH_COPY(last, ranges + 1);
        if (code >= first && code <= last) {
            return true;
        }
    }
}

/* Keeps the first allowed characters of a text, and zeros after them. */
static void store_text(character *kept, uint8_t length, const uint32_t *ranges, const char *text) {
    memset(kept, 0, length * sizeof(character));
    while (text != NULL && *text != 0 && length > 0) {
        uint32_t code = next_code(&text);
        if (is_allowed(code, ranges)) {
            length--;
            /* A code that is too wide to keep has no glyph, but it counts. */
            if ((character)code == code) {
                *kept++ = (character)code;
            }
        }
    }
}
