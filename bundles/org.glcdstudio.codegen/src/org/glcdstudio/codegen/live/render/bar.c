/* ---- Bars ---- */

enum { GROWS_RIGHT, GROWS_LEFT, GROWS_UP, GROWS_DOWN };

typedef struct {
    area reach;
    box full;
    int32_t low, high;
    uint8_t direction;
} bar_layer;

static box filled_part(const bar_layer *bar, int32_t value) {
    box part = bar->full;
    bool level = bar->direction == GROWS_RIGHT || bar->direction == GROWS_LEFT;
    int16_t length = share(value, bar->low, bar->high, (level ? part.right - part.left : part.bottom - part.top) + 1);
    switch (bar->direction) {
    case GROWS_RIGHT:
        part.right = part.left + length - 1;
        break;
    case GROWS_LEFT:
        part.left = part.right - length + 1;
        break;
    case GROWS_UP:
        part.top = part.bottom - length + 1;
        break;
    default:
        part.bottom = part.top + length - 1;
        break;
    }
    return part;
}

static void draw_bar(strip *s, uint8_t ink, const bar_layer *stored, int32_t value) {
    if (touches(s, &stored->reach)) {
        bar_layer bar;
        FLASH_COPY(bar, stored);
        box part = filled_part(&bar, value);
        fill(s, ink, part.left, part.top, part.right, part.bottom);
    }
}

static void compare_bar(changes *c, const bar_layer *stored, int32_t before, int32_t after) {
    bar_layer bar;
    FLASH_COPY(bar, stored);
    box one = filled_part(&bar, LESSER(before, after));
    box other = filled_part(&bar, GREATER(before, after));
    widen_within(c, &bar.reach, bar.direction == GROWS_RIGHT ? one.right + 1 : other.left,
                 bar.direction == GROWS_LEFT ? one.left - 1 : other.right);
}
