/* Commands, their flags and their help. */
#pragma once

#include "cli/messages.h"

#include <stdbool.h>
#include <stdint.h>

#define MAX_FLAGS 48
#define ANY_NUMBER SIZE_MAX

typedef struct {
    const char *name;  /* with its dashes */
    const char *value; /* what the value is called; NULL for a switch */
    const char *help;
} flag;

typedef struct arguments arguments;

typedef struct {
    const char *name, *usage, *summary, *details, *example;
    flag flags[MAX_FLAGS];
    const char *repeating; /* the flags that may be given many times, each with a blank after it */
    size_t most_operands;
    const char *(*obstacle)(void); /* why it cannot run on this machine, or NULL; may be NULL */
    exit_status (*run)(const arguments *given);
} command;

struct arguments {
    const command *of;
    const char *const *operands;
    size_t operand_count;
    const char *values[MAX_FLAGS];
    GPtrArray *repeats[MAX_FLAGS]; /* every value of a flag that may repeat; or NULL */
};

/* Parses the words after the command's name, and runs it or prints its help. */
exit_status run_command(const command *c, int count, char *const *words);

/* NULL if the flag was not given; a switch that was has the value "". */
const char *flag_value(const arguments *given, const char *name);

/* Where the value of a flag that was given is kept, which makes it a list of one. */
const char *const *flag_place(const arguments *given, const char *name);

/* The values of a flag that may repeat, in order. NULL past the last. */
const char *flag_value_at(const arguments *given, const char *name, size_t index);

/* All of them. NULL if there are none. */
const char *const *flag_values(const arguments *given, const char *name, size_t *count);

bool has_flag(const arguments *given, const char *name);

/* Each of these leaves its result alone if the flag was not given. They return false, after a
 * message, if its value is bad. */
bool flag_numbers(const arguments *given, const char *name, double *numbers, size_t count);
bool flag_whole(const arguments *given, const char *name, size_t least, size_t most,
                size_t *number);
bool flag_within(const arguments *given, const char *name, double least, double most,
                 double *number);

/* `choices` are separated by '|'. */
bool flag_choice(const arguments *given, const char *name, const char *choices, int *index);

/* Finite numbers separated by commas. Returns how many there are, or 0 if that is not what it is.
 */
size_t parse_number_list(const char *text, double *numbers, size_t capacity);

/* Whether a few slips of the hand turn one word into the other. */
bool is_near_miss(const char *typed, const char *meant);
