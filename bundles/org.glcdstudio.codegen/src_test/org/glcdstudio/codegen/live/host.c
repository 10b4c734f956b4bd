/* A program around generated code, which a test steers through standard input and output, a line at a time.
 * The panel is on the test's side. The clock is simulated: it goes on a little whenever it is read. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ui.h"

#define TICK 25

long long now;
static long long resolution = 1;

long long number(void) {
    long long value;
    if (scanf("%lld", &value) != 1) {
        exit(3);
    }
    return value;
}

/* The test answers with the time that it is then, and a value. */
long long answer(void) {
    fflush(stdout);
    now = number();
    return number();
}

#ifdef ON_DISPLAY
/* A stand-in for a library has this. */
bool begin_display(void);
#else
static uint32_t clock_micros(void *context) {
    (void)context;
    now += TICK;
    /* It starts just before it wraps round. */
    return (uint32_t)(now / resolution * resolution - 3000000);
}

#if ON_I2C
static bool port_write(void *context, uint8_t address, const uint8_t *bytes, uint8_t count) {
    (void)context;
    printf("transfer %lld %d", now, address);
    for (uint8_t i = 0; i < count; i++) {
        printf(" %d", bytes[i]);
    }
    puts("");
    return answer() >= 0;
}

static bool port_read(void *context, uint8_t address, uint8_t *bytes, uint8_t count) {
    (void)context;
    printf("request %lld %d %d\n", now, address, count);
    long long value = answer();
    for (uint8_t i = 0; i < count && value >= 0; i++) {
        bytes[i] = (uint8_t)(value >> 8 * i);
    }
    return value >= 0;
}
#else
static void port_write(void *context, uint8_t byte) {
    (void)context;
    printf("write %lld %d\n", now, byte);
}

static int port_read(void *context) {
    (void)context;
    printf("read %lld\n", now);
    return (int)answer();
}
#endif

static bool begin_display(void) {
    const ui_port port = {port_write, port_read, clock_micros, NULL};
    return ui_begin(&port);
}
#endif

/* Makes the call with a number. The test writes one for each screen and variable. */
static void call(long long which, int32_t value, const char *text) {
    (void)value;
    (void)text;
    switch (which) {
#include "calls.inc"
    }
}

int main(void) {
    for (char command[16]; scanf("%15s", command) == 1;) {
        bool result = true;
        if (!strcmp(command, "begin")) {
            result = begin_display();
        } else if (!strcmp(command, "update")) {
            result = ui_update();
        } else if (!strcmp(command, "redraw")) {
            ui_redraw();
        } else if (!strcmp(command, "sleep")) {
            now += number();
        } else if (!strcmp(command, "resolution")) {
            resolution = number();
        } else {
            long long which = number();
            int32_t value = (int32_t)number();
            /* The text has just its own room, so that the sanitiser sees a read past its end. */
            size_t length = (size_t)number();
            char *text = calloc(length + 1, 1);
            for (size_t i = 0; i < length; i++) {
                text[i] = (char)number();
            }
            call(which, value, text);
            free(text);
        }
        printf("done %lld %d\n", now, result);
        fflush(stdout);
    }
    return 0;
}
