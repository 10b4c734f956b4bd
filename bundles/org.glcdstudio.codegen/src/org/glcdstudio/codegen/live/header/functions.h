/* Waits for the panel to start, and gives false if it does not. ui_update() then goes on looking for it.
 * The port is copied. */
bool ui_begin(const ui_port *port);

/* Draws what has changed, and gives false if the panel does not answer. Nothing else draws, so call it often.
 * When the panel is back, it draws everything. */
bool ui_update(void);

/* Has the next ui_update() draw everything, for when something else has drawn on the panel or restarted it. */
void ui_redraw(void);
