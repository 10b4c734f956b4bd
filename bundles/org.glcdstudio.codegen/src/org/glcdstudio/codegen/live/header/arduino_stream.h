/* Starts on a serial port that is open already. Keep other traffic off that port. */
inline bool ui_begin(Stream &stream) {
    struct Callbacks {
        static void write(void *context, uint8_t byte) {
            static_cast<Stream *>(context)->write(byte);
        }
        static int read(void *context) {
            return static_cast<Stream *>(context)->read();
        }
        static uint32_t clock(void *) {
            yield(); /* Every wait passes here, and some boards have a watchdog to feed. */
            return micros();
        }
    };
    const ui_port port = {Callbacks::write, Callbacks::read, Callbacks::clock, &stream};
    return ui_begin(&port);
}
