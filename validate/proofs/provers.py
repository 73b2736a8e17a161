"""Lemmas as scripts for Gappa, Sollya and Z3, and traces in those programs' languages."""

import re
import struct
import subprocess
from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

import sympy

from .tracing import Node, Trace, walk

COMMANDS = {
    ".g": ["gappa", "-Eprecision=120", "-Eno-auto-dichotomy"],
    ".sollya": ["sollya", "--nocolor"],
    ".smt2": ["z3"],
}
# Gappa only warns of a rewriting hint that it cannot confirm, so it must say nothing at all.
PROOFS = {".g": "", ".sollya": "true", ".smt2": "unsat"}


Box = dict[str, tuple[float, float]]
MOST_HALVINGS = 30
VARIABLE = re.compile(r"\$([\w.]*\w)")


@dataclass(frozen=True)
class Lemma:
    """A script, whose file name picks its prover.

    The word CASE in it stands for each of the cases in turn. A case that is a box is halved until
    each part is proved.
    """

    file_name: str
    script: str
    cases: tuple[str | Box, ...] = ("",)

    def failure(self, folder: Path, seconds: float = 600) -> str | None:
        """What the prover says, unless that is a proof. The folder gets the script of each case."""
        failures = (
            self.case_failure(case, folder / self.file_name, seconds) for case in self.cases
        )
        return next(filter(None, failures), None)

    def case_failure(
        self, case: str | Box, path: Path, seconds: float, depth: int = 0
    ) -> str | None:
        text = case if isinstance(case, str) else hypotheses_of(case)
        path.write_text(self.script.replace("CASE", text))
        complaint = complaint_of(path, seconds)
        if not complaint or isinstance(case, str) or depth == MOST_HALVINGS:
            return complaint and f"{text}\n{complaint}".strip()
        name = list(case)[depth % len(case)]
        low, high = case[name]
        halves = (
            case | {name: half} for half in ((low, (low + high) / 2), ((low + high) / 2, high))
        )
        return next(
            filter(None, (self.case_failure(h, path, seconds, depth + 1) for h in halves)), None
        )


def hypotheses_of(box: Box) -> str:
    return " /\\ ".join(
        f"{name} in [{low.hex()}, {high.hex()}]" for name, (low, high) in box.items()
    )


def complaint_of(path: Path, seconds: float) -> str | None:
    try:
        done = subprocess.run(
            [*COMMANDS[path.suffix], str(path)],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            timeout=seconds,
        )
    except subprocess.TimeoutExpired:
        return f"no answer in {seconds:g} seconds"
    is_proved = done.returncode == 0 and done.stdout.strip() == PROOFS[path.suffix]
    return None if is_proved else done.stdout.strip() or f"exit status {done.returncode}"


def mentioned(trace: Trace, text: str) -> list[Node]:
    return [trace[name] for name in VARIABLE.findall(text)]


def number_nodes(trace: Trace, text: str, given: str) -> tuple[dict[Node, str], list[Node]]:
    """Names for all that the text's $variables need, and those that are left free."""
    free = mentioned(trace, given)
    nodes = walk(mentioned(trace, f"{text} {given}"), dict.fromkeys(free))
    return {n: f"n{i}" for i, n in enumerate(nodes)}, free


def renamed(text: str, trace: Trace, names: Mapping[Node, str]) -> str:
    return VARIABLE.sub(lambda found: names[trace[found[1]]], text)


def exact_number(value: float) -> str:
    """In Gappa's and Sollya's notation."""
    above, below = value.as_integer_ratio()
    return f"({above}b{1 - below.bit_length()})"


def gappa_operation(n: Node, names: Mapping[Node, str], rounding: str = "rnd") -> str:
    args = [names[a] for a in n.args]
    match n.op:
        case "constant":
            return exact_number(n.number)
        case "abs":
            return f"|{args[0]}|"
        case "negate":
            return f"-{args[0]}"
        case "sqrt":
            return f"{rounding}(sqrt({args[0]}))"
        case "+" | "-" | "*" | "/":
            return f"{rounding}({args[0]} {n.op} {args[1]})"
    raise NotImplementedError(f"Gappa has no {n.op}")


def gappa_lemma(name: str, trace: Trace, given: str, text: str, *cases: str | Box) -> Lemma:
    """The traced operations in doubles, from the given $variables to those that the text names."""
    names, free = number_nodes(trace, text, given)

    def in_names(case: str | Box) -> str | Box:
        if isinstance(case, str):
            return renamed(case, trace, names)
        return {renamed(variable, trace, names): span for variable, span in case.items()}

    lines = [f"{names[n]} = {gappa_operation(n, names)};" for n in names if n not in free]
    script = "\n".join(["@rnd = float<ieee_64, ne>;", *lines, renamed(text, trace, names)])
    return Lemma(f"{name}.g", script, tuple(map(in_names, cases)) or ("",))


def written_out(trace: Trace, result: str, variable: str, spelling: str) -> str:
    """A traced function of one variable, without its roundings."""
    texts = {trace[variable]: spelling}
    for n in walk([trace[result]], texts.copy()):
        if n not in texts:
            texts[n] = gappa_operation(n, texts, rounding="")
    return texts[trace[result]]


def infix(e: sympy.Expr) -> str:
    """For Gappa, which has no powers."""
    if e.is_Symbol or e.is_Integer:
        return str(e) if e.is_Symbol or e >= 0 else f"({e})"
    if e.is_Rational:
        return f"({e.p} / {e.q})"
    if isinstance(e, sympy.Abs):
        return f"|{infix(e.args[0])}|"
    if e.is_Add:
        return f"({' + '.join(infix(term) for term in e.as_ordered_terms())})"
    above, below = sympy.fraction(e)
    if below != 1:
        return f"({infix(above)} / {infix(below)})"
    if e.is_Mul:
        return f"({' * '.join(infix(factor) for factor in e.as_ordered_factors())})"
    if e.exp % 2:
        return f"({infix(e.base)} * {infix(e.base ** (e.exp - 1))})"
    half = infix(e.base ** (e.exp // 2))
    return f"({half} * {half})"


def prefix(e: sympy.Expr | Fraction | float) -> str:
    """A polynomial, for Z3."""
    if isinstance(e, (Fraction, float, int)):
        e = sympy.Rational(*e.as_integer_ratio())
    if e.is_Symbol:
        return str(e)
    if e.is_Rational:
        return f"(/ {e.p}.0 {e.q}.0)" if e >= 0 else f"(- {prefix(-e)})"
    if e.is_Pow:
        return f"(* {' '.join([prefix(e.base)] * int(e.exp))})"
    op = "abs" if isinstance(e, sympy.Abs) else "+" if e.is_Add else "*"
    return f"({op} {' '.join(prefix(a) for a in e.args)})"


def double(value: float) -> str:
    """A double, for Z3."""
    return f"((_ to_fp 11 53) #x{struct.pack('>d', value).hex()})"


ON_DOUBLES = {"+": "fp.add RNE", "-": "fp.sub RNE", "*": "fp.mul RNE", "abs": "fp.abs"}
ON_DOUBLES |= {"<": "fp.lt", ">": "fp.gt", "<=": "fp.leq", ">=": "fp.geq", "==": "fp.eq"}
ON_DOUBLES |= {"&": "and", "|": "or", "select": "ite", "r_from_bits": "(_ to_fp 11 53)"}
ON_WORDS = {"+": "bvadd", "-": "bvsub", "&": "bvand", "|": "bvor", ">>": "bvlshr"}
ON_WORDS |= {"r_bits": "fp.to_ieee_bv"}


def bitwise_definition(n: Node, names: Mapping[Node, str]) -> str:
    if n.op == "constant":
        return f"Float64 {double(n.number)}"
    if n.op == "word":
        return f"(_ BitVec 64) #x{int(n.value):016x}"
    args = " ".join(names[a] for a in n.args)
    if n.is_word:
        return f"(_ BitVec 64) ({ON_WORDS[n.op]} {args})"
    is_condition = n.op in ("<", ">", "<=", ">=", "==", "&", "|")
    return f"{'Bool' if is_condition else 'Float64'} ({ON_DOUBLES[n.op]} {args})"


def bitwise_lemma(name: str, trace: Trace, given: str, claim: str) -> Lemma:
    """A claim about every bit pattern of the given $variables."""
    names, free = number_nodes(trace, claim, given)
    body = renamed(claim, trace, names)
    lines = [
        f"(declare-const {names[n]} Float64)"
        if n in free
        else f"(define-fun {names[n]} () {bitwise_definition(n, names)})"
        for n in names
    ]
    return Lemma(f"{name}.smt2", "\n".join([*lines, f"(assert (not {body}))", "(check-sat)\n"]))
