"""Places at distances along a stroke or a spline."""

import math
import operator
from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _arrays, _status
from ._arrays import Floats

_MOST_SAMPLES = 100_000_000
_SAMPLES_BETWEEN_SIGNALS = 100_000


def choose_distances(
    length: float, distances: ArrayLike | None, step: float | None, count: int | None
) -> Floats:
    if not math.isfinite(length):
        raise OverflowError("the curve is too long for a double")
    if [distances is None, step is None, count is None].count(False) != 1:
        raise TypeError("give one of distances, step and count")
    if step is not None:
        step = _arrays.positive("step", step)
        # A length that is a multiple of the step, but for rounding, keeps its last sample.
        steps = length / step * (1 + 1e-13)
        if steps >= _MOST_SAMPLES:
            raise ValueError(f"a step of {step} gives over {_MOST_SAMPLES:,} samples")
        return step * np.arange(math.floor(steps) + 1, dtype=np.float64)
    if count is not None:
        if not 1 <= operator.index(count) <= _MOST_SAMPLES:
            raise ValueError(f"count must be from 1 to {_MOST_SAMPLES:,}, not {count}")
        return np.linspace(0, length, count)
    assert distances is not None
    return np.atleast_1d(_arrays.floats("distances", distances))


def find_places(
    sample: Callable[[object, Floats, NDArray[np.void]], int],
    handle: object,
    wanted: Floats,
    layout: "np.dtype[np.void]",
) -> NDArray[np.void]:
    _arrays.refuse(np.isnan(wanted), "a distance is NaN")
    places = np.empty(wanted.shape, layout)
    for first in range(0, wanted.size, _SAMPLES_BETWEEN_SIGNALS):
        part = slice(first, first + _SAMPLES_BETWEEN_SIGNALS)
        _status.check(sample(handle, wanted.ravel()[part], places.ravel()[part]))
    return places
