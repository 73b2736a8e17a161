"""The energy of a curve that passes the guard, and of one that is handed back."""

import sympy

from .cross import CROSS_ERROR, VANISHED_CROSS
from .errors import Analysis, Model, Value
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
    q,
    s,
    simplified,
)
from .tracing import Kernel, Node

ENERGY_BOUND = "6e-15"
REMAINDER = "1b-70"
# In u, of ab_exact_round.
ROUNDED_ONCE = 2


def exact_energy(turns_back: bool) -> sympy.Expr:
    """From docs/mathematics.md."""
    product = S**2 * p * q
    m = product * (1 + k if turns_back else 1 - k)
    n = 2 * product - m
    return S * m * (3 * S**2 * (p**2 + q**2) + S**2 * m / n) / (24 * product**3)


def bound_lemmas(name: str, analysis: Analysis, result: Node, turns_back: bool) -> list[Lemma]:
    value = analysis.unless_it_overflows(result)
    if not is_identity(value.exact - exact_energy(turns_back)):
        raise ValueError(f"{name} is not the energy")
    first_order = infix(analysis.worst_case(value, value.exact))
    error = f"{first_order} * 1b-53 + {analysis.ratio(value.scale, value.exact)} * {REMAINDER}"
    script = f"{SHAPES}error = {error};\n{{ CASE -> error <= {ENERGY_BOUND} }}\n"
    domain = f"{LEGS_THAT_FIT} /\\ s in [1b-205, 1]"
    return [
        Lemma(f"{name}.g", script, ALL_SHAPES),
        analysis.remainder_lemma(f"{name}-remainder", value, REMAINDER, domain),
    ]


def relative(exact: sympy.Expr, scale: sympy.Expr, error: sympy.Expr) -> Model:
    return lambda a: a.input(Value(exact, scale, a.within(*FITTING_SIZE)), error * exact)


def kernel_lemmas(kernel: Kernel, name: str, turns_back: bool) -> list[Lemma]:
    trace = kernel.energy(turns_back)
    cross = S**2 * p * q * s
    given = invariants(trace, turns_back, has_rounded_legs=True)
    given[trace["accurate_cross"]] = relative(cross, cross, sympy.Rational(CROSS_ERROR))
    analysis = Analysis(given, {trace["quad_shape_of.dot"]: -1 if turns_back else 1}, simplified)
    return bound_lemmas(name, analysis, trace["quad_energy"], turns_back)


def extreme_lemmas(kernel: Kernel, name: str, turns_back: bool) -> list[Lemma]:
    """Its exponents are unbounded, so any range of sizes stands for all."""
    trace = kernel.extreme_energy(turns_back)
    sign = -1 if turns_back else 1
    product = S**2 * p * q
    inputs = {
        "pp": ((S * p) ** 2, (S * p) ** 2),
        "qq": ((S * q) ** 2, (S * q) ** 2),
        "inner": (sign * product * k, product),
        "area": (product * s, product * s),
    }
    given = {trace[f"curved_energy.{n}"]: relative(*inputs[n], ROUNDED_ONCE) for n in inputs}
    analysis = Analysis(given, {trace["curved_energy.inner"]: sign}, simplified)
    return bound_lemmas(name, analysis, trace["curved_energy"], turns_back)


def collinear_lemma() -> Lemma:
    """Where the guard accepts a cross product of 0, the true energy underflows or overflows.

    The unit is within 2^200 of 1, and the longer leg at least 1. Of m and n, one is c^2 over the
    other, which is from 1 to 2 times the product of the legs.
    """
    script = f"""adding = share * product;
    cube = 24 * product * product * product;
    straight = S * (c * c / adding) * (3 * squares + S * S * (c * c / adding) / adding) / cube;
    folded = S * adding * (S * S * adding * adding / (c * c)) / cube;
    {{ |c| in [1b-5000, {VANISHED_CROSS}] /\\ S in [1, 6] /\\ squares in [1, 18]
       /\\ product in [1b-102, 9] /\\ share in [0.99, 2]
    -> straight * 1b200 <= 1b-1075 /\\ folded * 1b-200 >= 1b1024 }}"""
    return Lemma("energy-collinear.g", script)


def energy_lemmas(kernel: Kernel) -> list[Lemma]:
    lemmas = [collinear_lemma()]
    for turns_back, turn in (False, "forward"), (True, "back"):
        lemmas += kernel_lemmas(kernel, f"energy-{turn}", turns_back)
        lemmas += extreme_lemmas(kernel, f"energy-extreme-{turn}", turns_back)
    return lemmas
