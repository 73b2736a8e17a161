"""libarcbend-io, through python/readers. A result's first two ints are an ab_status and errno."""

from typing import TypeAlias

# Segment rows, or a spline's dimension and degree with its points, weights and knots.
_Part: TypeAlias = bytes | tuple[int, int, tuple[bytes, bytes, bytes]]
_Stroke: TypeAlias = tuple[bool, list[_Part]]

def read(
    path: bytes,
    unit: str | None,
    input_unit: str | None,
    encoding: str | None,
    layers: tuple[str, ...],
    skipped_layers: tuple[str, ...],
    unique: bool,
    connect: bool,
    gap: float,
    text: str | None,
    glyphs: str | None,
    axes: str | None,
    face: int,
    /,
) -> tuple[int, int, object, list[tuple[int, str]]]:
    """The drawing, and the code and text of each diagnostic."""

def describe(drawing: object, /) -> tuple[str | None, float, bool, list[str], float, int]:
    """The unit, its millimetres, whether y points down, the layers, the length and the shapes."""

def shapes(
    drawing: object, /
) -> list[tuple[list[tuple[str, str]], str | None, tuple[float, float], list[_Stroke]]]:
    """The labels, the layer, the offset and the strokes, each with whether it is closed."""

def write(drawing: object, path: bytes, format: str, /) -> tuple[int, int]: ...
