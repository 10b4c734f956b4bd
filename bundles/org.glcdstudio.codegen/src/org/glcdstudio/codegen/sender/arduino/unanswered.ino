// Nothing comes back from the panel, so no failure can be seen.
static bool awaitAnswers(uint8_t) {
  return false;
}

static bool rest(uint32_t time) {
  PANEL.flush();
  delay(time);
  return true;
}
