"""SVG, DXF and font files as shapes."""

from __future__ import annotations

import functools
import importlib
import math
import operator
import os
import warnings
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from . import _arrays, _status
from ._arrays import Floats
from .errors import DrawingWarning
from .nurbs import Nurbs
from .strokes import Stroke, stroke_of_rows

_MISSING = (
    "arcbend was built without its readers, or they cannot be loaded. Install the Debian packages "
    "g++, libglib2.0-dev, libexpat1-dev, libfreetype-dev, libharfbuzz-dev, zlib1g-dev, "
    "libdragonbox-dev and libfast-float-dev, and then install arcbend again with --no-cache-dir"
)
_FORMATS = ("svg", "dxf")
_FIT_TOLERANCE = 1e-9

# Of ab_diagnostic_code.
_NOTE_UNIT = 101
_FIRST_ERROR = 300
_ADVICE = {
    203: "; unique=True counts them once",
    305: "; name its own with encoding=",
    307: "; say what its numbers mean with input_unit=",
}


@dataclass(frozen=True)
class Contour:
    """A stroke that a `Stroke` cannot hold, because it has a spline or a gap."""

    parts: tuple[Stroke | Nurbs, ...]
    is_closed: bool

    @property
    def length(self) -> float:
        return math.fsum(part.length for part in self.parts)

    @property
    def energy(self) -> float:
        return math.fsum(part.energy for part in self.parts)

    @property
    def min_radius(self) -> float:
        return min(part.min_radius for part in self.parts)


@dataclass(frozen=True)
class Shape:
    """The strokes of one SVG element, DXF entity or glyph.

    `labels` are element and id for SVG; layer, entity and handle for DXF; and glyph and name for a
    font. A glyph is about its own origin, and `offset` is its place in the text.
    """

    labels: dict[str, str]
    layer: str | None
    offset: tuple[float, float]
    strokes: tuple[Stroke | Contour, ...]

    @property
    def length(self) -> float:
        return math.fsum(stroke.length for stroke in self.strokes)


class Drawing:
    """What `read` gives. It never changes.

    `layers` names those that have a shape. `unit` is the name of the coordinates' unit, or None,
    and `millimetres_per_unit` its size, or NaN. `length` is that of all the shapes, in space.
    """

    def __init__(self, handle: object) -> None:
        self._handle = handle
        unit, millimetres, y_points_down, layers, length, count = _readers().describe(handle)
        self.unit: str | None = unit
        self.millimetres_per_unit: float = millimetres
        self.y_points_down: bool = y_points_down
        self.layers: list[str] = layers
        self.length: float = length
        self._count: int = count

    @functools.cached_property
    def shapes(self) -> tuple[Shape, ...]:
        return tuple(
            Shape(dict(labels), layer, offset, tuple(self._stroke(*each) for each in strokes))
            for labels, layer, offset, strokes in _readers().shapes(self._handle)
        )

    def write(
        self, path: str | os.PathLike[str], format: Literal["svg", "dxf"] | None = None
    ) -> None:
        """Writes SVG or DXF, as the name's ending says. The file appears whole or not at all."""
        name = os.fsdecode(path)
        chosen = format or os.path.splitext(name)[1][1:].lower()
        if chosen not in _FORMATS:
            raise ValueError(f"{name}: the name must end in .svg or .dxf, unless format says which")
        status, cause = _readers().write(self._handle, os.fsencode(path), chosen)
        _check(status, cause, name, f"{name}: a curve cannot be written as {chosen}")

    def _stroke(self, is_closed: bool, data: list[Any]) -> Stroke | Contour:
        parts = tuple(_part(each, self.y_points_down) for each in data)
        only = parts[0]
        if len(parts) == 1 and isinstance(only, Stroke) and (only.is_closed or not is_closed):
            return only
        return Contour(parts, is_closed)

    def __repr__(self) -> str:
        shapes = "1 shape" if self._count == 1 else f"{self._count} shapes"
        unit = f" {self.unit}" if self.unit else ""
        return f"<Drawing of {shapes}, length {self.length:.6g}{unit}>"


def segment_rows(item: Drawing | Shape | Contour | Nurbs | Stroke) -> list[Floats]:
    """As seen from above, with each glyph in its place."""
    if isinstance(item, Drawing):
        return [rows for shape in item.shapes for rows in segment_rows(shape)]
    if isinstance(item, Shape):
        shift = np.array([0, 0, *item.offset * 4])
        return [rows + shift for stroke in item.strokes for rows in segment_rows(stroke)]
    if isinstance(item, Contour):
        return [rows for part in item.parts for rows in segment_rows(part)]
    if isinstance(item, Nurbs):
        tolerance = max(_FIT_TOLERANCE * np.ptp(item.points[:, :2], axis=0).max(), math.ulp(0))
        return [stroke._rows for stroke in item.to_strokes(tolerance)]
    return [item._rows]


def _part(data: Any, y_points_down: bool) -> Stroke | Nurbs:
    if isinstance(data, bytes):
        return stroke_of_rows(data, y_points_down)
    dimension, degree, arrays = data
    points, weights, knots = map(np.frombuffer, arrays)
    return Nurbs(points.reshape(-1, dimension), degree, knots, weights if weights.size else None)


def _readers() -> Any:
    try:
        return importlib.import_module("._readers", __package__)
    except ImportError as error:
        raise ImportError(_MISSING) from error


def _check(status: int, cause: int, path: str, text: str) -> None:
    if cause:
        raise OSError(cause, os.strerror(cause), path)
    _status.check(status, text)


def _names(what: str, value: str | Iterable[str] | None) -> tuple[str, ...]:
    names = (value,) if isinstance(value, str) else tuple(() if value is None else value)
    if not all(isinstance(name, str) for name in names):
        raise TypeError(f"{what} must be names")
    return names


def read(
    path: str | os.PathLike[str],
    unit: str | None = None,
    layers: str | Iterable[str] | None = None,
    *,
    skip_layers: str | Iterable[str] | None = None,
    input_unit: str | None = None,
    unique: bool = False,
    connect: float | None = None,
    encoding: str | None = None,
    text: str | None = None,
    glyphs: str | Iterable[str] | None = None,
    axes: Mapping[str, float] | None = None,
    face: int = 0,
) -> Drawing:
    """Reads an SVG, DXF or font file, which may be compressed with gzip.

    `unit` is that of the results, such as "mm" or "in", and `input_unit` says what the file's
    numbers mean, whatever it states. `layers` and `skip_layers` are names, in which * stands for
    any text. On each layer, `unique` keeps once what is drawn twice, and `connect` joins the
    strokes whose ends are within that gap. `text`, `glyphs`, `axes` and `face` choose from a font.

    Whatever is left out or may be wrong gives a `DrawingWarning`. A file that is refused raises
    ValueError, and one that cannot be opened OSError.

    >>> import tempfile
    >>> with tempfile.NamedTemporaryFile("w") as file:
    ...     print('<svg><rect width="96" height="48"/></svg>', file=file, flush=True)
    ...     arcbend.read(file.name, unit="in")
    <Drawing of 1 shape, length 3 in>
    """
    kept = _names("layers", layers)
    if layers is not None and not kept:
        raise ValueError("layers must name at least one, or be None")
    if operator.index(face) < 0:
        raise ValueError("face must not be negative")
    status, cause, handle, diagnostics = _readers().read(
        os.fsencode(path),
        unit,
        input_unit,
        encoding,
        kept,
        _names("skip_layers", skip_layers),
        unique,
        connect is not None,
        0.0 if connect is None else _arrays.number("connect", connect),
        text,
        None if glyphs is None else ",".join(_names("glyphs", glyphs)),
        ",".join(f"{tag}={float(value)!r}" for tag, value in axes.items()) if axes else None,
        face,
    )
    said = [(code, words + _ADVICE.get(code, "")) for code, words in diagnostics]
    errors = [words for code, words in said if code >= _FIRST_ERROR]
    _check(status, cause, os.fsdecode(path), errors[0] if errors else "")
    for code, words in said:
        if code != _NOTE_UNIT:
            warnings.warn(DrawingWarning(words.replace(": warning: ", ": ", 1), code), stacklevel=2)
    return Drawing(handle)
