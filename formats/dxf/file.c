#include "formats/dxf/file.h"

void tell_of_entity(dxf_file *file, const dxf_entity *entity, ab_diagnostic_code code,
                    const char *text) {
    const char *handle = handle_of(file, entity);
    char *detail = has_counted(&file->warnings, text)
                       ? NULL
                       : g_strconcat(type_name_of(file, entity), *handle ? " " : "", handle, NULL);
    count_diagnostic(&file->warnings, code, entity->line, text, detail);
    g_free(detail);
}

void dxf_file_open(dxf_file *file, const char *name, const char *code_page) {
    *file = (dxf_file){.name = name,
                       .warnings = warnings_new(),
                       .encoding.given = code_page,
                       .types = names_new(),
                       .layer_names = names_new(),
                       .block_names = names_new(),
                       .layers = g_array_new(FALSE, TRUE, sizeof(dxf_layer)),
                       .blocks = g_array_new(FALSE, TRUE, sizeof(dxf_block)),
                       .insertion_units = -1,
                       .measurement = -1};
    index_of_name(&file->layer_names, "0");
    index_of_name(&file->block_names, "");
    pool_add_text(&file->texts, "");
}

void dxf_file_close(dxf_file *file, const listener *hears) {
    warnings_finish(&file->warnings, file->name, hears);
    names_free(&file->types);
    names_free(&file->layer_names);
    names_free(&file->block_names);
    g_array_free(file->layers, TRUE);
    g_array_free(file->blocks, TRUE);
    pool_free(&file->model);
    pool_free(&file->in_blocks);
    pool_free(&file->numbers);
    pool_free(&file->texts);
}
