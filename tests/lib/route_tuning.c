/* Each number of the search's tuning is needed by a scene of tests/data/route-scenes.csv. */
#include "lib/route/solve.h"
#include "tests/support.h"

#define FIELD(name)                                                                                \
    {                                                                                              \
#name, offsetof(route_tuning, name),                                                       \
            _Generic(ab_default_tuning.name, double                                                \
                     : 'd', int                                                                    \
                     : 'i', size_t                                                                 \
                     : 'z')                                                                        \
    }

static const struct {
    const char *name;
    size_t offset;
    char type;
} fields[] = {FIELD(taut_seeds),     FIELD(lattice_seeds),    FIELD(seed_excess),
              FIELD(lattice_states), FIELD(lattice_searches), FIELD(steps_per_radius),
              FIELD(longest_step),   FIELD(piece_bending),    FIELD(rough_accuracy),
              FIELD(rough_error),    FIELD(greatest_penalty), FIELD(most_iterations)};

static route_tuning weakened(size_t field, double value) {
    route_tuning tuning = ab_default_tuning;
    void *place = (char *)&tuning + fields[field].offset;
    if (fields[field].type == 'd')
        *(double *)place = value;
    else if (fields[field].type == 'i')
        *(int *)place = (int)value;
    else
        *(size_t *)place = (size_t)value;
    return tuning;
}

/* Those that are missing are NaN. */
static void read_numbers(const char *text, double n[4]) {
    char **parts = g_strsplit(text, ",", 4);
    for (guint i = 0; i < 4; i++)
        n[i] = i < g_strv_length(parts) ? g_ascii_strtod(parts[i], NULL) : NAN;
    g_strfreev(parts);
}

/* `--wall` stands for a straight stroke of a drawing. */
static ab_status apply_flag(ab_route *route, const char *flag, const double n[4]) {
    static const char *const settings[] = {"--clearance", "--tension", "--length", "--min-radius"};
    const ab_segment wall = ab_straight_segment(xy(n[0], n[1]), xy(n[2], n[3]));
    for (size_t k = 0; k < COUNT(settings); k++)
        if (g_str_equal(flag, settings[k]))
            return ab_route_set(route, (ab_route_setting)k, n[0]);
    if (g_str_equal(flag, "--circle"))
        return ab_route_add_obstacle(route, ab_circle(wall.b[0], n[2]));
    if (g_str_equal(flag, "--line"))
        return ab_route_add_obstacle(route, ab_line(wall.b[0], wall.b[1]));
    return g_str_equal(flag, "--wall")
               ? ab_route_avoid(route, &wall, 1)
               : ab_route_add_stop(route, wall.b[0], remainder(n[2], 360) * DEGREE);
}

static bool reaches(const char *flags, const route_tuning *tuning, double best) {
    char **words = g_strsplit(flags, " ", -1);
    ab_route *route = NULL;
    ab_route_result *result = NULL;
    ab_route_new(&route);
    for (size_t i = 0; words[i] && words[i + 1]; i += 2) {
        double n[4];
        read_numbers(words[i + 1], n);
        EXPECT(apply_flag(route, words[i], n) == AB_OK);
    }
    ab_route_solve_tuned(route, AB_ENERGY, tuning, NULL, &result);
    const bool does = ab_route_is_within_tolerance(result) && ab_route_cost(result) < 1.002 * best;
    ab_route_result_free(result);
    ab_route_free(route);
    g_strfreev(words);
    return does;
}

/* A row is: number,weak,best,"flags". One that names no number guards a step of the method. */
static void each_number_is_needed(void) {
    char *text = NULL;
    size_t covered = 0;
    EXPECT(g_file_get_contents("tests/data/route-scenes.csv", &text, NULL, NULL));
    char **parts = g_strsplit(strchr(text, '\n'), "\"", -1);
    for (size_t i = 0; parts[i] && parts[i + 1]; i += 2) {
        double n[4];
        read_numbers(parts[i], n);
        CU_assertImplementation(reaches(parts[i + 1], &ab_default_tuning, n[2]), __LINE__, parts[i],
                                __FILE__, "", CU_FALSE);
        if (covered == COUNT(fields) || !g_str_has_prefix(parts[i] + 1, fields[covered].name))
            continue;
        const route_tuning weak = weakened(covered++, n[1]);
        CU_assertImplementation(!reaches(parts[i + 1], &weak, n[2]), __LINE__, parts[i], __FILE__,
                                "", CU_FALSE);
    }
    EXPECT(covered == COUNT(fields));
    g_strfreev(parts);
    g_free(text);
}

CU_TestInfo route_tuning_tests[] = {
    TEST(each_number_is_needed),
    CU_TEST_INFO_NULL,
};
