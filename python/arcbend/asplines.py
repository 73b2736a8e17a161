"""A-splines, after Bajaj et al.: zero sets of Bernstein polynomials inside a triangle.

A `triangle` has the shape (..., 3, 2): one end, the apex and the other end. A piece's cost is
`stretching` times its length plus `bending` times its energy. The paper's energy has no half, so
its β and γ are stretching = β and bending = 2γ. The "simplified" model is its three-point rule.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from . import _arrays, _batch, _core, _status
from ._arrays import Floats, Values
from ._status import OnError

__all__ = ["Piece", "chain", "cubic_measure", "cubic_point", "minimize", "quadratic"]

Model: TypeAlias = Literal["true", "simplified"]
_MODELS = ("true", "simplified")
_COEFFICIENTS = "b201, b102, b111, b120, b021"
_CAUSES = {
    "invalid": "a triangle is flat or not finite, or a coefficient or a weight is out of range",
    "not_converged": "the cost has no minimum: a piece or a joint runs to the end of its range",
}


@dataclass(frozen=True, eq=False)
class Piece:
    """The quadratic piece b² a₁ a₃ = a₂². For many, each field has their axes in front.

    It is the conic on `points` with this `weight`, which is b / 2. `length` and `energy` are those
    of the model that was asked for.
    """

    points: Floats
    b: Values
    weight: Values
    length: Values
    energy: Values
    status: Values


def _triangles(triangle: ArrayLike) -> dict[str, Floats]:
    return {"triangle": _arrays.curves(triangle, counts=[3])}


def quadratic(
    triangle: ArrayLike, b: ArrayLike, *, model: Model = "true", on_error: OnError = "raise"
) -> Piece:
    """The quadratic piece of this `b`, which is positive, and its measures.

    >>> piece = arcbend.asplines.quadratic([(0, 0), (0.5, 0.75**0.5), (1, 0)], 1)
    >>> round(piece.length, 3), round(2 * piece.energy, 3)
    (1.209, 3.628)
    """
    is_lenient = _status.ignores(on_error)
    inputs = _triangles(triangle) | {"b": _arrays.numbers("b", b)}
    rows = _batch.run("aspline_measure", 3, inputs, _arrays.choose("model", model, _MODELS))
    status = _status.read_statuses(rows, _CAUSES, is_lenient)
    shape = rows.shape[:-1]
    points = np.broadcast_to(inputs["triangle"], (*shape, 6)).reshape(*shape, 3, 2).copy()
    each_b = np.broadcast_to(inputs["b"][..., 0], shape).copy()
    fields = (each_b, each_b / 2, rows[..., 1], rows[..., 2])
    b_values, weight, length, energy = map(_arrays.unwrap, fields)
    return Piece(points, b_values, weight, length, energy, status)


def minimize(
    triangle: ArrayLike,
    *,
    stretching: ArrayLike,
    bending: ArrayLike,
    model: Model = "true",
    on_error: OnError = "raise",
) -> Piece:
    """The quadratic piece of least cost in each triangle.

    >>> best = arcbend.asplines.minimize([(0, 0), (0.6, 1.2), (1, 0)], stretching=1, bending=2)
    >>> round(best.b**2 / 2, 3)
    0.356
    """
    is_lenient = _status.ignores(on_error)
    inputs = _triangles(triangle) | {
        "stretching": _arrays.numbers("stretching", stretching),
        "bending": _arrays.numbers("bending", bending),
    }
    rows = _batch.run("aspline_minimize", 3, inputs, _arrays.choose("model", model, _MODELS))
    status = _status.read_statuses(rows, _CAUSES, is_lenient)
    best = quadratic(triangle, rows[..., 1], model=model, on_error="ignore")
    return Piece(best.points, best.b, best.weight, best.length, best.energy, status)


def chain(
    vertices: ArrayLike,
    *,
    stretching: float,
    bending: float,
    closed: bool = False,
    shared_slider: bool = False,
    model: Model = "true",
) -> Piece:
    """Quadratic pieces whose apexes are a polygon's vertices, at a local minimum of their cost.

    The joints slide along the edges, all by one fraction with `shared_slider`. An open chain ends
    on the first and the last vertex.

    >>> corners = [(0, 0), (7, 0), (6, 5)]
    >>> ring = arcbend.asplines.chain(
    ...     corners, stretching=1, bending=2, closed=True, shared_slider=True, model="simplified"
    ... )
    >>> (ring.b**2 / 2).round(3)
    array([0.189, 0.604, 0.456])
    """
    points = _arrays.rows("vertices", vertices, "x, y")
    if points.ndim != 2 or len(points) < 3:
        raise ValueError(f"vertices must be three points or more, not of shape {points.shape}")
    cost = (
        _arrays.number("stretching", stretching),
        _arrays.number("bending", bending),
        _arrays.choose("model", model, _MODELS),
    )
    status, data = _core.aspline_chain(points, closed, shared_slider, cost)
    _status.check(status, _CAUSES.get(_status.NAMES[status], ""))
    rows = np.frombuffer(data).reshape(-1, 7)
    return quadratic(rows[:, :6].reshape(-1, 3, 2), rows[:, 6], model=model)


def _cubics(triangle: ArrayLike, coefficients: ArrayLike) -> dict[str, Floats]:
    rows = _arrays.rows("coefficients", coefficients, _COEFFICIENTS)
    is_faulty = (rows[..., :2] <= 0).any(axis=-1) | (rows[..., 3:] > 0).any(axis=-1)
    _arrays.refuse(is_faulty, "b201 and b102 must be positive, and b120 and b021 may not be")
    return _triangles(triangle) | {"coefficients": rows}


def cubic_measure(triangle: ArrayLike, coefficients: ArrayLike) -> tuple[Values, Values]:
    """The length and the energy of a cubic piece, given by (b201, b102, b111, b120, b021).

    >>> quarter = [(1, 0), (1, 1), (0, 1)], (2 / 3, 2 / 3, 1 / 3, -1 / 3, -1 / 3)
    >>> [round(measure, 6) for measure in arcbend.asplines.cubic_measure(*quarter)]
    [1.570796, 0.785398]
    """
    rows = _batch.run("aspline_cubic_measure", 3, _cubics(triangle, coefficients))
    _status.read_statuses(rows, _CAUSES, is_lenient=False)
    return _arrays.unwrap(rows[..., 1]), _arrays.unwrap(rows[..., 2])


def cubic_point(triangle: ArrayLike, coefficients: ArrayLike, u: ArrayLike) -> Floats:
    """Where a cubic piece meets the ray from the apex to the share `u` of the base.

    >>> quarter = [(1, 0), (1, 1), (0, 1)], (2 / 3, 2 / 3, 1 / 3, -1 / 3, -1 / 3)
    >>> arcbend.asplines.cubic_point(*quarter, 0.5).round(6)
    array([0.707107, 0.707107])
    """
    inputs = _cubics(triangle, coefficients) | {"u": _arrays.numbers("u", u)}
    return _batch.run("aspline_cubic_point", 2, inputs)
