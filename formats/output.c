#include "formats/output.h"

#include "formats/file_names.h"

#include <errno.h>
#include <unistd.h>

static bool report_failure(const char *path, const listener *hears) {
    tell(hears, AB_ERROR_FILE, "cannot write %s: %s", path, g_strerror(errno ? errno : EIO));
    return false;
}

static FILE *stream_on(int descriptor) {
    FILE *stream = descriptor >= 0 ? fdopen(descriptor, "wb") : NULL;
    if (!stream && descriptor >= 0)
        close(descriptor);
    return stream;
}

/* Renaming asks only for the folder's permission, and root has every permission. */
static bool is_writable(const char *path, const struct stat *facts) {
    errno = EACCES;
    return (facts->st_mode & 0222) != 0 && access(path, W_OK) == 0;
}

static FILE *open_stream(output_file *out) {
    const int descriptor = descriptor_of_output(out->path);
    if (descriptor >= 0)
        return descriptor == STDOUT_FILENO ? stdout : stream_on(dup(descriptor));
    struct stat old;
    const bool exists = stat(out->path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode))
        return fopen(out->path, "wb");
    if (exists ? !is_writable(out->path, &old) : errno != ENOENT)
        return NULL;
    char *target = follow_links(out->path);
    FILE *stream =
        target ? stream_on(draft_open(out->path, target, exists ? &old : NULL, &out->unfinished))
               : NULL;
    g_free(target);
    return stream;
}

bool output_open(output_file *out, const char *path, const listener *hears) {
    *out = (output_file){.path = path, .hears = hears};
    out->stream = open_stream(out);
    if (out->stream) {
        errno = 0;
        return true;
    }
    report_failure(path, hears);
    output_abandon(out);
    return false;
}

void output_abandon(output_file *out) {
    if (out->stream && out->stream != stdout)
        fclose(out->stream);
    draft_discard(out->unfinished);
    *out = (output_file){0};
}

/* The program checks standard output once, as it ends. */
bool output_commit(output_file *out) {
    bool is_done = true;
    if (out->stream != stdout) {
        const bool is_written = !ferror(out->stream);
        is_done = fclose(out->stream) == 0 && is_written;
        out->stream = NULL;
    }
    if (is_done && out->unfinished)
        is_done = draft_finish(g_steal_pointer(&out->unfinished), out->hears);
    else if (!is_done)
        report_failure(out->path, out->hears);
    output_abandon(out);
    return is_done;
}

bool write_file(const char *path, content_writer *writer, const void *content,
                const listener *hears) {
    output_file out;
    if (!output_open(&out, path, hears))
        return false;
    if (writer(out.stream, content))
        return output_commit(&out);
    report_failure(path, hears);
    output_abandon(&out);
    return false;
}

bool make_folder(const char *path, const listener *hears) {
    return g_mkdir_with_parents(path, 0777) == 0 || report_failure(path, hears);
}
