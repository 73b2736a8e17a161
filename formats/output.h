/* Output files that appear whole or not at all. */
#pragma once

#include "formats/drafts.h"

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    FILE *stream;
    const char *path;
    draft *unfinished; /* NULL if the stream is the file itself */
    const listener *hears;
} output_file;

/* Starts a draft beside the file that the path leads to, through any links. A read-only file is
 * refused. A device, a pipe, a name such as /dev/stdout or /dev/fd/3, and "-" for standard output
 * are written directly, from where they stand. While drafts are held, it is for one thread at a
 * time. */
bool output_open(output_file *out, const char *path, const listener *hears);

/* Puts the draft in its place, unless drafts are being held. A failure leaves an old file as it
 * was. */
bool output_commit(output_file *out);
void output_abandon(output_file *out);

/* Returns false if it could not produce its content. */
typedef bool content_writer(FILE *file, const void *content);

/* Opens, writes and commits. */
bool write_file(const char *path, content_writer *writer, const void *content,
                const listener *hears);

/* With its parents. */
bool make_folder(const char *path, const listener *hears);
