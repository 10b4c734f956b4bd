/* How the code reaches the panel. Each callback is given the context. */
typedef struct {
    /* Sends a byte, or queues it to be sent. */
    void (*write)(void *context, uint8_t byte);
    /* Gives the next byte that has been received, or -1 at once if there is none. */
    int (*read)(void *context);
    /* Gives a count of microseconds that wraps round at 2^32. Milliseconds times 1000 will do. */
    uint32_t (*micros)(void *context);
    void *context;
} ui_port;
