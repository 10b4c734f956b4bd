// A serial-to-I2C bridge for any Arduino. It speaks the part of the SC18IM700's framing that GLCD Studio uses:
//   S address count data... P    write (the address is shifted left; with bit 0 set, count bytes are read instead)
//   R register... P              read registers; 0x0a is the status of the last transfer
//   W register value... P        write registers; 0 and 1 are the baud rate's divisor
#include <Arduino.h>
#include <Wire.h>

const uint8_t statusOk = 0xf0;
const uint8_t statusNoDevice = 0xf1;
const uint8_t statusRefused = 0xf2;
const unsigned long timeOutMillis = 655;

uint8_t status = statusOk;
uint8_t divisorLow = 0xf0;

// The next byte, or -1 if the computer has fallen silent inside a frame.
int next() {
  for (unsigned long start = millis(); millis() - start < timeOutMillis;) {
    if (Serial.available() > 0) {
      return Serial.read();
    }
  }
  return -1;
}

void transfer() {
  int address = next();
  int count = address < 0 ? -1 : next();
  if (count < 0) {
    return;
  }
  if (address & 1) {
    status = Wire.requestFrom(address >> 1, count) == count ? statusOk : statusNoDevice;
    while (Wire.available() > 0) {
      Serial.write(Wire.read());
    }
    return;
  }
  bool fits = true;
  Wire.beginTransmission(address >> 1);
  for (; count > 0; count--) {
    int value = next();
    if (value < 0) {
      return;
    }
    fits = Wire.write((uint8_t) value) == 1 && fits;
  }
  uint8_t error = Wire.endTransmission();
  status = error == 2 ? statusNoDevice : error == 0 && fits ? statusOk : statusRefused;
}

void readRegisters() {
  for (int number = next(); number >= 0 && number != 'P'; number = next()) {
    Serial.write(number == 0x0a ? status : 0);
  }
}

void writeRegisters() {
  for (int number = next(); number >= 0 && number != 'P'; number = next()) {
    int value = next();
    if (value < 0) {
      return;
    }
    if (number == 0) {
      divisorLow = value;
    } else if (number == 1) {
      Serial.flush();
      Serial.begin(7372800UL / (16 + 256UL * value + divisorLow));
    }
  }
}

void setup() {
  Serial.begin(9600);
  Wire.begin();
}

void loop() {
  switch (Serial.read()) {
    case 'S':
      transfer();
      break;
    case 'R':
      readRegisters();
      break;
    case 'W':
      writeRegisters();
      break;
    default:
      break;
  }
}
