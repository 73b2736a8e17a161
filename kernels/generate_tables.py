#!/usr/bin/env python3
"""Prints kernels/tables.h. Exact and decimal arithmetic only, so the output is reproducible."""

import math
from decimal import Decimal, getcontext
from fractions import Fraction

TAIL_LIMIT = Fraction(1, 4)
TAIL_TERMS = 13
GAUSS_NODES = 16
SHORT_NODES = 4
SPAN_NODES = 22
SPAN_TAILS = 4


def shifted_chebyshev(degree: int) -> list[Fraction]:
    """Coefficients of T_degree(2 y / TAIL_LIMIT - 1), lowest power first."""
    return [
        (-1) ** (degree - k)
        * Fraction(degree * math.comb(degree + k, 2 * k), degree + k)
        * (4 / TAIL_LIMIT) ** k
        for k in range(degree + 1)
    ]


def atanh_tail() -> tuple[list[Fraction], Fraction]:
    """Economises 1/3 + y/5 + y^2/7 + ... and returns it with a bound on the error."""
    series = [Fraction(1, 2 * k + 3) for k in range(60)]
    error = TAIL_LIMIT ** len(series)
    while len(series) > TAIL_TERMS:
        chebyshev = shifted_chebyshev(len(series) - 1)
        share = series[-1] / chebyshev[-1]
        series = [a - share * b for a, b in zip(series, chebyshev)][:-1]
        error += abs(share)
    return series, error


def legendre(degree: int, x: Decimal) -> tuple[Decimal, Decimal]:
    """The Legendre polynomial and its derivative."""
    before, value = Decimal(1), x
    for n in range(2, degree + 1):
        before, value = value, ((2 * n - 1) * x * value - (n - 1) * before) / n
    return value, degree * (x * value - before) / (x * x - 1)


def gauss_point(count: int, index: int) -> tuple[Decimal, Decimal]:
    """One node and weight of the rule on [0, 1], by Newton's method."""
    x = Decimal(-math.cos(math.pi * (index + 0.75) / (count + 0.5)))
    for _ in range(10):
        value, slope = legendre(count, x)
        x -= value / slope
    return (1 + x) / 2, 1 / ((1 - x * x) * legendre(count, x)[1] ** 2)


def table(name: str, values: list[float]) -> str:
    rows = "".join(f"    {value!r},\n" for value in values)
    return f"TABLE scalar {name}[{len(values)}] = {{\n{rows}}};\n"


def gauss_rule(name: str, count: int) -> str:
    nodes, weights = zip(*(gauss_point(count, i) for i in range(count)))
    return (
        f"#define {name.upper()}_NODES {count}\n"
        + table(f"{name}_nodes", [float(x) for x in nodes])
        + "\n"
        + table(f"{name}_weights", [float(w) for w in weights])
    )


def tail_weights(points: list[tuple[Decimal, Decimal]], step: int) -> list[float]:
    """For the Legendre coefficient that is `step` below the rule's degree, over 2^step."""
    degree = len(points) - step
    factor = Decimal(2 * degree + 1) / 2**step
    return [0.0, *(float(factor * w * legendre(degree, 2 * x - 1)[0]) for x, w in points), 0.0]


def span_rule() -> str:
    """The nodes are multiples of 2^-53, so that 1 - x is exact and is the mirrored node."""
    points = [gauss_point(SPAN_NODES, i) for i in range(SPAN_NODES)]
    nodes = [Fraction(round(x * 2**53), 2**53) for x, _ in points]
    at_zero = [math.prod(b / (b - a) for b in nodes if b != a) for a in nodes]
    misses = [-1, *at_zero, 0]
    return (
        f"#define SPAN_NODES {SPAN_NODES + 2}\n"
        + table("span_nodes", [0.0, *map(float, nodes), 1.0])
        + table("span_rests", [1.0, *(float(1 - x) for x in nodes), 0.0])
        + table("span_weights", [0.0, *(float(w) for _, w in points), 0.0])
        + "/* How far the polynomial through the Gauss nodes is from the value at either end. */\n"
        + table("span_left_misses", [float(m) for m in misses])
        + table("span_right_misses", [float(m) for m in reversed(misses)])
        + "/* Its last Legendre coefficients, each scaled to those misses for a decay by halves. */\n"
        + f"#define SPAN_TAILS {SPAN_TAILS}\n"
        + table("span_tails", [w for i in range(SPAN_TAILS) for w in tail_weights(points, i + 1)])
    )


def main() -> None:
    getcontext().prec = 60
    series, error = atanh_tail()
    print("/* Written by generate_tables.py. */\n#pragma once\n\n/* clang-format off */")
    print(f"/* (atanh(z) - z) / z^3 in powers of z^2, within {float(error):.1e} up to the limit. */")
    print(f"#define ATANH_TAIL_LIMIT {float(TAIL_LIMIT)}")
    print(table("atanh_tail_terms", [float(a) for a in series]))
    print("/* Gauss-Legendre quadrature on [0, 1]. */\n" + gauss_rule("gauss", GAUSS_NODES))
    print("/* The same, for a short stretch. */")
    print(gauss_rule("short", SHORT_NODES))
    print("/* The same for splines, with both ends as nodes of no weight. */")
    print(span_rule() + "/* clang-format on */")


if __name__ == "__main__":
    main()
