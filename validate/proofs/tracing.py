"""Runs the kernels' own C source on symbols, and records each operation."""

import subprocess
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from pycparser import c_ast, c_generator, c_parser

PRELUDE = """
#define FORMULA
#define TABLE const
typedef int real, word, mask;
#include "format.h"
#include "quad_measure.h"
"""
WORD_OPERATIONS = {"word", "r_bits"}


@dataclass(frozen=True, eq=False)
class Node:
    """One operation. Equal operations on equal operands are the same object."""

    op: str
    args: tuple["Node", ...] = ()
    value: str = ""  # an input's name, or a constant

    @property
    def is_word(self) -> bool:
        """Whether it is a bit pattern, and not a number."""
        is_arithmetic = self.op in ("+", "-", "*", "&", "|", ">>")
        return self.op in WORD_OPERATIONS or (is_arithmetic and self.args[0].is_word)

    @property
    def number(self) -> float:
        """The value of a constant."""
        return float.fromhex(self.value)


@cache
def node(op: str, *args: Node, value: str = "") -> Node:
    return Node(op, args, value)


def constant(number: float) -> Node:
    return node("constant", value=float(number).hex())


def walk(roots: list[Node], leaves: Mapping[Node, object]) -> Iterator[Node]:
    """What the roots depend on, operands first, and not looking beneath the leaves."""
    seen: set[Node] = set()

    def visit(at: Node) -> Iterator[Node]:
        if at in seen:
            return
        seen.add(at)
        for operand in () if at in leaves else at.args:
            yield from visit(operand)
        yield at

    for root in roots:
        yield from visit(root)


def with_error(op: str) -> Callable[[Node, Node], dict[str, Node]]:
    """An error-free transformation, whose second part is what rounding took from the first."""
    return lambda a, b: {"high": node(op, a, b), "low": node("error", node(op, a, b))}


def arithmetic(op: str, a: Any, b: Any) -> Any:
    """Numbers stay Python's until they meet a symbol, as the compiler folds them."""
    if not isinstance(a, Node) and not isinstance(b, Node):
        return {"+": a + b, "-": a - b, "*": a * b, "/": a / b if b else None}[op]
    is_word = any(isinstance(x, Node) and x.is_word for x in (a, b))

    def lift(x: Any) -> Node:
        if isinstance(x, Node):
            return x
        return node("word", value=str(x)) if is_word else constant(x)

    a, b = lift(a), lift(b)
    return b if op == "+" and a is constant(0) else node(op, a, b)


BUILT_IN: dict[str, Callable[..., Any]] = {
    "r_of": constant,
    "r_sqrt": lambda x: node("sqrt", x),
    "r_abs": lambda x: node("abs", x),
    "r_max": lambda a, b: node("select", node(">", a, b), a, b),
    "r_bits": lambda x: node("r_bits", x),
    "r_from_bits": lambda x: node("r_from_bits", x),
    "r_all": lambda _: False,  # a short cut for vectors, to what the general code selects
    "exact_sum": with_error("+"),
    "exact_product": with_error("*"),
}


@cache
def parse(source: str, folder: Path) -> c_ast.FileAST:
    command = ["cc", "-E", "-P", "-nostdinc", "-I", str(folder), "-x", "c", "-"]
    text = subprocess.run(command, input=source, capture_output=True, text=True, check=True).stdout
    return c_parser.CParser().parse(text)


class Trace:
    """The variables of one call, named `function.variable.field`, or `function` for a result.

    `branch` decides conditions by their text in the source. The others stay in the trace.
    """

    def __init__(
        self,
        unit: c_ast.FileAST,
        branch: Mapping[str, bool],
        built_in: Mapping[str, Callable[..., Any]] = BUILT_IN,
    ) -> None:
        self.branch = branch
        self.built_in = built_in
        self.names: dict[str, Node] = {}
        self.functions = {d.decl.name: d for d in unit.ext if isinstance(d, c_ast.FuncDef)}
        self.fields = {
            d.name: [field.name for field in d.type.type.decls]
            for d in unit.ext
            if isinstance(d, c_ast.Typedef) and isinstance(d.type.type, c_ast.Struct)
        }
        self.constants: dict[str, Any] = {"NAN": float("nan"), "INFINITY": float("inf")}
        for table in (d for d in unit.ext if isinstance(d, c_ast.Decl) and d.init):
            self.constants[table.name] = [self.evaluate(e, {}) for e in table.init.exprs]

    def __getitem__(self, name: str) -> Node:
        return self.names[name]

    def remember(self, name: str, value: Any) -> None:
        if isinstance(value, Node):
            self.names.setdefault(name, value)
        elif isinstance(value, dict):
            for field, part in value.items():
                self.remember(f"{name}.{field}", part)

    def call(self, name: str, *arguments: Any) -> Any:
        if name in self.built_in:
            return self.built_in[name](*arguments)
        function = self.functions[name]
        parameters = [p.name for p in function.decl.type.args.params]
        scope = dict(zip(parameters, arguments, strict=True))
        result = self.run(function.body.block_items, scope)
        for variable, value in scope.items():
            self.remember(f"{name}.{variable}", value)
        self.remember(name, result)
        return result

    def run(self, statements: list[Any], scope: dict[str, Any]) -> Any:
        for s in statements:
            if isinstance(s, c_ast.If):
                s = s.iftrue if self.decide(s.cond, scope) else s.iffalse
            if isinstance(s, c_ast.Return):
                return self.evaluate(s.expr, scope)
            if isinstance(s, c_ast.Decl):
                scope[s.name] = self.initial(s.type, s.init, scope)
            elif isinstance(s, c_ast.Assignment) and s.op == "=":
                scope[s.lvalue.name] = self.evaluate(s.rvalue, scope)
            elif s is not None:
                raise NotImplementedError(f"cannot trace the statement {text_of(s)}")
        raise NotImplementedError("cannot trace a function that returns nothing")

    def initial(self, declared: Any, init: Any, scope: dict[str, Any]) -> Any:
        if not isinstance(init, c_ast.InitList):
            value = self.evaluate(init, scope)
            return constant(value) if isinstance(value, float) else value
        fields = self.fields[declared.type.names[0]]
        return dict(zip(fields, (self.evaluate(e, scope) for e in init.exprs), strict=True))

    def decide(self, condition: Any, scope: dict[str, Any]) -> Any:
        if text_of(condition) in self.branch:
            return self.branch[text_of(condition)]
        value = self.evaluate(condition, scope)
        if isinstance(value, Node):
            raise NotImplementedError(f"no branch is given for {text_of(condition)}")
        return value

    def select(self, condition: Any, yes: Any, no: Any, scope: dict[str, Any]) -> Any:
        if text_of(condition) in self.branch:
            return self.evaluate(yes if self.branch[text_of(condition)] else no, scope)
        return node("select", *(self.evaluate(e, scope) for e in (condition, yes, no)))

    def evaluate(self, e: Any, scope: dict[str, Any]) -> Any:
        match e:
            case c_ast.Constant():
                return number_of(e.value)
            case c_ast.ID():
                return scope[e.name] if e.name in scope else self.constants[e.name]
            case c_ast.StructRef():
                return self.evaluate(e.name, scope)[e.field.name]
            case c_ast.ArrayRef():
                return self.evaluate(e.name, scope)[self.evaluate(e.subscript, scope)]
            case c_ast.CompoundLiteral():
                return self.initial(e.type.type, e.init, scope)
            case c_ast.UnaryOp(op="-"):
                operand = self.evaluate(e.expr, scope)
                return node("negate", operand) if isinstance(operand, Node) else -operand
            case c_ast.BinaryOp():
                return arithmetic(e.op, self.evaluate(e.left, scope), self.evaluate(e.right, scope))
            case c_ast.TernaryOp():
                return self.select(e.cond, e.iftrue, e.iffalse, scope)
            case c_ast.FuncCall() if e.name.name == "r_select":
                condition, yes, no = e.args.exprs
                return self.select(condition, yes, no, scope)
            case c_ast.FuncCall():
                return self.call(e.name.name, *(self.evaluate(a, scope) for a in e.args.exprs))
        raise NotImplementedError(f"cannot trace {text_of(e)}")


def text_of(e: Any) -> str:
    return str(c_generator.CGenerator().visit(e))


def number_of(text: str) -> float:
    if text.startswith("0x"):
        return float.fromhex(text) if "p" in text else int(text.rstrip("UL"), 16)
    return int(text) if text.isdigit() else float(text)


@dataclass(frozen=True)
class Kernel:
    """The kernels of the source tree at `top`."""

    top: Path

    def trace(self, entry: str, branch: Mapping[str, bool]) -> Trace:
        """A function of six coordinates."""
        trace = Trace(parse(PRELUDE, self.top / "kernels"), branch)
        trace.call(entry, {name: node("input", value=name) for name in trace.fields["quad_points"]})
        return trace

    def length(self, turns_back: bool, direct: bool) -> Trace:
        branch = {"turns_back": turns_back, "direct": direct, "reduced.offset == 0": direct}
        return self.trace("points_length", branch)

    def energy(self, turns_back: bool) -> Trace:
        return self.trace("points_energy", {"turns_back": turns_back})

    def extreme_energy(self, turns_back: bool) -> Trace:
        """The library's formula for what the kernel hands back, from its rounded invariants."""
        text = (self.top / "lib/quad/extreme.c").read_text()
        body = "\n".join(line for line in text.splitlines() if not line.startswith("#include"))
        trace = Trace(
            parse("typedef int wide, bool, exact_point, ab_quad;\n" + body, self.top),
            {"turns_back": turns_back},
            {
                "wide_of": constant,
                "wide_abs": BUILT_IN["r_abs"],
                "wide_sqrt": BUILT_IN["r_sqrt"],
                "wide_plus": lambda a, b: node("+", a, b),
                "wide_times": lambda a, b: node("*", a, b),
                "wide_over": lambda a, b: node("/", a, b),
                "wide_ratio": lambda a, b: node("/", a, b),
            },
        )
        inputs = [node("input", value=name) for name in ("pp", "qq", "inner", "area")]
        trace.call("curved_energy", *inputs, None)
        return trace
