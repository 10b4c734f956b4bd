/* ---- The link ---- */

static ui_port wires;

/* Whether the panel has failed to answer. Nothing is drawn until it has been found again. */
static bool lost = true;

/* Whether this update has begun to draw. */
static bool drawing;

/* Tries once to reach a panel in any state, even in the middle of a command. */
static bool panel_connect(void);

/* Whether the panel is still there, with what it was last sent. */
static bool panel_check(void);

/* Takes the glass from the shown values to the wanted ones, or draws everything if what it holds is not known. */
static void panel_draw(bool everything);

/* Waits until the panel has drawn what it was sent, and gives false if it does not say so. */
static bool panel_finish(void);

static uint32_t clock_now(void) {
    return wires.micros(wires.context);
}

static uint32_t since(uint32_t time) {
    return clock_now() - time;
}

/* Waits for at least a time. It counts from a tick of the clock, so a clock with long ticks only makes it longer. */
static void wait_micros(uint32_t micros) {
    uint32_t called = clock_now();
    uint32_t start;
    do {
        start = clock_now();
    } while (start == called);
    while (since(start) < micros) {
    }
}

/* Comes before each drawing command, and gives whether to send it. The panel is checked before an update's first. */
static bool may_draw(void) {
    if (!drawing && !lost) {
        drawing = panel_check();
        lost = !drawing;
    }
    return !lost;
}

/* Works out the strip that starts at a column and ends with a span, or sooner if it is full. Gives its columns. */
static uint8_t render(strip *s, const values *v, const span *within, int16_t left) {
    s->at.page = within->page;
    s->at.left = left;
    s->at.right = LESSER(within->right, left + STRIP_COLUMNS - 1);
    uint8_t count = (uint8_t)(s->at.right - left + 1);
    memset(s->bytes, 0, count);
    draw_layers(s, v);
    return count;
}

static span whole_page(uint8_t page) {
    span all = {0, SCREEN_WIDTH - 1, page};
    return all;
}

/* Where the wanted values may look other than the shown ones. It is worked out once for each update. */
static changes changed;

static span changed_columns(uint8_t page, bool everything) {
    span columns = {changed.left[page], changed.right[page], page};
    return everything || wanted.screen != shown.screen ? whole_page(page) : columns;
}
