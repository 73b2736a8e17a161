#include "formats/output.h"

#include <errno.h>
#include <fcntl.h>
#include <glib.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static bool report_failure(const char *path, const listener *hears) {
    tell(hears, SEVERITY_ERROR, "cannot write %s: %s", path, g_strerror(errno ? errno : EIO));
    return false;
}

static bool fill_and_close(FILE *file, content_writer *writer, const void *content) {
    if (!file)
        return false;
    errno = 0;
    const bool is_written = writer(file, content) && !ferror(file);
    return fclose(file) == 0 && is_written;
}

static bool replace(const char *target, const struct stat *old, content_writer *writer,
                    const void *content) {
    char *draft = g_strconcat(target, ".XXXXXX", NULL);
    const int descriptor = g_mkstemp_full(draft, O_WRONLY, 0666);
    if (descriptor >= 0 && old)
        fchmod(descriptor, old->st_mode & 0777);
    const bool is_done = descriptor >= 0 &&
                         fill_and_close(fdopen(descriptor, "wb"), writer, content) &&
                         rename(draft, target) == 0;
    const int cause = errno;
    if (!is_done && descriptor >= 0)
        unlink(draft);
    g_free(draft);
    errno = cause;
    return is_done;
}

bool write_file(const char *path, content_writer *writer, const void *content,
                const listener *hears) {
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode))
        return fill_and_close(fopen(path, "wb"), writer, content) || report_failure(path, hears);
    /* Renaming onto a link would replace the link, and not the file that it names. */
    char *target = exists ? realpath(path, NULL) : NULL;
    const bool is_done = replace(target ? target : path, exists ? &old : NULL, writer, content) ||
                         report_failure(path, hears);
    free(target);
    return is_done;
}

bool make_folder(const char *path, const listener *hears) {
    return g_mkdir_with_parents(path, 0777) == 0 || report_failure(path, hears);
}
