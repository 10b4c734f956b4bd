// The Wire library at 100 kHz, with its buffer of 32 bytes.
#pragma once
#include "Arduino.h"

static struct {
  uint8_t address, bytes[32];
  int count, next;
  long long timeOut;

  void begin() {}
  void setWireTimeout(uint32_t time, bool) { timeOut = time; }
  void beginTransmission(uint8_t to) { address = to, count = 0; }
  int read() { return next < count ? bytes[next++] : -1; }

  void write(uint8_t value) {
    if (count < (int)sizeof bytes) bytes[count++] = value;
  }

  int endTransmission() {
    printf("put %lld %d", now += 90 * (count + 1), address);
    for (int i = 0; i < count; i++) printf(" %d", bytes[i]);
    printf("\n");
    long long acknowledged = told();
    // A bus that is held low keeps the library waiting, for ever unless it has a time-out.
    if (acknowledged < 0) now += timeOut > 0 ? timeOut : 1LL << 40;
    return acknowledged < 0 ? 5 : acknowledged ? 0 : 2;
  }

  int requestFrom(uint8_t from, uint8_t wanted) {
    printf("get %lld %d %d\n", now += 90 * (wanted + 1), from, wanted);
    count = told(), next = 0;
    for (int i = 0; i < count; i++) bytes[i] = told();
    return count;
  }
} Wire;
