/* A stand-in for as much of U8g2's C API as generated code and its usage lines use. */
#pragma once
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct u8x8_struct u8x8_t;
typedef struct u8g2_struct u8g2_t;
typedef uint8_t (*u8x8_msg_cb)(u8x8_t *, uint8_t, uint8_t, void *);
typedef uint16_t u8g2_uint_t;
typedef void (*u8g2_draw_ll_hvline_cb)(u8g2_t *, u8g2_uint_t x, u8g2_uint_t y, u8g2_uint_t length, uint8_t upright);
typedef struct {
    u8g2_draw_ll_hvline_cb draw_l90;
} u8g2_cb_t;

struct u8x8_struct {
    u8x8_msg_cb byte_cb;
    uint8_t stand_in_columns, stand_in_rows;
};

struct u8g2_struct {
    u8x8_t stand_in_u8x8;
    const u8g2_cb_t *cb;
    u8g2_draw_ll_hvline_cb ll_hvline;
    u8g2_uint_t pixel_curr_row;
    uint8_t *stand_in_buffer;
    uint8_t stand_in_buffer_rows;
    uint16_t stand_in_width, stand_in_height;
};

extern const u8g2_cb_t stand_in_turns[6];
#define U8G2_R0 (&stand_in_turns[0])
#define U8G2_R1 (&stand_in_turns[1])
#define U8G2_R2 (&stand_in_turns[2])
#define U8G2_R3 (&stand_in_turns[3])
#define U8G2_MIRROR (&stand_in_turns[4])
#define U8G2_MIRROR_VERTICAL (&stand_in_turns[5])

#define u8g2_GetU8x8(u8g2) (&(u8g2)->stand_in_u8x8)
#define u8g2_GetDisplayWidth(u8g2) ((u8g2)->stand_in_width)
#define u8g2_GetDisplayHeight(u8g2) ((u8g2)->stand_in_height)
#define u8g2_GetBufferPtr(u8g2) ((u8g2)->stand_in_buffer)
#define u8g2_GetBufferTileHeight(u8g2) ((u8g2)->stand_in_buffer_rows)
#define u8g2_GetBufferTileWidth(u8g2) (u8g2_GetU8x8(u8g2)->stand_in_columns)
#define u8g2_GetI2CAddress(u8g2) 0x78
#define u8x8_GetRows(u8x8) ((u8x8)->stand_in_rows)

void u8g2_ll_hvline_vertical_top_lsb(u8g2_t *, u8g2_uint_t, u8g2_uint_t, u8g2_uint_t, uint8_t);
uint8_t u8x8_DrawTile(u8x8_t *u8x8, uint8_t x, uint8_t y, uint8_t count, uint8_t *tiles);
void u8x8_RefreshDisplay(u8x8_t *u8x8);
void u8g2_InitDisplay(u8g2_t *u8g2);
void u8g2_ClearDisplay(u8g2_t *u8g2);
void u8g2_SetPowerSave(u8g2_t *u8g2, uint8_t asleep);
void u8g2_Setup_ssd1306_i2c_128x64_noname_1(u8g2_t *, const u8g2_cb_t *, u8x8_msg_cb, u8x8_msg_cb);

#ifdef __cplusplus
}
#endif
