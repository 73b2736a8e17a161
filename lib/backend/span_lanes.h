/* The kernels for splines. Cubics without weights are the common case, and get their own copies. */
#pragma once

#include "kernels/span_gradient.h"
#include "kernels/span_panels.h"

static bool is_plain_cubic(const span_form *form) {
    return !form->is_rational && form->hodograph_degree == 2;
}

static bool resolve_length(const span_form *form, double least, panel_table *table) {
    if (is_plain_cubic(form))
        return length_panels(form, 2, false, least, table);
    return form->is_rational ? length_panels(form, form->hodograph_degree, true, least, table)
                             : length_panels(form, form->hodograph_degree, false, least, table);
}

static bool resolve_energy(const span_form *form, panel_table *table) {
    return energy_panels(form, table);
}

static double length_in_panel(const span_form *form, double from, double to, double ending[2]) {
    return is_plain_cubic(form)
               ? length_within(form, 2, false, from, to, ending)
               : length_within(form, form->hodograph_degree, form->is_rational, from, to, ending);
}

static void differentiate_span(const span_form *form, const panel_table *table,
                               const gradient_setting *setting, span_adjoint *adjoint) {
    if (is_plain_cubic(form) && !setting->of_energy && !setting->is_rational)
        span_adjoint_of(form, table, setting, 3, true, adjoint);
    else
        span_adjoint_of(form, table, setting, setting->degree, false, adjoint);
}
