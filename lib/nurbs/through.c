/* The cubic spline through points. Its derivatives there solve a tridiagonal system, and each inner
 * control point is the blossom of the cubic that leaves one of them. */
#include "lib/nurbs/span.h"

#include <arcbend/nurbs.h>

#include <stdint.h>
#include <stdlib.h>

typedef struct {
    vector4 point, slope;
    double knot, width; /* of the span that leaves it */
    double upper;       /* what elimination leaves above the diagonal */
} node;

static double length_of(const vector4 *v) {
    return hypot(hypot((*v)[0], (*v)[1]), (*v)[2]);
}

/* Returns how many are distinct, or 0 if a number is not finite. */
static size_t gather_nodes(const span *given, size_t count, node *nodes) {
    size_t found = 0;
    for (size_t i = 0; i < count; i++) {
        const vector4 point = POINT_OF(given, i);
        const vector4 step = found > 0 ? point - nodes[found - 1].point : point * 0;
        const double knot = (found > 0 ? nodes[found - 1].knot : 0) + length_of(&step);
        if (!isfinite(knot))
            return 0;
        if (found > 0 && knot == nodes[found - 1].knot)
            continue;
        if (found > 0)
            nodes[found - 1].width = knot - nodes[found - 1].knot;
        nodes[found++] = (node){.point = point, .knot = knot};
    }
    return found;
}

/* lower * slope[i - 1] + 2 * slope[i] + upper * slope[i + 1] = right. */
typedef struct {
    double lower, upper;
    vector4 right;
} equation;

static void set_equation(equation *e, const node *nodes, size_t i, size_t last,
                         const span *tangent) {
    if (tangent && tangent->points) {
        const vector4 direction = POINT_OF(tangent, 0);
        *e = (equation){0, 0, direction / length_of(&direction) * 2};
        return;
    }
    const double lower = i == 0      ? 0
                         : i == last ? 1
                                     : nodes[i].width / (nodes[i - 1].width + nodes[i].width);
    *e = (equation){lower, 1 - lower, {0}};
    if (i > 0)
        e->right += 3 * e->lower * ((nodes[i].point - nodes[i - 1].point) / nodes[i - 1].width);
    if (i < last)
        e->right += 3 * e->upper * ((nodes[i + 1].point - nodes[i].point) / nodes[i].width);
}

static void solve_slopes(node *nodes, size_t last, const span tangents[2]) {
    for (size_t i = 0; i <= last; i++) {
        equation e;
        set_equation(&e, nodes, i, last, i == 0 ? tangents : i == last ? tangents + 1 : NULL);
        const node *before = nodes + (i > 0 ? i - 1 : 0);
        const double pivot = 2 - e.lower * before->upper;
        nodes[i].slope = (e.right - e.lower * before->slope) / pivot;
        nodes[i].upper = e.upper / pivot;
    }
    for (size_t i = last; i-- > 0;)
        nodes[i].slope -= nodes[i].upper * nodes[i + 1].slope;
}

/* Control point i + 1 is on the line through the two handles of either span beside node i. It is
 * taken from the wider, which extrapolates less. */
static void inner_control(const node *nodes, size_t i, size_t last, vector4 *control) {
    const double before = i > 0 ? nodes[i - 1].width : 0;
    const double after = i < last ? nodes[i].width : 0;
    const node *other = nodes + (after >= before ? i + 1 : i - 1);
    const double reach = (after >= before ? after : -before) / 3;
    const vector4 near = nodes[i].slope * reach;
    const vector4 far = (other->point - nodes[i].point) - other->slope * reach;
    *control = nodes[i].point + (near + (near - far) * (fmin(before, after) / fmax(before, after)));
}

static ab_status spline_of(const node *nodes, size_t last, int dimension, ab_nurbs **curve) {
    const size_t count = last + 3;
    double *knots = malloc((4 * count + 4) * sizeof *knots);
    if (!knots)
        return AB_NO_MEMORY;
    double *points = knots + count + 4;
    for (size_t i = 0; i < count + 4; i++)
        knots[i] = nodes[i < 3 ? 0 : i - 3 > last ? last : i - 3].knot;
    for (size_t i = 0; i < count; i++) {
        vector4 control = nodes[i == 0 ? 0 : last].point;
        if (i > 0 && i + 1 < count)
            inner_control(nodes, i - 1, last, &control);
        for (int k = 0; k < dimension; k++)
            points[i * (size_t)dimension + (size_t)k] = control[k];
    }
    const ab_status status = ab_nurbs_new(dimension, 3, count, points, NULL, knots, curve);
    free(knots);
    return status;
}

ab_status ab_nurbs_through(int dimension, size_t count, const double *points,
                           const double *start_tangent, const double *end_tangent,
                           ab_nurbs **curve) {
    if (curve)
        *curve = NULL;
    if (!curve || !points || count < 2 || (dimension != 2 && dimension != 3))
        return AB_INVALID;
    node *nodes = calloc(count, sizeof *nodes);
    if (!nodes)
        return AB_NO_MEMORY;
    const size_t found =
        gather_nodes(&(span){.dimension = dimension, .points = points}, count, nodes);
    const span tangents[] = {{.dimension = dimension, .points = start_tangent},
                             {.dimension = dimension, .points = end_tangent}};
    if (found >= 2)
        solve_slopes(nodes, found - 1, tangents);
    const ab_status status =
        found >= 2 ? spline_of(nodes, found - 1, dimension, curve) : AB_INVALID;
    free(nodes);
    return status;
}
