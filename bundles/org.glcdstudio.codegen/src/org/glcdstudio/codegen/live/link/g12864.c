/* ---- The G12864 ----
 * A run is an address and a command for each byte, unless it takes less to download the whole screen. Control-R is
 * answered when all before it is done, which bounds the bytes in flight. */

/* The panel is deaf for a second when it starts, and only a check in that time notices a restart. */
#define CHECK_MICROS 500000UL
#define RETRY_MICROS 500000UL

#define HIDE_CURSOR 4
#define CLEAR_TEXT 12
#define PROBE 18
#define READY '>'
#define BOTH_LAYERS 3
#define WINDOW 60
#define ADDRESS_LENGTH 4
#define DOWNLOAD_LENGTH 1024
#define PROBE_BURST 48

/* A number is one byte with this added, if that fits. */
#define SHORTCUT 64
#define BYTE_LENGTH(byte) ((byte) <= 0xff - SHORTCUT ? 3 : 6)

static uint16_t planned_length;

static void send_escape(char letter) {
    send_byte(ESCAPE);
    send_byte((uint8_t)letter);
}

static void send_number(uint8_t number) {
    if (number <= 0xff - SHORTCUT) {
        send_byte(number + SHORTCUT);
    } else {
        send_byte('0' + number / 100);
        send_byte('0' + number / 10 % 10);
        send_byte('0' + number % 10);
        send_byte(' ');
    }
}

static bool await_ready(void) {
    expect_reply();
    return next_reply() == READY;
}

static bool panel_finish(void) {
    send_byte(PROBE);
    return await_ready();
}

static bool panel_check(void) {
    discard_replies();
    return panel_finish();
}

static bool panel_connect(void) {
    if (!panel_check()) {
        /* Two zeros complete any command of ours, and are wiped if they print. The probes go towards a download. */
        send_number(0);
        send_number(0);
        send_byte(CLEAR_TEXT);
        for (uint8_t i = 0; i < PROBE_BURST; i++) {
            send_byte(PROBE);
        }
        if (!await_ready()) {
            return false;
        }
    }
    /* More answers may be on their way. */
    wait_micros((uint32_t)(PROBE_BURST + 4) * BYTE_MICROS);
    return panel_check();
}

/* Gives whether a command of some length may be sent, after waiting for room if need be. */
static bool make_room(uint8_t length) {
    if (may_draw() && unconfirmed + length >= WINDOW) {
        lost = !panel_finish();
    }
    return !lost;
}

static void plan_run(uint8_t x, uint8_t page, const uint8_t *bytes, uint8_t count) {
    (void)x;
    (void)page;
    planned_length += ADDRESS_LENGTH;
    for (uint8_t i = 0; i < count; i++) {
        planned_length += BYTE_LENGTH(bytes[i]);
    }
}

static void send_run(uint8_t x, uint8_t page, const uint8_t *bytes, uint8_t count) {
    if (make_room(ADDRESS_LENGTH)) {
        send_escape('A');
        send_number(x);
        send_number(page);
    }
    for (uint8_t i = 0; i < count && make_room(BYTE_LENGTH(bytes[i])); i++) {
        send_escape('B');
        send_number(bytes[i]);
    }
}

static void send_download_part(uint8_t x, uint8_t page, const uint8_t *bytes, uint8_t count) {
    (void)x;
    (void)page;
    while (count-- > 0) {
        send_byte(*bytes++);
    }
}

static void panel_draw(bool everything) {
    if (!everything) {
        planned_length = 0;
        each_run(false, 1, STRIP_COLUMNS, plan_run);
        if (planned_length <= DOWNLOAD_LENGTH) {
            each_run(false, 1, STRIP_COLUMNS, send_run);
            return;
        }
    }
    if (everything && may_draw()) {
        send_escape('Z');
        send_number(BOTH_LAYERS);
        send_byte(HIDE_CURSOR);
        send_byte(CLEAR_TEXT);
    }
    if (may_draw()) {
        send_escape('D');
        send_byte('G');
        lost = !await_ready();
        each_run(true, 0, STRIP_COLUMNS, send_download_part);
    }
}
