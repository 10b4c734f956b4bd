/* The stand-in for U8g2 behind host.c. It tells the test what the display is sent. */
#include <stdio.h>
#include <stdlib.h>

#include "ui.h"

extern long long now;
long long number(void);
long long answer(void);

/* Turns a line of one pixel, and hands it on with its row counted from the page that the buffer stands for. */
static void turn_line(u8g2_t *u8g2, u8g2_uint_t x, u8g2_uint_t y, u8g2_uint_t length, uint8_t upright) {
    int back = u8g2->stand_in_width - 1 - x;
    int up = u8g2->stand_in_height - 1 - y;
    int places[][2] = {{x, y}, {up, x}, {back, up}, {y, back}, {back, y}, {x, up}};
    int *place = places[u8g2->cb - stand_in_turns];
    bool swaps = u8g2->cb == U8G2_R1 || u8g2->cb == U8G2_R3;
    u8g2->ll_hvline(u8g2, (u8g2_uint_t)place[0], (u8g2_uint_t)(place[1] - u8g2->pixel_curr_row), length,
                    upright != swaps);
}

const u8g2_cb_t stand_in_turns[6] = {{turn_line}, {turn_line}, {turn_line}, {turn_line}, {turn_line}, {turn_line}};

/* These two only tell the layout of the buffer. */
void u8g2_ll_hvline_vertical_top_lsb(u8g2_t *u8g2, u8g2_uint_t x, u8g2_uint_t y, u8g2_uint_t length, uint8_t upright) {
    (void)u8g2, (void)x, (void)y, (void)length, (void)upright;
    exit(4);
}

static void draw_in_rows(u8g2_t *u8g2, u8g2_uint_t x, u8g2_uint_t y, u8g2_uint_t length, uint8_t upright) {
    (void)u8g2, (void)x, (void)y, (void)length, (void)upright;
    exit(5);
}

uint8_t u8x8_DrawTile(u8x8_t *u8x8, uint8_t x, uint8_t y, uint8_t count, uint8_t *tiles) {
    (void)u8x8;
    printf("tiles %lld %d %d", now, x, y);
    for (int i = 0; i < 8 * count; i++) {
        printf(" %d", tiles[i]);
    }
    puts("");
    return 1;
}

void u8x8_RefreshDisplay(u8x8_t *u8x8) {
    (void)u8x8;
    printf("show %lld\n", now);
}

void u8g2_InitDisplay(u8g2_t *u8g2) {
    (void)u8g2;
    printf("start %lld\n", now);
}

void u8g2_SetPowerSave(u8g2_t *u8g2, uint8_t asleep) {
    (void)u8g2;
    printf("sleep %lld %d\n", now, asleep);
}

static bool answers(u8g2_t *u8g2) {
    (void)u8g2;
    printf("ask %lld\n", now);
    return answer();
}

static uint32_t clock_millis(void) {
    /* It starts just before it wraps round. */
    return (uint32_t)(now / 1000 - 300);
}

/* Reads the display's width and height, its turn, its buffer's rows of tiles, and whether its memory runs in rows. */
bool begin_display(void) {
    static u8g2_t u8g2;
    uint16_t width = (uint16_t)number();
    uint16_t height = (uint16_t)number();
    u8g2.cb = &stand_in_turns[number()];
    bool swaps = u8g2.cb == U8G2_R1 || u8g2.cb == U8G2_R3;
    u8g2.stand_in_width = swaps ? height : width;
    u8g2.stand_in_height = swaps ? width : height;
    u8g2.stand_in_u8x8.stand_in_columns = (uint8_t)((width + 7) / 8);
    u8g2.stand_in_u8x8.stand_in_rows = (uint8_t)((height + 7) / 8);
    u8g2.stand_in_buffer_rows = (uint8_t)number();
    u8g2.pixel_curr_row = u8g2.stand_in_buffer_rows == 2 ? 16 : 0;
    u8g2.ll_hvline = number() ? draw_in_rows : u8g2_ll_hvline_vertical_top_lsb;
    /* The buffer has just its own room, and the address sanitiser fills it with bytes that are not blank. */
    free(u8g2.stand_in_buffer);
    u8g2.stand_in_buffer = malloc(8u * u8g2.stand_in_buffer_rows * u8g2.stand_in_u8x8.stand_in_columns);
    ui_watch(answers, clock_millis);
    return ui_begin(&u8g2);
}
