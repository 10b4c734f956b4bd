// As much of Arduino's Wire as generated code uses, with nothing on the bus.
#pragma once
#include <Arduino.h>

struct TwoWire {
    unsigned long written = 0;
    uint32_t timeOut = 0;
    uint8_t address = 0;
    void begin() {}
    void setWireTimeout(uint32_t micros, bool) { timeOut = micros; }
    void beginTransmission(uint8_t to) { address = to; }
    size_t write(const uint8_t *, size_t count) { return written += count, count; }
    uint8_t endTransmission() { return 2; }
    uint8_t requestFrom(uint8_t, uint8_t) { return 0; }
    int read() { return -1; }
};

extern TwoWire Wire;
