/* ---- SparkFun's backpack with Jon Green's firmware ----
 * Each run is a bitblt. An echo bounds the bytes in flight, which keeps the buffer below its XOFF mark. */

#define CHECK_MICROS 1000000UL
#define RETRY_MICROS 150000UL
#define STRIP_REPAIR_MICROS 10000000UL

#define PREFIX 0x7c
#define BITBLT 0x16
#define ECHO 0x17
#define MODE_COPY 1
#define BLIT_HEADER 7
#define ECHO_LENGTH 3
#define WINDOW 160
#define XON 0x11

/* It is neither text nor a command, and is small as an argument. */
#define FILLER 0x01

/* Whether the panel has sent an XON that nothing asked for, as it does when it starts. */
static bool restarted;

static uint8_t ask_for_echo(void) {
    /* Tokens take turns, so that a late answer is not taken for this one. Neither is text or a command. */
    static uint8_t token;
    token = token == 0x1c ? 0x1d : 0x1c;
    send_byte(PREFIX);
    send_byte(ECHO);
    send_byte(token);
    expect_reply();
    return token;
}

static bool panel_finish(void) {
    uint8_t token = ask_for_echo();
    int byte;
    do {
        byte = next_reply();
        restarted |= byte == XON;
    } while (byte >= 0 && byte != token);
    return byte == token;
}

static bool panel_connect(void) {
    /* Once it has been silent, it is asked without waiting, until something has come back. */
    static bool silent;
    bool heard = discard_replies();
    for (uint8_t i = 0; i < BLIT_HEADER + STRIP_COLUMNS; i++) {
        send_byte(FILLER);
    }
    if (silent && !heard) {
        ask_for_echo();
        return false;
    }
    silent = !panel_finish();
    if (silent) {
        return false;
    }
    wait_micros(2 * SLOWEST_BYTE_MICROS);
    discard_replies();
    return true;
}

static bool panel_check(void) {
    restarted = discard_replies();
    return panel_finish() && !restarted;
}

static void send_run(uint8_t x, uint8_t page, const uint8_t *bytes, uint8_t count) {
    if (may_draw() && unconfirmed + BLIT_HEADER + count + ECHO_LENGTH > WINDOW) {
        lost = !panel_finish();
    }
    if (lost) {
        return;
    }
    send_byte(PREFIX);
    send_byte(BITBLT);
    send_byte(x);
    send_byte(page * 8);
    send_byte(MODE_COPY);
    send_byte(count);
    send_byte(8);
    while (count-- > 0) {
        send_byte(*bytes++);
    }
}

static void panel_draw(bool everything) {
    each_run(everything, BLIT_HEADER, STRIP_COLUMNS, send_run);
}
