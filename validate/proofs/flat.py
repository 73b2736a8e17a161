"""On a flat curve the logarithm's argument may have no digits, and may underflow.

The length's last term is then still a number, and too small to count.
"""

from itertools import pairwise

from .provers import Lemma, bitwise_lemma, double, gappa_lemma
from .tracing import Kernel, Trace

FLAT = "1b-36"  # the largest cross product of a flat curve
TINY_TERM = "1b-57"
ABOVE, BELOW = "$reduce_atanh.above", "$reduce_atanh.below"
CROSS, SUM, SPAN = "$quad_shape_of.cross", "$quad_shape_of.sum", "$reduce_atanh.span"
IN_ORDER = f"{BELOW} - {ABOVE} <= 1b-1030"
# The square of each is under the next, which is what keeps `below` under `above`.
SHORT_SIZES = ["2", "1b-70", "1b-134", "1b-262", "1b-518"]


def forward_order_lemma(trace: Trace) -> Lemma:
    p, q, dot = "$quad_shape_of.p", "$quad_shape_of.q", "$quad_shape_of.dot"
    text = f"""slack = {dot} - 1.01 * {p} * {q};
    share = {SPAN} / {SUM};
    {{ CASE /\\ {SUM} >= 1 /\\ share in [0.49, 2] /\\ {dot} >= 0 /\\ slack in [-10, 1b-90]
    -> {IN_ORDER} }}
    {dot} -> slack + 1.01 * {p} * {q};"""
    box = {p: (0.0, 3.0), q: (0.0, 3.0)}
    return gappa_lemma("flat-order-forward", trace, f"{p} {q} {dot} {SPAN}", text, box)


def back_order_lemma(trace: Trace, short: str, long: str) -> Lemma:
    """The leg `long` has the largest coordinate."""
    x, y, other_x, other_y = (
        f"$quad_shape_of.legs.{leg}{axis}" for leg in (short, long) for axis in "xy"
    )
    length = f"$quad_shape_of.{'p' if long == 'u' else 'q'}"
    cases = [
        f"(|{a}| in [{low}, {high}] /\\ |{b}| <= {high})"
        for high, low in pairwise([*SHORT_SIZES, "0"])
        for a, b in ((x, y), (y, x))
    ]
    text = f"""{{ |{other_x}| <= 2 /\\ |{other_y}| <= 2 /\\ {length} in [1, 3]
       /\\ |{CROSS}| <= {FLAT} /\\ CASE -> {IN_ORDER} }}"""
    return gappa_lemma(
        f"flat-order-back-{short}", trace, f"{x} {y} {other_x} {other_y} {length}", text, *cases
    )


def reduction_lemma(trace: Trace) -> Lemma:
    """The reduced argument's numerator is no larger than its denominator, which is positive."""
    matched = "$reduce_atanh.matched"
    difference, total = (f"(fp.{op} RNE {ABOVE} {matched})" for op in ("sub", "add"))
    claim = f"""(=>
    (and (fp.lt {double(0)} {ABOVE} {double(2.0**20)}) (fp.isPositive {BELOW})
         (fp.leq {BELOW} (fp.add RTP {ABOVE} {double(2.0**-1030)})))
    (and (fp.leq {double(0)} $reduce_atanh.octaves {double(2047)})
         (fp.leq {double(0)} {matched} {double(2.0**22)})
         (fp.leq (fp.abs {difference}) {total})))"""
    return bitwise_lemma("flat-reduction", trace, f"{ABOVE} {BELOW}", claim)


def term_lemma(trace: Trace, name: str, given: str, ranges: str) -> Lemma:
    """Half of TINY_TERM is left for the true term."""
    text = f"""{{ |{CROSS}| <= {FLAT} /\\ {SUM} in [1, 6] /\\ {SPAN} in [0, 6] /\\ {ranges}
    -> |$quad_length.term| * 2 <= {TINY_TERM} }}"""
    return gappa_lemma(f"flat-term-{name}", trace, f"{CROSS} {SUM} {SPAN} {given}", text)


def flat_lemmas(kernel: Kernel) -> list[Lemma]:
    forward = kernel.length(turns_back=False, direct=False)
    back = kernel.length(turns_back=True, direct=False)
    octaves, rest = "$reduce_atanh.octaves", "$reduce_atanh.rest"
    reduced = (
        f"{octaves} in [0, 2047] /\\ |{rest}| <= 1 /\\ $reduce_atanh.z >= 0.49 /\\ {SPAN} >= 0.49"
    )
    return [
        forward_order_lemma(forward),
        back_order_lemma(back, "u", "v"),
        back_order_lemma(back, "v", "u"),
        reduction_lemma(forward),
        term_lemma(forward, "logarithm", f"{octaves} {rest}", reduced),
        term_lemma(kernel.length(False, direct=True), "polynomial", "", "$quad_tail.y <= 0.25"),
    ]
