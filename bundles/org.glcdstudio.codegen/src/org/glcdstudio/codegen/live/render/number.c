/* ---- Numbers ---- */

/* The prefix and then the suffix are in affixes. The digits are the fewest to show, decimals included. */
typedef struct {
    text_layer text;
    const character *affixes;
    uint8_t prefix_length, suffix_length, decimals, digits;
} number_layer;

/* Puts characters from flash in front of a text, and gives its new start. */
static character *prepend(character *text, const character *stored, uint8_t count) {
    while (count > 0) {
        text--;
        count--;
        FLASH_COPY(*text, &stored[count]);
    }
    return text;
}

/* Writes a number backwards from the end of a buffer, and gives where it starts. */
static const character *spell(character buffer[LONGEST_NUMBER + 1], const number_layer *stored, int32_t value) {
    const character *affixes;
    FLASH_COPY(affixes, &stored->affixes);
    uint8_t prefix_length = FLASH_BYTE(&stored->prefix_length);
    uint8_t decimals = FLASH_BYTE(&stored->decimals);
    uint8_t digits = FLASH_BYTE(&stored->digits);
    buffer[LONGEST_NUMBER] = 0;
    character *text = prepend(buffer + LONGEST_NUMBER, affixes + prefix_length, FLASH_BYTE(&stored->suffix_length));
    uint32_t rest = (uint32_t)(value < 0 ? -value : value);
    for (uint8_t written = 0; written < digits || rest > 0; written++) {
        if (written == decimals && written > 0) {
            *--text = '.';
        }
        /* Small processors are slow to divide. Up to 16 bits, 52429 / 2^19 is near enough to a tenth. */
        uint32_t tens = rest > UINT16_MAX ? rest / 10 : (uint16_t)((uint16_t)rest * 52429UL >> 16) >> 3;
        *--text = (character)('0' + (uint8_t)((uint8_t)rest - (uint8_t)tens * 10));
        rest = tens;
    }
    if (value < 0) {
        *--text = '-';
    }
    return prepend(text, affixes, prefix_length);
}

static void draw_number(strip *s, uint8_t ink, const number_layer *stored, int32_t value) {
    if (touches(s, &stored->text.reach)) {
        character buffer[LONGEST_NUMBER + 1];
        draw_text(s, ink, &stored->text, spell(buffer, stored, value));
    }
}
