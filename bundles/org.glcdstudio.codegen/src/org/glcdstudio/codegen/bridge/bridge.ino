// Makes a serial panel for GLCD Studio of an Arduino with this display: @TITLE@.
// It needs the library U8g2. Upload it, and choose the panel @PANEL@ and the board's port.
//
@WIRING@
#include <Arduino.h>
#include <U8g2lib.h>

#if @USES_WIRE@ && defined(ARDUINO_ARCH_AVR)
#define LIMITS_WIRE
#include <Wire.h>

@WIRE_TIME_OUT@
#endif

// GLCD Studio turns the picture itself, so the rotation stays U8G2_R0.
@DECLARATION@

const int BACKLIGHT_PIN = -1;  // a PWM pin that is high for a bright backlight, or -1 for none

const uint16_t DISPLAY_WIDTH = @WIDTH@;
const bool IS_OLED = @IS_OLED@;
const bool TAKES_TILES = @TAKES_TILES@;  // false if the controller is sent eight whole rows at a time

const uint8_t PROTOCOL_VERSION = 1;
const uint32_t USUAL_BAUD = 115200;
const uint32_t FAST_BAUD = 500000;
const uint32_t FALL_BACK_MILLIS = 400;  // without a good packet for so long, the fast rate is given up

const uint8_t END_MARK = 0xa9;
const uint8_t ESCAPE_MARK = 0xad;
const uint8_t ESCAPE_FLIP = 0x20;

enum { DO_IDENTIFY = 1, DO_PING, DO_CLEAR_SCREEN, DO_DRAW_TILES, DO_USE_BACKLIGHT, DO_USE_CONTRAST, DO_USE_BAUD };
enum { SAY_DONE = 'K', SAY_DONE_AFTER_START = 'S', SAY_REFUSED = 'X', SAY_DAMAGED = '?' };

// The longest packet is a code, two arguments, a row of tiles that does not pack at all, and the check.
const uint16_t ROW_COLUMNS = (DISPLAY_WIDTH + 7) / 8 * 8;
static uint8_t packet[3 + ROW_COLUMNS + (ROW_COLUMNS + 127) / 128 + 2];
static uint16_t packetLength;
static bool isEscaped;
static bool isDamaged;

static uint16_t check;
static bool isIdentified;
static bool isFast;
static uint32_t lastAnswer;

// CRC-16/CCITT-FALSE.
static void addToCheck(uint8_t value) {
  uint8_t top = (check >> 8) ^ value;
  top ^= top >> 4;
  check = (check << 8) ^ ((uint16_t) top << 12) ^ ((uint16_t) top << 5) ^ top;
}

static void say(uint8_t value) {
  addToCheck(value);
  Serial.write(value);
}

static void sayWord(uint16_t value) {
  say(value >> 8);
  say(value & 0xff);
}

static void forgetPacket() {
  packetLength = 0;
  isEscaped = false;
  isDamaged = false;
}

static void useRate(bool fast) {
  if (fast != isFast) {
    isFast = fast;
    Serial.flush();
    Serial.begin(fast ? FAST_BAUD : USUAL_BAUD);
  }
}

// U8g2 keeps its buffer as the controller keeps its memory: a byte is eight pixels of a column, or eight of a row.
static bool isInRows() {
  return u8g2.getU8g2()->ll_hvline != u8g2_ll_hvline_vertical_top_lsb;
}

static bool needsWholeRows() {
  return !TAKES_TILES || isInRows();
}

// Puts a column's eight pixels, the top one in the lowest bit, into a buffer that is in rows and was cleared.
static void putInRows(uint8_t *buffer, uint8_t tilesWide, uint16_t x, uint8_t pixels) {
  uint8_t bit = 0x80 >> (x & 7);
  for (uint16_t at = x / 8; pixels != 0; pixels >>= 1, at += tilesWide) {
    if (pixels & 1) {
      buffer[at] |= bit;
    }
  }
}

// Unpacks columns into U8g2's buffer, and gives their number, or 0 if they do not fit or stop inside a run.
// A byte n below 128 is followed by n + 1 columns. Any other is followed by one column that stands n - 126 times.
static uint16_t unpack(const uint8_t *next, const uint8_t *end) {
  uint8_t *buffer = u8g2.getBufferPtr();
  uint8_t tilesWide = u8g2.getBufferTileWidth();
  bool inRows = isInRows();
  uint16_t x = 0;
  if (needsWholeRows()) {
    u8g2.clearBuffer();
  }
  while (next < end) {
    uint8_t head = *next++;
    bool repeats = head >= 128;
    uint8_t count = repeats ? head - 126 : head + 1;
    uint8_t taken = repeats ? 1 : count;
    if (taken > end - next || x + count > 8u * tilesWide) {
      return 0;
    }
    for (uint8_t i = 0; i < count; i++, x++) {
      uint8_t pixels = next[repeats ? 0 : i];
      if (inRows) {
        putInRows(buffer, tilesWide, x, pixels);
      } else {
        buffer[x] = pixels;
      }
    }
    next += taken;
  }
  return x;
}

static bool drawTiles(uint8_t column, uint8_t row, const uint8_t *packed, const uint8_t *end) {
  uint16_t width = unpack(packed, end);
  uint8_t tiles = width / 8;
  if (width == 0 || width % 8 != 0 || column + tiles > u8g2.getCols() || row >= u8g2.getRows()
      || (needsWholeRows() && tiles != ROW_COLUMNS / 8)) {
    return false;
  }
  // A few displays have more tiles in a row than their pixels need, and those stay blank.
  u8g2.drawTile(column, row, needsWholeRows() ? u8g2.getCols() : tiles, u8g2.getBufferPtr());
  return true;
}

static void useBacklight(uint8_t percent) {
  uint8_t level = percent * 255u / 100;
  if (IS_OLED) {
    u8g2.setContrast(level);
    u8g2.setPowerSave(percent == 0);
  } else if (BACKLIGHT_PIN >= 0) {
    pinMode(BACKLIGHT_PIN, OUTPUT);
    analogWrite(BACKLIGHT_PIN, level);
  }
}

// Does what a packet's body asks before the answer, and tells whether it could.
static bool runCommand(uint16_t length) {
  switch (packet[0]) {
    case DO_IDENTIFY:
    case DO_PING:
      return length == 1;
    case DO_CLEAR_SCREEN:
      if (length != 1) {
        return false;
      }
      u8g2.clearDisplay();
      return true;
    case DO_DRAW_TILES:
      return length > 3 && drawTiles(packet[1], packet[2], packet + 3, packet + length);
    case DO_USE_BACKLIGHT:
      if (length != 2 || packet[1] > 100) {
        return false;
      }
      useBacklight(packet[1]);
      return true;
    case DO_USE_CONTRAST:
      if (length != 2) {
        return false;
      }
      u8g2.setContrast(packet[1]);
      return true;
    case DO_USE_BAUD:
      return length == 2 && packet[1] <= 1;
    default:
      return false;
  }
}

// Leaves the check at that of the body, from which the answer's goes on.
static bool isPacketWhole() {
  if (isDamaged || isEscaped || packetLength < 3) {
    return false;
  }
  check = 0xffff;
  for (uint16_t i = 0; i < packetLength - 2; i++) {
    addToCheck(packet[i]);
  }
  return check == ((uint16_t) packet[packetLength - 2] << 8 | packet[packetLength - 1]);
}

static void answerPacket() {
  if (!isPacketWhole()) {
    Serial.write((uint8_t) SAY_DAMAGED);
    return;
  }
  bool ran = runCommand(packetLength - 2);
  say(!ran ? SAY_REFUSED : isIdentified ? SAY_DONE : SAY_DONE_AFTER_START);
  if (ran && packet[0] == DO_IDENTIFY) {
    isIdentified = true;
    say(PROTOCOL_VERSION);
    sayWord(u8g2.getDisplayWidth());
    sayWord(u8g2.getDisplayHeight());
    say(needsWholeRows() ? 1 : 0);
  }
  sayWord(check);
  if (ran && packet[0] == DO_USE_BAUD) {
    useRate(packet[1] == 1);
  }
  lastAnswer = millis();
}

static void takeByte(uint8_t value) {
  if (value == END_MARK) {
    if (packetLength > 0 || isEscaped || isDamaged) {
      answerPacket();
    }
    forgetPacket();
  } else if (value == ESCAPE_MARK && !isEscaped) {
    isEscaped = true;
  } else {
    if (isEscaped) {
      value ^= ESCAPE_FLIP;
      isDamaged = isDamaged || (value != END_MARK && value != ESCAPE_MARK);
      isEscaped = false;
    }
    if (packetLength < sizeof packet) {
      packet[packetLength++] = value;
    } else {
      isDamaged = true;
    }
  }
}

void setup() {
#ifdef LIMITS_WIRE
  TimeOut::set(Wire, 25000, 0);
#endif
  u8g2.begin();
  if (!IS_OLED) {
    useBacklight(100);
  }
  Serial.begin(USUAL_BAUD);
}

void loop() {
  // At the fast rate a byte comes every 20 microseconds, so nothing else is done while any are waiting.
  for (int value = Serial.read(); value >= 0; value = Serial.read()) {
    takeByte(value);
  }
  if (isFast && (uint32_t) (millis() - lastAnswer) >= FALL_BACK_MILLIS) {
    useRate(false);
    forgetPacket();
  }
}
