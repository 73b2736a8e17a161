/* Each operation unpacks rows, calls the library and packs the result. A row that can fail begins
 * with its status. */
#include "python/binding/operations.h"

#include "lib/core/vector.h"
#include "python/binding/conics.h"
#include "python/binding/segments.h"

static ab_point point_in(const batch *work, size_t input, size_t row) {
    const double *numbers = input_row(work, input, row);
    return xy(numbers[0], numbers[1]);
}

/* From the first two inputs: points and a weight. */
static ab_segment segment_in(const batch *work, size_t row) {
    return segment_of(input_row(work, 0, row), work->in[0].width / 2, input_row(work, 1, row));
}

static ab_cubic cubic_in(const batch *work, size_t row) {
    return cubic_of(segment_of(input_row(work, 0, row), 4, NULL));
}

static ab_status measure_conics(const batch *work, size_t first, size_t count, double *lengths,
                                double *energies) {
    ab_conic *conics = malloc(count * sizeof *conics);
    if (!conics)
        return AB_NO_MEMORY;
    for (size_t i = 0; i < count; i++) {
        memcpy(&conics[i], input_row(work, 0, first + i), sizeof(ab_quad));
        conics[i].w = *input_row(work, 1, first + i);
    }
    const ab_status status = ab_conic_measure_many(work->engine, conics, count, lengths, energies);
    free(conics);
    return status == AB_INVALID ? AB_OK : status;
}

static ab_status measure_each(const batch *work, size_t first, size_t count) {
    for (size_t row = first; row < first + count; row++)
        *output_row(work, row) = measure_segment(segment_in(work, row), (quantity)work->option);
    return AB_OK;
}

/* Then the library's batches can read the caller's array where it lies. */
static bool has_plain_rows(const batch *work, size_t point_count) {
    return work->in[0].width == 2 * point_count && work->in[0].rows == work->out.rows &&
           work->in[1].width == 0;
}

static ab_status measure(const batch *work, size_t first, size_t count) {
    double *lengths = work->option == LENGTH ? output_row(work, first) : NULL;
    double *energies = work->option == ENERGY ? output_row(work, first) : NULL;
    const void *curves = input_row(work, 0, first);
    if (has_plain_rows(work, 3))
        return ab_quad_measure_many(work->engine, curves, count, lengths, energies);
    if (has_plain_rows(work, 4))
        return ab_cubic_measure_many(work->engine, curves, count, lengths, energies);
    if (work->in[0].width == 6 && work->in[1].width > 0)
        return measure_conics(work, first, count, lengths, energies);
    return measure_each(work, first, count);
}

static ab_status find_residuals(const batch *work, size_t first, size_t count) {
    const void *curves = input_row(work, 0, first);
    return has_plain_rows(work, 4)
               ? ab_cubic_residual_many(work->engine, curves, count, output_row(work, first))
               : measure_each(work, first, count);
}

static void parameter_at(const batch *work, size_t row) {
    *output_row(work, row) =
        ab_segment_parameter_at(segment_in(work, row), *input_row(work, 2, row));
}

static void point_at(const batch *work, size_t row) {
    const ab_point point = ab_segment_point_at(segment_in(work, row), *input_row(work, 2, row));
    put_row(work, row, &point);
}

static void split(const batch *work, size_t row) {
    ab_segment parts[2];
    ab_segment_split(segment_in(work, row), *input_row(work, 2, row), &parts[0], &parts[1]);
    put_row(work, row, (segment_row[]){row_of_segment(parts[0]), row_of_segment(parts[1])});
}

static void find_bounds(const batch *work, size_t row) {
    put_row(work, row, (ab_box[]){ab_segment_bounds(segment_in(work, row))});
}

/* The matrix is two rows of three. */
static void transform(const batch *work, size_t row) {
    const double *m = input_row(work, 2, row);
    const ab_affine map = {{m[0], m[3]}, {m[1], m[4]}, {m[2], m[5]}};
    put_row(work, row,
            (segment_row[]){row_of_segment(ab_segment_transform(segment_in(work, row), map))});
}

static ab_status measure_mixed(const batch *work, size_t first, size_t count) {
    ab_segment *curves = calloc(count, sizeof *curves);
    double *results = calloc(count, 2 * sizeof *results);
    ab_status status = AB_NO_MEMORY;
    if (curves && results) {
        for (size_t i = 0; i < count; i++)
            curves[i] = segment_of_row((const segment_row *)input_row(work, 0, first + i));
        status = ab_segment_measure_many(work->engine, curves, count, results, results + count);
        for (size_t i = 0; i < count; i++)
            put_row(work, first + i, (double[]){results[i], results[count + i]});
    }
    free(curves);
    free(results);
    return status == AB_INVALID ? AB_OK : status;
}

typedef struct {
    double status;
    ab_quad curve;
    double t;
    ab_point contact;
    double length, energy, crosses;
} solution_row;

static solution_row row_of_solution(ab_solution s) {
    return (solution_row){s.status, s.curve, s.t, s.contact, s.length, s.energy, s.crosses};
}

/* Two ends, and a circle's three numbers or a line's four. */
static ab_tangency problem_in(const batch *work, size_t row) {
    const double *n = input_row(work, 2, row);
    return (ab_tangency){(ab_objective)work->option, point_in(work, 0, row), point_in(work, 1, row),
                         work->in[2].width == 3 ? ab_circle(xy(n[0], n[1]), n[2])
                                                : ab_line(xy(n[0], n[1]), xy(n[2], n[3]))};
}

static ab_status solve(const batch *work, size_t first, size_t count) {
    ab_tangency *problems = calloc(count, sizeof *problems);
    ab_solution *solutions = calloc(count, sizeof *solutions);
    ab_status status = AB_NO_MEMORY;
    if (problems && solutions) {
        for (size_t i = 0; i < count; i++)
            problems[i] = problem_in(work, first + i);
        status = ab_tangency_solve_many(work->engine, problems, count, solutions);
        for (size_t i = 0; i < count; i++)
            put_row(work, first + i, (solution_row[]){row_of_solution(solutions[i])});
    }
    free(problems);
    free(solutions);
    return status;
}

static void solve_clear(const batch *work, size_t row) {
    ab_solution solution;
    ab_tangency_clear(problem_in(work, row), &solution);
    put_row(work, row, (solution_row[]){row_of_solution(solution)});
}

typedef struct {
    double status, count;
    solution_row solutions[AB_MAX_MINIMA];
} solutions_row;

/* The local minima, or with a fourth input the curves of that level. */
static void find_several(const batch *work, size_t row) {
    const double *level = input_row(work, 3, row);
    ab_solution found[AB_MAX_MINIMA];
    size_t count = 0;
    solutions_row result = {
        .status = level ? ab_tangency_at_level(problem_in(work, row), *level, found, AB_MAX_MINIMA,
                                               &count)
                        : ab_tangency_minima(problem_in(work, row), found, AB_MAX_MINIMA, &count)};
    result.count = (double)count;
    for (size_t i = 0; i < count; i++)
        result.solutions[i] = row_of_solution(found[i]);
    put_row(work, row, &result);
}

/* In the order of the package's _RULES. */
enum {
    RULE_DEFAULT,
    RULE_EQUAL,
    RULE_ENERGY,
    RULE_GIVEN
};

/* `number` is r itself, or the limit on r in chords. */
static ab_status choose_r(ab_hermite data, int rule, double number, double *r) {
    *r = rule == RULE_GIVEN ? number : ab_hermite_default_r(data);
    if (rule == RULE_ENERGY)
        return ab_hermite_least_energy_r(data, number * distance(data.from, data.to), r);
    return rule == RULE_EQUAL ? ab_hermite_equal_r(data, r) : AB_OK;
}

typedef struct {
    double status, r;
    ab_quad pieces[2];
} pair_row;

static void join_pair(const batch *work, size_t row) {
    const ab_hermite data = {point_in(work, 0, row), point_in(work, 1, row),
                             heading_degrees(input_row(work, 0, row)[2]),
                             heading_degrees(input_row(work, 1, row)[2])};
    pair_row result;
    const ab_status chosen = choose_r(data, work->option, *input_row(work, 2, row), &result.r);
    const ab_status built = ab_hermite_pair(data, result.r, result.pieces);
    result.status = chosen == AB_OK ? built : chosen;
    put_row(work, row, &result);
}

typedef struct {
    double status;
    ab_cubic curve;
} projection_row;

static void project(const batch *work, size_t row) {
    projection_row result;
    result.status = ab_cubic_project(cubic_in(work, row), (ab_projection)work->option,
                                     *input_row(work, 1, row), &result.curve);
    put_row(work, row, &result);
}

typedef struct {
    double status;
    ab_elastica_fit fit;
} fit_row;

static void fit(const batch *work, size_t row) {
    fit_row result;
    result.status = ab_cubic_fit(cubic_in(work, row), (ab_fit_goal)work->option, &result.fit);
    put_row(work, row, &result);
}

static void elastica_point(const batch *work, size_t row) {
    ab_elastica curve;
    memcpy(&curve, input_row(work, 0, row), sizeof curve);
    put_row(work, row, (ab_point[]){ab_elastica_point(curve, *input_row(work, 1, row))});
}

#define TANGENCY_WIDTHS WIDTH(2), WIDTH(2), WIDTH(3) | WIDTH(4)

static const operation operations[] = {
    {"length", {SEGMENT_WIDTHS, OPTIONAL_NUMBER}, 1, 4096, NULL, measure},
    {"energy", {SEGMENT_WIDTHS, OPTIONAL_NUMBER}, 1, 4096, NULL, measure},
    {"min_radius", {SEGMENT_WIDTHS, OPTIONAL_NUMBER}, 1, 128, NULL, measure_each},
    {"residual", {SEGMENT_WIDTHS, OPTIONAL_NUMBER}, 1, 128, NULL, find_residuals},
    {"parameter_at", {SEGMENT_WIDTHS, OPTIONAL_NUMBER, WIDTH(1)}, 1, 256, parameter_at, NULL},
    {"point_at", {SEGMENT_WIDTHS, OPTIONAL_NUMBER, WIDTH(1)}, 2, 256, point_at, NULL},
    {"split",
     {SEGMENT_WIDTHS, OPTIONAL_NUMBER, WIDTH(1)},
     2 * DOUBLES(segment_row),
     1024,
     split,
     NULL},
    {"bounds", {SEGMENT_WIDTHS, OPTIONAL_NUMBER}, DOUBLES(ab_box), 256, find_bounds, NULL},
    {"transform",
     {SEGMENT_WIDTHS, OPTIONAL_NUMBER, WIDTH(6)},
     DOUBLES(segment_row),
     1024,
     transform,
     NULL},
    {"measure_many", {WIDTH(DOUBLES(segment_row))}, 2, 256, NULL, measure_mixed},
    {"solve", {TANGENCY_WIDTHS}, DOUBLES(solution_row), 32, NULL, solve},
    {"solve_clear", {TANGENCY_WIDTHS}, DOUBLES(solution_row), 4, solve_clear, NULL},
    {"several", {TANGENCY_WIDTHS, OPTIONAL_NUMBER}, DOUBLES(solutions_row), 4, find_several, NULL},
    {"hermite", {WIDTH(3), WIDTH(3), WIDTH(1)}, DOUBLES(pair_row), 64, join_pair, NULL},
    {"project", {WIDTH(8), WIDTH(1)}, DOUBLES(projection_row), 8, project, NULL},
    {"fit", {WIDTH(8)}, DOUBLES(fit_row), 2, fit, NULL},
    {"elastica_point", {WIDTH(DOUBLES(ab_elastica)), WIDTH(1)}, 2, 256, elastica_point, NULL}};

const operation *find_operation(const char *name) {
    for (size_t i = 0; i < COUNT(operations); i++)
        if (strcmp(operations[i].name, name) == 0)
            return &operations[i];
    return find_conic_operation(name);
}
