/* ---- Starting and updating with U8g2 ----
 * U8g2 never says whether a display is there, so that is known only where the program gives a way to ask. */

/* How often a display is asked for while there is nothing to draw, or while it is missing. */
#define CHECK_MILLIS 250

static bool (*display_answers)(u8g2_t *);
static uint32_t (*clock_millis)(void);
static uint32_t asked_at;

/* Whether the display has failed to answer. It may have been without power, so it is started again when it is back. */
static bool lost;

/* The rotation in which the glass was drawn. */
static const u8g2_cb_t *drawn_turn;

static bool ask(void) {
    if (display_answers == NULL) {
        return true;
    }
    asked_at = clock_millis();
    return display_answers(display);
}

static bool is_time_to_ask(void) {
    return display_answers == NULL || clock_millis() - asked_at >= CHECK_MILLIS;
}

void ui_watch(bool (*answers)(u8g2_t *), uint32_t (*millis)(void)) {
    display_answers = millis == NULL ? NULL : answers;
    clock_millis = millis;
}

bool ui_begin(u8g2_t *started) {
    display = started;
    glass_known = false;
    if (display == NULL) {
        return false;
    }
    lost = !ask();
    return learn_layout() && !lost;
}

bool ui_update(void) {
    if (display == NULL) {
        return false;
    }
    if (!glass_known || display->cb != drawn_turn) {
        glass_known = false;
        drawn_turn = display->cb;
        if (!learn_layout()) {
            return false;
        }
    }
    if ((lost || glass_is_current()) && !is_time_to_ask()) {
        return !lost;
    }
    if (!ask()) {
        lost = true;
        return false;
    }
    if (lost) {
        u8g2_InitDisplay(display);
        glass_known = false;
    }
    if (!glass_is_current()) {
        start_drawing();
        bool sent = send_changes();
        finish_drawing();
        if (sent) {
            /* Only displays such as electronic paper act on this. */
            u8x8_RefreshDisplay(u8g2_GetU8x8(display));
        }
        if (lost) {
            /* The display is lit only now, so what its memory held at first is never seen. */
            u8g2_SetPowerSave(display, 0);
        }
        lost = sent && !ask();
    }
    return !lost;
}
