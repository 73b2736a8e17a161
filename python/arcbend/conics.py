"""Estimates of a conic's length from its chord Lb and its polygon's length Lp, after Kim and Ahn.

`points` has the shape (..., 3, 2), and all arguments broadcast.
"""

from __future__ import annotations

from numpy.typing import ArrayLike

from . import _arrays, _batch
from ._arrays import Values

__all__ = ["linear_estimate", "mu_hat", "mu_star", "power_estimate"]


def _estimate(family: int, points: ArrayLike, weight: ArrayLike, mu: ArrayLike) -> Values:
    curves = _arrays.curves(points, counts=[3])
    inputs = {
        "points": curves,
        "weight": _arrays.weights(_arrays.floats("weight", weight), curves),
        "mu": _arrays.numbers("mu", mu),
    }
    return _arrays.unwrap(_batch.run("conic_estimate", 1, inputs, family)[..., 0])


def linear_estimate(points: ArrayLike, weight: ArrayLike, mu: ArrayLike = 2.0) -> Values:
    """λ(μ) = (μ Lb + w Lp) / (μ + w), for μ ≥ 0. The default is Gravesen's estimate.

    >>> arcbend.conics.linear_estimate([(0, 0), (3, 4), (6, 0)], 2)
    8.0
    """
    _arrays.refuse(_arrays.floats("mu", mu) < 0, "mu must not be negative")
    return _estimate(0, points, weight, mu)


def power_estimate(points: ArrayLike, weight: ArrayLike, mu: ArrayLike = 1.2) -> Values:
    """(μ̂ Lb + w^μ Lp) / (μ̂ + w^μ), which is exact at w = 1. The default is best for short pieces.

    >>> quarter = [(1, 0), (1, 1), (0, 1)]
    >>> exact = arcbend.conics.mu_star(quarter)
    >>> round(2 * arcbend.conics.power_estimate(quarter, 0.5**0.5, exact), 12)
    3.14159265359
    """
    return _estimate(1, points, weight, mu)


def _exponent(which: int, points: ArrayLike) -> Values:
    inputs = {"points": _arrays.curves(points, counts=[3])}
    return _arrays.unwrap(_batch.run("conic_exponent", 1, inputs, which)[..., 0])


def mu_hat(points: ArrayLike) -> Values:
    """The μ that makes the linear estimate exact at w = 1.

    >>> round(arcbend.conics.mu_hat([(-1, 0), (0, 2), (1, 0)]), 3)
    1.581
    """
    return _exponent(0, points)


def mu_star(points: ArrayLike) -> Values:
    """The μ that makes the power estimate exact on circular arcs. Near the chord it is negative.

    >>> round(arcbend.conics.mu_star([(-1, 0), (0, 2), (1, 0)]), 3)
    1.213
    """
    return _exponent(1, points)
