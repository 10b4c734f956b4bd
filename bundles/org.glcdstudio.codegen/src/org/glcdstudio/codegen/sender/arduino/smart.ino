// The panel acknowledges bytes that it has no room for, and answers an early read with its last answer. So each batch
// ends with a question, its size and its font's height by turns, and the panel is read until the new answer is there.
#define GET_SIZE @GET_SIZE@
#define GET_FONT_HEIGHT @GET_FONT_HEIGHT@
#define WIRE_BUFFER 32
#define BUS_MICROS 1000000UL

static uint8_t address = settings[0];
static uint8_t queued;
static bool holdsSize;

static void openPort() {
  Wire.begin();
  TimeOut::set(Wire, BUS_MICROS, 0);
}

static bool endTransfer() {
  bool open = queued > 0;
  queued = 0;
  return !open || Wire.endTransmission() == 0;
}

static bool sendByte(uint8_t value) {
  if (queued++ == 0) {
    Wire.beginTransmission(address);
  }
  Wire.write(value);
  return queued < WIRE_BUFFER || endTransfer();
}

static bool becomesReady(uint32_t time) {
  holdsSize = !holdsSize;
  if (!sendByte(holdsSize ? GET_SIZE : GET_FONT_HEIGHT) || !endTransfer()) {
    return false;
  }
  for (unsigned long start = millis(); millis() - start < time; delay(1)) {
    // Reading four bytes leaves the panel's ring of answers at its start.
    if (Wire.requestFrom(address, (uint8_t)4) != 4) {
      return false;
    }
    int first = Wire.read();
    if (holdsSize ? first == @WIDTH@ - 1 : first > 0 && first < @HEIGHT@ - 1) {
      return true;
    }
  }
  return false;
}

static bool awaitAnswers(uint8_t) {
  return becomesReady(ANSWER_MILLIS);
}

static bool rest(uint32_t time) {
  bool acknowledged = endTransfer();
  delay(time);
  return acknowledged;
}

// What it answered last is not known, so only the second of two answers proves anything.
static bool greet() {
  for (unsigned long start = millis(); millis() - start < START_MILLIS; delay(100)) {
    holdsSize = true;
    if (becomesReady(1000) && becomesReady(1000)) {
      return true;
    }
  }
  return false;
}

static bool useSetting(uint32_t newAddress) {
  bool acknowledged = endTransfer();
  address = newAddress;
  return acknowledged && greet();
}

static bool finish() {
  return endTransfer();
}
