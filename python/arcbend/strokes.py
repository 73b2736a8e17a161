"""Strokes, which are segments end to end."""

from __future__ import annotations

import functools
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core, _matplotlib, _sampling, _status
from . import segments as _segments
from ._arrays import Floats
from .segments import Segment

if TYPE_CHECKING:
    from matplotlib.path import Path

# The layout of ab_place.
_PLACE = np.dtype(
    [
        ("segment", np.intp),
        ("t", np.float64),
        ("distance", np.float64),
        ("point", np.float64, 2),
        ("tangent", np.float64, 2),
        ("curvature", np.float64),
    ],
    align=True,
)


@dataclass(frozen=True, eq=False)
class Samples:
    """Places on a stroke. Each field has an entry for each place.

    `tangent` has unit length, and `curvature` is positive for a turn from the x axis towards the
    y axis. `segment` is an index into the stroke's segments, and `t` the parameter on that one.
    """

    distance: Floats
    point: Floats
    tangent: Floats
    curvature: Floats
    segment: NDArray[np.intp]
    t: Floats

    def __len__(self) -> int:
        return len(self.distance)


class Stroke:
    """Lines, quadratics, conics and cubics, each starting where the one before it ends.

    A stroke never changes, so threads may share one. Its segments are arrays of control points,
    or `Segment` objects, which can also hold a conic's weight.

    >>> hook = arcbend.Stroke([[(0, 0), (3, 0)], [(3, 0), (4, 0), (4, 1)]])
    >>> hook.to_svg()
    'M0 0L3 0Q4 0 4 1'
    >>> arcbend.Stroke.from_svg("M0 0A5 5 0 0 1 10 0")
    <Stroke of 2 segments, length 15.708>
    """

    def __init__(self, segments: Iterable[Segment | ArrayLike]) -> None:
        if isinstance(segments, str):
            raise TypeError("Stroke takes segments; path data goes to Stroke.from_svg")
        self._adopt(_segments.to_rows(segments))

    def _adopt(self, rows: Floats, y_points_down: bool = False) -> None:
        self._handle = _core.stroke_new(rows)
        if self._handle is None:
            raise ValueError(_find_fault(rows))
        rows.flags.writeable = False
        self._rows = rows
        self._y_points_down = y_points_down

    @staticmethod
    def from_svg(data: str) -> Stroke:
        """From SVG path data with one subpath. `strokes_from_svg` takes any number."""
        return _only(strokes_from_svg(data), "strokes_from_svg")

    @staticmethod
    def from_matplotlib(path: Path) -> Stroke:
        """From a Path with one subpath. `strokes_from_matplotlib` takes any number."""
        return _only(strokes_from_matplotlib(path), "strokes_from_matplotlib")

    def to_svg(self) -> str:
        """Path data. Conics become arcs, or cubics within 1e-9 of their size."""
        status, data = _core.stroke_to_svg(self._handle)
        _status.check(status)
        return data

    def to_matplotlib(self) -> Path:
        """A matplotlib Path. Conics become cubics within 1e-9 of their size."""
        return _matplotlib.write_path(_core.stroke_commands(self._handle))

    @functools.cached_property
    def segments(self) -> tuple[Segment, ...]:
        return tuple(_segments.from_row(row) for row in self._rows)

    @property
    def length(self) -> float:
        return _core.stroke_measure(self._handle, "length")

    @property
    def energy(self) -> float:
        """The sum over the segments. A corner between two adds nothing."""
        return _core.stroke_measure(self._handle, "energy")

    @property
    def min_radius(self) -> float:
        """The least radius of any segment. A corner does not count: see `max_corner`."""
        return _core.stroke_measure(self._handle, "min_radius")

    @property
    def max_corner(self) -> float:
        """The largest turn of the tangent at a joint, in degrees."""
        return _core.stroke_measure(self._handle, "max_corner")

    @property
    def is_closed(self) -> bool:
        return bool(_core.stroke_measure(self._handle, "is_closed"))

    def sample(
        self,
        distances: ArrayLike | None = None,
        *,
        step: float | None = None,
        count: int | None = None,
    ) -> Samples:
        """The places at `distances`, at each multiple of `step`, or `count` from end to end.

        A distance outside the stroke gives the nearer end.

        >>> arcbend.Stroke.from_svg("M0 0h3v4").sample(step=2.5).point
        array([[0. , 0. ],
               [2.5, 0. ],
               [3. , 2. ]])
        """
        wanted = _sampling.choose_distances(self.length, distances, step, count)
        places = _sampling.find_places(_core.stroke_sample, self._handle, wanted, _PLACE)
        return Samples(**{name: places[name].copy() for name in Samples.__dataclass_fields__})

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Stroke):
            return NotImplemented
        return np.array_equal(self._rows, other._rows, equal_nan=True)

    def __hash__(self) -> int:
        return hash(tuple(self._rows[:, 2:].flat))

    def __getstate__(self) -> dict[str, Any]:
        """Plain lists, which every version of numpy can read."""
        segments = [(s.points.tolist(), s.weight) for s in self.segments]
        return {"segments": segments, "y_points_down": self._y_points_down}

    def __setstate__(self, state: dict[str, Any]) -> None:
        rows = _segments.to_rows(Segment(*segment) for segment in state["segments"])
        self._adopt(rows, state["y_points_down"])

    def __repr__(self) -> str:
        count = len(self._rows)
        segments = "1 segment" if count == 1 else f"{count} segments"
        return f"<{type(self).__name__} of {segments}, length {self.length:.6g}>"

    def _repr_svg_(self) -> str | None:
        """The y axis points up, unless the stroke came from path data."""
        # Imported here, because it needs the measures, which need this module.
        from . import _picture

        return _picture.draw(self.segments, self._y_points_down)


def _find_fault(rows: Floats) -> str:
    for index in range(1, len(rows)):
        if _core.stroke_new(rows[index - 1 : index + 1]) is None:
            end = _segments.from_row(rows[index - 1]).points[-1].tolist()
            start = _segments.from_row(rows[index]).points[0].tolist()
            return f"segment {index} starts at {start}, but the one before it ends at {end}"
    return "a stroke needs a segment"


def _only(strokes: list[Stroke], alternative: str) -> Stroke:
    if len(strokes) != 1:
        raise ValueError(
            f"the path draws {len(strokes)} strokes, not one; arcbend.{alternative} gives a list"
        )
    return strokes[0]


def stroke_of_rows(rows: bytes, y_points_down: bool = False) -> Stroke:
    stroke = Stroke.__new__(Stroke)
    stroke._adopt(_segments.from_bytes(rows), y_points_down)
    return stroke


def strokes_from_svg(data: str) -> list[Stroke]:
    """A stroke for each subpath of SVG path data. An arc becomes exact conics.

    >>> [stroke.length for stroke in arcbend.strokes_from_svg("M0 0h3v4z m5 0h2")]
    [12.0, 2.0]
    """
    if not isinstance(data, str):
        raise TypeError(f"path data must be a str, not {type(data).__name__}")
    status, subpaths, cause, offset = _core.read_path(data)
    # The reader stops at the first byte that is not ASCII, so bytes and characters count alike.
    _status.check(
        status, cause and f"path data, at offset {offset} ({data[offset:][:12]!r}): {cause}"
    )
    return [stroke_of_rows(rows, y_points_down=True) for rows in subpaths]


def strokes_from_matplotlib(path: Path) -> list[Stroke]:
    """A stroke for each subpath of a matplotlib Path, in the Path's own coordinates.

    >>> from matplotlib.path import Path
    >>> arcbend.strokes_from_matplotlib(Path.unit_rectangle())
    [<Stroke of 4 segments, length 4>]
    """
    return [Stroke(segments) for segments in _matplotlib.read_path(path).strokes]
