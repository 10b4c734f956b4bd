/* How the code reaches the panel. Each callback is given the context, and addresses have seven bits. */
typedef struct {
    /* Writes up to 32 bytes in one transfer. Gives false if they are not acknowledged, or the bus is stuck. */
    bool (*write)(void *context, uint8_t address, const uint8_t *bytes, uint8_t count);
    /* Reads bytes in one transfer. Gives false if they do not come. */
    bool (*read)(void *context, uint8_t address, uint8_t *bytes, uint8_t count);
    /* Gives a count of microseconds that wraps round at 2^32. Milliseconds times 1000 will do. */
    uint32_t (*micros)(void *context);
    void *context;
} ui_port;
