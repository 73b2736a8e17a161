/* Numbers that read back exactly, and text that stays text. */
#pragma once

#include "formats/decimal.h"
#include "formats/text.h"

#include <glib.h>
#include <stdio.h>

typedef struct {
    char text[MAX_DECIMAL_BYTES];
} number_text;

/* The shortest of 15, 16 or 17 digits that reads back, or "inf", "-inf", "nan". */
number_text format_number(double value);

/* Quoted if need be. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
void append_csv_text(GString *line, const char *text);

/* With commas between them. NaN is an empty cell. */
void append_csv_numbers(GString *line, const double *values, size_t count);

/* An unquoted cell of ours, without the apostrophe that guards a formula. */
const char *csv_text_unguarded(const char *cell);

/* For XML and HTML, in content and in attributes. */
void append_xml_text(GString *markup, const char *text);
void write_xml_text(FILE *file, const char *text);

void write_json_text(FILE *file, const char *text);

/* JSON has no infinity or NaN, so those become strings. */
void write_json_number(FILE *file, double value);
