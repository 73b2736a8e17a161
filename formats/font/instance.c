#include "formats/font/instance.h"

#include <hb-ot.h>

typedef struct {
    hb_ot_var_axis_info_t *axes;
    unsigned count;
} axis_list;

static axis_list axes_of(hb_font_t *font) {
    unsigned count = font ? hb_ot_var_get_axis_count(hb_font_get_face(font)) : 0;
    hb_ot_var_axis_info_t *axes = g_new(hb_ot_var_axis_info_t, count);
    if (count > 0)
        hb_ot_var_get_axis_infos(hb_font_get_face(font), 0, &count, axes);
    return (axis_list){axes, count};
}

static void append_tag(GString *text, hb_tag_t tag) {
    char letters[5] = "";
    hb_tag_to_string(tag, letters);
    g_string_append(text, g_strchomp(letters));
}

static const hb_ot_var_axis_info_t *find_axis(axis_list list, const char *name, size_t length) {
    for (unsigned i = 0; i < list.count && length <= 4; i++)
        if (list.axes[i].tag == hb_tag_from_string(name, (int)length))
            return &list.axes[i];
    return NULL;
}

/* Returns what is wrong with the setting, or NULL. */
static const char *read_setting(axis_list list, const char *setting, GArray *chosen) {
    const size_t length = strcspn(setting, "=");
    const char *digits = setting + length + (setting[length] == '=');
    char *end = NULL;
    const double value = g_ascii_strtod(digits, &end);
    if (end == digits || *end)
        return "is not TAG=NUMBER";
    const hb_ot_var_axis_info_t *axis = find_axis(list, setting, length);
    if (!axis)
        return "names no axis";
    if (!(value >= axis->min_value - 0x1p-16 && value <= axis->max_value + 0x1p-16))
        return "is out of range";
    for (guint i = 0; i < chosen->len; i++)
        if (g_array_index(chosen, hb_variation_t, i).tag == axis->tag)
            return "sets an axis for the second time";
    const hb_variation_t variation = {axis->tag, (float)value};
    g_array_append_val(chosen, variation);
    return NULL;
}

static io_status refuse_setting(axis_list list, const char *setting, const char *fault,
                                const char *path, const listener *hears) {
    GString *ranges = g_string_new(list.count > 0 ? NULL : " no axes");
    for (unsigned i = 0; i < list.count; i++) {
        g_string_append(ranges, i > 0 ? ", " : " ");
        append_tag(ranges, list.axes[i].tag);
        g_string_append_printf(ranges, " from %g to %g", (double)list.axes[i].min_value,
                               (double)list.axes[i].max_value);
    }
    tell_error(hears, AB_ERROR_AXIS, "'%s' %s; %s has%s", setting, fault, path, ranges->str);
    g_string_free(ranges, TRUE);
    return IO_BAD_INPUT;
}

io_status set_instance(hb_font_t *font, const char *settings, const char *path,
                       const listener *hears) {
    const axis_list list = axes_of(font);
    char **parts = g_strsplit(*settings ? settings : " ", ",", -1);
    GArray *chosen = g_array_new(FALSE, FALSE, sizeof(hb_variation_t));
    io_status status = IO_DONE;
    for (char **part = parts; *part && status == IO_DONE; part++) {
        const char *fault = read_setting(list, g_strstrip(*part), chosen);
        if (fault)
            status = refuse_setting(list, *part, fault, path, hears);
    }
    if (status == IO_DONE)
        hb_font_set_variations(font, &g_array_index(chosen, hb_variation_t, 0), chosen->len);
    g_array_free(chosen, TRUE);
    g_strfreev(parts);
    g_free(list.axes);
    return status;
}

void describe_instance(hb_font_t *font, bool is_varied, GString *text) {
    const axis_list list = axes_of(font);
    unsigned given = 0;
    const float *values = font ? hb_font_get_var_coords_design(font, &given) : NULL;
    for (unsigned i = 0; i < list.count; i++) {
        g_string_append(text, i > 0 ? "," : is_varied ? ", varied to " : ", at its default ");
        append_tag(text, list.axes[i].tag);
        g_string_append_printf(text, "=%g",
                               (double)(i < given ? values[i] : list.axes[i].default_value));
    }
    g_free(list.axes);
}
