#pragma once

#include <stddef.h>

/* A bar on standard error, if that is a terminal. It is wiped when `done` reaches `total`. */
void show_progress(const char *label, size_t done, size_t total);
