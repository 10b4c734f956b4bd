// As much of Arduino as the bridge sketch and U8g2's classes need on the host. The pins lead nowhere.
#pragma once
#include <stddef.h>
#include <stdint.h>
#include <deque>

enum { OUTPUT = 1, A0 = 14, A1, A2, A3, A4, A5 };

struct Print {
  virtual size_t write(uint8_t) { return 1; }
};

struct HostSerial {
  std::deque<int> waiting;
  void begin(uint32_t) {}
  void flush() {}
  void write(uint8_t) {}
  int read() {
    if (waiting.empty()) return -1;
    int value = waiting.front();
    waiting.pop_front();
    return value;
  }
};

static HostSerial Serial;
inline uint32_t millis() { return 0; }
inline void pinMode(int, int) {}
inline void analogWrite(int, int) {}
