/* ---- Runs of columns that have changed ---- */

/* Takes some neighbouring columns of a page. */
typedef void run_taker(uint8_t x, uint8_t page, const uint8_t *bytes, uint8_t count);

/* Hands over the columns that differ. A run goes on over as many equal columns as the gap, which is cheaper than to
 * start another, and has at most the longest number of columns, which must fit a strip. */
static void each_run(bool everything, uint8_t gap, uint8_t longest, run_taker *take) {
    strip before, after;
    for (uint8_t page = 0; page < PAGES; page++) {
        span columns = changed_columns(page, everything);
        for (int16_t left = columns.left; left <= columns.right && !lost;) {
            uint8_t count = render(&after, &wanted, &columns, left);
            if (!everything) {
                render(&before, &shown, &columns, left);
            }
            uint8_t first = 0;
            while (first < count) {
                if (!everything && before.bytes[first] == after.bytes[first]) {
                    first++;
                    continue;
                }
                uint8_t last = first;
                uint8_t next = first + 1;
                for (; next < count && next - first < longest && next - last <= gap + 1; next++) {
                    if (everything || before.bytes[next] != after.bytes[next]) {
                        last = next;
                    }
                }
                if (next - first < longest && next - last <= gap + 1 && after.at.right < columns.right) {
                    break; /* The run may go on beyond this strip, so the next strip starts with it. */
                }
                take((uint8_t)(left + first), page, after.bytes + first, last - first + 1);
                first = last + 1;
            }
            left += first;
        }
    }
}
