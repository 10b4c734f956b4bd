/* Starts on an I2C bus that has been started already. */
inline bool ui_begin(TwoWire &wire) {
    struct Callbacks {
        static bool write(void *context, uint8_t address, const uint8_t *bytes, uint8_t count) {
            TwoWire &bus = *static_cast<TwoWire *>(context);
            bus.beginTransmission(address);
            bus.write(bytes, count);
            return bus.endTransmission() == 0;
        }
        static bool read(void *context, uint8_t address, uint8_t *bytes, uint8_t count) {
            TwoWire &bus = *static_cast<TwoWire *>(context);
            if (bus.requestFrom(address, count) != count) {
                return false;
            }
            for (uint8_t i = 0; i < count; i++) {
                bytes[i] = static_cast<uint8_t>(bus.read());
            }
            return true;
        }
        static uint32_t clock(void *) {
            yield(); /* Every wait passes here, and some boards have a watchdog to feed. */
            return micros();
        }
    };
    const ui_port port = {Callbacks::write, Callbacks::read, Callbacks::clock, &wire};
    ui_limit_waits(wire, 0);
    return ui_begin(&port);
}
