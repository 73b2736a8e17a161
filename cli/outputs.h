/* The files that a command's flags tell it to write. */
#pragma once

#include "cli/arguments.h"

#include <stdio.h>

/* False, after a message, if one of them or standard output is this input. "-" is standard input.
 */
bool outputs_spare(const arguments *given, const char *input);

/* False, after a message, if two of them are one file. */
bool outputs_differ(const arguments *given);

/* Standard output, unless a flag has taken it. Then standard error. */
FILE *stream_for_text(const arguments *given);
