#include "validate/checks/witness.h"

#include "validate/reference/route.h"

/* The cost is the referee's too. */
witness_errors try_witness_scene(const route_plan *plan, double witness_cost) {
    ab_route_result *result = NULL;
    route_plan_solve(plan, NULL, &result);
    const route_breaches b = referee_route(plan, ab_route_stroke(result));
    ab_route_result_free(result);
    return (witness_errors){larger(b.cost / witness_cost - 1, 0), sum_of_breaches(b)};
}
