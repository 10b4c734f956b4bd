/* length * (value - low) / (high - low), rounded down, for a length below 1024. The product may not fit in 32 bits,
 * so it is divided as it is built up, a bit of the length at a time. */
static int16_t share(int32_t value, int32_t low, int32_t high, int16_t length) {
    uint32_t part = (uint32_t)(value - low);
    uint32_t whole = (uint32_t)(high - low);
    uint32_t rest = 0;
    int16_t result = 0;
    for (int16_t bit = 512; bit > 0; bit >>= 1) {
        result *= 2;
        rest *= 2;
        if (rest >= whole) {
            rest -= whole;
            result++;
        }
        if (length & bit) {
            rest += part;
        }
        if (rest >= whole) {
            rest -= whole;
            result++;
        }
    }
    return result;
}
