"""Cubics and elastica, after Brander et al. An elastica is the shape of a bent, springy rod."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from . import _arrays, _batch, _core, _status, measures
from ._arrays import Floats, Values
from ._status import OnError

# In the orders of ab_projection and ab_fit_goal.
_METHODS = ("feedback", "geometric", "direct", "published", "demo")
_GOALS = ("guess", "l2", "h1")

_PROJECTION_CAUSES = {
    "invalid": "the cubic's ends are equal, or a number is not finite",
    "infeasible": "the end angles are outside the constraints of the geometric method",
    "not_converged": "the handles did not reach the paper's zone, or cannot be held in doubles",
}
_SPLINE_CAUSES = {
    "invalid": "each cubic must be finite, start on the last one's end and in its direction, and "
    "have its ends and its handles apart"
}
_FIT_CAUSES = {
    "invalid": "the cubic is a single point, or a number is not finite",
    "not_converged": "the fit did not converge",
}


@dataclass(frozen=True, eq=False)
class Projection:
    """A cubic with new handles. For many cubics, each field has their axes in front."""

    points: Floats
    residual_before: Values
    residual: Values
    status: Values


def project(
    points: ArrayLike,
    method: Literal["feedback", "geometric", "direct", "published", "demo"] = "feedback",
    *,
    threshold: ArrayLike = 0.0,
    on_error: OnError = "raise",
) -> Projection:
    """Slides each cubic's handles along its end tangents until it is close to an elastica.

    The search stops once the residual is at most `threshold`. "feedback" and the slower, better
    "direct" never make a curve worse. The other methods are the paper's own.

    >>> fair = arcbend.project([(0, 0), (1.5, 1), (-0.5, 1), (1, 0)])
    >>> round(fair.residual_before, 3), round(fair.residual, 3)
    (0.449, 0.0)
    """
    is_lenient = _status.ignores(on_error)
    cubics = _arrays.curves(points, counts=[4])
    thresholds = _arrays.floats("threshold", threshold)
    _arrays.refuse(~((thresholds >= 0) & (thresholds <= 1)), "threshold must be from 0 to 1")
    inputs = {"points": cubics, "threshold": thresholds[..., np.newaxis]}
    rows = _batch.run("project", 9, inputs, _arrays.choose("method", method, _METHODS))
    status = _status.read_statuses(rows, _PROJECTION_CAUSES, is_lenient)
    after = rows[..., 1:].reshape(*rows.shape[:-1], 4, 2)
    before = np.broadcast_to(cubics.reshape(*cubics.shape[:-1], 4, 2), after.shape)
    return Projection(after, measures.residual(before), measures.residual(after), status)


def project_spline(points: ArrayLike) -> Projection:
    """Makes a smooth spline of cubics, of shape (n, 4, 2), C¹ and close to elastica.

    The knots and the directions there stay. The two handles at a knot get one length, and those
    lengths minimise the sum of the squared residuals. A closed spline stays closed and smooth.

    >>> wave = [[(0, 0), (0, 1), (0.8, 1), (1, 1)], [(1, 1), (2, 1), (2, 1.2), (2, 2)]]
    >>> fair = arcbend.project_spline(wave)
    >>> fair.residual_before.round(2), fair.residual.round(2)
    (array([0.05, 0.33]), array([0., 0.]))
    """
    cubics = _arrays.curves(points, counts=[4])
    if cubics.ndim != 2:
        raise ValueError(f"points must have the shape (n, 4, 2), not {np.shape(points)}")
    before = cubics.reshape(-1, 4, 2)
    after = before.copy()
    status = _core.project_spline(after)
    _status.check(status, _SPLINE_CAUSES.get(_status.NAMES[status], ""))
    return Projection(after, measures.residual(before), measures.residual(after), "ok")


@dataclass(frozen=True, eq=False)
class Fit:
    """The elastica origin + scale · exp(i rotation) · ξ_k(start + span · tau), for tau in [0, 1].

    ξ_k is the unit-speed elastica of modulus k, and `rotation` is in radians. Many sets of
    parameters give one curve, so compare points or `k`. `l2` is the root mean square distance from
    the cubic, over the cubic's length. `h1` also counts the difference of the tangent angles.
    """

    k: Values
    start: Values
    span: Values
    scale: Values
    rotation: Values
    origin: Floats
    l2: Values
    h1: Values
    status: Values

    def point_at(self, tau: ArrayLike) -> Floats:
        """The point at this share of the length, which broadcasts against the fits."""
        parameters = [self.k, self.start, self.span, self.scale, self.rotation]
        curves = np.concatenate([np.stack(parameters, axis=-1), self.origin], axis=-1)
        inputs = {"fit": _arrays.floats("fit", curves), "tau": _arrays.numbers("tau", tau)}
        return _batch.run("elastica_point", 2, inputs)


def fit(
    points: ArrayLike, goal: Literal["l2", "h1", "guess"] = "l2", *, on_error: OnError = "raise"
) -> Fit:
    """The elastica nearest to each cubic, by the distance `goal`. The minimum is local.

    With `on_error="ignore"`, a fit that did not converge gives the best curve that it reached.

    >>> rod = arcbend.fit([(0, 0), (0, 0.75), (1, 0.75), (1, 0)])
    >>> rod.l2 < 1e-3, rod.point_at(0.5).round(2)
    (True, array([0.5 , 0.56]))
    """
    is_lenient = _status.ignores(on_error)
    inputs = {"points": _arrays.curves(points, counts=[4])}
    rows = _batch.run("fit", 10, inputs, _arrays.choose("goal", goal, _GOALS))
    status = _status.read_statuses(rows, _FIT_CAUSES, is_lenient)
    k, start, span, scale, rotation, l2, h1 = (
        _arrays.unwrap(rows[..., column]) for column in (1, 2, 3, 4, 5, 8, 9)
    )
    return Fit(k, start, span, scale, rotation, rows[..., 6:8], l2, h1, status)
