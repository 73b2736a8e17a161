"""The shortest or least bent curve through points and round obstacles."""

from __future__ import annotations

import warnings
from collections.abc import Iterable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from . import _arrays, _core, _status, segments
from ._arrays import Floats
from .drawings import Contour, Drawing, Shape, segment_rows
from .strokes import Stroke
from .tangency import OBJECTIVES, Objective

_Avoided: TypeAlias = Stroke | Contour | Shape | Drawing

_MOST_VIAS = 998
_MOST_PIECES = 20_000


class Route(Stroke):
    """The stroke that `route` found."""

    _findings: dict[str, Any]

    @property
    def cost(self) -> float:
        """What was minimised."""
        return float(self._findings["cost"])

    @property
    def cost_error(self) -> float:
        """An estimate of how far the cost is above its local minimum, as a share of the cost.

        It is infinite if there is none, as for a route that version 0.2 or earlier pickled.
        """
        return float(self._findings.get("cost_error", np.inf))

    @property
    def within_tolerance(self) -> bool:
        """Whether `cost_error` is within the tolerance that was asked for."""
        return bool(self._findings.get("within_tolerance", False))

    @property
    def clearance(self) -> float:
        """The least distance from any obstacle, or infinity if there is none."""
        return float(self._findings["clearance"])

    @property
    def contacts(self) -> Floats:
        """Where it is as near to an obstacle as it may be: a point for each segment that is."""
        return np.array(self._findings["contacts"], dtype=np.float64).reshape(-1, 2)

    def __getstate__(self) -> dict[str, Any]:
        return super().__getstate__() | {"findings": self._findings}

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self._findings = state["findings"]


def _stop(name: str, value: ArrayLike) -> list[float]:
    stop = _arrays.floats(name, value)
    if stop.shape not in [(2,), (3,)]:
        raise ValueError(f"{name} must be (x, y) or (x, y, degrees), not of shape {stop.shape}")
    if not np.isfinite(stop).all():
        raise ValueError(f"{name} must be finite, not {stop.tolist()}")
    return [*stop, np.nan][:3]


def _stops(start: ArrayLike, via: Iterable[ArrayLike], end: ArrayLike) -> Floats:
    vias = [_stop(f"via[{index}]", stop) for index, stop in enumerate(via)]
    if len(vias) > _MOST_VIAS:
        raise ValueError(f"a route has at most {_MOST_VIAS} vias, not {len(vias)}")
    return np.array([_stop("start", start), *vias, _stop("end", end)])


def _obstacles(name: str, value: ArrayLike, columns: str) -> Floats:
    width = columns.count(",") + 1
    array = _arrays.floats(name, value)
    if array.size:
        _arrays.rows(f"each of {name}", array, columns)
    array = array.reshape(-1, width)
    _arrays.refuse(~np.isfinite(array).all(axis=1), f"{name} must be finite")
    return array


def _avoided(avoid: _Avoided | Iterable[_Avoided]) -> Floats:
    rows = [np.empty((0, segments.ROW_WIDTH))]
    for item in [avoid] if isinstance(avoid, _Avoided) else avoid:
        if not isinstance(item, _Avoided):
            raise TypeError(f"avoid must hold strokes or drawings, not {type(item).__name__}")
        rows.extend(segment_rows(item))
    return np.concatenate(rows)


def _settings(clearance: float, **optional: float | None) -> Floats:
    """They must come in the order of ab_route_setting, where 0 stands for the default."""
    if not 0 <= _arrays.number("clearance", clearance) < np.inf:
        raise ValueError(f"clearance must be finite and not negative, not {clearance}")
    values = {
        name: 0.0 if value is None else _arrays.positive(name, value)
        for name, value in optional.items()
    }
    if not (values["pieces"].is_integer() and values["pieces"] <= _MOST_PIECES):
        raise ValueError(f"pieces must be a whole number up to {_MOST_PIECES}")
    if not 1e-8 <= values["tolerance"] <= 0.1:
        raise ValueError("tolerance must be from 1e-8 to 0.1")
    return np.array([clearance, *values.values()], dtype=np.float64)


def route(
    start: ArrayLike,
    end: ArrayLike,
    *,
    via: Iterable[ArrayLike] = (),
    circles: ArrayLike = (),
    lines: ArrayLike = (),
    avoid: _Avoided | Iterable[_Avoided] = (),
    clearance: float = 0.0,
    minimize: Objective = "energy",
    tension: float | None = None,
    length: float | None = None,
    min_radius: float | None = None,
    pieces: int | None = None,
    tolerance: float = 1e-4,
) -> Route:
    """The least bent or shortest stroke from `start` through each of `via` to `end`.

    Each stop is (x, y), or (x, y, degrees) to fix the direction of travel there. The route keeps
    `clearance` away from `circles` (x, y, radius), from the strokes, shapes or drawings in `avoid`,
    and from `lines` (x0, y0, x1, y1), which are endless and which it may not cross.

    The least bent route minimises energy + `tension` * length, or the energy at a fixed `length`.
    Without either, the tension is 2 / d², for the shortest route's length d. It is made of
    `pieces` cubics, or of as many as bring the cost within `tolerance`. It is the best local
    minimum that was found. Where only lines and arcs reach it, as at `min_radius`, it is made of
    those. A RuntimeWarning says if its cost is not known to be within the tolerance.

    The shortest route is made of lines and arcs, and takes directions only with `min_radius`. It
    is the global minimum, unless that radius and an obstacle both hold it back.

    InfeasibleError says that there is certainly no route, and NotConvergedError that the search
    found none.

    >>> bend = arcbend.route((1, 0, 90), (0, 1, 180), tension=0.5)
    >>> round(bend.length, 2), round(bend.min_radius, 1)
    (1.57, 1.0)
    """
    discs = _obstacles("circles", circles, "x, y, radius")
    _arrays.refuse(discs[:, 2] <= 0, "a circle's radius must be positive")
    walls = _obstacles("lines", lines, "x0, y0, x1, y1")
    _arrays.refuse((walls[:, :2] == walls[:, 2:]).all(axis=1), "a line needs two distinct points")
    settings = _settings(
        clearance,
        tension=tension,
        length=length,
        min_radius=min_radius,
        pieces=pieces,
        tolerance=tolerance,
    )
    objective = _arrays.choose("minimize", minimize, OBJECTIVES)
    status, cause, rows, cost, least_gap, contacts, error, is_close = _core.route(
        objective, _stops(start, via, end), discs, walls, _avoided(avoid), settings
    )
    _status.check(status, cause)
    found = Route.__new__(Route)
    found._adopt(segments.from_bytes(rows))
    touched = np.frombuffer(contacts).tolist()
    found._findings = {
        "cost": cost,
        "clearance": least_gap,
        "contacts": touched,
        "cost_error": error,
        "within_tolerance": is_close,
    }
    if not is_close:
        message = "the route's cost is not known to be within the tolerance"
        warnings.warn(f"{message}; its estimated error is {error:.1e}", RuntimeWarning, 2)
    return found
