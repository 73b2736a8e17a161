#include "cli/answers.h"
#include "cli/commands/commands.h"
#include "cli/pictures.h"
#include "cli/shared_flags.h"
#include "figures/quadratic/scene.h"
#include "formats/quoting.h"

#define RESULTS "status,x1,y1,t,tx,ty,length,energy,crosses"
#define GEOMETRY "x0,y0,x2,y2,cx,cy,r,ax,ay,bx,by"
enum {
    MINIMIZE = 0,
    /* Counted from x0. */
    CX = 4,
    AX = 7,
    GEOMETRY_COUNT = 11,
    THREADED_FROM = 32
};

typedef struct {
    ab_engine *engine;
    bool wants_all, keeps_clear;
    bool has_level;
    ab_objective levelled;
    double level;
    ab_solution *best; /* of the present batch, where the engine finds them */
} solver;

static bool any_filled(const csv_row *row, size_t first, size_t end) {
    while (first < end && !csv_is_filled(row, first))
        first++;
    return first < end;
}

static bool read_objective(csv_row *row, ab_objective *objective) {
    char *word = g_strstrip(g_ascii_strdown(csv_text(row, MINIMIZE), -1));
    const bool is_known = strcmp(word, "length") == 0 || strcmp(word, "energy") == 0;
    *objective = word[0] == 'e' ? AB_ENERGY : AB_LENGTH;
    g_free(word);
    return is_known || csv_reject(row, MINIMIZE, "must be length or energy");
}

/* A problem that is invalid still gets its row, with that status. */
static bool read_geometry(csv_row *row, size_t x0, ab_tangency *problem) {
    const bool is_line = any_filled(row, x0 + AX, x0 + GEOMETRY_COUNT) ||
                         (!csv_has_column(row, x0 + CX) && csv_has_column(row, x0 + AX));
    double n[GEOMETRY_COUNT] = {0};
    if (is_line && any_filled(row, x0 + CX, x0 + AX))
        return csv_reject(row, x0 + CX, "belongs to a circle, but the row also has a line");
    for (size_t k = 0; k < GEOMETRY_COUNT; k++)
        if ((k < CX || (k >= AX) == is_line) && !csv_number(row, x0 + k, &n[k]))
            return false;
    problem->from = xy(n[0], n[1]);
    problem->to = xy(n[2], n[3]);
    problem->obstacle = is_line ? ab_line(xy(n[AX], n[AX + 1]), xy(n[AX + 2], n[AX + 3]))
                                : ab_circle(xy(n[CX], n[CX + 1]), n[CX + 2]);
    if (problem_fault(*problem))
        tell(row->hears, AB_NOTE_OTHER, "%s:%zu: the problem is invalid: %s",
             row->header->file_name, row->line, problem_fault(*problem));
    return true;
}

static bool read_problem(csv_row *row, void *item) {
    return read_objective(row, &((ab_tangency *)item)->minimize) &&
           read_geometry(row, MINIMIZE + 1, item);
}

/* The flags say which measure it is. */
static bool read_levelled_problem(csv_row *row, void *item) {
    ((ab_tangency *)item)->minimize = AB_LENGTH;
    return read_geometry(row, 0, item);
}

static void put_solution(const answer_sheet *page, const ab_solution *s) {
    const double cells[] = {
        s->curve.b1.x, s->curve.b1.y, s->t,      s->contact.x,
        s->contact.y,  s->length,     s->energy, isnan(s->length) ? (double)NAN : s->crosses};
    put_results(page, ab_status_name(s->status), cells, COUNT(cells));
    if (has_answer(s->status))
        put_curve(page, ab_quad_segment(s->curve));
}

static exit_status solve_batch(const row_batch *batch, void *context) {
    solver *s = context;
    if (s->wants_all || s->keeps_clear || s->has_level)
        return EXIT_DONE;
    s->best = g_renew(ab_solution, s->best, batch->count);
    const ab_status status = ab_tangency_solve_many(s->engine, batch->items, batch->count, s->best);
    return status == AB_OK ? EXIT_DONE : fail_in_library(status);
}

static ab_status answer(const void *item, const answer_sheet *page, const void *context) {
    const ab_tangency problem = *(const ab_tangency *)item;
    const solver *s = context;
    ab_solution found[AB_MAX_MINIMA];
    size_t count = 1;
    if (s->has_level)
        ab_tangency_at_level((ab_tangency){s->levelled, problem.from, problem.to, problem.obstacle},
                             s->level, found, AB_MAX_MINIMA, &count);
    else if (s->wants_all)
        ab_tangency_minima(problem, found, AB_MAX_MINIMA, &count);
    else if (s->keeps_clear)
        ab_tangency_clear(problem, found);
    else
        found[0] = s->best[page->index];
    for (size_t i = 0; i < MAX(count, 1); i++)
        put_solution(page, &found[i]);
    return found[0].status;
}

static row_command job_of(solver *s) {
    const csv_schema schema = {s->has_level ? GEOMETRY : "minimize," GEOMETRY, RESULTS,
                               .required = CX + !s->has_level};
    return (row_command){.request.table = {schema, sizeof(ab_tangency),
                                           s->has_level ? read_levelled_problem : read_problem,
                                           warn_of_stray_geometry, NULL},
                         .prepare = solve_batch,
                         .answer = answer,
                         .threaded_from = THREADED_FROM,
                         .on_failure = "no curve is written",
                         .context = s};
}

static void explain_failure(ab_tangency p, const solver *s) {
    const char *measure = p.minimize == AB_ENERGY ? "energy" : "length";
    ab_solution best;
    ab_tangency_solve(p, &best);
    const double least = p.minimize == AB_ENERGY ? best.energy : best.length;
    if (s->has_level && has_answer(best.status))
        say(s->level < least ? "there is no solution: the least %s of a tangent curve is %s"
                             : "no tangent curve was found with that %s; the least is %s",
            measure, format_number(least).text);
    else
        say("there is no solution: %s",
            p.obstacle.kind == AB_LINE ? "the ends are on opposite sides of the line"
            : s->keeps_clear           ? "no quadratic between these ends stays out of the disc"
                                       : "the circle is out of range");
}

static exit_status answer_problem(const arguments *given, ab_tangency p, solver *s) {
    const ab_obstacle o = p.obstacle;
    const bool is_line = o.kind == AB_LINE;
    const double numbers[] = {
        p.from.x, p.from.y, p.to.x, p.to.y, o.a.x, o.a.y, is_line ? o.b.x : o.radius, o.b.y};
    const char *headings =
        is_line ? "minimize,x0,y0,x2,y2,ax,ay,bx,by," : "minimize,x0,y0,x2,y2,cx,cy,r,";
    GString *cells = g_string_new(s->has_level              ? ""
                                  : p.minimize == AB_ENERGY ? "energy,"
                                                            : "length,");
    append_csv_numbers(cells, numbers, is_line ? 8 : 7);
    g_string_append_c(cells, ',');
    const exit_status status = answer_one(
        given, job_of(s), s->has_level ? strchr(headings, ',') + 1 : headings, cells->str, &p);
    g_string_free(cells, TRUE);
    if (status == EXIT_CHECK_FAILED)
        explain_failure(p, s);
    return status;
}

static exit_status solve_from_flags(const arguments *given, solver *s) {
    scene view = {.keeps_clear = s->keeps_clear,
                  .shows_locus = true,
                  .shows_level = true,
                  .shows_minima = s->wants_all,
                  .problem.minimize = s->levelled,
                  .engine = s->engine,
                  .level = s->has_level ? &s->level : NULL};
    if (given->operand_count > 0 || !(s->has_level || has_flag(given, "--minimize")) ||
        !has_flag(given, "--from") || !has_flag(given, "--to") ||
        !(has_flag(given, "--circle") || has_flag(given, "--line")))
        return fail(EXIT_BAD_INPUT, "one problem needs --minimize, --length or --energy; --from "
                                    "and --to; --circle or --line; and no FILE");
    if (!problem_from_flags(given, &view.problem) || !picture_flags_are_valid(given, "--plot"))
        return EXIT_BAD_INPUT;
    const exit_status status = answer_problem(given, view.problem, s);
    if (!has_flag(given, "--plot") || status > EXIT_CHECK_FAILED)
        return status;
    const exit_status saved = save_picture(given, "--plot", paint_scene,
                                           &(framed_scene){&view, scene_bounds(&view), 0.12});
    return MAX(status, saved);
}

static bool level_from_flags(const arguments *given, solver *s) {
    const int goals = has_flag(given, "--length") + has_flag(given, "--energy");
    s->has_level = goals > 0;
    s->levelled = has_flag(given, "--energy") ? AB_ENERGY : AB_LENGTH;
    if (s->has_level && (goals > 1 || has_flag(given, "--minimize") || s->keeps_clear)) {
        say("give only one of --length, --energy and --minimize; --clear goes with the last");
        return false;
    }
    return flag_within(given, s->levelled == AB_ENERGY ? "--energy" : "--length", 0, 1e308,
                       &s->level);
}

static exit_status run(const arguments *given) {
    static const char *const single[] = {"--minimize", "--from", "--to",
                                         "--circle",   "--line", "--plot"};
    solver s = {.wants_all = has_flag(given, "--all"), .keeps_clear = has_flag(given, "--clear")};
    bool is_single = false;
    for (size_t i = 0; i < COUNT(single); i++)
        is_single = is_single || has_flag(given, single[i]);
    /* The clear curves have one answer, so there --all has nothing to add. */
    s.wants_all = s.wants_all && !s.keeps_clear;
    exit_status status =
        level_from_flags(given, &s) ? engine_from_flags(given, &s.engine) : EXIT_BAD_INPUT;
    if (status == EXIT_DONE)
        status = is_single ? solve_from_flags(given, &s) : answer_inputs(given, job_of(&s));
    g_free(s.best);
    ab_engine_close(s.engine);
    return status;
}

const command solve_command = {
    .name = "solve",
    .usage =
        "arcbend solve [FILE...] [--all] [--clear] [--curves]\n       arcbend solve --minimize "
        "length|energy "
        "--from X,Y --to X,Y\n                     (--circle X,Y,R | --line X,Y,X,Y) [--plot "
        "FILE]\n       arcbend solve (--length L | --energy E) (FILE... | --from X,Y --to X,Y ...)",
    .summary = "Find the shortest or least bent quadratic that touches a line or circle.",
    .details =
        "FILE has the columns minimize,x0,y0,x2,y2, and cx,cy,r or ax,ay,bx,by.\nAppends " RESULTS
        ".\nx1,y1 is the middle control point, and the curve touches at the point tx,ty. crosses "
        "is 1 if the\n"
        "curve has points on both sides. The status is ok, degenerate, infeasible,\ninvalid or "
        "not_converged.\nWith --length or --energy, each tangent quadratic of that measure gets a "
        "row, "
        "and FILE needs no\n"
        "minimize. Those flags, --all and --clear always run on the CPU.",
    .example = "arcbend solve --minimize energy --from -1,0 --to 1,0 --circle 0.3,2,0.7",
    .flags = {PROBLEM_FLAGS,
              {"--length", "L", "every tangent curve of this length, in place of the best"},
              {"--energy", "E", "every one of this energy"},
              PLOT_FLAGS("the one problem"),
              CURVES_FLAG,
              CSV_FLAGS,
              BACKEND_FLAGS},
    .most_operands = ANY_NUMBER,
    .run = run,
};
