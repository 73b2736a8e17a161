"""Splitting, bounding, moving and reversing curves. `points` and `weight` are as for `length`."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import _arrays, _batch
from ._arrays import Floats, Values
from .segments import ROW_WIDTH


class Parts(NamedTuple):
    """The control points before and after a split, and their weights if the curves are conics."""

    before: Floats
    after: Floats
    before_weight: Values
    after_weight: Values


def _run(
    operation: str, width: int, curves: Floats, weight: ArrayLike | None, **more: Floats
) -> Floats:
    inputs = {"points": curves, "weight": _arrays.weights(weight, curves), **more}
    return _batch.run(operation, width, inputs)


def _points_of(rows: Floats, curves: Floats) -> Floats:
    size = curves.shape[-1]
    return rows[..., 2 : 2 + size].reshape(*rows.shape[:-1], size // 2, 2).copy()


def split(points: ArrayLike, t: ArrayLike, weight: ArrayLike | None = None) -> Parts:
    """The parts before and after t, each with its own parameter from 0 to 1.

    >>> arcbend.split([(0, 0), (2, 4), (4, 0)], 0.5).before.tolist()
    [[0.0, 0.0], [1.0, 2.0], [2.0, 2.0]]
    """
    curves = _arrays.curves(points)
    places = _arrays.numbers("t", t)
    _arrays.refuse((places[..., 0] < 0) | (places[..., 0] > 1), "t must be from 0 to 1")
    out = _run("split", 2 * ROW_WIDTH, curves, weight, t=places)
    before, after = out[..., :ROW_WIDTH], out[..., ROW_WIDTH:]
    weights = [None if weight is None else _arrays.unwrap(p[..., 1]) for p in (before, after)]
    return Parts(_points_of(before, curves), _points_of(after, curves), *weights)


def bounds(points: ArrayLike, weight: ArrayLike | None = None) -> Floats:
    """The least box round each curve, as its lowest and its highest corner: (..., 2, 2).

    >>> arcbend.bounds([(0, 0), (2, 4), (4, 0)]).tolist()
    [[0.0, 0.0], [4.0, 2.0]]
    """
    out = _run("bounds", 4, _arrays.curves(points), weight)
    return out.reshape(*out.shape[:-1], 2, 2)


def transform(points: ArrayLike, matrix: ArrayLike) -> Floats:
    """Maps each control point p to matrix @ (p.x, p.y, 1). A conic keeps its weight.

    `matrix` has the shape (..., 2, 3), or (..., 3, 3) with a last row of 0, 0, 1. Unlike a plain
    product, this never lets rounding bend a straight curve.

    >>> arcbend.transform([(0, 0), (1, 0)], [[0, -1, 5], [1, 0, 0]]).tolist()
    [[5.0, 0.0], [5.0, 1.0]]
    """
    curves = _arrays.curves(points)
    maps = _arrays.floats("matrix", matrix)
    if maps.shape[-2:] not in ((2, 3), (3, 3)):
        raise ValueError(f"matrix must have the shape (..., 2|3, 3), not {maps.shape}")
    is_projective = np.any(maps[..., 2:, :] != (0, 0, 1), axis=(-2, -1))
    _arrays.refuse(is_projective, "the last row of matrix must be 0, 0, 1")
    rows = np.ascontiguousarray(maps[..., :2, :]).reshape(*maps.shape[:-2], 6)
    return _points_of(_run("transform", ROW_WIDTH, curves, None, matrix=rows), curves)


def reverse(points: ArrayLike) -> Floats:
    """Each curve from its end to its start. A conic keeps its weight.

    >>> arcbend.reverse([(0, 0), (1, 2)]).tolist()
    [[1.0, 2.0], [0.0, 0.0]]
    """
    curves = _arrays.curves(points)
    return curves.reshape(*curves.shape[:-1], curves.shape[-1] // 2, 2)[..., ::-1, :].copy()
