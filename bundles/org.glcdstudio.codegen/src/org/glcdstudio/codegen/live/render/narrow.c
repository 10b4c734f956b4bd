/* Notes that some columns of a layer may have changed. They may lie off the screen. */
static void widen_within(changes *c, const area *reach, int16_t left, int16_t right) {
    left = GREATER(left, reach->left);
    right = LESSER(right, reach->right);
    if (left <= right) {
        widen(c, (column_number)left, (column_number)right, reach->first_page, reach->last_page);
    }
}
