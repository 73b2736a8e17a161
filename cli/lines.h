/* Lines that threads compose, written in their order. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>

/* Appends any number of whole lines. */
typedef void line_writer(GString *text, size_t index, const void *context);

/* Threads take part from `threaded_from` indices on. False once the output has failed. */
bool write_lines(FILE *out, size_t count, size_t threaded_from, line_writer *writer,
                 const void *context);

/* The cells, each of which has its comma, then the numbers, and the end of the line. */
void append_line(GString *text, const char *cells, const double *numbers, size_t count);
