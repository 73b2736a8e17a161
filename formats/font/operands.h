/* The operand stack of a Type 2 charstring, and the operators that only compute on it. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* The format allows 48, and renderers as many as CFF2 does. */
#define MAX_STACK 513
#define STORED_VALUES 32

typedef struct {
    double values[MAX_STACK];
    size_t count;
    double stored[STORED_VALUES];
} operand_stack;

/* Runs the operator whose second byte is `code`. False if that is not arithmetic, if it is
 * `random`, or if its operands are missing or out of range. */
bool run_arithmetic(operand_stack *stack, unsigned code);
