"""To and from matplotlib's Path. matplotlib is imported only when it is needed."""

import itertools
from typing import TYPE_CHECKING

import numpy as np

from ._outline import Outline

if TYPE_CHECKING:
    from matplotlib.path import Path


def _check_codes(path: "Path") -> None:
    """matplotlib would finish a curve that is cut short with vertices of its own."""
    index = 0
    for code, run in itertools.groupby(np.ravel([] if path.codes is None else path.codes)):
        count = len(list(run))
        if code not in path.NUM_VERTICES_FOR_CODE:
            raise ValueError(f"vertex {index} of the Path has the unknown code {code}")
        if count % path.NUM_VERTICES_FOR_CODE[code]:
            raise ValueError(f"the curves from vertex {index} of the Path lack a vertex")
        index += count


def read_path(path: "Path") -> Outline:
    """As in matplotlib, a vertex that is NaN leaves a gap."""
    from matplotlib.path import Path

    if not isinstance(path, Path):
        raise TypeError(f"expected a matplotlib Path, not {type(path).__name__}")
    _check_codes(path)
    outline = Outline()
    for vertices, code in path.iter_segments(simplify=False, curves=True):
        points = vertices.reshape(-1, 2).tolist()
        if code == Path.MOVETO:
            outline.move_to(points[0])
        elif code == Path.CLOSEPOLY:
            outline.close()
        else:
            outline.draw_to(*points)
    return outline


def write_path(commands: list[tuple[str, bytes]]) -> "Path":
    from matplotlib.path import Path

    code_of = {
        "M": Path.MOVETO,
        "L": Path.LINETO,
        "Q": Path.CURVE3,
        "C": Path.CURVE4,
        "Z": Path.CLOSEPOLY,
    }
    start = commands[0][1]
    points = [np.frombuffer(numbers or start).reshape(-1, 2) for _, numbers in commands]
    codes = np.repeat([code_of[letter] for letter, _ in commands], [len(p) for p in points])
    return Path(np.concatenate(points), codes)
