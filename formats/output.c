#include "formats/output.h"

#include "formats/file_names.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

/* Static, so that a signal handler can reach it. */
static char draft[PATH_MAX];
static volatile sig_atomic_t has_draft;

static void remove_draft(void) {
    if (has_draft)
        unlink(draft);
    has_draft = false;
}

static void end_by_signal(int number) {
    remove_draft();
    signal(number, SIG_DFL);
    raise(number);
}

void remove_draft_on_signals(void) {
    static const int endings[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGXCPU, SIGABRT};
    for (size_t i = 0; i < G_N_ELEMENTS(endings); i++) {
        struct sigaction old;
        if (sigaction(endings[i], NULL, &old) == 0 && old.sa_handler == SIG_DFL)
            sigaction(endings[i], &(struct sigaction){.sa_handler = end_by_signal}, NULL);
    }
    /* A file past its size limit is then a failed write like any other. */
    signal(SIGXFSZ, SIG_IGN);
}

static bool report_failure(const char *path, const listener *hears) {
    tell(hears, SEVERITY_ERROR, "cannot write %s: %s", path, g_strerror(errno ? errno : EIO));
    return false;
}

static FILE *stream_on(int descriptor) {
    FILE *stream = descriptor >= 0 ? fdopen(descriptor, "wb") : NULL;
    if (!stream && descriptor >= 0)
        close(descriptor);
    return stream;
}

/* The draft's name is short and its own, since the target's may have no room to grow. */
static FILE *open_draft(const char *target, const struct stat *old) {
    char *folder = g_path_get_dirname(target);
    const bool fits = g_snprintf(draft, sizeof draft, "%s/.arcbend-XXXXXX", folder) < PATH_MAX;
    g_free(folder);
    errno = ENAMETOOLONG;
    has_draft = fits;
    const int descriptor = fits ? g_mkstemp_full(draft, O_WRONLY, 0666) : -1;
    has_draft = descriptor >= 0;
    if (has_draft && old) {
        /* Only root can keep another's ownership, so a failure is no error. */
        const bool is_owner_kept = fchown(descriptor, old->st_uid, old->st_gid) == 0;
        (void)is_owner_kept;
        fchmod(descriptor, old->st_mode & 0777);
    }
    return stream_on(descriptor);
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
    out->target = follow_links(out->path);
    return out->target ? open_draft(out->target, exists ? &old : NULL) : NULL;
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
    remove_draft();
    g_free(out->target);
    *out = (output_file){0};
}

/* The program checks standard output once, as it ends. */
bool output_commit(output_file *out) {
    bool is_done = true;
    if (out->stream != stdout) {
        const bool is_written = !ferror(out->stream);
        is_done = fclose(out->stream) == 0 && is_written &&
                  (!out->target || rename(draft, out->target) == 0);
        out->stream = NULL;
    }
    if (is_done)
        has_draft = false;
    else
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
