/* ---- U8g2's tiles ----
 * U8g2 sends tiles of 8x8 pixels, which it counts on the display before that is turned. The tiles that differ are
 * marked, and each run of them is put together in U8g2's own buffer, of which one row of tiles is enough. */

#define TILE_COLUMNS ((SCREEN_WIDTH + 7) / 8)

static u8g2_t *display;

/* How the screen lies on the display: it is flipped first, and then its axes may be swapped. */
static bool flips_x, flips_y, swaps;

/* Whether a byte of the buffer is eight pixels of a row, as for the ST7920 and T6963, and not of a column. */
static bool in_rows;

/* A bit for each tile of the flipped screen that has to be sent. */
static uint8_t marks[PAGES][(TILE_COLUMNS + 7) / 8];

/* Stands in for the function that draws into U8g2's buffer, to see where a level line at the top left arrives. */
static void note_corner(u8g2_t *u8g2, u8g2_uint_t x, u8g2_uint_t y, u8g2_uint_t length, uint8_t upright) {
    (void)length;
    y += u8g2->pixel_curr_row;
    swaps = upright;
    flips_x = (swaps ? y : x) != 0;
    flips_y = (swaps ? x : y) != 0;
}

/* Gives false for a display that the screens do not fit, or that has no buffer. The rotation is tried out, since to
 * compare it with U8G2_R1 and the others would bring them all into the program and its RAM. */
static bool learn_layout(void) {
    u8g2_draw_ll_hvline_cb own = display->ll_hvline;
    in_rows = own != u8g2_ll_hvline_vertical_top_lsb;
    display->ll_hvline = note_corner;
    display->cb->draw_l90(display, 0, 0, 1, 0);
    display->ll_hvline = own;
    uint16_t width = u8g2_GetDisplayWidth(display);
    uint16_t height = u8g2_GetDisplayHeight(display);
    return width == SCREEN_WIDTH && height == SCREEN_HEIGHT && u8g2_GetBufferPtr(display) != NULL;
}

static int16_t flipped_x(int16_t x) {
    return flips_x ? SCREEN_WIDTH - 1 - x : x;
}

static int16_t flipped_y(int16_t y) {
    return flips_y ? SCREEN_HEIGHT - 1 - y : y;
}

/* Marks the tile that holds a pixel of the screen. */
static void mark(int16_t x, int16_t y) {
    uint8_t column = (uint8_t)(flipped_x(x) >> 3);
    marks[flipped_y(y) >> 3][column >> 3] |= (uint8_t)(1 << (column & 7));
}

static bool is_marked(uint8_t tile, uint8_t row) {
    uint8_t column = swaps ? row : tile;
    return marks[swaps ? tile : row][column >> 3] >> (column & 7) & 1;
}

/* ---- Displays whose tiles are the screen's own pages ---- */

static bool is_plain(void) {
    return TAKES_TILES && !in_rows && !flips_x && !flips_y;
}

/* Sends the tiles of a page that differ, and gives whether there were any. Each is worked out only once. */
NOT_INLINED static bool send_page(uint8_t page) {
    uint8_t *buffer = u8g2_GetBufferPtr(display);
    int16_t left = changed.left[page] & ~7;
    int16_t right = LESSER(changed.right[page] | 7, SCREEN_WIDTH - 1);
    uint8_t tile = (uint8_t)(left >> 3);
    uint8_t run = 0;
    bool sent = false;
    for (strip s; left <= right; left += STRIP_COLUMNS) {
        uint8_t count = render(&s, &wanted, page, left, right);
        memcpy(buffer + left, s.bytes, count);
        if (glass_known) {
            render(&s, &shown, page, left, right);
        }
        for (uint8_t i = 0; i < count; i += 8) {
            bool differs = !glass_known || memcmp(buffer + left + i, s.bytes + i, LESSER(count - i, 8)) != 0;
            run += differs;
            tile++;
            if (run > 0 && (!differs || left + i + 8 > right)) {
                uint8_t first = (uint8_t)(tile - run - !differs);
                u8x8_DrawTile(u8g2_GetU8x8(display), first, page, run, buffer + 8 * first);
                run = 0;
                sent = true;
            }
        }
    }
    return sent;
}

/* ---- Displays that are turned, or take only whole rows ---- */

NOT_INLINED static void mark_changes(uint8_t page) {
    /* A flipped page lies across two tiles unless the height is a multiple of 8. These of its rows are in the first. */
    uint8_t head = flips_y ? (1 << SCREEN_HEIGHT % 8) - 1 : 0;
    uint8_t *before = u8g2_GetBufferPtr(display);
    int16_t room = 8 * u8g2_GetBufferTileWidth(display);
    strip s;
    for (int16_t left = changed.left[page]; left <= changed.right[page]; left = s.at.right + 1) {
        uint8_t count = render(&s, &shown, page, left, LESSER(changed.right[page], left + room - 1));
        memcpy(before, s.bytes, count);
        render(&s, &wanted, page, left, s.at.right);
        for (uint8_t i = 0; i < count; i++) {
            uint8_t differing = before[i] ^ s.bytes[i];
            if (differing & head) {
                mark(left + i, page * 8);
            }
            if (differing & ~head) {
                mark(left + i, page * 8 + 7);
            }
        }
    }
}

/* Sets the pixels of a column of the screen, from a row downwards, in the buffer of a row of tiles. */
static void plot_column(uint8_t *buffer, int16_t x, int16_t y, uint8_t bits) {
    uint8_t stride = u8g2_GetBufferTileWidth(display);
    x = flipped_x(x);
    for (y = flipped_y(y); bits != 0; bits >>= 1, y += flips_y ? -1 : 1) {
        if (bits & 1) {
            int16_t across = swaps ? y : x;
            uint8_t down = (swaps ? x : y) & 7;
            if (in_rows) {
                buffer[down * stride + (across >> 3)] |= (uint8_t)(0x80 >> (across & 7));
            } else {
                buffer[across] |= (uint8_t)(1 << down);
            }
        }
    }
}

/* The part of the screen that some tiles of a row show. */
static box under_tiles(uint8_t first, uint8_t row, uint8_t count) {
    int16_t x = 8 * (swaps ? row : first);
    int16_t y = 8 * (swaps ? first : row);
    int16_t last_x = flipped_x(LESSER(x + 8 * (swaps ? 1 : count), SCREEN_WIDTH) - 1);
    int16_t last_y = flipped_y(LESSER(y + 8 * (swaps ? count : 1), SCREEN_HEIGHT) - 1);
    x = flipped_x(x);
    y = flipped_y(y);
    box part = {LESSER(x, last_x), LESSER(y, last_y), GREATER(x, last_x), GREATER(y, last_y)};
    return part;
}

NOT_INLINED static void send_tiles(uint8_t first, uint8_t row, uint8_t count) {
    uint8_t *buffer = u8g2_GetBufferPtr(display);
    box part = under_tiles(first, row, count);
    memset(buffer + 8 * first, 0, 8 * (size_t)count);
    for (int16_t top = part.top & ~7; top <= part.bottom; top += 8) {
        uint8_t rows = (uint8_t)(0xff << GREATER(part.top - top, 0) & 0xff >> GREATER(top + 7 - part.bottom, 0));
        for (int16_t left = part.left; left <= part.right; left += STRIP_COLUMNS) {
            strip s;
            uint8_t columns = render(&s, &wanted, (uint8_t)(top >> 3), left, part.right);
            for (uint8_t i = 0; i < columns; i++) {
                if (s.bytes[i] & rows) {
                    plot_column(buffer, left + i, top, s.bytes[i] & rows);
                }
            }
        }
    }
    u8x8_DrawTile(u8g2_GetU8x8(display), first, row, count, buffer + 8 * first);
}

/* Sends the marked tiles of a row, and gives whether there were any. */
static bool send_row(uint8_t row) {
    uint8_t tiles = swaps ? PAGES : TILE_COLUMNS;
    uint8_t run = 0;
    bool sent = false;
    for (uint8_t tile = 0; tile <= tiles; tile++) {
        if (tile < tiles && is_marked(tile, row)) {
            run++;
        } else if (run > 0) {
            if (in_rows || !TAKES_TILES) {
                send_tiles(0, row, u8g2_GetBufferTileWidth(display));
                return true;
            }
            send_tiles(tile - run, row, run);
            run = 0;
            sent = true;
        }
    }
    return sent;
}

/* Takes the glass from the shown values to the wanted ones, and gives whether anything was sent. */
static bool send_changes(void) {
    bool sent = false;
    if (is_plain()) {
        for (uint8_t page = 0; page < PAGES; page++) {
            sent |= changed.left[page] <= changed.right[page] && send_page(page);
        }
        return sent;
    }
    memset(marks, glass_known ? 0 : 0xff, sizeof marks);
    for (uint8_t page = 0; glass_known && page < PAGES; page++) {
        mark_changes(page);
    }
    for (uint8_t row = 0; row < (swaps ? TILE_COLUMNS : PAGES); row++) {
        sent |= send_row(row);
    }
    return sent;
}
