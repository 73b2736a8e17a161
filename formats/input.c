#include "formats/input.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    BUFFER_BYTES = 1 << 17
};

static io_status fail_to_read(const input *in) {
    return tell_error(in->hears, AB_ERROR_FILE, "cannot read %s: %s", in->name, g_strerror(errno));
}

io_status input_open(input *in, const char *path, const listener *hears) {
    const bool is_standard = strcmp(path, "-") == 0;
    *in = (input){.name = is_standard ? "<stdin>" : path,
                  .hears = hears,
                  .buffer = g_malloc0(BUFFER_BYTES + 1)};
    in->next = in->buffer;
    in->end = in->buffer;
    const int descriptor = is_standard ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC);
    struct stat facts;
    if (descriptor >= 0 && fstat(descriptor, &facts) == 0 && S_ISREG(facts.st_mode))
        in->size_on_disk = (size_t)facts.st_size;
    in->file = descriptor >= 0 ? gzdopen(descriptor, "rb") : NULL;
    if (in->file)
        input_refill(in);
    else
        in->status = fail_to_read(in);
    return in->status;
}

input input_from_memory(const char *name, const void *bytes, size_t size, const listener *hears) {
    char *buffer = g_string_free(g_string_new_len(bytes, (gssize)size), FALSE);
    return (input){name, hears, NULL, buffer, buffer, buffer + size, IO_DONE, 0, Z_OK};
}

void input_close(input *in) {
    if (in->file)
        gzclose(in->file);
    g_free(in->buffer);
    *in = (input){0};
}

static void meet_end(input *in) {
    const int cause = in->gzip_fault;
    if (cause == Z_ERRNO || cause == Z_MEM_ERROR)
        in->status = fail_to_read(in);
    else if (cause != Z_OK)
        in->status = tell_error(in->hears, AB_ERROR_MALFORMED, "%s: the gzip data is %s", in->name,
                                cause == Z_BUF_ERROR ? "cut short" : "damaged");
    gzclose(in->file);
    in->file = NULL;
}

bool input_refill(input *in) {
    in->next = in->end;
    if (!in->file)
        return false;
    const int count = gzread(in->file, in->buffer, BUFFER_BYTES);
    if (in->gzip_fault == Z_OK)
        gzerror(in->file, &in->gzip_fault);
    if (count <= 0)
        meet_end(in);
    in->buffer[MAX(count, 0)] = '\0';
    in->next = in->buffer;
    in->end = in->buffer + MAX(count, 0);
    return count > 0;
}

GString *input_read_rest(input *in, size_t most_mebibytes) {
    GString *bytes = g_string_new(NULL);
    do {
        if (bytes->len + input_at_hand(in) > most_mebibytes << 20)
            in->status =
                tell_error(in->hears, AB_ERROR_LIMIT, "%s is larger than the limit of %zu MiB",
                           in->name, most_mebibytes);
        else
            g_string_append_len(bytes, in->next, (gssize)input_at_hand(in));
    } while (in->status == IO_DONE && input_refill(in));
    if (in->status == IO_DONE)
        return bytes;
    g_string_free(bytes, TRUE);
    return NULL;
}

bool is_code_page(const char *name) {
    char *decoded = g_convert("x", -1, "UTF-8", name, NULL, NULL, NULL);
    const bool is_known = decoded != NULL;
    g_free(decoded);
    return is_known;
}
