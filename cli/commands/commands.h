#pragma once

#include "cli/arguments.h"

extern const command repro_command, figure_command, validate_command, bench_command,
    devices_command, measure_command, sample_command, plot_command, solve_command, hermite_command,
    project_command, fit_command, cases_command, check_command, convert_command, route_command;
