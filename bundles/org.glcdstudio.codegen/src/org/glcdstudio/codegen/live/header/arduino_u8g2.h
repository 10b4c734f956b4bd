/* Takes a display whose begin() has been called. One that U8g2 reaches through Wire is watched. */
inline bool ui_begin(U8G2 &started) {
#ifdef U8X8_HAVE_HW_I2C
    struct Callbacks {
        static bool answers(u8g2_t *display) {
            if (u8g2_GetU8x8(display)->byte_cb != u8x8_byte_arduino_hw_i2c) {
                return true;
            }
            Wire.beginTransmission(static_cast<uint8_t>(u8g2_GetI2CAddress(display) >> 1));
            return Wire.endTransmission() == 0;
        }
        static uint32_t clock() {
            return millis();
        }
    };
    if (started.getU8x8()->byte_cb == u8x8_byte_arduino_hw_i2c) {
        ui_limit_waits(Wire, 0);
        ui_watch(Callbacks::answers, Callbacks::clock);
    }
#endif
    return ui_begin(started.getU8g2());
}
