/* Takes a display that has been started, with a buffer of any size, which updates use as their own. Gives false if
 * its size, as it is turned, is not that of the screens, or if it does not answer. */
bool ui_begin(u8g2_t *started);

/* Gives the code a way to ask whether the display is there, such as a transfer of no bytes on I2C, and a count of
 * milliseconds that wraps round at 2^32. Call it before ui_begin(). A display that has been missing is then started
 * again and drawn when it is back. With NULL, as at the start, the display is taken to be there. */
void ui_watch(bool (*answers)(u8g2_t *display), uint32_t (*millis)(void));

/* Draws what has changed. Nothing else draws, so call it often. Gives false as ui_begin() does. */
bool ui_update(void);

/* Has the next ui_update() draw everything, for when something else has drawn on the display or restarted it. */
void ui_redraw(void);
