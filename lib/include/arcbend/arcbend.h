/* arcbend: arc length and bending energy of Bezier curves. Start with base.h. */
#ifndef ARCBEND_ARCBEND_H
#define ARCBEND_ARCBEND_H

#include "aspline.h"
#include "base.h"
#include "conic.h"
#include "contour.h"
#include "cubic.h"
#include "elastica.h"
#include "engine.h"
#include "hermite.h"
#include "level.h"
#include "locus.h"
#include "nurbs.h"
#include "path.h"
#include "polyline.h"
#include "projection.h"
#include "quad.h"
#include "route.h"
#include "segment.h"
#include "stroke.h"
#include "tangency.h"

#endif
