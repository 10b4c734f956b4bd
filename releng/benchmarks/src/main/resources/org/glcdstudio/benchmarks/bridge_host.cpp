// Runs the bridge sketch against the real U8g2, and a second U8g2 that redraws everything in the usual way. Both write
// into a model of the controller's memory. A line of input is a stream in hex and then the picture as 0s and 1s, and a
// line of output tells whether the memories are the same.
#include <iostream>
#include <map>
#include <string>

#include "Arduino.h"
#include "U8g2lib.h"

#include "bridge.ino"
namespace redrawn {
#include "redrawn.inc"
}

// Follows the commands that set the address, as the controller's data sheet has them.
struct Controller {
  std::map<int, int> memory;
  int x = 0, y = 0, chip = 0, arguments = 0;
  bool wantsRow = true;

  void command(int value) {
    std::string kind = CONTROLLER;
    if (kind == "pcd8544") {
      if (value & 0x80) x = value & 0x7f;
      else if (value & 0x40) y = value & 7;
    } else if (kind == "ks0108") {
      if ((value & 0xc0) == 0x40) x = value & 63;
      else if ((value & 0xf8) == 0xb8) y = value & 7;
    } else if (kind == "st7920") {
      if (value & 0x80) {
        if (wantsRow) y = value & 0x7f;
        else x = 2 * (value & 0x0f);
        wantsRow = !wantsRow;
      }
    } else if (kind == "t6963") {
      if (value == 0x24) x = arguments;
    } else if (value < 0x10) {
      x = (x & 0xf0) | value;
    } else if (value < 0x20) {
      x = (x & 0x0f) | (value & 0x0f) << 4;
    } else if ((value & 0xf0) == 0xb0) {
      y = value & 0x0f;
    }
  }

  void take(uint8_t message, uint8_t value, const uint8_t *data) {
    if (message == U8X8_MSG_CAD_START_TRANSFER) {
      chip = value;
    } else if (message == U8X8_MSG_CAD_SEND_ARG && std::string(CONTROLLER) == "t6963") {
      arguments = arguments >> 8 | value << 8;
    } else if (message == U8X8_MSG_CAD_SEND_CMD || message == U8X8_MSG_CAD_SEND_ARG) {
      command(value);
    } else if (message == U8X8_MSG_CAD_SEND_DATA) {
      for (int i = 0; i < value; i++) memory[chip << 24 | y << 16 | x++] = data[i];
    }
  }
};

static Controller behindBridge, behindRedraw;

static uint8_t toController(u8x8_t *from, uint8_t message, uint8_t value, void *data) {
  (from == u8g2.getU8x8() ? behindBridge : behindRedraw).take(message, value, (const uint8_t *) data);
  return 1;
}

int main() {
  u8g2.getU8x8()->cad_cb = toController;
  redrawn::u8g2.getU8x8()->cad_cb = toController;
  setup();
  redrawn::u8g2.begin();
  for (std::string stream, picture; std::cin >> stream >> picture;) {
    for (size_t i = 0; i + 1 < stream.size(); i += 2) Serial.waiting.push_back(std::stoi(stream.substr(i, 2), 0, 16));
    loop();
    size_t width = redrawn::u8g2.getDisplayWidth();
    redrawn::u8g2.clearBuffer();
    for (size_t i = 0; i < picture.size(); i++) {
      if (picture[i] == '1') redrawn::u8g2.drawPixel(i % width, i / width);
    }
    redrawn::u8g2.sendBuffer();
    bool same = picture.size() == width * redrawn::u8g2.getDisplayHeight() && !behindRedraw.memory.empty()
        && behindBridge.memory == behindRedraw.memory;
    std::cout << (same ? "same" : "different") << std::endl;
  }
}
