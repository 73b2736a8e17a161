"""Checks your own length or energy function on arcbend's families of hard curves.

The curves and their true values are in the folder `cases`. `arcbend cases --answers` wrote them,
from a reference in multiple precision that shares no code with the library.
"""

from __future__ import annotations

import csv
import itertools
import math
import sys
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from importlib import resources
from typing import Literal, SupportsFloat, TypeAlias

import numpy as np

from . import _arrays
from .tangency import OBJECTIVES, Objective

Kind: TypeAlias = Literal["quadratic", "conic", "cubic"]
_KINDS = ("quadratic", "conic", "cubic")
_Row: TypeAlias = dict[str, str]


@dataclass(frozen=True)
class _Trial:
    call: str
    """The arguments, as Python."""
    outcome: str
    truth: float
    error: float
    is_number: bool


def _read_cases(kind: Kind) -> list[_Row]:
    _arrays.choose("kind", kind, _KINDS)
    text = (resources.files(__package__) / "cases" / f"{kind}.csv").read_text(encoding="ascii")
    return list(csv.DictReader(text.splitlines()))


def families(kind: Kind = "cubic") -> list[str]:
    """The names of the families of this kind of curve.

    >>> arcbend.testing.families("quadratic")[:3]
    ['ordinary', 'glyph', 'nearly-straight']
    """
    return list(dict.fromkeys(row["family"] for row in _read_cases(kind)))


def _relative_error(value: float, truth: float) -> float:
    """As in `arcbend check`: 0 and infinity must be met exactly, and NaN never is."""
    if value == truth:
        return 0.0
    if truth == 0 or not (math.isfinite(value) and math.isfinite(truth)):
        return math.inf
    return abs(value - truth) / max(truth, sys.float_info.min)


def _try_curve(function: Callable[..., SupportsFloat], row: _Row, quantity: str) -> _Trial:
    points = [(float(row[f"x{i}"]), float(row[f"y{i}"])) for i in range(4) if f"x{i}" in row]
    weight = [float(row["w"])] if "w" in row else []
    call = ", ".join(map(repr, [points, *weight]))
    try:
        with np.errstate(all="ignore"):
            value = float(function(np.array(points), *weight))
        outcome = f"gave {value!r}"
    except (ArithmeticError, ValueError, RecursionError) as error:
        value = math.nan
        outcome = f"raised {error!r}"
    except Exception as error:
        error.add_note(f"assert_accurate wanted a number for the {row['family']} curve {call}")
        raise
    truth = float(row[quantity])
    return _Trial(call, outcome, truth, _relative_error(value, truth), not math.isnan(value))


def _table_row(family: str, trials: list[_Trial], tolerance: float) -> str:
    over = sum(trial.error > tolerance for trial in trials)
    not_numbers = sum(not trial.is_number for trial in trials)
    finite = [trial.error for trial in trials if trial.error < math.inf]
    worst = f"{max(finite):.1e}" if finite else "-"
    verdict = "FAIL" if over else "pass"
    return f"{family:<16} {len(trials):>5} {over:>5} {not_numbers:>5} {worst:>9}  {verdict}"


def _report(results: dict[str, list[_Trial]], tolerance: float, skipped: list[str]) -> list[str]:
    lines = [f"{'family':<16} {'cases':>5} {'over':>5} {'NaN':>5} {'worst':>9}  verdict"]
    lines += [_table_row(family, trials, tolerance) for family, trials in results.items()]
    lines += [f"{family:<44} skipped" for family in skipped]
    lines += ["", "The worst curve of each family that fails:"]
    for family, trials in results.items():
        worst = max(trials, key=lambda trial: trial.error)
        if worst.error > tolerance:
            lines += [f"{family}: {worst.call}", f"    {worst.outcome}, not {worst.truth!r}"]
    return lines


def assert_accurate(
    function: Callable[..., SupportsFloat],
    kind: Kind = "cubic",
    quantity: Objective = "length",
    tolerance: float = 1e-12,
    skip: str | Iterable[str] = (),
) -> None:
    """Raises AssertionError, with a table of the families, if a relative error is over `tolerance`.

    `function` gets one curve at a time, as an array of shape (3, 2) or (4, 2). A conic's weight
    comes as a second argument. ArithmeticError, ValueError and RecursionError count as NaN.
    Energy is half the integral of squared curvature: 0 on a straight curve, and infinite at a cusp.

    `skip` names the `families` to leave out. "tiny", "huge" and "mixed-scales" reach the ends of
    the range of doubles.

    >>> arcbend.testing.assert_accurate(arcbend.energy, "conic", "energy")
    >>> def polygon_length(points):
    ...     return sum(abs(complex(*leg)) for leg in points[1:] - points[:-1])
    >>> arcbend.testing.assert_accurate(polygon_length, skip=["tiny", "huge"])
    Traceback (most recent call last):
    AssertionError: cubic length is off by more than 1e-12 in 12 of 12 families
    ...
    """
    __tracebackhide__ = True
    _arrays.choose("quantity", quantity, OBJECTIVES)
    if not 0 <= _arrays.number("tolerance", tolerance) < math.inf:
        raise ValueError(f"tolerance must be finite and not negative, not {tolerance}")
    known = families(kind)
    skipped = [skip] if isinstance(skip, str) else list(skip)
    for name in skipped:
        _arrays.choose("each family in skip", name, known)
    results = {
        family: [_try_curve(function, row, quantity) for row in rows]
        for family, rows in itertools.groupby(_read_cases(kind), lambda row: row["family"])
        if family not in skipped
    }
    if not results:
        raise ValueError("every family is skipped, so nothing would be checked")
    failed = sum(any(t.error > tolerance for t in trials) for trials in results.values())
    if failed:
        summary = (
            f"{kind} {quantity} is off by more than {tolerance:g} "
            f"in {failed} of {len(results)} families"
        )
        raise AssertionError("\n".join([summary, "", *_report(results, tolerance, skipped)]))
