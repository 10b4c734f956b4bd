/* ---- Charts ----
 * A chart keeps a sample for each column: 1 for its bottom row, 2 for the row above, and 0 where it has none yet. */

enum { CHART_LINE, CHART_DOTS, CHART_FILL };

typedef struct {
    area reach;
    box full;
    uint8_t style;
} chart_layer;

static void add_sample(sample *samples, int16_t columns, int16_t height) {
    memmove(samples, samples + 1, (size_t)(columns - 1) * sizeof(sample));
    samples[columns - 1] = (sample)(height + 1);
}

NOT_INLINED static void draw_chart(strip *s, uint8_t ink, const chart_layer *stored, const sample *samples) {
    if (!touches(s, &stored->reach)) {
        return;
    }
    chart_layer chart;
    FLASH_COPY(chart, stored);
    int16_t right = LESSER(chart.full.right, s->at.right);
    for (int16_t x = GREATER(chart.full.left, s->at.left); x <= right; x++) {
        int16_t i = x - chart.full.left;
        int16_t own = (int16_t)samples[i];
        if (own == 0) {
            continue;
        }
        int16_t end = chart.style == CHART_FILL ? 1 : own;
        if (chart.style == CHART_LINE && i > 0 && samples[i - 1] != 0) {
            /* The column reaches to just short of the row of the sample before. */
            int16_t before = (int16_t)samples[i - 1];
            end = before + (own > before) - (own < before);
        }
        fill(s, ink, x, chart.full.bottom + 1 - GREATER(own, end), x, chart.full.bottom + 1 - LESSER(own, end));
    }
}
