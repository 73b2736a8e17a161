"""Strokes from glyphs. This module needs fontTools, so `import arcbend` leaves it alone."""

from collections.abc import Mapping, Sequence

from fontTools.pens.basePen import BasePen

from ._outline import Outline
from .strokes import Stroke


class StrokePen(BasePen):  # type: ignore[misc]  # fontTools has no annotations
    """A fontTools pen that makes a stroke of each contour. Components come from `glyphSet`.

    >>> from arcbend.pen import StrokePen
    >>> pen = StrokePen()
    >>> pen.moveTo((0, 0))
    >>> pen.lineTo((3, 0))
    >>> pen.lineTo((3, 4))
    >>> pen.closePath()
    >>> pen.strokes
    [<Stroke of 3 segments, length 12>]
    """

    skipMissingComponents = False

    def __init__(self, glyphSet: Mapping[str, object] | None = None) -> None:
        super().__init__({} if glyphSet is None else glyphSet)
        self._outline = Outline()

    @property
    def strokes(self) -> list[Stroke]:
        return [Stroke(segments) for segments in self._outline.strokes]

    def _moveTo(self, point: Sequence[float]) -> None:
        self._outline.move_to(point)

    def _lineTo(self, point: Sequence[float]) -> None:
        self._outline.draw_to(point)

    def _qCurveToOne(self, middle: Sequence[float], end: Sequence[float]) -> None:
        self._outline.draw_to(middle, end)

    def _curveToOne(
        self, first: Sequence[float], second: Sequence[float], end: Sequence[float]
    ) -> None:
        self._outline.draw_to(first, second, end)

    def _closePath(self) -> None:
        self._outline.close()
