/* What the readers of drawing.h have to say about a file. */
#ifndef ARCBEND_DIAGNOSTIC_H
#define ARCBEND_DIAGNOSTIC_H

#include <arcbend/base.h>

AB_BEGIN_DECLS

typedef enum {
    AB_NOTE = 1, /* the file is read as the manual says */
    AB_WARNING,  /* geometry may be missing or wrong */
    AB_ERROR     /* the reading failed */
} ab_severity;

/* The hundreds are the severity. Later versions may add codes. */
typedef enum {
    AB_NOTE_OTHER = 100,
    AB_NOTE_UNIT,        /* what the numbers mean */
    AB_NOTE_HIDDEN,      /* what is not displayed is not read */
    AB_NOTE_ANNOTATION,  /* text, dimensions and the like are not read */
    AB_NOTE_NOT_APPLIED, /* clipping, markers or the width of a line */
    AB_NOTE_ENCODING,    /* the code page is a guess */

    AB_WARNING_SKIPPED = 200, /* something that has a shape, or changes one, is left out */
    AB_WARNING_DAMAGED,       /* the file is faulty, and is read as far as it makes sense */
    AB_WARNING_EMPTY,         /* there is no geometry */
    AB_WARNING_COPIES,        /* curves are drawn twice, and count twice */

    AB_ERROR_MALFORMED = 300,
    AB_ERROR_FORMAT, /* the file is not in a format that is read */
    AB_ERROR_LIMIT,
    AB_ERROR_FILE, /* the system could not read or write it */
    AB_ERROR_MEMORY,
    AB_ERROR_ENCODING, /* the text is not in the code page that was tried */
    AB_ERROR_OPTION,   /* an option is not valid, or not for this format */
    AB_ERROR_NO_UNIT,  /* a unit was asked for, and the file states none to convert from */
    AB_ERROR_NO_LAYER, /* a name matches no layer */
    AB_ERROR_TEXT,     /* the characters to take from a font are not UTF-8 */
    AB_ERROR_AXIS      /* the font has no such instance */
} ab_diagnostic_code;

typedef struct {
    ab_diagnostic_code code;
    ab_severity severity;
    /* The place and the cause, without a line ending. It quotes the file, so escape it before you
     * put it into markup or on a terminal. Its wording may change. */
    const char *text;
} ab_diagnostic;

AB_END_DECLS
#endif
