/* arcbend: arc length and bending energy of Bezier curves. Start with base.h. */
#ifndef ARCBEND_ARCBEND_H
#define ARCBEND_ARCBEND_H

#include "base.h"
#include "engine.h"
#include "level.h"
#include "locus.h"
#include "polyline.h"
#include "quad.h"
#include "tangency.h"

#endif
