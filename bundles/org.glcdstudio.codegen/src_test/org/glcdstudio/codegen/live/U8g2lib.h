// A stand-in for as much of U8g2's classes as generated code and its usage lines use.
#pragma once
#include <Arduino.h>

#include "clib/u8g2.h"

#define U8X8_HAVE_HW_I2C
#define U8X8_PIN_NONE 255

extern "C" uint8_t u8x8_byte_arduino_hw_i2c(u8x8_t *, uint8_t, uint8_t, void *);
unsigned long millis();

struct U8G2 {
    u8g2_t *getU8g2();
    u8x8_t *getU8x8();
    void setBusClock(uint32_t);
    bool begin();
};

struct U8G2_SSD1306_128X64_NONAME_1_HW_I2C : U8G2 {
    U8G2_SSD1306_128X64_NONAME_1_HW_I2C(const u8g2_cb_t *, uint8_t);
};
