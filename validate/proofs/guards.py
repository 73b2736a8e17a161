"""The scaling of the legs, and the energy's guard, for every bit pattern."""

from .provers import Lemma, bitwise_lemma, double
from .shape import LEGS
from .tracing import Kernel, Node, Trace

UNIT, INVERSE = "$scaled_legs_of.unit", "$power_inverse"


def largest_lemma(trace: Trace) -> Lemma:
    sizes = [f"(fp.abs $scaled_legs_of.legs.{leg})" for leg in LEGS]
    are_numbers = " ".join(f"(not (fp.isNaN {size}))" for size in sizes)
    is_above_all = " ".join(f"(fp.leq {size} $power_below.x)" for size in sizes)
    is_one = " ".join(f"(fp.eq {size} $power_below.x)" for size in sizes)
    claim = f"(=> (and {are_numbers}) (and {is_above_all} (or {is_one})))"
    return bitwise_lemma("scaling-largest", trace, " ".join(sizes), claim)


def unit_lemma(trace: Trace) -> Lemma:
    """The unit and its inverse are exact powers of two, which bring the largest from 1 to 2.

    A subnormal largest stays under 1. From 2^1023 on the inverse is not positive, the result is
    NaN, and the curve is handed back.
    """
    largest = "$power_below.x"
    unit, inverse = (f"(fp.to_ieee_bv {x})" for x in (UNIT, INVERSE))
    are_reciprocal = f"""(and (fp.isNormal {UNIT}) (fp.isNormal {INVERSE}) (fp.isPositive {UNIT})
        (= ((_ extract 51 0) {unit}) (_ bv0 52)) (= (bvadd {unit} {inverse}) #x7fe0000000000000))"""
    claim = f"""(=> (fp.isPositive {largest}) (ite (fp.lt {largest} {double(2.0**1023)})
        (and {are_reciprocal} (fp.lt {largest} (fp.add RNE {UNIT} {UNIT}))
             (or (fp.leq {UNIT} {largest}) (fp.isSubnormal {largest}) (fp.isZero {largest})))
        (fp.leq {INVERSE} {double(0)})))"""
    return bitwise_lemma("scaling-unit", trace, largest, claim)


def guard_lemma(trace: Trace) -> Lemma:
    """An energy that is not NaN is of a curve that the other lemmas cover."""
    pp, qq, cross = "$quad_shape_of.pp", "$quad_shape_of.qq", "$accurate_cross"
    floor, ceiling = double(2.0**-200), double(2.0**200)
    trace.names["unscaled_energy"] = trace["guarded_energy"].args[1]
    claim = f"""(=> (not (fp.isNaN $guarded_energy))
    (and (fp.leq {floor} {pp}) (fp.leq {floor} {qq}) (= $guarded_energy $unscaled_energy)
         (or (and (fp.leq {floor} (fp.abs {cross})) (fp.lt $quad_energy {double(float("inf"))}))
             (and (fp.isZero {cross}) (fp.leq {UNIT} {ceiling}) (fp.leq {INVERSE} {ceiling})))))"""
    given = f"{pp} {qq} {cross} $quad_energy $unscaled_energy {UNIT}"
    return bitwise_lemma("energy-guard", trace, given, f"(=> (fp.isNormal {UNIT}) {claim})")


def expect(found: Node, op: str, *args: Node) -> None:
    if (found.op, found.args) != (op, args):
        raise ValueError(
            "the kernel does not scale its legs or its result as the proofs take it to"
        )


def check_scalings(length: Trace, energy: Trace) -> None:
    """The legs are scaled by the inverse of the unit, and each result is scaled back."""
    unit, inverse = length["scaled_legs_of.unit"], length["power_inverse"]
    for leg, (end, start) in zip(
        LEGS, (("x1", "x0"), ("y1", "y0"), ("x2", "x1"), ("y2", "y1")), strict=True
    ):
        raw = length[f"scaled_legs_of.legs.{leg}"]
        expect(raw, "-", length[f"scaled_legs_of.b.{end}"], length[f"scaled_legs_of.b.{start}"])
        for name, trace in (
            ("quad_shape_of.legs", length),
            ("quad_shape_of.legs", energy),
            ("accurate_cross.high", energy),
        ):
            expect(trace[f"{name}.{leg}"], "*", raw, inverse)
        lost = energy[f"accurate_cross.lost.{leg}"]
        expect(energy[f"accurate_cross.low.{leg}"], "*", lost, inverse)
        expect(lost.args[0].args[1], "negate", raw.args[1])
        expect(lost.args[0], "+", raw.args[0], lost.args[0].args[1])
        expect(lost, "error", lost.args[0])
    expect(length["points_length"], "*", length["quad_length"], unit)
    expect(energy["points_energy"].args[1], "*", energy["quad_energy"], inverse)


def guard_lemmas(kernel: Kernel) -> list[Lemma]:
    energy = kernel.energy(turns_back=False)
    check_scalings(kernel.length(turns_back=False, direct=True), energy)
    return [largest_lemma(energy), unit_lemma(energy), guard_lemma(energy)]
