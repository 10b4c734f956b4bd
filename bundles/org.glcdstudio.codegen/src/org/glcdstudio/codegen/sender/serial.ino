// Sends a stream to a @PANEL@ without overrunning it.
#include <Arduino.h>

#define PANEL Serial  // the port that the panel's RX and TX are wired to

const uint8_t stream[] PROGMEM = {
@BYTES@
};

// Bytes to send, replies to wait for, milliseconds to pause, and a new baud rate or 0.
const uint32_t packets[][4] PROGMEM = {
@PACKETS@
};

const bool usesXonXoff = @FLOW@;

// Waits from an XOFF to the next XON, or for two seconds in case that was lost.
static void honourXoff() {
  bool stopped = false;
  for (unsigned long start = millis(); PANEL.available() > 0 || (stopped && millis() - start < 2000);) {
    int reply = PANEL.read();
    stopped = reply == 0x13 || (stopped && reply != 0x11);
  }
}

// Returns false if the panel stops answering.
bool sendStream() {
  const uint8_t *next = stream;
  for (size_t i = 0; i < sizeof packets / sizeof packets[0]; i++) {
    for (uint32_t left = pgm_read_dword(&packets[i][0]); left > 0; left--) {
      if (usesXonXoff) {
        honourXoff();
      }
      PANEL.write(pgm_read_byte(next++));
    }
    PANEL.flush();
    for (uint32_t left = pgm_read_dword(&packets[i][1]); left > 0; left--) {
      for (unsigned long start = millis(); PANEL.read() < 0;) {
        if (millis() - start > 10000) {
          return false;
        }
      }
    }
    delay(pgm_read_dword(&packets[i][2]));
    if (pgm_read_dword(&packets[i][3]) != 0) {
      PANEL.begin(pgm_read_dword(&packets[i][3]));
    }
  }
  return true;
}

void setup() {
  PANEL.begin(@BAUD@);
  delay(@BOOT@);  // the panel is deaf while it starts
  while (PANEL.available() > 0) {
    PANEL.read();
  }
  sendStream();
}

void loop() {
}
