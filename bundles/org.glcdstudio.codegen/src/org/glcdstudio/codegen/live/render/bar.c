/* ---- Bars ---- */

enum { GROWS_RIGHT, GROWS_LEFT, GROWS_UP, GROWS_DOWN };

typedef struct {
    area reach;
    box full;
    int32_t low, high;
    uint8_t direction;
} bar_layer;

/* The layer stays in flash, since a copy of it would take more stack than anything else that is drawn. */
static void filled_part(box *part, const bar_layer *stored, int32_t value) {
    int32_t low, high;
    FLASH_COPY(low, &stored->low);
    FLASH_COPY(high, &stored->high);
    FLASH_COPY(*part, &stored->full);
    uint8_t direction = FLASH_BYTE(&stored->direction);
    bool level = direction == GROWS_RIGHT || direction == GROWS_LEFT;
    int16_t length = share(value, low, high, (level ? part->right - part->left : part->bottom - part->top) + 1);
    switch (direction) {
    case GROWS_RIGHT:
        part->right = part->left + length - 1;
        break;
    case GROWS_LEFT:
        part->left = part->right - length + 1;
        break;
    case GROWS_UP:
        part->top = part->bottom - length + 1;
        break;
    default:
        part->bottom = part->top + length - 1;
        break;
    }
}

static void draw_bar(strip *s, uint8_t ink, const bar_layer *stored, int32_t value) {
    if (touches(s, &stored->reach)) {
        box part;
        filled_part(&part, stored, value);
        fill(s, ink, part.left, part.top, part.right, part.bottom);
    }
}

static void compare_bar(changes *c, const bar_layer *stored, int32_t before, int32_t after) {
    area reach;
    box one, other;
    FLASH_COPY(reach, &stored->reach);
    filled_part(&one, stored, LESSER(before, after));
    filled_part(&other, stored, GREATER(before, after));
    uint8_t direction = FLASH_BYTE(&stored->direction);
    widen_within(c, &reach, direction == GROWS_RIGHT ? one.right + 1 : other.left,
                 direction == GROWS_LEFT ? one.left - 1 : other.right);
}
