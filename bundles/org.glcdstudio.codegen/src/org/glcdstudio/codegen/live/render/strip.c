/* ---- Strips ----
 * There is no frame buffer. The screen is worked out a strip at a time: some columns of one page of eight rows. */

/* On these two, constants stay out of RAM only if they are marked, and are then read in a way of their own. */
#if defined(__AVR__) || defined(ESP8266)
#ifdef __AVR__
#include <avr/pgmspace.h>
#else
#include <pgmspace.h>
#endif
#define IN_FLASH PROGMEM
#define FLASH_BYTE(address) pgm_read_byte(address)
#define FLASH_WORD(address) pgm_read_word(address)
#define FLASH_COPY(variable, address) memcpy_P(&(variable), address, sizeof(variable))
#else
#define IN_FLASH
#define FLASH_BYTE(address) (*(const uint8_t *)(address))
#define FLASH_WORD(address) (*(address))
#define FLASH_COPY(variable, address) memcpy(&(variable), address, sizeof(variable))
#endif

#if defined(__AVR__) && TABLE_BYTES > NEAR_FLASH_BYTES
#error "The tables are too large for an AVR, which reads them from the first 64 KB of its flash."
#endif

/* Keeps a function's variables off the stack while it does not run. An Uno has little room for them. */
#ifdef __GNUC__
#define NOT_INLINED __attribute__((noinline))
#else
#define NOT_INLINED
#endif

#define PAGES ((SCREEN_HEIGHT + 7) / 8)
#ifndef STRIP_COLUMNS
#define STRIP_COLUMNS 48
#endif
#define LESSER(a, b) ((a) < (b) ? (a) : (b))
#define GREATER(a, b) ((a) > (b) ? (a) : (b))

/* A column of the screen, which is kept in a byte where it fits. */
#if SCREEN_WIDTH > 256
typedef int16_t column_number;
#define FLASH_COLUMN(address) ((int16_t)FLASH_WORD(address))
#else
typedef uint8_t column_number;
#define FLASH_COLUMN(address) FLASH_BYTE(address)
#endif

/* The columns from left to right of a page. There are none if left is the greater. */
typedef struct {
    int16_t left, right;
    uint8_t page;
} span;

/* The pixels of a span, a byte for each column with its top row in bit 0. */
typedef struct {
    span at;
    uint8_t bytes[STRIP_COLUMNS];
} strip;

/* The part of the screen that a layer can touch, whatever its value. */
typedef struct {
    column_number left, right;
    uint8_t first_page, last_page;
} area;

/* For each page, the first and last column that may have changed. There are none where left is the greater. */
typedef struct {
    column_number left[PAGES], right[PAGES];
} changes;

/* A rectangle with both corners inside it. It may reach off the screen. */
typedef struct {
    int16_t left, top, right, bottom;
} box;

/* Only text is drawn with INK_COPY. For other layers, the box is cleared in the strip first. */
enum { INK_SET, INK_CLEAR, INK_XOR, INK_COPY };

#define INKED(under, bits, ink) \
    ((uint8_t)((ink) == INK_XOR ? (under) ^ (bits) : (ink) == INK_CLEAR ? (under) & ~(bits) : (under) | (bits)))
