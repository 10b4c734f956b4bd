// A stand-in for as much of Adafruit GFX as generated code uses. Like the real class, it has no display().
#pragma once
#include <stdint.h>

struct Adafruit_GFX {
    int16_t columns = 0, rows = 0;
    virtual ~Adafruit_GFX() {}
    virtual void drawPixel(int16_t x, int16_t y, uint16_t colour) = 0;
    int16_t width() const { return columns; }
    int16_t height() const { return rows; }
    void setRotation(uint8_t);
};
