// The functions that U8g2's constructors take from its Arduino part. On the host they do nothing.
#include "U8g2lib.h"

#define IDLE(name) extern "C" uint8_t name(u8x8_t *, uint8_t, uint8_t, void *) { return 1; }
IDLE(u8x8_gpio_and_delay_arduino)
IDLE(u8x8_byte_arduino_hw_i2c)
IDLE(u8x8_byte_arduino_hw_spi)
IDLE(u8x8_byte_arduino_ks0108)
IDLE(u8x8_byte_arduino_8bit_8080mode)

typedef uint8_t P;
void u8x8_SetPin_HW_I2C(u8x8_t *, P, P, P) {}
void u8x8_SetPin_4Wire_HW_SPI(u8x8_t *, P, P, P) {}
void u8x8_SetPin_ST7920_HW_SPI(u8x8_t *, P, P) {}
void u8x8_SetPin_KS0108(u8x8_t *, P, P, P, P, P, P, P, P, P, P, P, P, P, P) {}
void u8x8_SetPin_8Bit_8080(u8x8_t *, P, P, P, P, P, P, P, P, P, P, P, P) {}
