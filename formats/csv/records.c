#include "formats/csv/records.h"

#include "formats/text.h"

#include <stdint.h>
#include <stdio.h>

static int next_byte(record_reader *r) {
    return input_at_hand(r->in) > 0 || input_refill(r->in) ? (unsigned char)*r->in->next++ : EOF;
}

/* By the byte-order mark or, without one, by where the zero bytes of plain letters fall. */
static void detect_encoding(record_reader *r) {
    static const struct {
        const char *bytes;
        size_t length, unit_size;
        bool is_big_endian;
    } marks[] = {{"\xff\xfe\0\0", 4, 4, false},
                 {"\0\0\xfe\xff", 4, 4, true},
                 {"\xff\xfe", 2, 2, false},
                 {"\xfe\xff", 2, 2, true},
                 {"\xef\xbb\xbf", 3, 1, false}};
    unsigned char start[4] = {1, 1, 1, 1};
    memcpy(start, r->in->next, MIN(sizeof start, input_at_hand(r->in)));
    size_t skipped = 0;
    r->is_big_endian = start[0] == 0;
    r->unit_size = (start[0] == 0) != (start[1] == 0) ? 2 : 1;
    for (size_t i = 0; i < G_N_ELEMENTS(marks) && skipped == 0; i++) {
        if (memcmp(start, marks[i].bytes, marks[i].length) == 0) {
            skipped = marks[i].length;
            r->unit_size = marks[i].unit_size;
            r->is_big_endian = marks[i].is_big_endian;
        }
    }
    r->in->next += skipped;
}

record_reader records_open(input *in, const read_options *options) {
    record_reader r = {.in = in,
                       .code_page = options->code_page ? options->code_page : "WINDOWS-1252",

                       .has_named_code_page = options->code_page != NULL,
                       .text = g_string_new(NULL),
                       .next_line = 1};
    detect_encoding(&r);
    return r;
}

void records_close(record_reader *r) {
    g_string_free(r->text, TRUE);
    if (r->ahead)
        g_string_free(r->ahead, TRUE);
}

/* EOF at the end. A unit that the end cuts short is 0, which no text holds. */
static long next_unit(record_reader *r) {
    unsigned long unit = 0;
    for (size_t i = 0; i < r->unit_size; i++) {
        const int byte = next_byte(r);
        if (byte == EOF)
            return i == 0 ? EOF : 0;
        unit |= (unsigned long)byte << 8 * (r->is_big_endian ? r->unit_size - 1 - i : i);
    }
    return unit <= 0x10ffff ? (long)unit : 0;
}

static void append_unit(record_reader *r, long unit) {
    if (r->unit_size == 1) {
        g_string_append_c(r->text, (char)unit);
        return;
    }
    if (unit >= 0xd800 && unit < 0xdc00) {
        const long low = next_unit(r);
        unit = low >= 0xdc00 && low < 0xe000 ? 0x10000 + (unit - 0xd800) * 0x400 + low - 0xdc00
                                             : 0xfffd;
    }
    g_string_append_unichar(r->text, g_unichar_validate((gunichar)unit) ? (gunichar)unit : 0xfffd);
}

static bool refuse(record_reader *r, ab_diagnostic_code code, const char *cause) {
    r->in->status = tell_error(r->in->hears, code, "%s:%zu: %s", r->in->name, r->line, cause);
    return false;
}

static bool is_ascii(const GString *text) {
    uint64_t seen = 0;
    size_t i = 0;
    for (uint64_t word = 0; i + sizeof word <= text->len; i += sizeof word) {
        memcpy(&word, text->str + i, sizeof word);
        seen |= word;
    }
    for (; i < text->len; i++)
        seen |= (unsigned char)text->str[i];
    return (seen & 0x8080808080808080) == 0;
}

/* Numbers read the same in every code page, so a wrong guess can change only passed-through text.
 */
static bool make_utf8(record_reader *r) {
    if (is_ascii(r->text) || g_utf8_validate(r->text->str, (gssize)r->text->len, NULL))
        return true;
    char *decoded = g_convert(r->text->str, -1, "UTF-8", r->code_page, NULL, NULL, NULL);
    if (!decoded)
        return refuse(r, AB_ERROR_ENCODING, "the text is neither UTF-8 nor in the code page tried");
    if (!r->has_named_code_page && !r->has_warned)
        tell(r->in->hears, AB_NOTE_ENCODING,
             "%s:%zu: the text is not UTF-8, so it is read as Windows-1252", r->in->name, r->line);
    r->has_warned = true;
    g_string_assign(r->text, decoded);
    g_free(decoded);
    return true;
}

typedef enum {
    CELL_START,
    UNQUOTED,
    QUOTED,
    AFTER_QUOTE,
    COMMENT
} cell_state;

static cell_state advance(cell_state state, long unit, const char *delimiters,
                          const GString *before) {
    if (state == COMMENT || (unit == ' ' && before->len == 1 && before->str[0] == '#'))
        return COMMENT;
    if (state == QUOTED)
        return unit == '"' ? AFTER_QUOTE : QUOTED;
    if (unit == '"')
        return state == UNQUOTED ? UNQUOTED : QUOTED;
    for (; *delimiters; delimiters++)
        if (unit == *delimiters)
            return CELL_START;
    return state == CELL_START && unit == ' ' ? CELL_START : UNQUOTED;
}

static bool end_of_file(record_reader *r, cell_state state) {
    if (r->in->status != IO_DONE)
        return false;
    if (state == QUOTED)
        return refuse(r, AB_ERROR_MALFORMED, "a quote is opened and never closed");
    r->lacks_ending = r->text->len > 0;
    return r->text->len > 0 && make_utf8(r);
}

/* Only a quote can give a line break another meaning, so the rest of a line that has none needs no
 * look at each byte. */
static void take_rest_without_quotes(record_reader *r) {
    const size_t length = r->unit_size == 1 ? strcspn(r->in->next, "\"\r\n") : 0;
    const char after = r->in->next[length];
    if (length == 0 || (after != '\r' && after != '\n') || r->text->len + length > MAX_RECORD_BYTES)
        return;
    append_bytes(r->text, r->in->next, length);
    r->in->next += length;
    r->ended_on_return = false;
}

static bool scan_record(record_reader *r, const char *delimiters) {
    cell_state state = CELL_START;
    g_string_truncate(r->text, 0);
    r->line = r->next_line;
    take_rest_without_quotes(r);
    for (;;) {
        const long unit = next_unit(r);
        const bool completes_break = unit == '\n' && r->ended_on_return;
        const bool is_break = unit == '\n' || unit == '\r';
        r->ended_on_return = unit == '\r';
        if (unit == EOF)
            return end_of_file(r, state);
        if (unit == 0)
            return refuse(r, AB_ERROR_MALFORMED,
                          "this is not a text table; save a workbook as CSV first");
        if (completes_break) {
            take_rest_without_quotes(r);
            continue;
        }
        r->next_line += is_break;
        if (is_break && state != QUOTED)
            return make_utf8(r);
        if (r->holds_splines && r->text->len >= MAX_SPLINE_RECORD_BYTES)
            return refuse(r, AB_ERROR_LIMIT, "the row is longer than the limit of 256 MiB");
        if (!r->holds_splines && r->text->len >= MAX_RECORD_BYTES)
            return refuse(r, AB_ERROR_LIMIT,
                          state == QUOTED ? "a quote is still open after the limit of 1 MiB"
                                          : "the line is longer than the limit of 1 MiB");
        state = advance(state, unit, delimiters, r->text);
        append_unit(r, is_break ? '\n' : unit);
        if (state == AFTER_QUOTE)
            take_rest_without_quotes(r);
    }
}

bool next_record(record_reader *r, const char *delimiters) {
    if (!r->ahead)
        return r->in->status == IO_DONE && scan_record(r, delimiters);
    g_string_free(r->text, TRUE);
    r->text = g_steal_pointer(&r->ahead);
    r->line = r->ahead_line;
    return true;
}

const char *peek_record(record_reader *r, const char *delimiters) {
    GString *current = r->text;
    const size_t line = r->line;
    r->text = g_string_new(NULL);
    if (next_record(r, delimiters))
        r->ahead = r->text;
    else
        g_string_free(r->text, TRUE);
    r->ahead_line = r->line;
    r->text = current;
    r->line = line;
    return r->ahead ? r->ahead->str : NULL;
}
