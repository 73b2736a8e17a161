/* Output files that appear whole or not at all. */
#pragma once

#include "formats/diagnostics.h"

#include <stdbool.h>
#include <stdio.h>

/* Returns false if it could not produce its content. */
typedef bool content_writer(FILE *file, const void *content);

/* Writes beside the target and renames, so a failure leaves an old file as it was. A device or a
 * pipe is written directly. */
bool write_file(const char *path, content_writer *writer, const void *content,
                const listener *hears);

/* With its parents. */
bool make_folder(const char *path, const listener *hears);
