#include "cli/arguments.h"

#include "formats/drafts.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum {
    LONGEST_WORD = 32,
    HELP_COLUMN = 26
};

bool is_near_miss(const char *typed, const char *meant) {
    const size_t length = strlen(meant);
    size_t edits[LONGEST_WORD + 1];
    if (length > LONGEST_WORD)
        return false;
    for (size_t j = 0; j <= length; j++)
        edits[j] = j;
    for (; *typed; typed++) {
        size_t diagonal = edits[0]++;
        for (size_t j = 1; j <= length; j++) {
            const size_t replaced = diagonal + (*typed != meant[j - 1]);
            const size_t shifted = 1 + MIN(edits[j], edits[j - 1]);
            diagonal = edits[j];
            edits[j] = MIN(replaced, shifted);
        }
    }
    return edits[length] <= 2 && length > 2;
}

static int find_flag(const command *c, const char *name, size_t length) {
    for (int i = 0; i < MAX_FLAGS && c->flags[i].name; i++)
        if (strlen(c->flags[i].name) == length && strncmp(c->flags[i].name, name, length) == 0)
            return i;
    return -1;
}

static exit_status print_help(const command *c) {
    printf("%s\n\nUsage: %s\n", c->summary, c->usage);
    if (c->details)
        printf("\n%s\n", c->details);
    printf("%s", c->flags[0].name ? "\nOptions:\n" : "");
    for (const flag *f = c->flags; f < c->flags + MAX_FLAGS && f->name; f++) {
        const int width = printf("  %s %s", f->name, f->value ? f->value : "");
        printf(width < HELP_COLUMN ? "%*s%s\n" : "\n%*s%s\n",
               width < HELP_COLUMN ? HELP_COLUMN - width : HELP_COLUMN, "", f->help);
    }
    printf("\nExample:\n  %s\n", c->example);
    return EXIT_DONE;
}

static exit_status reject_flag(const command *c, const char *word) {
    for (int i = 0; i < MAX_FLAGS && c->flags[i].name; i++)
        if (is_near_miss(word, c->flags[i].name))
            return fail(EXIT_BAD_INPUT, "%s has no option %s. Did you mean %s?", c->name, word,
                        c->flags[i].name);
    return fail(EXIT_BAD_INPUT, "%s has no option %s; see --help", c->name, word);
}

static bool may_repeat(const command *c, const char *name) {
    const char *found = c->repeating ? strstr(c->repeating, name) : NULL;
    return found && found[strlen(name)] == ' ';
}

/* Takes the flag at words[*at], and its value. */
static exit_status take_flag(arguments *given, int count, char *const *words, int *at) {
    const char *word = words[*at];
    const size_t length = strcspn(word, "=");
    const int index = find_flag(given->of, word, length);
    if (index < 0)
        return reject_flag(given->of, word);
    const flag *f = &given->of->flags[index];
    if (given->values[index] && !may_repeat(given->of, f->name))
        return fail(EXIT_BAD_INPUT, "%s is given twice", f->name);
    if (!f->value && word[length])
        return fail(EXIT_BAD_INPUT, "%s takes no value", f->name);
    if (f->value && !word[length] && (*at + 1 == count || g_str_has_prefix(words[*at + 1], "--")))
        return fail(EXIT_BAD_INPUT, "%s needs a value: %s %s", f->name, f->name, f->value);
    given->values[index] = !f->value ? "" : word[length] ? word + length + 1 : words[++*at];
    given->repeats[index] = given->repeats[index] ? given->repeats[index] : g_ptr_array_new();
    g_ptr_array_add(given->repeats[index], (char *)given->values[index]);
    return EXIT_DONE;
}

/* `operands` has room for every word. */
/* A result that lacks geometry replaces no drawing. Reports are written, since they tell of it. */
static exit_status judge_strictly(const arguments *given, exit_status status) {
    static const char *const drawings[] = {"-o", "--plot"};
    if (!has_heard_omission() || status > EXIT_CHECK_FAILED)
        return status;
    say("--strict: geometry was skipped or may be wrong, as the warnings above say");
    for (size_t i = 0; i < G_N_ELEMENTS(drawings); i++)
        if (has_flag(given, drawings[i]) && keep_old_file(flag_value(given, drawings[i])))
            say("--strict: the old %s is kept", flag_value(given, drawings[i]));
    return EXIT_CHECK_FAILED;
}

static exit_status parse_and_run(arguments *given, int count, char *const *words,
                                 const char **operands) {
    const command *c = given->of;
    bool takes_flags = true;
    for (int at = 0; at < count; at++) {
        const char *word = words[at];
        if (takes_flags && (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0))
            return print_help(c);
        if (takes_flags && strcmp(word, "--") == 0) {
            takes_flags = false;
        } else if (takes_flags && word[0] == '-' && word[1]) {
            if (take_flag(given, count, words, &at) != EXIT_DONE)
                return EXIT_BAD_INPUT;
        } else if (given->operand_count < c->most_operands) {
            operands[given->operand_count++] = word;
        } else {
            return fail(EXIT_BAD_INPUT, "%s did not expect '%s'; see --help", c->name, word);
        }
    }
    if (c->obstacle && c->obstacle())
        return fail(EXIT_DEVICE_OR_FILE, "%s cannot run: %s", c->name, c->obstacle());
    const exit_status status = c->run(given);
    return has_flag(given, "--strict") ? judge_strictly(given, status) : status;
}

exit_status run_command(const command *c, int count, char *const *words) {
    const char **operands = g_new(const char *, (size_t)count);
    arguments given = {.of = c, .operands = operands};
    const exit_status status = parse_and_run(&given, count, words, operands);
    for (size_t i = 0; i < MAX_FLAGS; i++)
        if (given.repeats[i])
            g_ptr_array_free(given.repeats[i], TRUE);
    g_free(operands);
    return status;
}

const char *const *flag_values(const arguments *given, const char *name, size_t *count) {
    const int place = find_flag(given->of, name, strlen(name));
    const GPtrArray *values = place < 0 ? NULL : given->repeats[place];
    *count = values ? values->len : 0;
    return values ? (const char *const *)values->pdata : NULL;
}

const char *flag_value_at(const arguments *given, const char *name, size_t index) {
    size_t count = 0;
    const char *const *values = flag_values(given, name, &count);
    return index < count ? values[index] : NULL;
}

const char *flag_value(const arguments *given, const char *name) {
    const int index = find_flag(given->of, name, strlen(name));
    return index < 0 ? NULL : given->values[index];
}

const char *const *flag_place(const arguments *given, const char *name) {
    return &given->values[find_flag(given->of, name, strlen(name))];
}

bool has_flag(const arguments *given, const char *name) {
    return flag_value(given, name) != NULL;
}

size_t parse_number_list(const char *text, double *numbers, size_t capacity) {
    for (size_t count = 0; count < capacity;) {
        char *end = NULL;
        numbers[count] = strtod(text, &end);
        if (end == text || !isfinite(numbers[count++]))
            return 0;
        text = end + strspn(end, " ");
        if (*text != ',')
            return *text ? 0 : count;
        text++;
    }
    return 0;
}

bool flag_numbers(const arguments *given, const char *name, double *numbers, size_t count) {
    const char *text = flag_value(given, name);
    if (!text || parse_number_list(text, numbers, count) == count)
        return true;
    if (count == 1)
        say("%s needs a finite number, not '%s'", name, text);
    else
        say("%s needs %zu finite numbers separated by commas, not '%s'", name, count, text);
    return false;
}

bool flag_within(const arguments *given, const char *name, double least, double most,
                 double *number) {
    if (!flag_numbers(given, name, number, 1))
        return false;
    if (!has_flag(given, name) || (*number >= least && *number <= most))
        return true;
    if (most == DBL_MAX)
        say("%s must be %g or more, not %s", name, least, flag_value(given, name));
    else
        say("%s must be from %g to %g, not %s", name, least, most, flag_value(given, name));
    return false;
}

bool flag_whole(const arguments *given, const char *name, size_t least, size_t most,
                size_t *number) {
    const char *text = flag_value(given, name);
    guint64 value = *number;
    if (text && !g_ascii_string_to_unsigned(text, 10, least, most, &value, NULL)) {
        say("%s needs a whole number from %zu to %zu, not '%s'", name, least, most, text);
        return false;
    }
    *number = (size_t)value;
    return true;
}

bool flag_choice(const arguments *given, const char *name, const char *choices, int *index) {
    const char *text = flag_value(given, name);
    const char *choice = choices;
    for (int i = 0; text && *choice; i++) {
        const size_t length = strcspn(choice, "|");
        if (strlen(text) == length && strncmp(text, choice, length) == 0) {
            *index = i;
            return true;
        }
        choice += length + (choice[length] != '\0');
    }
    if (text)
        say("%s must be one of %s, not '%s'", name, choices, text);
    return !text;
}
