"""Measures of curves.

`points` has the shape (..., 2|3|4, 2). `weight` makes conics of three points, and broadcasts
against the leading axes. One curve gives a float, and many an array. A curve that holds a NaN or
an infinity gives NaN.

`length`, `energy` and `min_radius` also take Bézier curves in space, and of up to 26 points. Those
have the bounds of `Nurbs`.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TypeAlias, overload

from numpy.typing import ArrayLike

from . import _arrays, _batch, _core
from ._arrays import Floats, Values
from .nurbs import MAX_DEGREE, measure_beziers
from .opencl import DeviceChoice, engine_for
from .segments import Segment, to_rows

Curve: TypeAlias = Sequence[Sequence[float]]

_QUANTITIES = ("length", "energy", "min_radius", "residual")
_LENGTH, _ENERGY, _MIN_RADIUS, _RESIDUAL = range(len(_QUANTITIES))


def _is_beyond_segments(shape: tuple[int, ...]) -> bool:
    if len(shape) < 2 or not 2 <= shape[-2] <= MAX_DEGREE + 1:
        return False
    return shape[-1] == 3 or (shape[-1] == 2 and shape[-2] > 4)


def _measure(
    quantity: int, points: ArrayLike, weight: ArrayLike | None, device: DeviceChoice
) -> Values:
    array = _arrays.floats("points", points)
    if quantity != _RESIDUAL and _is_beyond_segments(array.shape):
        if device is not None:
            raise ValueError("a device takes planar curves of up to 4 points only")
        return _arrays.unwrap(measure_beziers(_QUANTITIES[quantity], array, weight))
    if quantity != _RESIDUAL and array.ndim > 1 and array.shape[-2] > MAX_DEGREE + 1:
        raise ValueError(f"a Bézier curve has {MAX_DEGREE + 1} points at most, not {array.shape}")
    curves = _arrays.curves(array)
    inputs = {"points": curves, "weight": _arrays.weights(weight, curves)}
    out = _batch.run(_QUANTITIES[quantity], 1, inputs, quantity, engine_for(device))
    return _arrays.unwrap(out[..., 0])


@overload
def length(points: Curve, weight: float | None = None, *, device: DeviceChoice = None) -> float: ...
@overload
def length(
    points: ArrayLike, weight: ArrayLike | None = None, *, device: DeviceChoice = None
) -> Floats: ...
def length(
    points: ArrayLike, weight: ArrayLike | None = None, *, device: DeviceChoice = None
) -> Values:
    """The arc length, within 1e-14 relative, or for a quadratic within a proved 2e-15.

    A curve that folds back counts both ways.

    >>> arcbend.length([(0, 0), (3, 4)])
    5.0
    >>> arcbend.length([(1, 0), (1, 1), (0, 1)], weight=[0.5**0.5, 1, 10]).round(4)
    array([1.5708, 1.6232, 1.9243])
    """
    value = _core.measure_one(_LENGTH, points, weight) if device is None else None
    return _measure(_LENGTH, points, weight, device) if value is None else value


@overload
def energy(points: Curve, weight: float | None = None, *, device: DeviceChoice = None) -> float: ...
@overload
def energy(
    points: ArrayLike, weight: ArrayLike | None = None, *, device: DeviceChoice = None
) -> Floats: ...
def energy(
    points: ArrayLike, weight: ArrayLike | None = None, *, device: DeviceChoice = None
) -> Values:
    """Half the integral of squared curvature over arc length, within 1e-12 relative.

    For a quadratic it is within a proved 6e-15. It is infinite at a fold or a cusp, and on a curved
    cubic whose handle lies on its end.

    >>> arcbend.energy([[(0, 0), (1, 0), (2, 0)], [(0, 0), (3, 0), (2, 0)]])
    array([ 0., inf])
    """
    value = _core.measure_one(_ENERGY, points, weight) if device is None else None
    return _measure(_ENERGY, points, weight, device) if value is None else value


def measure_many(
    segments: Iterable[Segment | ArrayLike], *, device: DeviceChoice = None
) -> tuple[Floats, Floats]:
    """The lengths and the energies of finite curves of mixed kinds, each a Segment or its points.

    >>> arcbend.measure_many([[(0, 0), (3, 4)], [(0, 0), (3, 0), (2, 0)]])
    (array([5. , 2.5]), array([ 0., inf]))
    """
    out = _batch.run("measure_many", 2, {"segments": to_rows(segments)}, 0, engine_for(device))
    return out[:, 0].copy(), out[:, 1].copy()


@overload
def min_radius(points: Curve, weight: float | None = None) -> float: ...
@overload
def min_radius(points: ArrayLike, weight: ArrayLike | None = None) -> Floats: ...
def min_radius(points: ArrayLike, weight: ArrayLike | None = None) -> Values:
    """The least radius of curvature, within 1e-9 relative.

    It is infinite on a straight curve, and 0 where the energy is infinite.

    >>> round(arcbend.min_radius([(-1, 1), (0, -1), (1, 1)]), 9)
    0.5
    """
    value = _core.measure_one(_MIN_RADIUS, points, weight)
    return _measure(_MIN_RADIUS, points, weight, None) if value is None else value


@overload
def residual(points: Curve, *, device: DeviceChoice = None) -> float: ...
@overload
def residual(points: ArrayLike, *, device: DeviceChoice = None) -> Floats: ...
def residual(points: ArrayLike, *, device: DeviceChoice = None) -> Values:
    """How far a curve is from an elastica, from 0 to 1 and within 1e-10. Conics have none.

    This is the λ-residual of Brander et al., who grade up to 0.22 as best and up to 0.4 as good.

    >>> round(arcbend.residual([(0, 0), (0, 1), (1, 1), (1, 0)]), 4)
    0.0992
    """
    value = _core.measure_one(_RESIDUAL, points, None) if device is None else None
    return _measure(_RESIDUAL, points, None, device) if value is None else value


def _at_distance(
    operation: str, width: int, points: ArrayLike, distance: ArrayLike, weight: ArrayLike | None
) -> Floats:
    curves = _arrays.curves(points)
    inputs = {
        "points": curves,
        "weight": _arrays.weights(weight, curves),
        "distance": _arrays.numbers("distance", distance),
    }
    return _batch.run(operation, width, inputs)


@overload
def parameter_at(points: Curve, distance: float, weight: float | None = None) -> float: ...
@overload
def parameter_at(
    points: ArrayLike, distance: ArrayLike, weight: ArrayLike | None = None
) -> Floats: ...
def parameter_at(points: ArrayLike, distance: ArrayLike, weight: ArrayLike | None = None) -> Values:
    """The t that lies `distance` along each curve. Outside the curve it is the nearer end's.

    >>> arcbend.parameter_at([(0, 0), (0, 0), (4, 0)], [1, 2.25, 9]).round(12)
    array([0.5 , 0.75, 1.  ])
    """
    return _arrays.unwrap(_at_distance("parameter_at", 1, points, distance, weight)[..., 0])


def point_at(points: ArrayLike, distance: ArrayLike, weight: ArrayLike | None = None) -> Floats:
    """The point that lies `distance` along each curve, on a last axis of 2.

    It is NaN if the curve's length overflows.

    >>> arcbend.point_at([(0, 0), (0, 0), (6, 8)], [5, 10]).round(12)
    array([[3., 4.],
           [6., 8.]])
    """
    return _at_distance("point_at", 2, points, distance, weight)
