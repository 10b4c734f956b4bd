/* Notes that some columns of the screen may have changed in some pages. */
static void widen(changes *c, column_number left, column_number right, uint8_t first_page, uint8_t last_page) {
    for (uint8_t page = first_page; page <= last_page; page++) {
        c->left[page] = LESSER(c->left[page], left);
        c->right[page] = GREATER(c->right[page], right);
    }
}
