"""The length, from legs that are taken as exact. Their rounding then adds at most u S.

Its last term, 2 cross^2 h / S^3, comes from the polynomial up to z = 1/2 and from the logarithm
beyond. On a flat curve it is too small to count.
"""

import sympy

from .errors import Analysis, Model, Value
from .flat import TINY_TERM
from .logarithm import EXCESS_ERROR, H_GROWTH, POLYNOMIAL_ERROR, SQUARE_ERROR
from .provers import Lemma, infix
from .shape import (
    ALL_SHAPES,
    FITTING_SIZE,
    LEGS_THAT_FIT,
    SHAPES,
    S,
    invariants,
    is_identity,
    k,
    p,
    product_error,
    q,
    s,
    simplified,
    sum_of_products,
)
from .tracing import Kernel, Node, Trace

LENGTH_BOUND = "2e-15"
REMAINDER = "1b-56"
# Of the sine, in halvings. Unless the curve is flat it is over 2^-40, since p q S^2 is under 8.
SINE_RANGES = [(40, 34), (34, 28), (28, 16), (16, 0)]
# z = |v - u| / S, and h = (atanh(z) - z) / z^3.
z, h = sympy.symbols("z h", positive=True)
CROSS = S**2 * p * q * s
ATANH = z + z**3 * h


def sign_of(turns_back: bool) -> int:
    return -1 if turns_back else 1


def z_squared(turns_back: bool) -> sympy.Expr:
    return 1 - 2 * p * q * (1 + sign_of(turns_back) * k)


def exact_length(turns_back: bool, tail: sympy.Expr) -> sympy.Expr:
    """From docs/mathematics.md."""
    m = S**2 * p * q * (1 - sign_of(turns_back) * k)
    return S - m / S + 2 * CROSS**2 * tail / S**3


def bound_lemmas(
    name: str, analysis: Analysis, value: Value, turns_back: bool, branch: str, domain: str
) -> list[Lemma]:
    """`branch` restricts z and h. The remainder's `domain` is cruder, and needs no bisection."""
    if not is_identity(value.exact - exact_length(turns_back, h), (z, z_squared(turns_back))):
        raise ValueError(f"{name} is not the length")
    script = f"""{SHAPES}gap = {infix(sympy.factor(1 - z_squared(turns_back)))};
    z = sqrt(|1 - gap|);
    length = {infix(simplified(exact_length(turns_back, h) / S))};
    first_order = {infix(analysis.worst_case(value, S))} + 1;
    remainder = {analysis.ratio(value.scale, S)} * {REMAINDER};
    error = (first_order * 1b-53 + remainder) / (length - 1b-53);
    {{ CASE /\\ {branch} -> error <= {LENGTH_BOUND} }}\n"""
    return [
        Lemma(f"{name}.g", script, ALL_SHAPES),
        analysis.remainder_lemma(f"{name}-remainder", value, REMAINDER, domain),
    ]


def on_fitting_legs(trace: Trace, turns_back: bool) -> dict[Node, Model]:
    cross = sum_of_products(CROSS, S**2 * p * q, product_error(False))
    return invariants(trace, turns_back, False) | {trace["quad_shape_of.cross"]: cross}


def analysis_of(trace: Trace, given: dict[Node, Model], turns_back: bool) -> Analysis:
    return Analysis(given, {trace["quad_shape_of.dot"]: sign_of(turns_back)}, simplified)


def polynomial_lemmas(kernel: Kernel, name: str, turns_back: bool) -> list[Lemma]:
    trace = kernel.length(turns_back, direct=True)
    given = on_fitting_legs(trace, turns_back)
    error = sympy.Rational(POLYNOMIAL_ERROR)
    given[trace["quad_tail.h"]] = lambda a: a.input(Value(h, sympy.S.One, "1"), error)
    analysis = analysis_of(trace, given, turns_back)
    branch = "z <= 0.5001 /\\ h in [0.333, 0.395]"
    domain = f"{LEGS_THAT_FIT} /\\ s in [0, 1]"
    return bound_lemmas(name, analysis, analysis[trace["quad_length"]], turns_back, branch, domain)


def bend_model(a: Analysis) -> Value:
    return sum_of_products((S * z) ** 2, (S * z) ** 2, product_error(True))(a)


def square_lemmas(kernel: Kernel) -> list[Lemma]:
    """The computed z^2, which picks the branch and is the polynomial's argument."""
    trace = kernel.length(turns_back=False, direct=True)
    given = on_fitting_legs(trace, False) | {trace["quad_shape_of.bend"]: bend_model}
    analysis = analysis_of(trace, given, False)
    value = analysis[trace["quad_tail.y"]]
    if value.exact != z**2:
        raise ValueError("the polynomial's argument is not z^2")
    script = f"""q = 1 - p;
    error = {infix(analysis.worst_case(value, z**2))} * 1b-53 + 1b-70;
    {{ p in [0, 1] -> error <= {SQUARE_ERROR}b-53 }}
    error $ p;\n"""
    return [
        Lemma("length-square.g", script),
        analysis.remainder_lemma("length-square-remainder", value, "1b-70", LEGS_THAT_FIT),
    ]


def excess_model(trace: Trace, turns_back: bool) -> Model:
    """As the lemma "excess" has it: ln(above / below) / 2 - z, of the computed values."""

    def model(a: Analysis) -> Value:
        ratio = a.divide(a[trace["reduce_atanh.above"]], a[trace["reduce_atanh.below"]])
        if not is_identity(ratio.exact - (1 + z) / (1 - z), (z, z_squared(turns_back))):
            raise ValueError("the logarithm is not that of atanh(z)")
        logarithm = a.half_logarithm(ratio, Value(ATANH, ATANH, a.within("0.54", "60")))
        logarithm = a.input(logarithm, sympy.Rational(EXCESS_ERROR) * ATANH, slack="1b-70")
        return a.add(logarithm, a.negate(a[trace["reduce_atanh.z"]]))

    return model


def logarithm_lemmas(kernel: Kernel, name: str, turns_back: bool) -> list[Lemma]:
    trace = kernel.length(turns_back, direct=False)
    given = on_fitting_legs(trace, turns_back)
    given[trace["quad_shape_of.bend"]] = bend_model
    given[trace["quad_tail.excess"]] = excess_model(trace, turns_back)
    # Turning back, the cross product divides, so its error is taken relative to itself.
    given[trace["quad_shape_of.cross"]] = lambda a: a.input(
        Value(CROSS, CROSS, a.within(*FITTING_SIZE)), S**2 * p * q, CROSS, slack="1b-90 / s"
    )
    analysis = analysis_of(trace, given, turns_back)
    value = analysis[trace["quad_length"]]
    branch = f"z in [0.4999, 1] /\\ h in [0.333, 60] /\\ h * sqrt(|gap|) <= {H_GROWTH}"
    sines = " \\/ ".join(f"s in [1b-{low}, 1b-{high}]" for low, high in SINE_RANGES)
    domain = f"{LEGS_THAT_FIT} /\\ z in [0.4999, 1] /\\ h in [0.333, 60] /\\ ({sines})"
    return bound_lemmas(name, analysis, value, turns_back, branch, domain)


def flat_length_lemmas(kernel: Kernel, name: str, turns_back: bool) -> list[Lemma]:
    """Each invariant's error is as for legs that fit, or under 2^-90 since its leg is short."""
    trace = kernel.length(turns_back, direct=False)

    def beside_sum(exact: sympy.Expr, degree: int, *errors: sympy.Expr) -> Model:
        return lambda a: a.input(
            Value(exact, S**degree, a.within("1", "36")), *errors, slack="1b-80"
        )

    given = {}
    for side, leg in ("p", S * p), ("q", S * q):
        given[trace[f"quad_shape_of.{side}{side}"]] = beside_sum(leg**2, 2, 2 * leg**2)
        given[trace[f"quad_shape_of.{side}"]] = beside_sum(leg, 1, 2 * leg)
    dot = sign_of(turns_back) * S**2 * p * q * k
    given[trace["quad_shape_of.dot"]] = beside_sum(dot, 2, S**2 * p * q, dot)
    term = trace["quad_length.term"]
    given[term] = lambda a: a.input(
        Value(2 * CROSS**2 * h / S**3, S, a.within("1", "6")), slack=TINY_TERM
    )
    analysis = analysis_of(trace, given, turns_back)
    value = analysis[trace["quad_length"]]
    # The true term is under TINY_TERM too, so the first-order part may leave it out.
    domain = "p in [0, 1] /\\ q in [0, 1] /\\ k in [-1, 1]"
    return bound_lemmas(name, analysis, value, turns_back, "h in [0, 0]", domain)


def length_lemmas(kernel: Kernel) -> list[Lemma]:
    lemmas = square_lemmas(kernel)
    for turns_back, turn in (False, "forward"), (True, "back"):
        lemmas += polynomial_lemmas(kernel, f"length-polynomial-{turn}", turns_back)
        lemmas += logarithm_lemmas(kernel, f"length-logarithm-{turn}", turns_back)
        lemmas += flat_length_lemmas(kernel, f"length-flat-{turn}", turns_back)
    return lemmas
