/* The choice of layers, by name or with a *. A NULL filter keeps them all. */
#pragma once

#include "formats/diagnostics.h"

typedef struct layer_filter layer_filter;

/* The lists end with NULL, and either may be NULL. It returns NULL if both are empty. With several
 * inputs, a name need match in only one. */
layer_filter *layer_filter_new(const char *const *kept, const char *const *skipped,
                               bool has_several_inputs);
void layer_filter_free(layer_filter *filter);

/* Whether what is on no layer is kept. */
bool keeps_unnamed(const layer_filter *filter);

typedef struct {
    bool is_kept, is_skipped;
    bool is_named; /* it is kept by its own name, so it is read even if it is hidden */
} layer_verdict;

/* Also notes that the layer exists. */
layer_verdict judge_layer(layer_filter *filter, const char *name, bool ignores_case);

/* Refuses a name that has matched no layer, with the list of those that were judged. */
io_status check_layers(const layer_filter *filter, const char *file_name, const listener *hears);

/* The same once an input's layers have been judged, unless there are several inputs. */
io_status check_layers_of_input(const layer_filter *filter, const char *file_name,
                                const listener *hears);

/* For comparing names in any letter case. Free with g_free. */
char *fold_case(const char *name);
