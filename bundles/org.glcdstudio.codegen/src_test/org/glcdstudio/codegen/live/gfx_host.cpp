// A display of Adafruit's kind behind host.c. It tells the test what is drawn, and when it is shown.
#include <stdio.h>

#include "ui.h"

extern "C" {
extern long long now;
long long number(void);
bool begin_display(void);
}

struct Buffered : Adafruit_GFX {
    void drawPixel(int16_t x, int16_t y, uint16_t colour) override {
        printf("pixel %lld %d %d %d\n", now, x, y, colour);
    }
    void display() { printf("show %lld\n", now); }
};

// Reads the width and the height, and whether the code is to have the display as a plain Adafruit_GFX with colours.
bool begin_display(void) {
    static Buffered buffered;
    buffered.columns = static_cast<int16_t>(number());
    buffered.rows = static_cast<int16_t>(number());
    Adafruit_GFX &plain = buffered;
    return number() ? ui_begin(plain, 0xffff, 0x001f) : ui_begin(buffered);
}
