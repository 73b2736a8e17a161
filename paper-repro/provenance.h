#pragma once

#include "paper-repro/paper.h"

/* The report's last section: the commit, the compiler, the libraries, the hardware and the seed. */
void write_provenance(FILE *file, const repro_options *options);
