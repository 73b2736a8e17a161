"""The best quadratic between two ends that touches a line or a circle, after Ahn et al."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from . import _arrays, _batch, _core, _status
from ._arrays import Floats, Values
from ._status import OnError
from .opencl import DeviceChoice, engine_for

Objective: TypeAlias = Literal["length", "energy"]
OBJECTIVES = ("length", "energy")

_WIDTH = 13
_MOST_MINIMA = 16
_CAUSES = {
    "infeasible": "the ends are on opposite sides of the line",
    "not_converged": "the obstacle is over 1e60 chords away or across, or the curve overflows",
}
_CLEAR_CIRCLE_CAUSES = _CAUSES | {
    "infeasible": "an end is inside the disc, or the ends are those of a diameter"
}
_CROSSING_CAUSES = {
    "invalid": "the level is negative or not finite",
    "not_converged": "the level or the obstacle is too large for doubles to place the curves",
}
_LEVEL_CAUSES = {
    "invalid": "the ends are equal or not finite, or the level is NaN",
    "not_converged": "the level is too large or too small for this chord",
}


@dataclass(frozen=True, eq=False)
class Solution:
    """A tangent quadratic. For many problems, each field has their axes in front.

    `points` has the shape (..., 3, 2). The curve touches at the point `contact`, which has the
    parameter `t`. `crosses` says whether it has points on both sides of the line or the circle.
    `status` is "degenerate" for the chord itself or a curve that folds back, and otherwise "ok".
    """

    points: Floats
    t: Values
    contact: Floats
    length: Values
    energy: Values
    crosses: Values
    status: Values


def _solution(rows: Floats, status: Values) -> Solution:
    crosses = rows[..., 12] != 0
    return Solution(
        points=rows[..., 1:7].reshape(*rows.shape[:-1], 3, 2),
        t=_arrays.unwrap(rows[..., 7]),
        contact=rows[..., 8:10],
        length=_arrays.unwrap(rows[..., 10]),
        energy=_arrays.unwrap(rows[..., 11]),
        crosses=crosses if crosses.ndim else bool(crosses),
        status=status,
    )


def _problem(
    start: ArrayLike, end: ArrayLike, circle: ArrayLike | None, line: ArrayLike | None
) -> dict[str, Floats]:
    ends = {"start": _arrays.rows("start", start, "x, y"), "end": _arrays.rows("end", end, "x, y")}
    if circle is not None and line is None:
        return ends | {"circle": _arrays.rows("circle", circle, "x, y, radius")}
    if line is not None and circle is None:
        return ends | {"line": _arrays.rows("line", line, "x0, y0, x1, y1")}
    raise TypeError("give either a circle or a line")


def _refuse_invalid(problem: dict[str, Floats]) -> None:
    """Says which of the library's reasons for the status "invalid" applies."""
    for name, part in problem.items():
        _arrays.refuse(~np.isfinite(part).all(axis=-1), f"{name} must be finite")
    _arrays.refuse((problem["start"] == problem["end"]).all(axis=-1), "the ends are equal")
    if "circle" in problem:
        _arrays.refuse(problem["circle"][..., 2] <= 0, "the radius is not positive")
    else:
        is_point = (problem["line"][..., :2] == problem["line"][..., 2:]).all(axis=-1)
        _arrays.refuse(is_point, "the line's two points are equal")


def solve(
    start: ArrayLike,
    end: ArrayLike,
    *,
    circle: ArrayLike | None = None,
    line: ArrayLike | None = None,
    minimize: Objective = "length",
    clear: bool = False,
    device: DeviceChoice = None,
    on_error: OnError = "raise",
) -> Solution:
    """The shortest or least bent quadratic from `start` to `end` that touches an obstacle.

    That is a `circle` (x, y, radius), or a `line` through two points (x0, y0, x1, y1). All four
    broadcast. The best curve may cut through the disc elsewhere; with `clear`, which runs on the
    CPU, it never enters. With `on_error="ignore"`, a problem that fails gets NaN and its status.

    >>> best = arcbend.solve((-1, 0), (1, 0), circle=(0, 2, 1), minimize="energy")
    >>> best.points[1].round(9) + 0, best.status
    (array([0., 2.]), 'ok')
    """
    is_lenient = _status.ignores(on_error)
    if clear and device is not None:
        raise ValueError("clear=True runs on the CPU, and takes no device")
    problem = _problem(start, end, circle, line)
    rows = _batch.run(
        "solve_clear" if clear else "solve",
        _WIDTH,
        problem,
        option=_arrays.choose("minimize", minimize, OBJECTIVES),
        engine=engine_for(device),
    )
    if not is_lenient:
        _refuse_invalid(problem)
    causes = _CLEAR_CIRCLE_CAUSES if clear and line is None else _CAUSES
    return _solution(rows, _status.read_statuses(rows, causes, is_lenient))


def _one_problem(
    name: str, start: ArrayLike, end: ArrayLike, circle: ArrayLike | None, line: ArrayLike | None
) -> dict[str, Floats]:
    problem = _problem(start, end, circle, line)
    if any(part.ndim > 1 for part in problem.values()):
        raise ValueError(f"{name} takes one problem at a time")
    _refuse_invalid(problem)
    return problem


def _several(problem: dict[str, Floats], objective: int, level: Floats) -> Floats:
    return _batch.run("several", 2 + _MOST_MINIMA * _WIDTH, problem | {"level": level}, objective)


def _solutions(row: Floats) -> list[Solution]:
    rows = row[2:].reshape(_MOST_MINIMA, _WIDTH)[: int(row[1])]
    return [_solution(found, _status.NAMES[int(found[0])]) for found in rows]


def local_minima(
    start: ArrayLike,
    end: ArrayLike,
    *,
    circle: ArrayLike | None = None,
    line: ArrayLike | None = None,
    minimize: Objective = "length",
) -> list[Solution]:
    """Every local minimum of one problem of `solve`, best first.

    >>> [round(s.length, 4) for s in arcbend.local_minima((-2, 0), (2, 0), circle=(0, 0.5, 1))]
    [4.1609, 5.1986]
    """
    problem = _one_problem("local_minima", start, end, circle, line)
    row = _several(problem, _arrays.choose("minimize", minimize, OBJECTIVES), _arrays.ABSENT)
    _status.read_statuses(row, _CAUSES, is_lenient=False)
    return _solutions(row)


def _level(length: float | None, energy: float | None) -> tuple[int, float]:
    levels = [(i, level) for i, level in enumerate((length, energy)) if level is not None]
    if len(levels) != 1:
        raise TypeError("give either a length or an energy")
    objective, level = levels[0]
    return objective, _arrays.number(OBJECTIVES[objective], level)


def tangent_curves(
    start: ArrayLike,
    end: ArrayLike,
    *,
    circle: ArrayLike | None = None,
    line: ArrayLike | None = None,
    length: float | None = None,
    energy: float | None = None,
) -> list[Solution]:
    """Every quadratic of this `length` or `energy` that touches the obstacle. There may be none.

    >>> curves = arcbend.tangent_curves((-1, 0), (1, 0), line=(0, 1, 1, 1), length=3.5)
    >>> [curve.points[1].round(4).tolist() for curve in curves]
    [[-2.0843, 2.0], [2.0843, 2.0]]
    """
    objective, level = _level(length, energy)
    row = _several(
        _one_problem("tangent_curves", start, end, circle, line), objective, np.array([level])
    )
    if _status.NAMES[int(row[0])] != "infeasible":
        _status.read_statuses(row, _CROSSING_CAUSES, is_lenient=False)
    return _solutions(row)


@dataclass(frozen=True, eq=False)
class Branch:
    """A curved part of a locus: `points` of shape (n, 2), for the contacts between two `angles`.

    Those are in degrees about the circle's centre. On a closer branch, the tangent at the contact
    separates the chord from the centre.
    """

    points: Floats
    angles: tuple[float, float]
    is_closer: bool


@dataclass(frozen=True, eq=False)
class Locus:
    """The places of the middle control point that make a quadratic touch an obstacle.

    They are the `branches` and the whole `lines`. Those and the `asymptotes` have the shape
    (n, 2, 2): a point and a unit direction each. `case` has the letter of the paper's figure 6.
    """

    case: str
    branches: list[Branch]
    lines: Floats
    asymptotes: Floats
    cusps: Floats


def _points(data: bytearray) -> Floats:
    return np.frombuffer(data).reshape(-1, 2)


def tangency_locus(
    start: ArrayLike,
    end: ArrayLike,
    *,
    circle: ArrayLike | None = None,
    line: ArrayLike | None = None,
    reach: float | None = None,
    tolerance: float | None = None,
) -> Locus:
    """The tangency locus of one problem of `solve`.

    A branch keeps to `tolerance` within `reach` of the chord's midpoint, and ends beyond that. By
    default they are 1e-3 and 10 times the distance to the farthest of the ends and the circle.

    >>> locus = arcbend.tangency_locus((-1, 0), (1, 0), circle=(0, 2, 1))
    >>> locus.case, sorted(branch.is_closer for branch in locus.branches), locus.asymptotes.shape
    ('general', [False, True], (4, 2, 2))
    """
    problem = _one_problem("tangency_locus", start, end, circle, line)
    ends = _point("start", start), _point("end", end)
    x, y, third, *last = problem["circle" if line is None else "line"].tolist()
    size = math.dist(*ends) / 2
    if line is None:
        size = max(size, math.dist((x, y), np.mean(ends, axis=0).tolist()) + third)
    status, case, branches, lines, asymptotes, cusps = _core.locus(
        *ends,
        line is None,
        (x, y, third, last[0] if last else 0),
        10 * size if reach is None else _arrays.positive("reach", reach),
        1e-3 * size if tolerance is None else _arrays.positive("tolerance", tolerance),
    )
    _status.check(status, _CAUSES.get(_status.NAMES[status], ""))
    return Locus(
        case,
        [
            Branch(_points(points), (math.degrees(first), math.degrees(final)), bool(is_closer))
            for first, final, is_closer, points in branches
        ],
        _points(lines).reshape(-1, 2, 2),
        _points(asymptotes).reshape(-1, 2, 2),
        _points(cusps),
    )


def _point(name: str, value: ArrayLike) -> tuple[float, float]:
    point = _arrays.rows(name, value, "x, y")
    if point.ndim > 1:
        raise ValueError(f"{name} must be one point, but has the shape {point.shape}")
    return float(point[0]), float(point[1])


def level_set(
    start: ArrayLike,
    end: ArrayLike,
    *,
    length: float | None = None,
    energy: float | None = None,
    tolerance: float | None = None,
    device: DeviceChoice = None,
) -> Floats:
    """The places of the middle control point that give a quadratic this `length` or `energy`.

    The result is a closed polyline of shape (n, 2), which is empty if no curve has that level. It
    strays from the true set by about `tolerance`, which is 1e-3 of the chord by default.

    >>> middles = arcbend.level_set((-1, 0), (1, 0), length=3)
    >>> round(arcbend.length([(-1, 0), middles[7], (1, 0)]), 9)
    3.0
    """
    objective, level = _level(length, energy)
    ends = _point("start", start), _point("end", end)
    status, points = _core.level_set(
        engine_for(device),
        objective,
        *ends,
        level,
        1e-3 * math.dist(*ends) if tolerance is None else _arrays.positive("tolerance", tolerance),
    )
    _status.check(status, _LEVEL_CAUSES.get(_status.NAMES[status], ""))
    return _points(points)
