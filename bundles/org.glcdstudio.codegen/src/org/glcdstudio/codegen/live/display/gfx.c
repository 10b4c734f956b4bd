/* ---- Starting and updating with Adafruit GFX ----
 * The pixels that differ are plotted, each once and in its new colour, and then the display is told to show them. */

static ui_port canvas;

/* Gives whether any pixel differed. */
static bool plot_changes(uint8_t page) {
    strip before, after;
    bool plotted = false;
    for (int16_t left = changed.left[page]; left <= changed.right[page]; left += STRIP_COLUMNS) {
        uint8_t count = render(&after, &wanted, page, left, changed.right[page]);
        if (glass_known) {
            render(&before, &shown, page, left, changed.right[page]);
        }
        for (uint8_t i = 0; i < count; i++) {
            uint8_t bits = after.bytes[i];
            uint8_t differing = glass_known ? before.bytes[i] ^ bits : page == PAGES - 1 ? LAST_PAGE_ROWS : 0xff;
            for (int16_t y = page * 8; differing != 0; differing >>= 1, bits >>= 1, y++) {
                if (differing & 1) {
                    canvas.plot(canvas.context, left + i, y, bits & 1);
                    plotted = true;
                }
            }
        }
    }
    return plotted;
}

static bool canvas_fits(void) {
    return canvas.has_size != NULL && canvas.has_size(canvas.context, SCREEN_WIDTH, SCREEN_HEIGHT);
}

bool ui_begin(const ui_port *port) {
    canvas = *port;
    glass_known = false;
    return canvas_fits();
}

bool ui_update(void) {
    if (!canvas_fits()) {
        glass_known = false;
        return false;
    }
    if (!glass_is_current()) {
        bool plotted = false;
        start_drawing();
        for (uint8_t page = 0; page < PAGES; page++) {
            plotted |= plot_changes(page);
        }
        finish_drawing();
        if (plotted) {
            canvas.show(canvas.context);
        }
    }
    return true;
}
