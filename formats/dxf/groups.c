#include "formats/dxf/groups.h"

#include "formats/decimal.h"

#include <math.h>

#define BINARY_SIGNATURE "AutoCAD Binary DXF\r\n\x1a"
#define UTF8_MARK "\xef\xbb\xbf"

enum {
    MAX_UTF16_MEBIBYTES = 256,
    LONGEST_NUMBER = 400,
    LONGEST_LINE_END = 3 /* CR CR LF, from a file that was converted twice */
};

static bool starts_with(const input *in, const char *bytes, size_t count) {
    return input_at_hand(in) >= count && memcmp(in->next, bytes, count) == 0;
}

/* Dropping zeros and the bytes of byte-order marks leaves the codes of any Unicode encoding. A file
 * that starts otherwise goes by its name, unless something speaks for a table. */
bool is_dxf(const input *in) {
    if (starts_with(in, BINARY_SIGNATURE, strlen("AutoCAD Binary DXF")))
        return true;
    GString *start = g_string_new(NULL);
    for (const char *c = in->next; c < in->end && start->len < 16384; c++)
        if (*c && (unsigned char)*c < 0x80)
            g_string_append_c(start, *c);
    const bool is_found =
        g_regex_match_simple(
            "^\\s*+(?>999[ \\t]*(\\r*\\n|\\r)[^\\r\\n]*\\s*)*+0+[ \\t]*[\\r\\n]\\s*SECTION\\s",
            start->str, G_REGEX_CASELESS, 0) ||
        (g_regex_match_simple("\\.dxf(\\.gz)?$", in->name, G_REGEX_CASELESS | G_REGEX_RAW, 0) &&
         g_regex_match_simple("^\\s*(\\d+[ \\t]*([\\r\\n]|$)|$)", start->str, 0, 0));
    g_string_free(start, TRUE);
    return is_found;
}

bool refuse_at_group(group_reader *r, ab_diagnostic_code code, const char *cause) {
    if (r->status == IO_DONE)
        r->status =
            tell_error(r->in->hears, code, r->is_binary ? "%s: byte %zu: %s" : "%s:%zu: %s",
                       r->in->name, r->is_binary ? r->passed + r->at : MAX(r->line, 1), cause);
    return false;
}

static size_t bytes_left(const group_reader *r) {
    return r->window.bytes - r->at;
}

static const char *next_byte(const group_reader *r) {
    return r->window.items ? (const char *)r->window.items + r->at : "";
}

static bool refuse_size(group_reader *r) {
    r->status = tell_error(r->in->hears, AB_ERROR_LIMIT, "%s is larger than the limit of %d MiB",
                           r->in->name, MAX_DXF_MEBIBYTES);
    return false;
}

/* Drops what has been read, and adds the input's next bytes. False if there are none. */
static bool slide_window(group_reader *r) {
    if (r->is_at_end || r->status != IO_DONE)
        return false;
    if (r->at > 0)
        memmove(r->window.items, next_byte(r), bytes_left(r));
    r->passed += r->at;
    r->window.bytes -= r->at;
    r->at = 0;
    if (r->passed + r->window.bytes + input_at_hand(r->in) > (size_t)MAX_DXF_MEBIBYTES << 20)
        return refuse_size(r);
    if (!pool_append(&r->window, r->in->next, input_at_hand(r->in)))
        return refuse_at_group(r, AB_ERROR_MEMORY, "there is not enough memory");
    r->is_at_end = !input_refill(r->in);
    r->status = r->in->status;
    return r->status == IO_DONE;
}

static bool has_bytes(group_reader *r, size_t count) {
    while (bytes_left(r) < count)
        if (!slide_window(r))
            return false;
    return true;
}

/* The number of bytes before the next that is one of these two, or before the end. */
static inline size_t span_until(group_reader *r, char one, char other) {
    size_t length = 0;
    do {
        const char *start = next_byte(r);
        const size_t left = bytes_left(r);
        while (length < left && start[length] != one && start[length] != other)
            length++;
    } while (length == bytes_left(r) && length >> 20 < MAX_DXF_VALUE_MEBIBYTES && slide_window(r));
    if (length >> 20 >= MAX_DXF_VALUE_MEBIBYTES)
        refuse_at_group(
            r, AB_ERROR_LIMIT,
            "a value is longer than the limit of " G_STRINGIFY(MAX_DXF_VALUE_MEBIBYTES) " MiB");
    return length;
}

static inline text_span without_padding(const char *start, size_t length) {
    for (; length > 0 && (*start == ' ' || *start == '\t'); length--)
        start++;
    /* DOS ends a file with ^Z. */
    while (length > 0 && (unsigned char)start[length - 1] <= ' ')
        length--;
    return (text_span){start, length};
}

static inline size_t line_end_length(const char *end, size_t left) {
    if (left < 2 || end[0] == '\n')
        return MIN(left, 1);
    if (end[1] == '\n')
        return 2;
    return left > 2 && end[1] == '\r' && end[2] == '\n' ? 3 : 1;
}

static inline bool read_line(group_reader *r) {
    const size_t length = span_until(r, '\n', '\r');
    has_bytes(r, length + LONGEST_LINE_END);
    if (bytes_left(r) == 0 || r->status != IO_DONE)
        return false;

    r->text = without_padding(next_byte(r), length);
    r->at += length + line_end_length(next_byte(r) + length, bytes_left(r) - length);
    r->line++;
    return true;
}

static inline bool parse_code(text_span text, int *code) {
    const bool is_negative = text.length > 1 && text.bytes[0] == '-';
    int value = 0;
    for (size_t i = is_negative; i < text.length; i++) {
        if (i > 5 || text.bytes[i] < '0' || text.bytes[i] > '9')
            return false;
        value = 10 * value + (text.bytes[i] - '0');
    }
    *code = is_negative ? G_MAXINT16 : value;
    return text.length > 0;
}

static bool is_prose(int code) {
    return code == 1 || code == 3 || code == 4 || (code >= 300 && code <= 309) || code == 999 ||
           code == 1000;
}

/* After a stray line that looks like a code, each value is taken for a code. Going on past the
 * first that fails would lose an entity, so prose that is a whole number may not run on. */
static bool read_text_group(group_reader *r) {
    int code = 0;
    while (read_line(r)) {
        if (parse_code(r->text, &code)) {
            r->code = code;
            const bool has_value = read_line(r);
            r->may_run_on = has_value && is_prose(code) && !parse_code(r->text, &code);
            return has_value;
        }
        if (r->text.length > 0 && !r->may_run_on)
            return refuse_at_group(r, AB_ERROR_MALFORMED,
                                   "a group code is expected here; a line may be missing or stray");
        if (r->code >= 0)
            count_diagnostic(r->warnings, AB_WARNING_DAMAGED, r->line,
                             "a stray line is passed over", NULL);
    }
    return false;
}

typedef enum {
    BINARY_TEXT,
    BINARY_CHUNK,
    BINARY_DOUBLE,
    BINARY_INTEGER
} binary_type;

static binary_type type_of(int code, size_t *bytes) {
    static const struct {
        int first, last;
        binary_type type;
        size_t bytes;
    } ranges[] = {{10, 59, BINARY_DOUBLE, 8},     {60, 79, BINARY_INTEGER, 2},
                  {90, 99, BINARY_INTEGER, 4},    {110, 149, BINARY_DOUBLE, 8},
                  {160, 169, BINARY_INTEGER, 8},  {170, 179, BINARY_INTEGER, 2},
                  {210, 239, BINARY_DOUBLE, 8},   {270, 289, BINARY_INTEGER, 2},
                  {290, 299, BINARY_INTEGER, 1},  {310, 319, BINARY_CHUNK, 1},
                  {370, 389, BINARY_INTEGER, 2},  {400, 409, BINARY_INTEGER, 2},
                  {420, 429, BINARY_INTEGER, 4},  {440, 459, BINARY_INTEGER, 4},
                  {460, 469, BINARY_DOUBLE, 8},   {1004, 1004, BINARY_CHUNK, 1},
                  {1010, 1059, BINARY_DOUBLE, 8}, {1060, 1070, BINARY_INTEGER, 2},
                  {1071, 1071, BINARY_INTEGER, 4}};
    for (size_t i = 0; i < G_N_ELEMENTS(ranges) && code >= ranges[i].first; i++) {
        *bytes = ranges[i].bytes;
        if (code <= ranges[i].last)
            return ranges[i].type;
    }
    return BINARY_TEXT;
}

static bool read_little_endian(group_reader *r, size_t bytes, guint64 *value) {
    if (!has_bytes(r, bytes))
        return false;
    *value = 0;
    for (size_t i = 0; i < bytes; i++)
        *value |= (guint64)(guint8)next_byte(r)[i] << 8 * i;
    r->at += bytes;
    return true;
}

static bool read_binary_text(group_reader *r) {
    const size_t length = span_until(r, '\0', '\0');
    if (length == bytes_left(r) || r->status != IO_DONE)
        return false;
    r->text = without_padding(next_byte(r), length);
    r->at += length + 1;
    return true;
}

static bool read_binary_value(group_reader *r) {
    size_t bytes = 0;
    guint64 bits = 0;
    const binary_type type = type_of(r->code, &bytes);
    r->text = (text_span){"", 0};
    r->number = NAN;
    if (type == BINARY_TEXT)
        return read_binary_text(r);
    if (!read_little_endian(r, bytes, &bits) || (type == BINARY_CHUNK && !has_bytes(r, bits)))
        return false;
    if (type == BINARY_CHUNK)
        r->at += bits;
    else if (type == BINARY_DOUBLE)
        memcpy(&r->number, &bits, sizeof bits);
    else
        r->number = bytes == 2 ? (gint16)bits : bytes == 4 ? (gint32)bits : (double)bits;
    return true;
}

static bool read_binary_group(group_reader *r) {
    enum {
        LONG_CODE_FOLLOWS = 255,
        LAST_CODE = 1071
    };
    guint64 code = 0;
    if (!read_little_endian(r, r->has_short_codes ? 1 : 2, &code) ||
        (r->has_short_codes && code == LONG_CODE_FOLLOWS && !read_little_endian(r, 2, &code)))
        return false;
    r->code = (int)code;
    return code <= LAST_CODE ? read_binary_value(r)
                             : refuse_at_group(r, AB_ERROR_MALFORMED,
                                               "this is not a group code, so the file is damaged");
}

bool next_group(group_reader *r) {
    return r->is_binary ? read_binary_group(r) : read_text_group(r);
}

static double read_unusual_number(group_reader *r) {
    char copy[LONGEST_NUMBER];
    if (r->text.length == 0 || r->text.length >= sizeof copy)
        return NAN;
    memcpy(copy, r->text.bytes, r->text.length);
    copy[r->text.length] = '\0';
    if (strspn(copy, "+-.,eE0123456789") < r->text.length)
        return NAN;
    char *comma = strchr(copy, ',');
    if (comma) {
        count_diagnostic(r->warnings, AB_WARNING_DAMAGED, r->line,
                         "a comma is read as a decimal point", copy);
        *comma = '.';
    }
    char *end = NULL;
    const double value = g_ascii_strtod(copy, &end);
    return *end ? NAN : value;
}

double group_number(group_reader *r) {
    double value = r->number;
    if (!r->is_binary &&
        (r->text.length == 0 || !read_plain_decimal(r->text.bytes, r->text.length, &value)))
        value = read_unusual_number(r);
    return isfinite(value) ? value : NAN;
}

/* No CAD program writes UTF-16, but an editor does when it is told to save as Unicode. */
static void convert_from_utf16(group_reader *r) {
    GString *whole = input_read_rest(r->in, MAX_UTF16_MEBIBYTES);
    gsize size = 0;
    char *text =
        whole ? g_convert(whole->str, (gssize)whole->len, "UTF-8", "UTF-16", NULL, &size, NULL)
              : NULL;
    r->window = (pool){text, size, size, false};
    r->is_at_end = true;
    r->status = r->in->status;
    if (!text)
        refuse_at_group(r, AB_ERROR_MALFORMED,
                        "the file begins as UTF-16, and is not valid as that");
    if (whole)
        g_string_free(whole, TRUE);
}

void groups_open(group_reader *r, input *in, warning_list *warnings) {
    *r = (group_reader){.in = in,
                        .warnings = warnings,
                        .code = -1,
                        .is_binary = starts_with(in, BINARY_SIGNATURE, sizeof BINARY_SIGNATURE)};
    const size_t skipped = r->is_binary                                    ? sizeof BINARY_SIGNATURE
                           : starts_with(in, UTF8_MARK, strlen(UTF8_MARK)) ? strlen(UTF8_MARK)
                                                                           : 0;

    if (in->size_on_disk > (size_t)MAX_DXF_MEBIBYTES << 20)
        refuse_size(r);
    else if (starts_with(in, "\xff\xfe", 2) || starts_with(in, "\xfe\xff", 2))
        convert_from_utf16(r);
    else if (has_bytes(r, skipped + 2))
        r->at = skipped;
    /* The first code is 0, and a letter follows it. */
    r->has_short_codes = r->is_binary && r->at > 0 && next_byte(r)[1] != 0;
}

void groups_close(group_reader *r) {
    pool_free(&r->window);
}
