"""B-splines and NURBS, in the plane and in space."""

from __future__ import annotations

import functools
import math
import operator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays, _core, _sampling, _status
from ._arrays import Floats
from .errors import NotConvergedError
from .strokes import Stroke, stroke_of_rows

MAX_DEGREE = 25

# The layout of ab_nurbs_place.
_PLACE = np.dtype(
    [
        ("span", np.intp),
        ("u", np.float64),
        ("distance", np.float64),
        ("point", np.float64, 3),
        ("tangent", np.float64, 3),
        ("curvature", np.float64),
    ],
    align=True,
)


@dataclass(frozen=True, eq=False)
class NurbsSamples:
    """Places on a spline. Each field has an entry for each place.

    `tangent` has unit length. In the plane `curvature` is positive for a turn from the x axis
    towards the y axis, and in space it has no sign. `u` is the parameter, which lies from
    `knots[span]` to `knots[span + 1]`.
    """

    distance: Floats
    point: Floats
    tangent: Floats
    curvature: Floats
    span: NDArray[np.intp]
    u: Floats

    def __len__(self) -> int:
        return len(self.distance)


def _points(value: ArrayLike) -> Floats:
    array = _arrays.floats("points", value)
    if array.ndim != 2 or array.shape[1] not in (2, 3):
        raise ValueError(f"points must have the shape (count, 2|3), not {array.shape}")
    return array


def _optional(name: str, value: ArrayLike | None, count: int, reason: str) -> Floats:
    if value is None:
        return _arrays.ABSENT
    array = _arrays.floats(name, value)
    if array.shape != (count,):
        raise ValueError(f"{name} must be {count} numbers, {reason}, not of shape {array.shape}")
    return array


def _tangent(name: str, value: ArrayLike | None, dimension: int) -> Floats:
    array = _optional(name, value, dimension, "like a point")
    if array.size and not (np.isfinite(array).all() and array.any()):
        raise ValueError(f"{name} must be finite, and not zero")
    return array


class Nurbs:
    """A B-spline of degree 1 to 25, with or without weights. It never changes.

    There are `len(points) + degree + 1` knots, and the curve runs from `knots[degree]` to
    `knots[len(points)]`. Without knots it is clamped, and they are even from 0 to 1.

    >>> curve = arcbend.Nurbs([(0, 0, 0), (1, 0, 0), (1, 1, 0), (1, 1, 1), (2, 1, 1)])
    >>> curve
    <Nurbs of degree 3 on 5 points in space, length 3.00148>
    >>> curve.sample(count=2).point
    array([[0., 0., 0.],
           [2., 1., 1.]])
    """

    def __init__(
        self,
        points: ArrayLike,
        degree: int = 3,
        knots: ArrayLike | None = None,
        weights: ArrayLike | None = None,
    ) -> None:
        array = _points(points)
        count, dimension = array.shape
        degree = operator.index(degree)
        if not 1 <= degree <= MAX_DEGREE:
            raise ValueError(f"degree must be from 1 to {MAX_DEGREE}, not {degree}")
        if count <= degree:
            raise ValueError(f"degree {degree} needs at least {degree + 1} points, not {count}")
        made = _core.nurbs_new(
            dimension,
            degree,
            array,
            _optional("weights", weights, count, "one for each point"),
            _optional("knots", knots, count + degree + 1, "which is points + degree + 1"),
        )
        self._adopt(dimension, degree, *made)

    def _adopt(
        self,
        dimension: int,
        degree: int,
        status: int,
        handle: object,
        cause: str,
        array: str,
        index: int,
    ) -> None:
        _status.check(status, f"{array}[{index}]: {cause}" if array else cause)
        self._handle = handle
        self._dimension = dimension
        self._degree = degree

    @staticmethod
    def through(
        points: ArrayLike,
        start_tangent: ArrayLike | None = None,
        end_tangent: ArrayLike | None = None,
    ) -> Nurbs:
        """The cubic through the points, as CAD programs read fit points.

        Its knots are the distances along their polyline. An end with a tangent leaves along it at
        unit speed, and one without has no curvature.

        >>> arcbend.Nurbs.through([(0, 0), (3, 4), (6, 0)]).knots
        array([ 0.,  0.,  0.,  0.,  5., 10., 10., 10., 10.])
        """
        array = _points(points)
        _arrays.refuse(~np.isfinite(array).all(axis=1), "a point is not finite")
        if not (array != array[:1]).any():
            raise ValueError("a curve through points needs two that differ")
        dimension = array.shape[1]
        start = _tangent("start_tangent", start_tangent, dimension)
        end = _tangent("end_tangent", end_tangent, dimension)
        status, handle, *_ = _core.nurbs_through(dimension, array, start, end)
        curve = Nurbs.__new__(Nurbs)
        curve._adopt(
            dimension, 3, status, handle, "the curve through these points overflows", "", 0
        )
        return curve

    @staticmethod
    def from_scipy(spline: Any) -> Nurbs:
        """From a `BSpline` with values in the plane or in space, or a tck as `splprep` gives it."""
        if hasattr(spline, "tck"):
            knots, points, degree = spline.tck
        elif isinstance(spline, tuple | list) and len(spline) == 3:
            knots, points, degree = spline
            # splprep has a row for each coordinate, and BSpline.tck one for each point.
            count = len(knots) - degree - 1
            shape = np.shape(points)
            is_by_point = len(shape) == 2 and shape[0] >= count and shape[1] in (2, 3)
            points = np.transpose(points) if isinstance(points, list) or not is_by_point else points
        else:
            raise TypeError(f"expected a BSpline or its (t, c, k), not {type(spline).__name__}")
        # FITPACK pads the coefficients to the number of knots.
        return Nurbs(_points(points)[: len(knots) - degree - 1], degree, knots)

    def to_scipy(self) -> Any:
        """A `scipy.interpolate.BSpline`, which cannot hold weights that differ."""
        from scipy.interpolate import BSpline

        if self.weights is not None and np.ptp(self.weights) > 0:
            raise ValueError("scipy's BSpline has no weights, and this curve's differ")
        return BSpline(self.knots.copy(), self.points.copy(), self.degree)

    def to_strokes(self, tolerance: float) -> list[Stroke]:
        """Planar segments within `tolerance` of the curve as seen from above, cut at each gap."""
        status, strokes = _core.nurbs_strokes(
            self._handle, _arrays.positive("tolerance", tolerance)
        )
        _status.check(status)
        return [stroke_of_rows(rows) for rows in strokes]

    @functools.cached_property
    def _numbers(self) -> list[Floats]:
        return [np.frombuffer(data) for data in _core.nurbs_arrays(self._handle)]

    @property
    def points(self) -> Floats:
        return self._numbers[0].reshape(-1, self._dimension)

    @property
    def weights(self) -> Floats | None:
        return self._numbers[1] if self._numbers[1].size else None

    @property
    def knots(self) -> Floats:
        return self._numbers[2]

    @property
    def degree(self) -> int:
        return self._degree

    def _measure(self, name: str) -> float:
        value = _core.nurbs_measure(self._handle, name)
        if math.isnan(value):
            raise NotConvergedError(f"the {name} needs more memory or precision than there is")
        return value

    @property
    def length(self) -> float:
        """Within 1e-14 relative. A gap at a knot adds nothing."""
        return self._measure("length")

    @functools.cached_property
    def energy(self) -> float:
        """Half the integral of squared curvature, within 1e-11 relative. Corners add nothing."""
        return self._measure("energy")

    @functools.cached_property
    def min_radius(self) -> float:
        """Within 1e-9 relative. A corner does not count: see `max_corner`."""
        return self._measure("min_radius")

    @functools.cached_property
    def max_corner(self) -> float:
        """The largest turn of the tangent at a knot, in degrees."""
        return self._measure("max_corner")

    def _gradient(self, of_energy: bool) -> Floats:
        gradient = np.empty(self.points.shape)
        _status.check(
            _core.nurbs_gradient(self._handle, of_energy, gradient), "the gradient overflows"
        )
        return gradient

    def length_gradient(self) -> Floats:
        """The derivative by each coordinate of `points`.

        >>> arcbend.Nurbs([(0, 0), (3, 4)], degree=1).length_gradient().round(12)
        array([[-0.6, -0.8],
               [ 0.6,  0.8]])
        """
        return self._gradient(of_energy=False)

    def energy_gradient(self) -> Floats:
        """The derivative by each coordinate of `points`. NaN if a curved span comes to a stop."""
        return self._gradient(of_energy=True)

    def sample(
        self,
        distances: ArrayLike | None = None,
        *,
        step: float | None = None,
        count: int | None = None,
    ) -> NurbsSamples:
        """The places at `distances`, at each multiple of `step`, or `count` from end to end.

        They are right to 1e-12 of the length. A distance outside the curve gives the nearer end.
        """
        wanted = _sampling.choose_distances(self.length, distances, step, count)
        places = _sampling.find_places(_core.nurbs_sample, self._handle, wanted, _PLACE)
        fields = {name: places[name].copy() for name in ("distance", "curvature", "span", "u")}
        vectors = {
            name: places[name][..., : self._dimension].copy() for name in ("point", "tangent")
        }
        return NurbsSamples(**fields, **vectors)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Nurbs):
            return NotImplemented
        are_alike = (self._dimension, self._degree) == (other._dimension, other._degree)
        return are_alike and all(map(np.array_equal, self._numbers, other._numbers))

    def __hash__(self) -> int:
        return hash((self._degree, *self.points.flat))

    def __reduce__(self) -> tuple[type[Nurbs], tuple[Any, ...]]:
        """Plain lists, which every version of numpy can read."""
        weights = None if self.weights is None else self.weights.tolist()
        return Nurbs, (self.points.tolist(), self._degree, self.knots.tolist(), weights)

    def __repr__(self) -> str:
        where = "space" if self._dimension == 3 else "the plane"
        return (
            f"<Nurbs of degree {self._degree} on {len(self.points)} points in {where}, "
            f"length {self.length:.6g}>"
        )


def measure_beziers(name: str, points: Floats, weight: ArrayLike | None) -> Floats:
    """For curves that are no segments: those in space, and those of more than four points."""
    count = points.shape[-2]
    if weight is not None and count != 3:
        raise ValueError(f"a weight goes with 3 points, not {count}")
    middles = _arrays.weights(1.0 if weight is None else weight, np.empty(6))[..., 0]
    shape = np.broadcast_shapes(points.shape[:-2], middles.shape)
    curves = np.broadcast_to(points, shape + points.shape[-2:])
    middles = np.broadcast_to(middles, shape)
    values = np.full(shape, np.nan)
    for index in np.ndindex(shape):
        if np.isfinite(curves[index]).all() and np.isfinite(middles[index]):
            weights = None if weight is None else np.array([1, middles[index], 1])
            values[index] = Nurbs(curves[index], count - 1, None, weights)._measure(name)
    return values
