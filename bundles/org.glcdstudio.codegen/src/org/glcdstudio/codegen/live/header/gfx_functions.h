/* How the code reaches the display. Each callback is given the context. ui_begin(display) below fills it in. */
typedef struct {
    /* Whether the display, as it is turned, has this size. */
    bool (*has_size)(void *context, int16_t width, int16_t height);
    void (*plot)(void *context, int16_t x, int16_t y, bool on);
    /* Brings what has been plotted to the glass. */
    void (*show)(void *context);
    void *context;
} ui_port;

/* Gives false if the display's size is not that of the screens. The port is copied. */
bool ui_begin(const ui_port *port);

/* Draws what has changed. Nothing else draws, so call it often. Gives false as ui_begin() does. */
bool ui_update(void);

/* Has the next ui_update() draw everything, for when the display has been drawn on, turned or restarted. */
void ui_redraw(void);
