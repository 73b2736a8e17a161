/* An element in the place where it is drawn, with the styles and lengths that it has there. */
#pragma once

#include "formats/svg/lengths.h"
#include "formats/svg/selectors.h"

typedef struct {
    svg_tree tree;
    rule_index *rules;
    warning_list warnings;
    size_t steps; /* taken so far on styles */
} svg_scene;

typedef struct styled_element styled_element;

struct styled_element {
    svg_scene *scene;
    const styled_element *parent; /* for the target of a use, that use */
    svg_element *element;
    cascade style;
    open_selectors selectors;
    length_basis basis;
    bool is_visible;
    ab_point viewport, inner_viewport; /* what 100% is for it, and for its children */
};

/* `parent` is NULL for the root. The element counts as open until it is closed. */
void open_element(styled_element *e, svg_scene *scene, const styled_element *parent,
                  svg_element *element);
void close_element(styled_element *e);

void warn_about(const styled_element *e, const char *kind, const char *detail);

/* For a value that a browser would ignore too, or that it might understand where we do not. */
void warn_of_value(const styled_element *e, const char *name, const char *value);

/* After lengths were resolved against a copy of its basis: warns of a guess, and of a result that
 * is not known. Returns whether it is. */
bool check_resolved(const styled_element *e, length_basis basis, double result, const char *text);

typedef enum {
    ALONG_X,
    ALONG_Y,
    ALONG_DIAGONAL
} length_axis;

typedef struct {
    length_axis axis;
    bool is_size;    /* it may not be negative */
    double fallback; /* if it is absent, auto or invalid */
} length_rule;

/* In user units. NaN, after a warning, if it is relative to something unknown. */
double length_of_property(const styled_element *e, css_property property, length_rule rule);
double length_of_attribute(const styled_element *e, const char *name, length_rule rule);
