#include "formats/drafts.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

struct draft {
    draft *volatile next;
    char *name, *target, *path;
    char *backup; /* a second name for the old file, while it may have to come back */
    bool replaces;
};

/* Those that are held, the newest first. Static, so that a signal handler can reach it. */
static draft *volatile drafts;
static bool are_held;

static const int endings[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGXCPU, SIGABRT};

static void end_by_signal(int number) {
    for (const draft *d = drafts; d; d = d->next)
        unlink(d->name);
    signal(number, SIG_DFL);
    raise(number);
}

void hold_drafts(void) {
    are_held = true;
    for (size_t i = 0; i < G_N_ELEMENTS(endings); i++) {
        struct sigaction old;
        if (sigaction(endings[i], NULL, &old) == 0 && old.sa_handler == SIG_DFL)
            sigaction(endings[i], &(struct sigaction){.sa_handler = end_by_signal}, NULL);
    }
    /* A file past its size limit is then a failed write like any other. */
    signal(SIGXFSZ, SIG_IGN);
}

static void forget(draft *d) {
    const int cause = errno;
    draft *volatile *link = &drafts;
    while (*link && *link != d)
        link = &(*link)->next;
    if (*link)
        *link = d->next;
    g_free(d->name);
    g_free(d->target);
    g_free(d->path);
    g_free(d->backup);
    g_free(d);
    errno = cause;
}

/* The draft's name is short and its own, since the target's may have no room to grow. */
int draft_open(const char *path, const char *target, const struct stat *old, draft **opened) {
    char *folder = g_path_get_dirname(target);
    draft *d = g_new(draft, 1);
    *d = (draft){drafts,
                 g_strconcat(folder, "/.arcbend-XXXXXX", NULL),
                 g_strdup(target),
                 g_strdup(path),
                 NULL,
                 old != NULL};
    g_free(folder);
    if (are_held)
        drafts = d;
    const int descriptor = g_mkstemp_full(d->name, O_WRONLY, 0666);
    *opened = descriptor >= 0 ? d : NULL;
    if (descriptor < 0) {
        forget(d);
    } else if (old) {
        /* Only root can keep another's ownership, so a failure is no error. */
        const bool is_owner_kept = fchown(descriptor, old->st_uid, old->st_gid) == 0;
        (void)is_owner_kept;
        fchmod(descriptor, old->st_mode & 0777);
    }
    return descriptor;
}

void draft_discard(draft *d) {
    if (!d)
        return;
    unlink(d->name);
    if (d->backup)
        unlink(d->backup);
    forget(d);
}

static bool replace_target(const draft *d, const listener *hears) {
    if (rename(d->name, d->target) == 0)
        return true;
    tell(hears, AB_ERROR_FILE, "cannot write %s: %s", d->path, g_strerror(errno));
    return false;
}

bool draft_finish(draft *d, const listener *hears) {
    if (are_held)
        return true;
    const bool is_done = replace_target(d, hears);
    draft_discard(d);
    return is_done;
}

/* On a file system without hard links there is no way back. */
static void back_up(draft *d) {
    d->backup = g_strconcat(d->name, ".old", NULL);
    if (link(d->target, d->backup) != 0)
        g_clear_pointer(&d->backup, g_free);
}

static void undo(const draft *d) {
    if (d->backup)
        rename(d->backup, d->target);
    else if (!d->replaces)
        unlink(d->target);
}

bool publish_drafts(const listener *hears) {
    draft *refused = drafts;
    for (; refused; refused = refused->next) {
        if (refused->replaces && refused->next)
            back_up(refused);
        if (!replace_target(refused, hears))
            break;
    }
    for (const draft *d = drafts; refused && d != refused; d = d->next)
        undo(d);
    const bool is_done = !refused;
    discard_drafts();
    return is_done;
}

void discard_drafts(void) {
    while (drafts)
        draft_discard(drafts);
}

bool keep_old_file(const char *path) {
    for (draft *d = drafts; d; d = d->next) {
        if (d->replaces && strcmp(d->path, path) == 0) {
            draft_discard(d);
            return true;
        }
    }
    return false;
}
