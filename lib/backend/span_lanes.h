/* The kernels for splines. Cubics without weights are the common case, and get their own copies. */
#pragma once

#include "kernels/span_gradient.h"
#include "kernels/span_panels.h"

static bool is_plain_cubic(const span_form *form) {
    return !form->is_rational && form->hodograph_degree == 2;
}

static bool resolve_length(const span_form *form, double least, panel_table *table) {
    if (is_plain_cubic(form))
        return length_panels(form, PLAIN_CUBIC, least, table);
    return form->is_rational ? length_panels(form, shape_of(form, true), least, table)
                             : length_panels(form, shape_of(form, false), least, table);
}

static bool resolve_energy(const span_form *form, panel_table *table) {
    return is_plain_cubic(form) && form->turn_degree == 2
               ? energy_panels(form, PLAIN_CUBIC, table)
               : energy_panels(form, shape_of(form, form->is_rational), table);
}

static double length_in_panel(const span_form *form, double from, double to, double ending[2]) {
    return is_plain_cubic(form)
               ? length_within(form, PLAIN_CUBIC, from, to, ending)
               : length_within(form, shape_of(form, form->is_rational), from, to, ending);
}

static void differentiate_span(const span_form *form, const panel_table *table,
                               const gradient_setting *setting, span_adjoint *adjoint) {
    if (is_plain_cubic(form) && !setting->of_energy)
        span_adjoint_of(form, PLAIN_CUBIC, false, table, setting, adjoint);
    else if (is_plain_cubic(form) && form->turn_degree == 2)
        span_adjoint_of(form, PLAIN_CUBIC, true, table, setting, adjoint);
    else
        span_adjoint_of(form, shape_of(form, form->is_rational), setting->of_energy, table, setting,
                        adjoint);
}
