/* An elastica as cubics. */
#pragma once

#include <arcbend/elastica.h>

typedef void cubic_visitor(ab_cubic piece, const void *context);

/* Visits cubics that share the elastica's point and tangent at each joint, and stay within 1e-7 of
 * its length from it. False, with no visit, if the elastica is not valid. */
bool ab_follow_elastica(ab_elastica curve, cubic_visitor *visit, const void *context);
