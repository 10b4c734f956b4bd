// A stand-in for as much of U8g2 as the bridge sketch uses. The compiler is given CLASS, WIDE, HIGH and IN_ROWS.
#pragma once
#include <assert.h>
#include <stdint.h>
#include <algorithm>
#include <string>
#include <vector>

enum { U8G2_R0, U8X8_PIN_NONE = 255 };

inline void u8g2_ll_hvline_vertical_top_lsb() {}

struct CLASS {
  void (*ll_hvline)() = IN_ROWS ? nullptr : u8g2_ll_hvline_vertical_top_lsb;
  std::vector<uint8_t> buffer = std::vector<uint8_t>(8 * getCols(), 0x5a);
  std::string glass = std::string(WIDE * HIGH, '#');
  int contrast = -1;
  bool isAsleep = false;

  template <class... Pins> CLASS(Pins...) {}
  void begin() { clearDisplay(); }
  CLASS *getU8g2() { return this; }
  uint16_t getDisplayWidth() { return WIDE; }
  uint16_t getDisplayHeight() { return HIGH; }
  uint8_t getCols() { return (WIDE + 7) / 8; }
  uint8_t getRows() { return (HIGH + 7) / 8; }
  uint8_t getBufferTileWidth() { return getCols(); }
  uint8_t *getBufferPtr() { return buffer.data(); }
  void clearBuffer() { std::fill(buffer.begin(), buffer.end(), 0); }
  void clearDisplay() { glass.assign(glass.size(), '.'); }
  void setContrast(uint8_t level) { contrast = level; }
  void setPowerSave(uint8_t saves) { isAsleep = saves; }

  void drawTile(uint8_t column, uint8_t row, uint8_t count, uint8_t *tiles) {
    assert(column + count <= getCols() && row < getRows() && (!IN_ROWS || count == getCols()));
    for (int x = 0; x < 8 * count && 8 * column + x < WIDE; x++) {
      for (int y = 0; y < 8 && 8 * row + y < HIGH; y++) {
        bool on = IN_ROWS ? tiles[y * count + x / 8] & 0x80 >> x % 8 : tiles[x] >> y & 1;
        glass[(8 * row + y) * WIDE + 8 * column + x] = on ? '#' : '.';
      }
    }
  }
};
