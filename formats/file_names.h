/* What the name of a file leads to. */
#pragma once

#include <stdbool.h>

/* The end of its chain of links, whether or not a file is there. The chain stops at the name of a
 * descriptor. NULL, with errno set, for a loop. Free with g_free. */
char *follow_links(const char *path);

/* The open descriptor that an output's name stands for, or -1: 1 for "-", /dev/stdout and the file
 * that standard output is redirected to, or N for /dev/fd/N. */
int descriptor_of_output(const char *path);

/* Whether writing the output would change the input. "-" is standard output, or input. */
bool would_overwrite(const char *output, const char *input);

/* Whether two outputs would end up in one file. */
bool outputs_collide(const char *first, const char *second);
