// Runs the bridge sketch. A line of input is the milliseconds that pass and then the bytes that arrive, in hex after an
// x. A line of output is the answer in hex, the rate, whether the display sleeps, its contrast, and the glass.
#include <iostream>

#include "bridge.ino"

int main() {
  setup();
  uint32_t silence;
  for (std::string bytes; std::cin >> silence >> bytes;) {
    now += silence;
    loop();
    for (size_t i = 1; i < bytes.size(); i += 2) Serial.waiting.push_back(std::stoi(bytes.substr(i, 2), nullptr, 16));
    loop();
    printf(" %u %d %d %s\n", (unsigned) Serial.baud, u8g2.isAsleep, u8g2.contrast, u8g2.glass.c_str());
  }
}
