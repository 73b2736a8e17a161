"""Segments, and the rows in which they go to the library. binding/segments.h has the layout."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from . import _arrays
from ._arrays import Floats

ROW_WIDTH = 10


@dataclass(frozen=True, eq=False)
class Segment:
    """One curve of a stroke: 2, 3 or 4 control points, and a weight if it is a conic."""

    points: Floats
    weight: float | None = None

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Segment):
            return NotImplemented
        return self.weight == other.weight and np.array_equal(self.points, other.points)

    def __hash__(self) -> int:
        return hash((self.weight, *np.ravel(self.points)))


def _fill_row(row: Floats, segment: Segment | ArrayLike) -> None:
    points, weight = (
        (segment.points, segment.weight) if isinstance(segment, Segment) else (segment, None)
    )
    curve = _arrays.curves(points)
    if curve.ndim > 1:
        raise ValueError("points must be those of one curve")
    if not np.isfinite(curve).all():
        raise ValueError("a coordinate is not finite")
    row[0] = curve.size // 2
    row[1] = np.nan
    if weight is not None:
        row[1] = _arrays.weights(_arrays.positive("weight", weight), curve)[0]
    row[2 : 2 + curve.size] = curve


def to_rows(segments: Iterable[Segment | ArrayLike]) -> Floats:
    listed = list(segments)
    rows = np.zeros((len(listed), ROW_WIDTH))
    for index, segment in enumerate(listed):
        try:
            _fill_row(rows[index], segment)
        except (TypeError, ValueError) as error:
            raise type(error)(f"segment {index}: {error}") from None
    return rows


def from_bytes(data: bytes) -> Floats:
    return np.frombuffer(data).reshape(-1, ROW_WIDTH)


def from_row(row: Floats) -> Segment:
    points = row[2 : 2 + 2 * int(row[0])].reshape(-1, 2)
    return Segment(points, None if np.isnan(row[1]) else float(row[1]))
