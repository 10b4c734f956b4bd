// The pauses among the steps are all that keeps the panel from being overrun.
static bool greet() {
  return true;
}

static bool sendByte(uint8_t value) {
  PANEL.write(value);
  return true;
}

static bool finish() {
  return rest(0);
}
