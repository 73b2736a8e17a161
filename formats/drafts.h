/* Files under a temporary name, which replace their targets all together or not at all. */
#pragma once

#include "formats/diagnostics.h"

#include <sys/stat.h>

typedef struct draft draft;

/* Makes a file beside the target, with the owner and mode of `old` unless that is NULL. `path` is
 * for messages. Returns its descriptor, or -1 with errno set. */
int draft_open(const char *path, const char *target, const struct stat *old, draft **opened);

/* For a draft that is whole and closed. It replaces its target now, unless drafts are being held.
 */
bool draft_finish(draft *d, const listener *hears);

/* Accepts NULL. */
void draft_discard(draft *d);

/* From now on finished drafts wait, and the signals that end a program remove them first. */
void hold_drafts(void);

/* If one cannot replace its target, the old files come back. */
bool publish_drafts(const listener *hears);
void discard_drafts(void);

/* Discards the draft for this path if it would replace a file, and returns whether it did. */
bool keep_old_file(const char *path);
