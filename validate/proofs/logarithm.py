"""The polynomial for atanh, and the logarithm that the length makes of it."""

from fractions import Fraction

import sympy

from .errors import Analysis, Model, Value
from .provers import Lemma, bitwise_lemma, double, exact_number, gappa_lemma, infix, written_out
from .tracing import Kernel, Trace

U = 2.0**-53
# In u.
SQUARE_ERROR = 16  # relative, of z^2
POLYNOMIAL_ERROR = Fraction(4)  # absolute, of h(z^2)
REST_ERROR = 0.61  # absolute, of the reduced argument
EXCESS_ERROR = Fraction(21, 4)  # of atanh(z) - z, over atanh(z)

ARGUMENT_ERROR = SQUARE_ERROR * 0.2503 * U
APPROXIMATION = "1.4e-16"  # of h by the polynomial
HALF_LN2_ERROR = "1.2e-17"
H_GROWTH = "0.351"  # h sqrt(1 - z^2) is at most this


def sollya_lemma(name: str, *claims: str) -> Lemma:
    """infnorm and checkinfnorm are rigorous: they use interval arithmetic."""
    settings = "verbosity = 0!;\nprec = 200!;\ndiam = 1b-18!;\n"
    return Lemma(f"{name}.sollya", settings + " &&\n".join(claims) + ";\nquit;\n")


def half_ln2(trace: Trace) -> str:
    return exact_number(trace["reduce_atanh.half_ln2"].number)


def analytic_lemmas(trace: Trace) -> list[Lemma]:
    polynomial = written_out(trace, "atanh_tail", "atanh_tail.y", "x")
    # The terms of h's series that follow these sum to less than 2^-79.
    series = " + ".join(f"x^{i} / {2 * i + 3}" for i in range(40))
    difference = f"canonical(({polynomial}) - ({series}))"
    h_of_atanh = "(x - tanh(x)) / tanh(x)^3"
    return [
        sollya_lemma(
            "polynomial",
            f"sup(infnorm({difference}, [0; 0.2502])) + 1b-79 <= {APPROXIMATION}",
            f"checkinfnorm({series} - 0.364, [0; 0.2502], 0.0309)",
        ),
        sollya_lemma(
            "logarithm",
            "checkinfnorm(diff(diff(log(1 + x))) / 2, [-0.25; 0.25], 1)",
            f"checkinfnorm({h_of_atanh} / cosh(x), [0.54; 60], {H_GROWTH})",
            f"abs(log(2) / 2 - {half_ln2(trace)}) <= {HALF_LN2_ERROR}",
        ),
    ]


def polynomial_lemma(trace: Trace) -> Lemma:
    """At the computed y, against h at a Y that is close to it."""
    text = f"""exact = {written_out(trace, "atanh_tail", "atanh_tail.y", "Y")};
    {{ Y in [0, 0.2502] /\\ $atanh_tail.y >= 0 /\\ |$atanh_tail.y - Y| <= {ARGUMENT_ERROR}
       /\\ |exact - h| <= {APPROXIMATION}
    -> |$atanh_tail - h| <= {POLYNOMIAL_ERROR * U} }}"""
    return gappa_lemma("polynomial-rounding", trace, "$atanh_tail.y", text)


def no_bend_lemma(trace: Trace) -> Lemma:
    """Where v - u is too short for a relative error, z^2 is all but 0, and so is its rounding."""
    given = "$quad_shape_of.ax $quad_shape_of.ay $quad_shape_of.sum"
    text = """{ |$quad_shape_of.ax| <= 1b-102 /\\ |$quad_shape_of.ay| <= 1b-102
       /\\ $quad_shape_of.sum in [1, 6] -> $quad_tail.y in [0, 1b-200] }"""
    return gappa_lemma("length-no-bend", trace, given, text)


def reduction_lemma(trace: Trace) -> Lemma:
    """`matched` is `below` times 2^octaves, and is within a factor of 1.5 of `above`."""
    above, below = "$reduce_atanh.above", "$reduce_atanh.below"
    matched, octaves = "$reduce_atanh.matched", "$reduce_atanh.octaves"
    step = f"(bvsub (fp.to_ieee_bv {matched}) (fp.to_ieee_bv {below}))"
    claim = f"""(=>
    (and (fp.leq {double(2.0**-900)} {below}) (fp.leq {above} {double(2.0**20)})
         (fp.leq (fp.add RNE {below} {below}) {above}))
    (and (= ((_ extract 51 0) {step}) (_ bv0 52))
         (= {octaves} ((_ to_fp_unsigned 11 53) RNE ((_ extract 63 52) {step})))
         (fp.leq {double(1)} {octaves} {double(2047)})
         (fp.leq {above} (fp.mul RTN {double(1.5)} {matched}))
         (fp.leq {matched} (fp.mul RTN {double(1.5)} {above}))))"""
    return bitwise_lemma("logarithm-reduction", trace, f"{above} {below}", claim)


def rest_lemmas(trace: Trace) -> list[Lemma]:
    above, matched = sympy.symbols("above matched", positive=True)

    def exactly(symbol: sympy.Expr) -> Model:
        return lambda a: Value(symbol, symbol, a.within("1b-901", "1b21"))

    given = {trace[f"reduce_atanh.{symbol}"]: exactly(symbol) for symbol in (above, matched)}
    analysis = Analysis(given, {})
    value = analysis[trace["reduce_atanh.rest"]]
    if value.exact != (above - matched) / (above + matched):
        raise ValueError("the reduced argument is not that of above / matched")
    ratio = sympy.Symbol("ratio", positive=True)
    error = infix(analysis.worst_case(value, sympy.S.One).subs({above: ratio, matched: 1}))
    script = f"""error = {error} * 1b-53 + 1b-90;
    {{ ratio in [0.6666, 1.5] -> error <= {REST_ERROR * U} }}
    error $ ratio;\n"""
    domain = "above in [1b-901, 1b21] /\\ matched in [1b-901, 1b21]"
    return [
        Lemma("logarithm-rest.g", script),
        analysis.remainder_lemma("logarithm-rest-remainder", value, "1b-90", domain),
    ]


def excess_lemma(trace: Trace) -> Lemma:
    """ln(above / below) / 2 is octaves ln(2) / 2 + atanh(R), for the exact reduced argument R.

    A hundredth of EXCESS_ERROR is left for how far that logarithm is from the true atanh(z).
    """
    octaves, z, rest, h = (
        "$reduce_atanh.octaves",
        "$reduce_atanh.z",
        "$reduce_atanh.rest",
        "$quad_tail.h",
    )
    text = f"""Y = R * R;
    logarithm = {octaves} * half_ln2 + R + R * Y * H;
    exact = ({octaves} * half_ln2 - {z} + R) + R * Y * H;
    error = ($quad_tail.excess - exact) / logarithm;
    {{ {octaves} in [1, 2047] /\\ |{half_ln2(trace)} - half_ln2| <= {HALF_LN2_ERROR}
       /\\ {z} in [0.499, 1.001] /\\ |R| <= 0.2001 /\\ |{rest} - R| <= {REST_ERROR * U}
       /\\ H in [0.333, 0.395] /\\ |{h} - H| <= {POLYNOMIAL_ERROR * U} /\\ logarithm >= 0.54
    -> |$quad_tail.y - Y| <= {ARGUMENT_ERROR} /\\ |error| <= {0.99 * EXCESS_ERROR * U} }}
    |error| $ {octaves};"""
    return gappa_lemma("logarithm-excess", trace, f"{octaves} {z} {rest} {h}", text)


def logarithm_lemmas(kernel: Kernel) -> list[Lemma]:
    direct = kernel.length(turns_back=False, direct=True)
    reduced = kernel.length(turns_back=False, direct=False)
    return [
        *analytic_lemmas(direct),
        polynomial_lemma(direct),
        no_bend_lemma(direct),
        reduction_lemma(reduced),
        *rest_lemmas(reduced),
        excess_lemma(reduced),
    ]
