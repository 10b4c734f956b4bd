/* ---- Gauges ---- */

/* Angles are degrees, clockwise from straight up. */
typedef struct {
    area reach;
    int16_t x, y, radius, inner, from, to;
    int32_t low, high;
} gauge_layer;

#define SINE_ONE 16384

/* The sines of 0 to 90 degrees, times SINE_ONE. */
static const uint16_t sines[91] IN_FLASH = {
    0, 286, 572, 857, 1143, 1428, 1713, 1997, 2280, 2563, 2845, 3126, 3406,
    3686, 3964, 4240, 4516, 4790, 5063, 5334, 5604, 5872, 6138, 6402, 6664, 6924,
    7182, 7438, 7692, 7943, 8192, 8438, 8682, 8923, 9162, 9397, 9630, 9860, 10087,
    10311, 10531, 10749, 10963, 11174, 11381, 11585, 11786, 11982, 12176, 12365, 12551, 12733,
    12911, 13085, 13255, 13421, 13583, 13741, 13894, 14044, 14189, 14330, 14466, 14598, 14726,
    14849, 14968, 15082, 15191, 15296, 15396, 15491, 15582, 15668, 15749, 15826, 15897, 15964,
    16026, 16083, 16135, 16182, 16225, 16262, 16294, 16322, 16344, 16362, 16374, 16382, 16384,
};

/* A length times the sine of an angle of at least -360 degrees, with halves rounded away from zero. */
static int16_t along(int16_t length, int16_t degrees) {
    int16_t turned = (degrees + 360) % 360;
    int16_t within = turned % 180;
    uint16_t sine;
    FLASH_COPY(sine, &sines[LESSER(within, 180 - within)]);
    int16_t size = (int16_t)(((uint32_t)length * sine + SINE_ONE / 2) / SINE_ONE);
    return turned < 180 ? size : -size;
}

/* Where two pixels are equally near the line, the one towards its second end is taken. */
static void draw_needle(strip *s, uint8_t ink, int16_t x, int16_t y, int16_t end_x, int16_t end_y) {
    int16_t step_x = end_x < x ? -1 : 1;
    int16_t step_y = end_y < y ? -1 : 1;
    int16_t across = (end_x - x) * step_x;
    int16_t down = (end_y - y) * step_y;
    int16_t steps = GREATER(across, down);
    int16_t rest_x = steps / 2;
    int16_t rest_y = steps / 2;
    for (int16_t i = 0; i <= steps; i++) {
        if (y >= 0 && y / 8 == s->at.page) {
            fill(s, ink, x, y, x, y);
        }
        rest_x += across;
        if (rest_x >= steps) {
            rest_x -= steps;
            x += step_x;
        }
        rest_y += down;
        if (rest_y >= steps) {
            rest_y -= steps;
            y += step_y;
        }
    }
}

NOT_INLINED static void draw_gauge(strip *s, uint8_t ink, const gauge_layer *stored, int32_t value) {
    if (!touches(s, &stored->reach)) {
        return;
    }
    gauge_layer gauge;
    FLASH_COPY(gauge, stored);
    int16_t sense = gauge.to < gauge.from ? -1 : 1;
    int16_t angle = gauge.from + sense * share(value, gauge.low, gauge.high, sense * (gauge.to - gauge.from));
    draw_needle(s, ink, gauge.x + along(gauge.inner, angle), gauge.y - along(gauge.inner, angle + 90),
                gauge.x + along(gauge.radius, angle), gauge.y - along(gauge.radius, angle + 90));
}
