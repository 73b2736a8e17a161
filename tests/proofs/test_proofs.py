"""The trace is what the library computes, and the proofs fail when they should."""

import math
import operator
import random
import shutil
import struct
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest
from validate.proofs.__main__ import RECORD, fingerprint
from validate.proofs.cross import cross_lemmas
from validate.proofs.energy import ENERGY_BOUND, kernel_lemmas
from validate.proofs.guards import guard_lemmas
from validate.proofs.length import LENGTH_BOUND, flat_length_lemmas
from validate.proofs.logarithm import logarithm_lemmas
from validate.proofs.tracing import Kernel, walk

import arcbend

TOP = Path(__file__).parents[2]
KERNEL = Kernel(TOP)
OPERATIONS = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv,
    "<": operator.lt, ">": operator.gt, "<=": operator.le, ">=": operator.ge, "==": operator.eq,
    "&": operator.and_, "|": operator.or_, ">>": operator.rshift,
    "negate": operator.neg, "abs": abs, "sqrt": math.sqrt,
    "select": lambda condition, yes, no: yes if condition else no,
    "r_bits": lambda x: int.from_bytes(struct.pack(">d", x), "big"),
    "r_from_bits": lambda bits: struct.unpack(">d", (bits % 2**64).to_bytes(8, "big"))[0],
}  # fmt: skip


def replay(result, coordinates):
    values = {}
    for n in walk([result], {}):
        if n.op == "input":
            values[n] = coordinates[n.value]
        elif n.op in ("constant", "word"):
            values[n] = n.number if n.op == "constant" else int(n.value)
        elif n.op == "error":
            (rounded,) = n.args
            exact = OPERATIONS[rounded.op](*(Fraction(values[a]) for a in rounded.args))
            values[n] = float(exact - Fraction(values[rounded]))
        else:
            values[n] = OPERATIONS[n.op](*(values[a] for a in n.args))
    return values[result]


def test_the_trace_gives_the_librarys_bits():
    length, energy = (KERNEL.trace(f"points_{m}", {})[f"points_{m}"] for m in ("length", "energy"))
    stream = random.Random(1)
    for _ in range(300):
        slope, flatness = stream.uniform(-2, 2), 10 ** -stream.uniform(0, 18)
        xs = [stream.uniform(-1, 1) * 10 ** stream.randint(-3, 3) for _ in range(3)]
        points = [(x, x * slope + flatness * stream.uniform(-1, 1)) for x in xs]
        named = {
            f"{axis}{i}": c for i, at in enumerate(points) for axis, c in zip("xy", at, strict=True)
        }
        assert replay(length, named) == arcbend.length(points)
        assert replay(energy, named) == arcbend.energy(points)


def changed(tmp_path, file, old, new):
    for part in "kernels", "lib/quad":
        shutil.copytree(TOP / part, tmp_path / part)
    text = (tmp_path / "kernels" / file).read_text()
    assert text.count(old) == 1
    (tmp_path / "kernels" / file).write_text(text.replace(old, new))
    return Kernel(tmp_path)


def named(lemmas, name):
    return next(lemma for lemma in lemmas if lemma.file_name == name)


def test_the_kernel_is_the_one_last_proved(tmp_path):
    assert fingerprint(KERNEL) == RECORD.read_text(), "run 'make prove'"
    assert (
        fingerprint(changed(tmp_path, "quad_forms.h", "24 * shape.pp", "shape.pp * 24"))
        != RECORD.read_text()
    )


def test_the_header_states_the_proved_bounds():
    header = (TOP / "lib/include/arcbend/quad.h").read_text()
    assert f"Within {LENGTH_BOUND} relative" in header
    assert f"Within {ENERGY_BOUND} on the same terms" in header


def test_a_cancelling_energy_fails_the_proof(tmp_path):
    """The two forms are equal, but the second loses its digits on a flat curve."""
    kernel = changed(
        tmp_path,
        "quad_forms.h",
        "shape.cross * shape.cross / adding",
        "shape.product - r_abs(shape.dot)",
    )
    nearly_straight = ("p in [0.5, 0.5] /\\ t in [0.01, 0.01]",)
    sound, cancelling = (
        replace(kernel_lemmas(k, "energy", turns_back=False)[0], cases=nearly_straight)
        for k in (KERNEL, kernel)
    )
    assert sound.failure(tmp_path) is None
    assert "no contradiction was found" in cancelling.failure(tmp_path)


def test_a_cancelling_length_fails_the_proof(tmp_path):
    square = "shape.sum * shape.sum"
    adding = "(shape.pp + shape.qq) + (shape.product + shape.dot)"
    subtracting = f"(9 * {square} + (shape.dot - shape.product)) - 8 * {square}"
    kernel = changed(tmp_path, "quad_forms.h", adding, subtracting)
    assert flat_length_lemmas(KERNEL, "length", turns_back=True)[0].failure(tmp_path) is None
    assert "no contradiction was found" in flat_length_lemmas(kernel, "length", turns_back=True)[
        0
    ].failure(tmp_path)


def test_another_formula_is_refused(tmp_path):
    with pytest.raises(ValueError, match="is not the energy"):
        kernel_lemmas(changed(tmp_path, "quad_forms.h", "24 *", "25 *"), "energy", turns_back=False)


@pytest.mark.parametrize(
    ("file", "old", "new", "part", "name"),
    [
        (
            "tables.h",
            "0.14285714288328225",
            "0.14285714288428225",
            logarithm_lemmas,
            "polynomial.sollya",
        ),
        ("quad_forms.h", "r_of(1.5)", "r_of(1.75)", logarithm_lemmas, "logarithm-reduction.smt2"),
        ("quad_measure.h", ">= 16 * doubt", ">= doubt", cross_lemmas, "cross-twofold.smt2"),
        ("quad_measure.h", "legs_fit & (curved", "(curved", guard_lemmas, "energy-guard.smt2"),
        (
            "error_free.h",
            "2 * REAL_ONE_BITS",
            "2 * REAL_ONE_BITS + 1",
            guard_lemmas,
            "scaling-unit.smt2",
        ),
    ],
)
def test_a_fault_fails_its_lemma(tmp_path, file, old, new, part, name):
    assert named(part(changed(tmp_path, file, old, new)), name).failure(tmp_path) in (
        "false",
        "sat",
    )
