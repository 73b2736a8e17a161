"""The C library, through python/binding. An int at the front of a result is an ab_status."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

_Floats: TypeAlias = NDArray[np.float64]
_Point: TypeAlias = tuple[float, float]

VERSION: str

def status_names() -> tuple[str, ...]: ...
def describe_status(status: int, /) -> tuple[str, str]:
    """A sentence, and what a failed device said."""

def measure_one(quantity: int, points: object, weight: object, /) -> float | None:
    """None unless this is plainly one valid curve."""

def run(operation: str, option: int, engine: object, out: _Floats, /, *inputs: _Floats) -> int:
    """Fills each row of `out`. operations.c lists the operations and their rows."""

def describe_device(index: int, /) -> tuple[int, bytes, bytes, int, int, int]:
    """The name, the platform, whether it is a GPU and has doubles, and its memory."""

def open_device(index: int, /) -> tuple[int, object, int]:
    """An engine, and whether it computes in single precision."""

def level_set(
    engine: object,
    objective: int,
    start: _Point,
    end: _Point,
    level: float,
    tolerance: float,
    /,
) -> tuple[int, bytearray]: ...
def locus(
    start: _Point,
    end: _Point,
    is_circle: bool,
    obstacle: tuple[float, float, float, float],
    reach: float,
    tolerance: float,
    /,
) -> tuple[int, str, list[tuple[float, float, int, bytearray]], bytearray, bytearray, bytearray]:
    """The case, the branches, the lines, the asymptotes and the cusps."""

def project_spline(cubics: _Floats, /) -> int:
    """Changes them in place."""

def aspline_chain(
    vertices: _Floats, is_closed: bool, shares_slider: bool, cost: tuple[float, float, int], /
) -> tuple[int, bytearray]:
    """A row for each piece: its triangle and its b."""

def read_path(data: str, /) -> tuple[int, list[bytes], str, int]:
    """The segment rows of each stroke, or the cause and the byte offset of a fault."""

def stroke_new(rows: _Floats, /) -> object:
    """None if the segment rows make no stroke."""

def stroke_measure(stroke: object, name: str, /) -> float: ...
def stroke_sample(stroke: object, distances: _Floats, places: NDArray[np.void], /) -> int: ...
def stroke_to_svg(stroke: object, /) -> tuple[int, str]: ...
def stroke_commands(stroke: object, /) -> list[tuple[str, bytes]]:
    """M, L, Q, C and Z, each with its coordinates."""

def nurbs_new(
    dimension: int, degree: int, points: _Floats, weights: _Floats, knots: _Floats, /
) -> tuple[int, object, str, str, int]:
    """The curve, or the cause, the array and the index of a fault. An empty array is absent."""

def nurbs_through(
    dimension: int, points: _Floats, start: _Floats, end: _Floats, /
) -> tuple[int, object, str, str, int]: ...
def nurbs_arrays(curve: object, /) -> tuple[bytes, bytes, bytes]:
    """The points, the weights and the knots."""

def nurbs_measure(curve: object, name: str, /) -> float: ...
def nurbs_sample(curve: object, distances: _Floats, places: NDArray[np.void], /) -> int: ...
def nurbs_gradient(curve: object, of_energy: bool, gradient: _Floats, /) -> int: ...
def nurbs_strokes(curve: object, tolerance: float, /) -> tuple[int, list[bytes]]: ...
def route(
    objective: int,
    stops: _Floats,
    circles: _Floats,
    lines: _Floats,
    avoided: _Floats,
    start: _Floats,
    settings: _Floats,
    /,
) -> tuple[int, str, bytes, bytes, list[tuple[bool, int]], dict[str, Any]]:
    """The cause, the segment rows, the contacts, the blockers, and the other findings by name."""
