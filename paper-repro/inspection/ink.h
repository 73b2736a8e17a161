#pragma once

#include "paper-repro/inspection/image.h"

/* The last named series that lacks ink of its colour at its points, where nothing later covers it;
 * or NULL. */
const series *series_without_ink(const sheet_record *record, const page_image *image);
