"""Times the package against the C batch, fontTools and plain numpy. `make bench-python` runs it.

Each row and its baseline run in alternate rounds, and the best round of each counts.
"""

import ctypes
import sys
import timeit
from collections.abc import Callable

import numpy as np
from fontTools.misc import bezierTools
from numpy.typing import NDArray

import arcbend

Floats = NDArray[np.float64]
Work = Callable[[], object]

COUNT = 1_000_000
LOOPED = 10_000
ROUNDS = 9


def race(name: str, ours: Work, baseline: str, theirs: Work, count: int) -> None:
    rounds = [[timeit.timeit(work, number=1) for work in (ours, theirs)] for _ in range(ROUNDS)]
    own, other = np.min(rounds, axis=0) / count * 1e9
    print(f"{name:<28} {own:9.1f} ns   {baseline:<22} {other:9.1f} ns   ratio {other / own:.2f}")


def report_error(baseline: str, found: Floats, points: Floats) -> None:
    error = np.abs(found / arcbend.length(points) - 1).max()
    print(f"    {baseline} is off by up to {error:.0e}")


def c_batch(library: ctypes.CDLL, kind: str, curves: Floats) -> Work:
    """It gets a new array for its results, as the package must."""
    function = getattr(library, f"ab_{kind}_measure_many")
    pointer = ctypes.c_void_p
    function.argtypes = [pointer, pointer, ctypes.c_size_t, pointer, pointer]

    def work() -> Floats:
        lengths = np.empty(len(curves))
        function(None, curves.ctypes.data, len(curves), lengths.ctypes.data, None)
        return lengths

    return work


def textbook_quadratics(points: Floats) -> Floats:
    """The antiderivative of sqrt(a t² + b t + c)."""
    first = points[:, 1] - points[:, 0]
    bend = points[:, 2] - points[:, 1] - first
    a = np.einsum("ij,ij->i", bend, bend)
    b = 2 * np.einsum("ij,ij->i", bend, first)
    c = np.einsum("ij,ij->i", first, first)
    start, end, root = np.sqrt(c), np.sqrt(a + b + c), np.sqrt(a)
    ratio = (2 * root * end + 2 * a + b) / (2 * root * start + b)
    algebraic = ((2 * a + b) * end - b * start) / (2 * a)
    return np.asarray(algebraic + (4 * a * c - b * b) / (4 * a * root) * np.log(ratio))


def gauss_cubics(points: Floats) -> Floats:
    """One 24-point Gauss rule."""
    nodes, weights = np.polynomial.legendre.leggauss(24)
    t = (nodes + 1) / 2
    basis = np.stack([(1 - t) ** 2, 2 * t * (1 - t), t**2])
    legs = np.diff(points, axis=1)
    speeds = np.sqrt((legs[..., 0] @ basis) ** 2 + (legs[..., 1] @ basis) ** 2)
    return np.asarray(1.5 * speeds @ weights)


def race_kind(
    name: str,
    points: Floats,
    in_c: Work,
    in_numpy: Callable[[Floats], Floats],
    in_fonttools: Callable[..., float],
) -> None:
    race(f"a million {name}", lambda: arcbend.length(points), "the C batch", in_c, COUNT)
    race("", lambda: arcbend.length(points), "numpy", lambda: in_numpy(points), COUNT)
    report_error("numpy", in_numpy(points), points)
    curves = [[(x, y) for x, y in curve] for curve in points[:LOOPED].tolist()]
    race(
        f"{name}, a call for each",
        lambda: [arcbend.length(curve) for curve in curves],
        "fontTools",
        lambda: [in_fonttools(*curve) for curve in curves],
        LOOPED,
    )
    report_error("fontTools", np.array([in_fonttools(*c) for c in curves]), points[:LOOPED])


def main(library_path: str) -> None:
    library = ctypes.CDLL(library_path)
    random = np.random.default_rng(1)
    quads, cubics = (random.uniform(0, 1000, (COUNT, count, 2)) for count in (3, 4))
    weights = random.uniform(0.5, 2, COUNT)
    conics = np.column_stack([quads.reshape(COUNT, 6), weights])
    print(f"numpy {np.__version__}; fontTools is compiled: {bezierTools.COMPILED}")
    in_c = c_batch(library, "quad", quads)
    race_kind("quadratics", quads, in_c, textbook_quadratics, bezierTools.calcQuadraticArcLength)
    in_c = c_batch(library, "cubic", cubics)
    race_kind("cubics", cubics, in_c, gauss_cubics, bezierTools.calcCubicArcLength)
    in_c = c_batch(library, "conic", conics)
    race("a million conics", lambda: arcbend.length(quads, weights), "the C batch", in_c, COUNT)


if __name__ == "__main__":
    main(sys.argv[1])
