/* ---- The Smart I2C GLCD ----
 * Each run is a Load Raw in a transfer of its own. The panel may acknowledge bytes that it has no room for, and answer
 * an early read with old bytes. So after each run the text cursor is moved to a new place, and asked for until that
 * place comes back. A restart shows as a cursor that has left its place. */

#define CHECK_MICROS 1000000UL
#define RETRY_MICROS 500000UL
#define ANSWER_MICROS 100000UL
#define POLL_MICROS 500

#define DISPLAY_ON 1
#define LOAD_RAW 30
#define SET_CURSOR 50
#define GET_CURSOR 61
#define RAW_HEADER 4

/* What an Arduino's I2C buffer holds. */
#define PACKET 32

/* The cursor stays in this row, in which a panel does not start. */
#define CURSOR_ROW 5

static uint8_t cursor_column;

static bool send_packet(const uint8_t *bytes, uint8_t count) {
    return wires.write(wires.context, I2C_ADDRESS, bytes, count);
}

static bool panel_check(void) {
    const uint8_t question = GET_CURSOR;
    uint8_t answer[2];
    uint32_t start = clock_now();
    do {
        if (!send_packet(&question, 1)) {
            return false;
        }
        wait_micros(POLL_MICROS);
        if (wires.read(wires.context, I2C_ADDRESS, answer, sizeof answer) && answer[0] == cursor_column
                && answer[1] == CURSOR_ROW) {
            return true;
        }
    } while (since(start) < ANSWER_MICROS);
    return false;
}

static bool await_panel(void) {
    cursor_column = (cursor_column + 1) % 64;
    const uint8_t move[] = {SET_CURSOR, cursor_column, CURSOR_ROW};
    return send_packet(move, sizeof move) && panel_check();
}

static bool panel_connect(void) {
    /* These also complete a command that was cut off. */
    uint8_t filler[PACKET];
    memset(filler, DISPLAY_ON, sizeof filler);
    return send_packet(filler, sizeof filler) && await_panel();
}

static bool panel_finish(void) {
    return true;
}

static void send_run(uint8_t x, uint8_t page, const uint8_t *bytes, uint8_t count) {
    if (may_draw()) {
        uint8_t packet[PACKET] = {LOAD_RAW, x, page, count};
        memcpy(packet + RAW_HEADER, bytes, count);
        lost = !send_packet(packet, RAW_HEADER + count) || !await_panel();
    }
}

static void panel_draw(bool everything) {
    /* A longer gap than a header is worth bridging, since each run is waited for. */
    each_run(everything, 2 * RAW_HEADER, PACKET - RAW_HEADER, send_run);
}
