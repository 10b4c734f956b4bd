// As much of the Arduino core as generated code uses, with a clock that runs fast.
#pragma once
#include <stddef.h>
#include <stdint.h>

inline unsigned long micros() {
    static unsigned long now;
    return now += 100;
}

inline void yield() {
}

// A port with nothing on it, which counts the bytes that are written.
struct Stream {
    unsigned long written = 0;
    void begin(unsigned long) {}
    size_t write(uint8_t) { return ++written, 1; }
    int read() { return -1; }
};

extern Stream Serial;
