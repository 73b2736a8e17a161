/* CSS lengths, and the words between them. */
#pragma once

#include <arcbend/base.h>

#define MEDIUM_FONT_SIZE 16.0
#define SVG_BLANKS " \t\r\n\f"

typedef struct length_unit length_unit;

typedef struct {
    double number;
    const length_unit *unit;
} css_length;

/* What relative units refer to. Any of it may be NaN, for unknown. */
typedef struct {
    double font_size, root_font_size;
    ab_point window;
    bool is_font_guessed;
    bool has_guessed; /* set by a unit that needs a font's metrics or a browser's window */
} length_basis;

/* Reads a number of SVG's grammar, which has no hexadecimals, infinities or NaNs, and moves on. */
bool scan_number(const char **text, double *value);

/* Passes blanks with at most one comma among them, and returns whether there was a comma. */
bool skip_separator(const char **text);

/* Reads a number with its unit, if it has one, and the blanks after them. */
bool scan_length(const char **text, css_length *length);

/* The same, for a text that holds nothing else. */
bool parse_length(const char *text, css_length *length);

bool has_unit(css_length length);
bool is_percentage(css_length length);

/* In user units. `whole` is 100%. */
double resolve_length(css_length length, length_basis *basis, double whole);

/* Passes the word, in any letter case, and the blanks after it. */
bool scan_word(const char **text, const char *word);

/* Whether the text is that word, between any blanks. False for NULL. */
bool is_word(const char *text, const char *word);

const char *skip_blanks(const char *text);
