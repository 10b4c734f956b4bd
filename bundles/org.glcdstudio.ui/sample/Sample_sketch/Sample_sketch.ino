// A greenhouse controller for the screens home.screen and menu.screen.
//
// Choose File > Generate Code in GLCD Studio, which writes ui.h and ui.c into this folder. Then upload the sketch.
// Wire the Arduino's TX to the panel's RX and its RX to the panel's TX, but only after uploading.
// Buttons from pin 2 and from pin 3 to ground open the menu, move in it and choose.
// Potentiometers on A0, A1 and A2 stand in for the sensors.
#include "ui.h"

const uint8_t NEXT_PIN = 2;
const uint8_t CHOOSE_PIN = 3;

// The lines of menu.screen, in order.
enum Line { BACK, OPEN_VENTS, CLOSE_VENTS, LIGHTS_ON, LIGHTS_OFF, TITLE, LINE_COUNT };

bool inMenu = false;
uint8_t line = BACK;
unsigned long lastSample = 0;

// True once for each press. The loop is slow enough to hide a contact's bounce.
bool pressed(uint8_t pin) {
  static bool wasDown[CHOOSE_PIN + 1];
  bool down = digitalRead(pin) == LOW;
  bool isNew = down && !wasDown[pin];
  wasDown[pin] = down;
  return isNew;
}

void choose() {
  if (line == OPEN_VENTS || line == CLOSE_VENTS) {
    ui_set_venting(line == OPEN_VENTS);
  } else if (line == LIGHTS_ON || line == LIGHTS_OFF) {
    digitalWrite(LED_BUILTIN, line == LIGHTS_ON ? HIGH : LOW);
  } else if (line == TITLE) {
    ui_show_title();
    ui_update();
    delay(2000);
  }
}

void readButtons() {
  bool next = pressed(NEXT_PIN);
  bool chosen = pressed(CHOOSE_PIN);
  if (!inMenu && (next || chosen)) {
    inMenu = true;
    line = BACK;
    ui_show_menu();
  } else if (next) {
    line = (line + 1) % LINE_COUNT;
  } else if (chosen) {
    choose();
    inMenu = false;
    ui_show_home();
  }
  ui_set_choice(line);
}

void readSensors() {
  int tenths = map(analogRead(A0), 0, 1023, 100, 350);
  ui_set_temperature(tenths);
  ui_set_humidity(map(analogRead(A1), 0, 1023, 0, 100));
  ui_set_light(analogRead(A2));
  // Each value that a chart's variable is given adds a column, so it gets one a second.
  if (millis() - lastSample >= 1000) {
    lastSample = millis();
    ui_set_history(tenths);
  }
}

void setup() {
  pinMode(NEXT_PIN, INPUT_PULLUP);
  pinMode(CHOOSE_PIN, INPUT_PULLUP);
  pinMode(LED_BUILTIN, OUTPUT);
  Serial.begin(115200);
  ui_begin(Serial);
  ui_show_home();
}

void loop() {
  readButtons();
  readSensors();
  ui_set_fan(millis() / 160 % 4);
  ui_update();
  delay(20);
}
