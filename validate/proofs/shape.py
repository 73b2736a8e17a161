"""From the legs to their squares and products, and the shapes of triangle that the proofs cover."""

import sympy

from .errors import Analysis, Model, Value
from .provers import Lemma, gappa_lemma, prefix
from .tracing import Kernel, Node, Trace

# The legs are S p and S q long, with p + q = 1. Their angle has the cosine k, or -k if the curve
# turns back, and the sine s. Rounding decides which, so k may be just below 0.
S, p, q, s = sympy.symbols("S p q s", positive=True)
k = sympy.Symbol("k", real=True)
# Gappa bisects p and t, which is the tangent of half that angle.
SHAPES = "q = 1 - p;\nk = 2 / (1 + t * t) - 1;\ns = 2 * t / (1 + t * t);\n"
ALL_SHAPES = ({"p": (0.0, 1.0), "t": (0.0, 1 + 2**-12)},)
# Where both squares pass the guard's 2^-200. A scaled coordinate is under 2.
LEGS_THAT_FIT = "p in [1b-105, 1] /\\ q in [1b-105, 1] /\\ k in [-1b-40, 1]"
FITTING_SIZE = ("1b-204", "9")
LEGS = ("ux", "uy", "vx", "vy")


def simplified(e: sympy.Expr) -> sympy.Expr:
    return sympy.factor(e).subs(p + q, 1)


def is_identity(difference: sympy.Expr, *relations: tuple[sympy.Expr, sympy.Expr]) -> bool:
    """Whether it is 0, where each relation gives the square of a symbol."""
    above = sympy.numer(sympy.together(difference))
    for symbol, square in (*relations, (s, 1 - k**2)):
        above = sympy.rem(sympy.expand(above), symbol**2 - square, symbol)
    return bool(sympy.expand(above.subs(q, 1 - p)) == 0)


def sum_of_products(exact: sympy.Expr, scale: sympy.Expr, error: int) -> Model:
    """As the lemmas below prove it: an error of so many u times the scale, and one rounding."""
    return lambda a: a.input(Value(exact, scale, a.within(*FITTING_SIZE)), error * scale, exact)


def product_error(has_rounded_legs: bool) -> int:
    return 3 if has_rounded_legs else 1


def invariants(trace: Trace, turns_back: bool, has_rounded_legs: bool) -> dict[Node, Model]:
    dot = (-1 if turns_back else 1) * S**2 * p * q * k
    forms = {
        "pp": ((S * p) ** 2, (S * p) ** 2),
        "qq": ((S * q) ** 2, (S * q) ** 2),
        "dot": (dot, S**2 * p * q),
    }
    error = product_error(has_rounded_legs)
    return {trace[f"quad_shape_of.{n}"]: sum_of_products(*forms[n], error) for n in forms}


def product_lemmas(
    name: str, n: Node, legs: list[Node], exact: str, has_rounded_legs: bool
) -> list[Lemma]:
    """`exact` is in the directions (a, b) and (c, d) of two vectors, which may be the same one."""
    directions = sympy.symbols("a b c d", real=True)[: len(legs)]
    lengths = (p, p, q, q)

    def leg(direction: sympy.Expr, length: sympy.Expr) -> Model:
        errors = [direction * length] if has_rounded_legs else []
        value = direction * length
        return lambda a: a.input(
            Value(value, length, a.within("1b-106", "6")), *errors, slack="1b-900"
        )

    analysis = Analysis(dict(zip(legs, map(leg, directions, lengths), strict=True)), {})
    value = analysis.unrounded(n)
    scale = p * lengths[len(legs) - 1]
    if sympy.expand(value.exact / scale - sympy.sympify(exact, {str(d): d for d in directions})):
        raise ValueError(f"{name} is not {exact}")
    worst = prefix(analysis.worst_case(value, scale))
    script = "".join(f"(declare-const {symbol} Real)\n" for symbol in "abcd") + (
        "(assert (= (+ (* a a) (* b b)) 1))\n(assert (= (+ (* c c) (* d d)) 1))\n"
        f"(assert (> {worst} {product_error(has_rounded_legs)}))\n"
        "(check-sat-using (then simplify elim-term-ite qfnra-nlsat))\n"
    )
    # Of the slack of 2^-90, half is for the sum's scale, which is twice this one.
    domain = " /\\ ".join(f"{direction} in [-1, 1]" for direction in directions)
    return [
        Lemma(f"{name}.smt2", script),
        analysis.remainder_lemma(f"{name}-remainder", value, "1b-92", domain),
    ]


def short_leg_lemma(trace: Trace, leg: str, side: str) -> Lemma:
    """A leg that is too short for the lemmas above fails the energy's guard, and adds no length."""
    x, y = f"$quad_shape_of.legs.{leg}x", f"$quad_shape_of.legs.{leg}y"
    text = f"""{{ |{x}| <= 1b-102 /\\ |{y}| <= 1b-102
        -> $quad_shape_of.{side}{side} in [0, 1b-202] /\\ $quad_shape_of.{side} in [0, 1b-101] }}"""
    return gappa_lemma(f"short-{leg}", trace, f"{x} {y}", text)


def shape_lemmas(kernel: Kernel) -> list[Lemma]:
    lemmas = []
    for name, trace in ("length", kernel.length(False, True)), ("energy", kernel.energy(False)):
        legs = [trace[f"quad_shape_of.legs.{leg}"] for leg in LEGS]
        sums = [
            ("pp", legs[:2], "a**2 + b**2"),
            ("qq", legs[2:], "a**2 + b**2"),
            ("dot", legs, "a*c + b*d"),
        ]
        for part, factors, exact in sums:
            n = trace[f"quad_shape_of.{part}"]
            lemmas += product_lemmas(f"{name}-{part}", n, factors, exact, name == "energy")
    trace = kernel.length(False, True)
    legs = [trace[f"quad_shape_of.legs.{leg}"] for leg in LEGS]
    differences = [trace["quad_shape_of.ax"], trace["quad_shape_of.ay"]]
    if [(d.op, *d.args) for d in differences] != [("-", legs[2], legs[0]), ("-", legs[3], legs[1])]:
        raise ValueError("(ax, ay) is not v - u")
    return [
        *lemmas,
        *product_lemmas("length-cross", trace["quad_shape_of.cross"], legs, "a*d - b*c", False),
        *product_lemmas(
            "length-bend", trace["quad_shape_of.bend"], differences, "a**2 + b**2", True
        ),
        short_leg_lemma(trace, "u", "p"),
        short_leg_lemma(trace, "v", "q"),
    ]
