// This firmware miscounts a byte that arrives just as it takes another from its buffer, so each command is sent only
// when the one before must be done.
#define PIXEL_MICROS @PIXEL_MICROS@UL
#define CLEAR_MICROS @CLEAR_MICROS@UL
#define EEPROM_MICROS 3400UL
#define DEMO_MICROS 30000000UL
#define PREFIX 0x7c
#define IDLE_BYTE 0x7f

static uint8_t command[7];
static uint8_t filled;

static uint8_t lengthOf(uint8_t code) {
  switch (code) {
    case 0x0b: case 0x0c: case 0x0f: return 7;
    case 0x03: case 0x05: return 6;
    case 0x10: return 5;
    case 0x02: case 0x07: case 0x18: case 0x19: return 3;
    default: return 2;
  }
}

static bool isOnScreen(int x, int y) {
  return x >= 0 && x < @WIDTH@ && y >= 0 && y < @HEIGHT@;
}

// The longest that the command can take. It is sure to take most of that if `sure` is left true.
static uint32_t workOf(bool &sure) {
  if (command[0] != PREFIX) {
    return (command[0] >= ' ' && command[0] <= '~') || command[0] == '\b' ? 40 * PIXEL_MICROS : 0;
  }
  int x = command[2], y = command[3], radius = command[4];
  uint32_t width = abs(command[4] - x) + 1, height = abs(command[5] - y) + 1;
  sure = isOnScreen(x, y) && isOnScreen(command[4], command[5]);
  switch (command[1]) {
    case 0x10: return PIXEL_MICROS;
    case 0x0c: return (width > height ? width : height) * PIXEL_MICROS;
    case 0x0f: return 2 * (width + height) * PIXEL_MICROS;
    case 0x05: return width * height * PIXEL_MICROS;
    case 0x03:
      sure = isOnScreen(x - radius, y - radius) && isOnScreen(x + radius, y + radius);
      return (6 * radius + 8) * PIXEL_MICROS;
    case 0x0b: sure = isOnScreen(x + 7, y + 7); return 80 * PIXEL_MICROS;
    case 0x00: case 0x12: sure = true; return CLEAR_MICROS + EEPROM_MICROS;
    case 0x02: case 0x07: case 0x13: sure = false; return EEPROM_MICROS;
    case 0x04: sure = false; return DEMO_MICROS;
    default: return 0;
  }
}

static void sendIdle(uint8_t count) {
  for (uint8_t i = 0; i < count; i++) {
    PANEL.write((uint8_t)IDLE_BYTE);
  }
}

static bool sendByte(uint8_t value) {
  PANEL.write(value);
  command[filled++] = value;
  if (command[0] == PREFIX && (filled < 2 || filled < lengthOf(command[1]))) {
    return true;
  }
  filled = 0;
  bool sure = true;
  uint32_t work = workOf(sure);
  PANEL.flush();
  unsigned long start = micros();
  if (sure && work >= 32 * (10000000UL / baudRate)) {
    // If another program has made it miscount, it starts the command only when more bytes come.
    sendIdle(8);
  }
  while (work > 0 && micros() - start < work + work / 2) {
  }
  return true;
}

// The idle bytes complete a command that was cut off.
static bool greet() {
  filled = 0;
  sendIdle(5);
  return rest(100);
}

static bool finish() {
  if (filled == 0) {
    sendIdle(32);
  }
  return rest(0);
}
