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
_MOST_NAMES = 30
_LARGEST_GAP = 1e-3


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

    @property
    def follows_start(self) -> bool:
        """Whether it came from the stroke that `start=` gave, and not from a fresh search."""
        return bool(self._findings.get("follows_start", False))

    @property
    def crossings(self) -> int | None:
        """How often it crosses itself. None for a route that version 0.4 or earlier pickled."""
        count = self._findings.get("crossings")
        return None if count is None else int(count)

    @property
    def forces(self) -> Floats:
        """The least cost's derivatives by x and y: a row for the start and a row for the end.

        They are what the clamps exert on a strip with a bending stiffness of 1, or NaN if unknown.
        """
        return self._loads()[:, :2]

    @property
    def moments(self) -> Floats:
        """The same by the two angles, in radians."""
        return self._loads()[:, 2]

    def _loads(self) -> Floats:
        if "loads" not in self._findings:
            raise ValueError("a route has forces and moments only with details=True")
        return np.array(self._findings["loads"], dtype=np.float64).reshape(2, 3)

    def __getstate__(self) -> dict[str, Any]:
        return super().__getstate__() | {"findings": self._findings}

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self._findings = state["findings"]


def _stop(name: str, value: ArrayLike) -> list[float]:
    stop = _arrays.floats(name, value)
    if stop.shape not in [(2,), (3,), (4,)]:
        forms = "(x, y) or (x, y, degrees) or (x, y, degrees, curvature)"
        raise ValueError(f"{name} must be {forms}, not of shape {stop.shape}")
    if not np.isfinite(stop).all():
        raise ValueError(f"{name} must be finite, not {stop.tolist()}")
    return [*stop, np.nan, np.nan][:4]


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


def _avoided(avoid: _Avoided | Iterable[_Avoided]) -> list[tuple[str, Floats]]:
    """The rows of each stroke, with a name for messages."""
    named: list[tuple[str, Floats]] = []
    for index, item in enumerate([avoid] if isinstance(avoid, _Avoided) else avoid):
        if not isinstance(item, _Avoided):
            raise TypeError(f"avoid must hold strokes or drawings, not {type(item).__name__}")
        name = "avoid" if item is avoid else f"avoid[{index}]"
        parts: dict[str, _Avoided] = {name: item}
        if isinstance(item, Drawing):
            parts = {f"{name}.shapes[{number}]": shape for number, shape in enumerate(item.shapes)}
        for label, part in parts.items():
            layer = f" (layer {part.layer})" if isinstance(part, Shape) and part.layer else ""
            named.extend((label + layer, rows) for rows in segment_rows(part))
    return named


def _joined(rows: Iterable[Floats]) -> Floats:
    return np.concatenate([np.empty((0, segments.ROW_WIDTH)), *rows])


def _earlier(start: _Avoided | None) -> Floats:
    if isinstance(start, Drawing | Shape):
        shapes = start.shapes if isinstance(start, Drawing) else [start]
        layered = [shape for shape in shapes if (shape.layer or "").lower() == "route"]
        rows = _joined(part for shape in layered or shapes for part in segment_rows(shape))
    else:
        rows = _joined([] if start is None else segment_rows(start))
    if start is not None and not 0 < len(rows) <= _MOST_PIECES + 2:
        raise ValueError(f"start must have from 1 to {_MOST_PIECES + 2} segments, not {len(rows)}")
    if start is not None:
        _check_joined(rows)
    return rows


def _check_joined(rows: Floats) -> None:
    """A file may have been saved with few digits, so a small share of the size is no gap."""
    points = rows[:, 2:].reshape(-1, 4, 2)
    ends = points[np.arange(len(rows)), rows[:, 0].astype(np.intp) - 1]
    gaps = np.hypot(*(points[1:, 0] - ends[:-1]).T)
    if (gaps > _LARGEST_GAP * np.hypot(*(ends - points[:, 0]).T).sum()).any():
        raise ValueError("start holds more than one stroke; put it alone on a layer called route")


def _blocker_names(
    blockers: list[tuple[bool, int]], circles: int, avoided: list[tuple[str, Floats]]
) -> str:
    ends = np.cumsum([len(rows) for _, rows in avoided])
    names: dict[str, None] = {}
    for is_segment, index in blockers:
        if is_segment:
            names[avoided[int(np.searchsorted(ends, index, "right"))][0]] = None
        else:
            names[f"circles[{index}]" if index < circles else f"lines[{index - circles}]"] = None
    more = f", and {len(names) - _MOST_NAMES} more" if len(names) > _MOST_NAMES else ""
    return f"; it is blocked by {', '.join(list(names)[:_MOST_NAMES])}{more}" if names else ""


def _warn_of(found: Route, is_cable: bool, has_start: bool) -> None:
    messages = []
    if not found.within_tolerance:
        message = "the route's cost is not known to be within the tolerance"
        messages.append(f"{message}; its estimated error is {found.cost_error:.1e}")
    if is_cable and found.crossings:
        messages.append("the cable crosses itself, which a flat strip cannot")
    if has_start and not found.follows_start:
        messages.append("the shape of start led to no route, so this one is from a fresh search")
    for message in messages:
        warnings.warn(message, RuntimeWarning, 3)


def _sort_arguments(
    ends: tuple[ArrayLike, ...], start: ArrayLike | _Avoided | None, end: ArrayLike | None
) -> tuple[ArrayLike, ArrayLike, _Avoided | None]:
    """The two ends and the earlier route, since `start=` may be a stop or a stroke."""
    earlier = start if isinstance(start, _Avoided) else None
    first = [] if start is None or isinstance(start, _Avoided) else [start]
    stops = [*first, *ends, *([] if end is None else [end])]
    if len(stops) != 2 or (first and ends):
        raise TypeError("route() takes one start and one end; a further start= must be a stroke")
    return stops[0], stops[1], earlier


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
    *ends: ArrayLike,
    start: ArrayLike | _Avoided | None = None,
    end: ArrayLike | None = None,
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
    lead: float = 0.0,
    sharpness: float | None = None,
    time_limit: float | None = None,
    details: bool = False,
) -> Route:
    """The least bent or shortest stroke between two ends, through each of `via`.

    The ends are the first two arguments, or `start=` and `end=`.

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

    Each end with a direction gets a straight piece of length `lead`, which may cross the clearance
    and the wall that the end sits on. With `sharpness`, the curvature changes by at most that much
    in a unit of length, and a stop may be (x, y, degrees, curvature).

    `start=` may instead be an earlier route, or any stroke. The search then descends from that
    shape, and so stays on its branch. After `time_limit` seconds it gives the best route so far.
    `details=True` also finds the `forces` and `moments` on the ends, which takes more time.

    InfeasibleError says that there is certainly no route, and names what blocks it.
    NotConvergedError says that the search found none, and what its nearest attempt missed.

    >>> bend = arcbend.route((1, 0, 90), (0, 1, 180), tension=0.5)
    >>> round(bend.length, 2), round(bend.min_radius, 1)
    (1.57, 1.0)
    """
    first, last, earlier = _sort_arguments(ends, start, end)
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
        time_limit=time_limit,
        lead=None if _arrays.number("lead", lead) == 0 else lead,
        sharpness=sharpness,
        loads=1.0 if details else None,
    )
    objective = _arrays.choose("minimize", minimize, OBJECTIVES)
    stops = _stops(first, via, last)
    avoided = _avoided(avoid)
    strokes = _joined(rows for _, rows in avoided)
    status, cause, rows, contacts, blockers, findings = _core.route(
        objective, stops, discs, walls, strokes, _earlier(earlier), settings
    )
    _status.check(status, cause + _blocker_names(blockers, len(discs), avoided))
    if not details:
        del findings["loads"]
    found = Route.__new__(Route)
    found._adopt(segments.from_bytes(rows))
    found._findings = findings | {"contacts": np.frombuffer(contacts).tolist()}
    _warn_of(found, length is not None, earlier is not None)
    return found
