"""The accurate cross product, from the high and low parts of the scaled legs.

Once the products of those parts have names, all that is left is linear, and Z3 decides it over the
reals. A rounded value is any number within u of the exact one, and a product may underflow too.
"""

from fractions import Fraction
from itertools import product

from .provers import Lemma, prefix
from .shape import LEGS
from .tracing import Kernel, Node, Trace, walk

U = Fraction(1, 2**53)
CROSS_ERROR = Fraction(31, 10)  # in u, where the guard accepts it
VANISHED_CROSS = "1b-970"  # what a cross product that is computed as 0 can be
NEAR = Fraction(1, 2**40)
LOWS_ERROR = Fraction(53, 100)  # in u
# Z3 is quicker on short numbers. So what underflow can take from a product, or from Dekker's
# several, is the variable `tiny`. It is at most 2^-1070, and these are lower bounds in that unit.
CURVED, FAR_FROM_UNDERFLOW, VANISHED = 2**200, 2**170, 2**100

PARTS = ("high", "low")
LEFT, RIGHT = "high_ux_high_vy", "high_uy_high_vx"
TRUE_CROSS = "(- {} {} lost_in_scaling)".format(
    *(
        f"(+ {' '.join(f'{a}_{x}_{b}_{y}' for a, b in product(PARTS, PARTS))})"
        for x, y in (("ux", "vy"), ("uy", "vx"))
    )
)


def times(factor: Fraction | int, term: str) -> str:
    return f"(* {prefix(factor)} {term})"


def within(value: str, bound: str) -> str:
    return f"(<= (- {bound}) {value} {bound})"


def is_sum_of_sizes(n: Node) -> bool:
    return n.op == "abs" or (n.op == "+" and all(map(is_sum_of_sizes, n.args)))


class LinearModel:
    """Assertions that the traced values meet.

    Z3 splits on the sign of each absolute value. So only the sums whose cancellation matters have
    one. For the rest there are bounds, from the triangle inequality.
    """

    def __init__(self, trace: Trace) -> None:
        self.lines: list[str] = []
        self.names: dict[Node, str] = {}
        twofold = trace["accurate_cross.cross"]
        self.cancelling = {twofold, twofold.args[0], twofold.args[0].args[0]}
        self.cancelling.add(trace["threefold_cross.cross"])
        self.parts = {
            trace[f"accurate_cross.{p}.{leg}"]: f"{p}_{leg}" for p in PARTS for leg in LEGS
        }
        self.hold(f"(> {self.declare('tiny')} 0)")
        self.hold(within(self.declare("lost_in_scaling"), "tiny"))
        self.declare_products("ux", "vy")
        self.declare_products("uy", "vx")

    def declare(self, name: str) -> str:
        self.lines.append(f"(declare-const {name} Real)")
        return name

    def hold(self, assertion: str) -> None:
        self.lines.append(f"(assert {assertion})")

    def declare_products(self, x: str, y: str) -> None:
        """A low part is at most u times its high part, but for underflow in their scaling."""
        for a, b in product(PARTS, PARTS):
            name = self.declare(f"{a}_{x}_{b}_{y}")
            self.hold(within(name, self.declare(f"size_{name}")))
        self.hold(f"(= size_high_{x}_high_{y} (abs high_{x}_high_{y}))")
        for p in PARTS:
            self.hold(f"(<= size_{p}_{x}_low_{y} (+ {times(U, f'size_{p}_{x}_high_{y}')} tiny))")
            self.hold(f"(<= size_low_{x}_{p}_{y} (+ {times(U, f'size_high_{x}_{p}_{y}')} tiny))")

    def product_of(self, n: Node) -> str | None:
        first = n.args[0].args[0] if n.args[0].op == "negate" else n.args[0]
        return f"{self.parts[first]}_{self.parts[n.args[1]]}" if first in self.parts else None

    def exact(self, n: Node) -> str:
        if n.op == "*" and (name := self.product_of(n)):
            return f"(- {name})" if n.args[0].op == "negate" else name
        return f"({n.op} {' '.join(self.names[a] for a in n.args)})"

    def size(self, n: Node) -> str:
        """At least the absolute value of the operation, before it is rounded."""
        if n.op == "error":
            return f"(+ {times(U, self.size(n.args[0]))} {times(2, 'tiny')})"
        if n.op in ("abs", "negate"):
            return self.size(n.args[0])
        if n.op == "*":
            return f"size_{self.product_of(n)}"
        if n in self.cancelling:
            return f"(abs {self.exact(n)})"
        operands = " ".join(self.size(a) for a in n.args)
        return times(Fraction(1025, 1024), f"(+ {operands} {times(2, 'tiny')})")

    def near(self, exact: str, error: str) -> str:
        name = self.declare(f"n{len(self.names)}")
        self.hold(within(f"(- {name} {exact})", error))
        return name

    def rounded(self, n: Node) -> str:
        """The constant factors are powers of two, and only an underflow rounds their products."""
        if n.op == "*" and not self.product_of(n):
            return self.near(self.exact(n), "tiny")
        if is_sum_of_sizes(n):
            return self.near(self.exact(n), times(U, self.exact(n)))
        return self.near(
            self.exact(n), f"(+ {times(U, self.size(n))} {'tiny' if n.op == '*' else 0})"
        )

    def absolute(self, n: Node) -> str:
        if n in self.cancelling:
            return f"(abs {self.names[n]})"
        name = self.near(self.size(n), f"(+ {times(U, self.size(n))} tiny)")
        self.hold(within(self.names[n], name))
        return name

    def follow(self, n: Node) -> str:
        if n.op == "constant":
            return prefix(n.number)
        if n.op == "negate":
            return "" if n.args[0] in self.parts else f"(- {self.names[n.args[0]]})"
        if n.op == "error":
            exact = f"(- {self.exact(n.args[0])} {self.names[n.args[0]]})"
            return exact if n.args[0].op == "+" else self.near(exact, "tiny")
        if n.op == "abs":
            return self.absolute(n.args[0])
        return self.exact(n) if n.op in (">=", ">") else self.rounded(n)

    def __getitem__(self, root: Node) -> str:
        for n in walk([root], self.parts):
            if n not in self.names and n not in self.parts:
                self.names[n] = self.follow(n)
        return self.names[root]

    def lemma(self, name: str, condition: str, claim: str) -> Lemma:
        ending = [f"(assert {condition})", f"(assert (not {claim}))", "(check-sat)\n"]
        return Lemma(f"{name}.smt2", "\n".join([*self.lines, *ending]))


def is_right(cross: str) -> str:
    """It is accurate, or as good as 0, or so small that the guard refuses it."""
    allowed = times(CROSS_ERROR * U, f"(abs {TRUE_CROSS})")
    is_accurate = within(f"(- {cross} {TRUE_CROSS})", allowed)
    return (
        f"(and (=> (>= (abs {cross}) {times(CURVED, 'tiny')}) {is_accurate})\n"
        f"  (=> (= {cross} 0) {within(TRUE_CROSS, times(VANISHED, 'tiny'))}))"
    )


def near_products_lemma(octaves: int) -> Lemma:
    """Of two near products, the high parts subtract exactly, and the low parts all but exactly.

    Scaling the axes and the legs by powers of two brings the factors to these ranges.
    """
    script = f"""@rnd = float<ieee_64, ne>;
    left = a * b;
    right = c * d;
    highs = rnd(left) - rnd(right);
    lows = (left - rnd(left)) - (right - rnd(right));
    {{ @FLT(a, 53) /\\ @FLT(b, 53) /\\ @FLT(c, 53) /\\ @FLT(d, 53)
       /\\ a in [1, 0x1.fffffffffffffp0] /\\ b in [1, 0x1.fffffffffffffp0]
       /\\ c in [1, 0x1.fffffffffffffp0] /\\ d in [1b{octaves}, 0x1.fffffffffffffp{octaves}]
       /\\ left - right in [-1b-38, 1b-38] /\\ CASE
    -> rnd(highs) - highs in [0, 0]
       /\\ |rnd(lows) - lows| * 1b53 - {float(LOWS_ERROR)} * |left - right| <= 0 }}
    highs -> (left - right) - lows;"""
    # Just below the power of two where the last place of one product doubles, and not the other's.
    side, edge = (
        ("left", "0x1.ffffffffffffffp0") if octaves < 0 else ("right", "0x1.ffffffffffffffp1")
    )
    return Lemma(f"cross-near{octaves:+}.g", script, (f"{side} <= {edge}", f"{side} >= {edge}"))


def model_with_near_products(trace: Trace) -> LinearModel:
    """The lemma above holds wherever the products' low parts are far from underflow."""
    model = LinearModel(trace)
    highs, lows = trace["accurate_cross.cross"].args[0].args
    left, right = (trace[f"accurate_cross.{side}.high"] for side in ("left", "right"))
    if highs.args != (left, right) or [a.args for a in lows.args] != [(left,), (right,)]:
        raise ValueError("the cross product does not start from the two products' parts")
    high_error, low_error = (f"(- {model[n]} {model.exact(n)})" for n in (highs, lows))
    difference = f"(abs (- {LEFT} {RIGHT}))"
    model.hold(
        f"(=> (and (>= size_{LEFT} {times(FAR_FROM_UNDERFLOW, 'tiny')})\n"
        f"  (<= {difference} {times(NEAR, f'size_{LEFT}')}))\n"
        f"  (and (= {high_error} 0) {within(low_error, times(LOWS_ERROR * U, difference))}))"
    )
    return model


def cross_lemmas(kernel: Kernel) -> list[Lemma]:
    trace = kernel.energy(turns_back=False)
    certain, twofold, otherwise = trace["accurate_cross"].args
    is_above_noise, threefold, _ = otherwise.args
    first, second, third = (model_with_near_products(trace) for _ in range(3))
    closeness = f"(+ {times(72 * U, f'size_{LEFT}')} {times(1024, 'tiny')})"
    are_close = within(f"(- {LEFT} {RIGHT})", closeness)
    is_kept = f"(and {are_close} {third[is_above_noise]})"
    return [
        first.lemma("cross-twofold", first[certain], is_right(first[twofold])),
        second.lemma("cross-uncertain", f"(not {second[certain]})", are_close),
        third.lemma("cross-threefold", is_kept, is_right(third[threefold])),
        *(near_products_lemma(octaves) for octaves in range(-2, 3)),
    ]
