#include "formats/dxf/tracer.h"

#include "lib/core/vector.h"

#include <float.h>

/* A slope changes a length by half its square. */
#define LEVEL_SLOPE 1e-9

bool are_level(const triple *points, size_t count, double *z) {
    double rise = 0;
    double size = 0;
    double magnitude = 0;
    for (const triple *p = points; p < points + count; p++) {
        rise = larger(fabs(p->z - points->z), rise);
        size = larger(extent(xy(p->x - points->x, p->y - points->y)), size);
        magnitude = larger(extent(xy(p->x, p->y)), magnitude);
    }
    const double rounding =
        smaller(4 * DBL_EPSILON * larger(magnitude, fabs(points->z)), 1e3 * LEVEL_SLOPE * size);
    *z = fabs(points->z) <= rounding ? 0 : points->z;
    return rise <= LEVEL_SLOPE * size + rounding;
}

static void stop(tracer *t, ab_diagnostic_code code, const char *cause) {
    if (!t->is_stopped)
        t->status = tell_error(t->hears, code, "%s:%u: %s", t->file->name, t->entity->line, cause);
    t->is_stopped = true;
}

bool are_finite(tracer *t, const triple *points, size_t count) {
    for (const triple *p = points; p < points + count; p++)
        if (!isfinite(p->x) || !isfinite(p->y) || !isfinite(p->z))
            stop(t, AB_ERROR_MALFORMED, "a transformed coordinate overflows");
    return !t->is_stopped;
}

bool is_made(tracer *t, ab_status status) {
    if (status == AB_NO_MEMORY)
        stop(t, AB_ERROR_MEMORY, "there is not enough memory");
    else if (status != AB_OK)
        tell_of_entity(t->file, t->entity, AB_WARNING_SKIPPED,
                       "a curve whose numbers are too far apart to be measured is skipped");
    return status == AB_OK;
}

void trace_curve(tracer *t, const ab_curve *curve) {
    if (t->copies)
        meet_curve(t->copies, t->layer, t->entity->line, curve);
    t->count++;
    t->is_stopped = t->is_stopped || !t->sink->add(t->sink, curve);
}

/* A curve that the file gives as straight stays so, though its decimals have been rounded. */
static ab_segment level_segment(const triple *points, size_t count, double weight) {
    ab_segment segment = {.kind = count == 2      ? AB_STRAIGHT
                                  : count == 4    ? AB_CUBIC
                                  : isnan(weight) ? AB_QUAD
                                                  : AB_CONIC,
                          .w = isnan(weight) ? 1 : weight};
    ab_point errors[4];
    for (size_t i = 0; i < count; i++) {
        segment.b[i] = xy(points[i].x, points[i].y);
        errors[i] = times(xy(fabs(points[i].x), fabs(points[i].y)), 2 * DBL_EPSILON);
    }
    return segment.kind == AB_QUAD || segment.kind == AB_CUBIC ? ab_segment_snap(segment, errors)
                                                               : segment;
}

void trace_bezier(tracer *t, const triple *points, size_t count, double weight) {
    bool is_point = true;
    for (size_t i = 1; i < count; i++)
        is_point = is_point && same_triple(points[i], points[0]);
    double z = 0;
    if (!are_finite(t, points, count) || is_point)
        return;
    if (are_level(points, count, &z)) {
        trace_curve(t, &(ab_curve){level_segment(points, count, weight), z, NULL});
        return;
    }
    ab_nurbs *spline = NULL;
    if (is_made(t,
                ab_nurbs_new(3, (int)count - 1, count, (const double *)points,
                             isnan(weight) ? NULL : (const double[]){1, weight, 1}, NULL, &spline)))
        trace_curve(t, &(ab_curve){.spline = spline});
    ab_nurbs_free(spline);
}
