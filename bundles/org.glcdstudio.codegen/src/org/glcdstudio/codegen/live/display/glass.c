/* ---- The glass of a display that a library drives ---- */

/* The rows of the last page that lie on the screen. */
#define LAST_PAGE_ROWS (0xff >> (8 * PAGES - SCREEN_HEIGHT))

/* Whether the glass is known to have the picture of the shown values. */
static bool glass_known;

/* Where the wanted values may look other than the shown ones. It is worked out once for each update. */
static changes changed;

/* Works out the strip that starts at a column and ends at another, or sooner if it is full. Gives its columns. */
static uint8_t render(strip *s, const values *v, uint8_t page, int16_t left, int16_t right) {
    s->at.page = page;
    s->at.left = left;
    s->at.right = LESSER(right, left + STRIP_COLUMNS - 1);
    uint8_t count = (uint8_t)(s->at.right - left + 1);
    memset(s->bytes, 0, count);
    draw_layers(s, v);
#if SCREEN_HEIGHT % 8 != 0
    for (uint8_t i = 0; page == PAGES - 1 && i < count; i++) {
        s->bytes[i] &= LAST_PAGE_ROWS;
    }
#endif
    return count;
}

static bool glass_is_current(void) {
    return glass_known && memcmp(&wanted, &shown, sizeof shown) == 0;
}

NOT_INLINED static void start_drawing(void) {
    bool anywhere = !glass_known || wanted.screen != shown.screen;
    for (uint8_t page = 0; page < PAGES; page++) {
        changed.left[page] = anywhere ? 0 : SCREEN_WIDTH - 1;
        changed.right[page] = anywhere ? SCREEN_WIDTH - 1 : 0;
    }
    if (!anywhere) {
        find_changes(&changed);
    }
}

static void finish_drawing(void) {
    memcpy(&shown, &wanted, sizeof shown);
    glass_known = true;
}

void ui_redraw(void) {
    glass_known = false;
}
