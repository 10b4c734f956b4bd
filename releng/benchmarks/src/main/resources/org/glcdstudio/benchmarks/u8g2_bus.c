/* The real U8g2 on the host, with a bus that prints what it is given: t and the chip for the start of a transfer,
 * d and the level of the data or command line, and b and a byte. Each picture ends a line.
 * With an argument, U8g2 itself redraws each picture of standard input, which has a 0 or 1 for each pixel.
 * Without, the generated code draws the rows of values. The benchmark writes the two files that are included. */
#include <stdio.h>

#include "ui.h"

static u8g2_t u8g2;
static bool started;

static uint8_t send_bytes(u8x8_t *u8x8, uint8_t message, uint8_t count, void *bytes) {
    (void)u8x8;
    if (started && (message == U8X8_MSG_BYTE_START_TRANSFER || message == U8X8_MSG_BYTE_SET_DC)) {
        printf("%c%d ", message == U8X8_MSG_BYTE_SET_DC ? 'd' : 't', count);
    }
    for (uint8_t i = 0; started && message == U8X8_MSG_BYTE_SEND && i < count; i++) {
        printf("b%d ", ((uint8_t *)bytes)[i]);
    }
    return 1;
}

static uint8_t pins_and_delays(u8x8_t *u8x8, uint8_t message, uint8_t value, void *unused) {
    (void)u8x8, (void)message, (void)value, (void)unused;
    return 1;
}

static void step(void) {
    puts(ui_update() ? "" : "failed");
}

static void redraw_pictures(void) {
    static char pixels[1 << 20];
    size_t width = u8g2_GetDisplayWidth(&u8g2);
    size_t area = width * u8g2_GetDisplayHeight(&u8g2);
    while (fread(pixels, 1, area, stdin) == area) {
        u8g2_FirstPage(&u8g2);
        do {
            for (size_t i = 0; i < area; i++) {
                if (pixels[i] == '1') {
                    u8g2_DrawPixel(&u8g2, (u8g2_uint_t)(i % width), (u8g2_uint_t)(i / width));
                }
            }
        } while (u8g2_NextPage(&u8g2));
        puts("");
    }
}

int main(int count, char **arguments) {
    (void)arguments;
#include "start.inc"
    started = true;
    if (count > 1) {
        redraw_pictures();
    } else {
        step();
#include "rows.inc"
    }
    return 0;
}
