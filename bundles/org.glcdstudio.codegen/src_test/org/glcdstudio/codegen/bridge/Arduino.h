// A stand-in for as much of Arduino as the bridge sketch uses.
#pragma once
#include <stdint.h>
#include <stdio.h>
#include <deque>

enum { OUTPUT = 1, A0 = 14, A1, A2, A3, A4, A5 };

// What the sketch writes is printed in hex.
struct StandInSerial {
  std::deque<int> waiting;
  uint32_t baud = 0;
  bool isSending = false;

  void begin(uint32_t rate) {
    if (isSending) printf("cut");
    baud = rate;
  }
  void flush() { isSending = false; }
  void write(uint8_t value) {
    isSending = true;
    printf("%02x", value);
  }
  int read() {
    if (waiting.empty()) return -1;
    int value = waiting.front();
    waiting.pop_front();
    return value;
  }
};

static StandInSerial Serial;
// It starts just before it wraps around.
static uint32_t now = 0xffffff00;
inline uint32_t millis() { return now; }
inline void pinMode(int, int) {}
inline void analogWrite(int, int) {}
