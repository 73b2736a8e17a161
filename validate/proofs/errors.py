"""The error of a traced formula, as a first-order part and a remainder.

Each rounding is x (1 + delta) + eta, with |delta| <= u = 2^-53 and |eta| <= 2^-1075. The error of a
value is then u times the sum of its coefficients, each times a number from -1 to 1 that belongs to
one rounding, and a remainder. Errors that cancel therefore do so in the coefficients.

The remainder is in units of the value's scale, which is what the value would be if no sum
cancelled. Gappa bounds it from the identities in RULES, which it confirms too.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

import sympy

from .provers import Lemma, exact_number, infix
from .tracing import Node, walk

# Operands are y + e in units of their scales, and e is the first-order part l and the remainder r.
# For each operation: its error, its first-order part, and both again as the proofs use them.
RULES = {
    "sum": ("w * (ya + ea) + v * (yb + eb) - (w * ya + v * yb)", "w * la + v * lb",
            "w * ea + v * eb", "w * ra + v * rb"),
    "product": ("(ya + ea) * (yb + eb) - ya * yb", "ya * lb + yb * la",
                "ya * eb + yb * ea + ea * eb", "ya * rb + yb * ra + ea * eb"),
    "quotient": ("(ya + ea) / (1 + eb) - ya", "la - ya * lb",
                 "(ea - ya * eb) / (1 + eb)", "ra - ya * rb - eb * (ea - ya * eb) / (1 + eb)"),
    "rounding": ("(ya + ea) * (1 + delta) + eta - ya", "la + ya * delta",
                 "ea + (ya + ea) * delta + eta", "ra + ea * delta + eta"),
}  # fmt: skip


@dataclass(frozen=True)
class Value:
    """A computed number. The strings are Gappa's expressions."""

    exact: sympy.Expr
    scale: sympy.Expr  # positive, and at least |exact|
    size: str  # the scale again, as an interval that shows underflow and overflow
    coefficients: Mapping[object, sympy.Expr] = field(default_factory=dict)
    error: str = "0"
    remainder: str = "0"


Model = Callable[["Analysis"], Value]


class Analysis:
    """Follows a trace from the given nodes. The branch tells the sign of each absolute value."""

    def __init__(
        self,
        given: Mapping[Node, Model],
        signs: Mapping[Node, int],
        simplify: Callable[[sympy.Expr], sympy.Expr] = sympy.factor,
    ) -> None:
        self.given = given
        self.signs = signs
        self.simplify = simplify
        self.values: dict[Node, Value] = {}
        self.definitions: dict[str, str] = {}
        self.hypotheses: list[str] = []
        self.conditions: list[str] = []

    def define(self, expression: str) -> str:
        return self.definitions.setdefault(expression, f"t{len(self.definitions)}")

    def within(self, low: str, high: str) -> str:
        """A new variable."""
        name = f"x{len(self.hypotheses)}"
        self.hypotheses.append(f"{name} in [{low}, {high}]")
        return name

    def ratio(self, above: sympy.Expr, below: sympy.Expr) -> str:
        return infix(self.simplify(above / below))

    def input(self, value: Value, *errors: sympy.Expr, slack: str = "1b-90") -> Value:
        """Adds independent errors of these sizes, in u, and a remainder."""
        remainder = f"{self.within('-1', '1')} * {slack}"
        terms = [f"{self.ratio(e, value.scale)} * {self.within('-1b-53', '1b-53')}" for e in errors]
        return replace(
            value,
            coefficients={**value.coefficients, **{object(): e for e in errors}},
            error=self.define(" + ".join([value.error, *terms, remainder])),
            remainder=self.define(f"{value.remainder} + {remainder}"),
        )

    def by_rule(self, rule: str, result: Value, **operands: str) -> Value:
        def instance(text: str) -> str:
            words = text.replace("(", "( ").replace(")", " )").split()
            return self.define(" ".join(f"({operands[w]})" if w in operands else w for w in words))

        return replace(result, error=instance(RULES[rule][2]), remainder=instance(RULES[rule][3]))

    def combine(self, *terms: tuple[sympy.Expr, Value]) -> dict[object, sympy.Expr]:
        sources = dict.fromkeys(source for _, value in terms for source in value.coefficients)
        return {
            source: self.simplify(sum(f * v.coefficients.get(source, 0) for f, v in terms))
            for source in sources
        }

    def unit_errors(self, a: Value, role: str) -> dict[str, str]:
        return {f"y{role}": self.within("-1", "1"), f"e{role}": a.error, f"r{role}": a.remainder}

    def relative_errors(self, a: Value) -> tuple[str, str, str]:
        """The error and remainder over the value, and its share of its scale."""
        share = self.define(self.ratio(a.exact, a.scale))
        self.conditions.append(f"{share} >= 1b-10")
        return f"{a.error} / {share}", f"{a.remainder} / {share}", share

    def negate(self, a: Value) -> Value:
        return replace(
            a,
            exact=-a.exact,
            coefficients={source: -c for source, c in a.coefficients.items()},
            error=f"(0 - {a.error})",
            remainder=f"(0 - {a.remainder})",
        )

    def add(self, a: Value, b: Value) -> Value:
        result = Value(
            self.simplify(a.exact + b.exact),
            self.simplify(a.scale + b.scale),
            self.define(f"{a.size} + {b.size}"),
            self.combine((1, a), (1, b)),
        )
        shares = {"w": self.ratio(b.scale, a.scale), "v": self.ratio(a.scale, b.scale)}
        weights = {name: f"1 / (1 + |{other}|)" for name, other in shares.items()}
        operands = self.unit_errors(a, "a") | self.unit_errors(b, "b")
        return self.by_rule("sum", result, **weights, **operands)

    def multiply(self, a: Value, b: Value) -> Value:
        result = Value(
            self.simplify(a.exact * b.exact),
            self.simplify(a.scale * b.scale),
            self.define(f"{a.size} * {b.size}"),
            self.combine((b.exact, a), (a.exact, b)),
        )
        operands = self.unit_errors(a, "a") | self.unit_errors(b, "b")
        return self.by_rule("product", result, **operands)

    def divide(self, a: Value, b: Value) -> Value:
        error, remainder, share = self.relative_errors(b)
        result = Value(
            self.simplify(a.exact / b.exact),
            self.simplify(a.scale / b.exact),
            self.define(f"{a.size} / ({b.size} * {share})"),
            self.combine((1 / b.exact, a), (-a.exact / b.exact**2, b)),
        )
        return self.by_rule("quotient", result, **self.unit_errors(a, "a"), eb=error, rb=remainder)

    def root(self, a: Value) -> Value:
        """With (1 + e)^2 = 1 + x, e is x / 2 - e^2 / 2."""
        error, remainder, share = self.relative_errors(a)
        exact = sympy.sqrt(a.exact)
        own = self.define(f"{error} / (sqrt(1 + {error}) + 1)")
        size = self.define(f"sqrt({a.size} * {share})")
        linear = self.combine((1 / (2 * exact), a))
        return Value(
            exact, exact, size, linear, own, self.define(f"({remainder} - {own} * {own}) / 2")
        )

    def half_logarithm(self, a: Value, result: Value) -> Value:
        """`result` is the exact one. The lemma "logarithm" has |ln(1 + x) - x| <= x^2."""
        error, remainder, _ = self.relative_errors(a)
        self.conditions.append(f"|{error}| <= 0.25")
        curving = f"{self.within('-1', '1')} * ({error}) * ({error})"
        return replace(
            result,
            coefficients=self.combine((1 / (2 * a.exact), a)),
            error=self.define(f"({error} + {curving}) / (2 * {result.size})"),
            remainder=self.define(f"({remainder} + {curving}) / (2 * {result.size})"),
        )

    def rounded(self, a: Value, is_exact: bool) -> Value:
        self.conditions.append(f"{a.size} * (1 + |{a.error}|) <= 1b1023")
        own = {} if is_exact else {object(): a.exact}
        return self.by_rule(
            "rounding",
            replace(a, coefficients={**a.coefficients, **own}),
            **self.unit_errors(a, "a"),
            delta="0" if is_exact else self.within("-1b-53", "1b-53"),
            eta=f"{self.within('-1b-1075', '1b-1075')} / {a.size}",
        )

    def unrounded(self, n: Node) -> Value:
        args = [self[a] for a in n.args]
        match n.op:
            case "+":
                return self.add(args[0], args[1])
            case "-":
                return self.add(args[0], self.negate(args[1]))
            case "*":
                return self.multiply(args[0], args[1])
            case "/":
                return self.divide(args[0], args[1])
            case "sqrt":
                return self.root(args[0])
        raise NotImplementedError(f"no rule for {n.op}")

    def follow(self, n: Node) -> Value:
        if n in self.given:
            return self.given[n](self)
        if n.op == "constant":
            exact = sympy.Rational(*n.number.as_integer_ratio())
            return Value(exact, abs(exact), exact_number(abs(n.number)))
        if n.op == "abs":
            return self[n.args[0]] if self.signs[n.args[0]] > 0 else self.negate(self[n.args[0]])
        is_scaling = n.op == "*" and any(is_power_of_two(a) for a in n.args)
        return self.rounded(self.unrounded(n), is_scaling)

    def __getitem__(self, root: Node) -> Value:
        for n in walk([root], self.given):
            if n not in self.values:
                self.values[n] = self.follow(n)
        return self.values[root]

    def unless_it_overflows(self, root: Node) -> Value:
        """For a result that is checked afterwards. Its operands must still not overflow."""
        value = self[root]
        self.conditions.remove(self.conditions[-1])
        return value

    def remainder_lemma(self, name: str, value: Value, bound: str, domain: str) -> Lemma:
        """It also shows that nothing overflows, and that no divisor is near 0."""
        lines = [f"{t} = {expression};" for expression, t in self.definitions.items()]
        hypotheses = "\n  /\\ ".join([domain, *self.hypotheses])
        goals = "\n  /\\ ".join(
            [f"|{value.remainder}| <= {bound}", *dict.fromkeys(self.conditions)]
        )
        return Lemma(f"{name}.g", "\n".join([*lines, f"{{ {hypotheses}\n-> {goals} }}\n"]))

    def worst_case(self, value: Value, unit: sympy.Expr) -> sympy.Expr:
        """The first-order error at its largest, in u times the unit."""
        terms = (
            self.simplify(c / unit).as_content_primitive() for c in value.coefficients.values()
        )
        return sum(abs(count) * sympy.Abs(rest, evaluate=False) for count, rest in terms)


def is_power_of_two(n: Node) -> bool:
    return n.op == "constant" and abs(math.frexp(n.number)[0]) == 0.5


def rule_lemma() -> Lemma:
    """Gappa expands both sides of a hint, and warns unless they are equal."""
    claims = []
    for error, linear, stated_error, remainder in RULES.values():
        claims += [(f"{error} - ({stated_error})"), (f"{error} - ({linear}) - ({remainder})")]
    goals = " /\\ ".join(f"{claim} in [0, 0]" for claim in claims)
    hints = "".join(f"{claim} -> 0 {{ 1 + eb <> 0 }};\n" for claim in claims)
    return Lemma("rules.g", f"ea = la + ra;\neb = lb + rb;\n{{ |eb| <= 0.5 -> {goals} }}\n{hints}")
