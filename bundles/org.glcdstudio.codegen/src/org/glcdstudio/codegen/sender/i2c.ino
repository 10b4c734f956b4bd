// Sends a stream to a @PANEL@ without overrunning it.
#include <Arduino.h>
#include <Wire.h>

const uint8_t address = @ADDRESS@;

const uint8_t stream[] PROGMEM = {
@BYTES@
};

// The first number is the bytes to send, and the third the milliseconds to pause afterwards.
const uint32_t packets[][4] PROGMEM = {
@PACKETS@
};

// Returns false if the panel does not acknowledge.
bool sendStream() {
  const uint8_t *next = stream;
  for (size_t i = 0; i < sizeof packets / sizeof packets[0]; i++) {
    Wire.beginTransmission(address);
    for (uint32_t left = pgm_read_dword(&packets[i][0]); left > 0; left--) {
      Wire.write(pgm_read_byte(next++));
    }
    if (Wire.endTransmission() != 0) {
      return false;
    }
    delay(pgm_read_dword(&packets[i][2]));
  }
  return true;
}

void setup() {
  Wire.begin();
  delay(@BOOT@);  // the panel is deaf while it starts
  sendStream();
}

void loop() {
}
