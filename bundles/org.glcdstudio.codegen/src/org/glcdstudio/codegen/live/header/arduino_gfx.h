/* A display with a buffer, such as Adafruit_SSD1306, shows it only when its display() is called, which Adafruit_GFX
 * itself lacks. The first of these two is chosen where the display's class has that function. */
template <typename Display>
inline auto ui_flush(Display &gfx, int) -> decltype(gfx.display(), void()) {
    gfx.display();
}

template <typename Display>
inline void ui_flush(Display &, long) {
}

/* Takes any Adafruit_GFX that has been started and turned, and the colours of pixels that are on and off. Pass the
 * display as its own class. Through a reference to Adafruit_GFX, your program has to call display() itself. */
template <typename Display>
inline auto ui_begin(Display &started, uint16_t on = 1, uint16_t off = 0)
        -> decltype(static_cast<Adafruit_GFX *>(&started), bool()) {
    static uint16_t colours[2];
    struct Callbacks {
        static bool has_size(void *context, int16_t width, int16_t height) {
            Adafruit_GFX *gfx = static_cast<Display *>(context);
            return gfx->width() == width && gfx->height() == height;
        }
        static void plot(void *context, int16_t x, int16_t y, bool lit) {
            Adafruit_GFX *gfx = static_cast<Display *>(context);
            gfx->drawPixel(x, y, colours[lit]);
        }
        static void show(void *context) {
            ui_flush(*static_cast<Display *>(context), 0);
        }
    };
    colours[0] = off;
    colours[1] = on;
    const ui_port port = {Callbacks::has_size, Callbacks::plot, Callbacks::show, &started};
    return ui_begin(&port);
}
