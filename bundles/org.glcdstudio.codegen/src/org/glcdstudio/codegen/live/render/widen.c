/* Widens a span to take in the part of an area that lies in its page. */
static void widen(span *changes, uint8_t left, uint8_t right, uint8_t first_page, uint8_t last_page) {
    if (changes->page >= first_page && changes->page <= last_page) {
        changes->left = LESSER(changes->left, left);
        changes->right = GREATER(changes->right, right);
    }
}
