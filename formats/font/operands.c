#include "formats/font/operands.h"

#include <math.h>
#include <string.h>

enum {
    AND = 3,
    OR = 4,
    NOT = 5,
    ABS = 9,
    ADD = 10,
    SUB = 11,
    DIV = 12,
    NEG = 14,
    EQ = 15,
    DROP = 18,
    PUT = 20,
    GET = 21,
    IFELSE = 22,
    MUL = 24,
    SQRT = 26,
    DUP = 27,
    EXCH = 28,
    INDEX = 29,
    ROLL = 30,
    CODES
};

static const size_t arities[CODES] = {
    [AND] = 2,    [OR] = 2,  [NOT] = 1,  [ABS] = 1,  [ADD] = 2,  [SUB] = 2, [DIV] = 2,
    [NEG] = 1,    [EQ] = 2,  [DROP] = 1, [PUT] = 2,  [GET] = 1,  [MUL] = 2, [SQRT] = 1,
    [IFELSE] = 4, [DUP] = 1, [EXCH] = 2, [ROLL] = 2, [INDEX] = 1};

static bool push(operand_stack *stack, double value) {
    if (stack->count == MAX_STACK || !isfinite(value))
        return false;
    stack->values[stack->count++] = value;
    return true;
}

static bool is_below(double index, size_t count) {
    return index >= 0 && index < (double)count;
}

/* Shifts the top `count` values round, upwards for a positive shift. */
static bool roll(operand_stack *stack, double count, double shift) {
    if (!is_below(count, stack->count + 1))
        return false;
    const size_t size = (size_t)count;
    double *first = stack->values + stack->count - size;
    double before[MAX_STACK];
    memcpy(before, first, size * sizeof *first);
    for (size_t i = 0; i < size; i++)
        first[(i + (size_t)(fmod(trunc(shift), (double)size) + (double)size)) % size] = before[i];
    return true;
}

/* `n` holds the operands, which have left the stack. NaN for an operator with no single result. */
static double result_of(const operand_stack *stack, unsigned code, const double *n) {
    switch (code) {
    case AND:
        return n[0] != 0 && n[1] != 0;
    case OR:
        return n[0] != 0 || n[1] != 0;
    case NOT:
        return n[0] == 0;
    case ABS:
        return fabs(n[0]);
    case ADD:
        return n[0] + n[1];
    case SUB:
        return n[0] - n[1];
    case DIV:
        return n[0] / n[1];
    case NEG:
        return -n[0];
    case EQ:
        return n[0] == n[1];
    case GET:
        return is_below(n[0], STORED_VALUES) ? stack->stored[(size_t)n[0]] : NAN;
    case IFELSE:
        return n[2] <= n[3] ? n[0] : n[1];
    case MUL:
        return n[0] * n[1];
    case SQRT:
        return sqrt(n[0]);
    case INDEX:
        return is_below(fmax(n[0], 0), stack->count)
                   ? stack->values[stack->count - 1 - (size_t)fmax(n[0], 0)]
                   : NAN;
    default:
        return NAN;
    }
}

bool run_arithmetic(operand_stack *stack, unsigned code) {
    const size_t arity = code < CODES ? arities[code] : 0;
    double n[4] = {0};
    if (arity == 0 || arity > stack->count)
        return false;
    stack->count -= arity;
    memcpy(n, stack->values + stack->count, arity * sizeof *n);
    switch (code) {
    case DROP:
        return true;
    case PUT:
        if (is_below(n[1], STORED_VALUES))
            stack->stored[(size_t)n[1]] = n[0];
        return is_below(n[1], STORED_VALUES);
    case DUP:
    case EXCH:
        return push(stack, n[arity - 1]) && push(stack, n[0]);
    case ROLL:
        return roll(stack, n[0], n[1]);
    default:
        return push(stack, result_of(stack, code, n));
    }
}
