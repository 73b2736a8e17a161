"""Drawing commands to the segments of strokes."""

from collections.abc import Sequence
from typing import TypeAlias

Point: TypeAlias = tuple[float, float]


class Outline:
    """Collects a list of segments for each subpath that draws something."""

    def __init__(self) -> None:
        self.strokes: list[list[list[Point]]] = []
        self._start: Point | None = None
        self._current: Point | None = None
        self._is_drawing = False

    def move_to(self, point: Sequence[float]) -> None:
        self._start = self._current = (point[0], point[1])
        self._is_drawing = False

    def draw_to(self, *points: Sequence[float]) -> None:
        """A line, a quadratic or a cubic, by the number of points."""
        if self._current is None:
            raise ValueError("the outline draws before it has moved to a first point")
        if not self._is_drawing:
            self.strokes.append([])
            self._is_drawing = True
        self.strokes[-1].append([self._current, *((x, y) for x, y in points)])
        self._current = self.strokes[-1][-1][-1]

    def close(self) -> None:
        if self._start is not None and self._current != self._start:
            self.draw_to(self._start)
        self._is_drawing = False
