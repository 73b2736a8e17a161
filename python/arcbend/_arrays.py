"""From what callers pass to the arrays that the library reads, and back."""

from collections.abc import Sequence
from typing import Any, TypeAlias, TypeGuard

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats: TypeAlias = NDArray[np.float64]

# A scalar for one curve or problem, and an array for many. A union would make callers cast.
Values: TypeAlias = Any


Flags: TypeAlias = NDArray[np.bool_] | np.bool_

ABSENT: Floats = np.empty(0)


def _is_masked(value: object) -> TypeGuard["np.ma.MaskedArray[Any, Any]"]:
    """The first test spares most programs the import of numpy.ma."""
    return hasattr(value, "mask") and isinstance(value, np.ma.MaskedArray)


def floats(name: str, value: ArrayLike) -> Floats:
    """Aligned, C-contiguous doubles, which is the value itself if it is that already."""
    try:
        array = np.asarray(value)
        if isinstance(value, list | tuple) and array.ndim > 1 and any(map(_is_masked, value)):
            return np.stack([floats(name, item) for item in value])
    except ValueError as error:
        raise ValueError(f"{name} is no regular array: {error}") from None
    if array.dtype.kind not in "biufO" or value is None:
        found = type(value).__name__ if array.ndim == 0 else array.dtype
        raise TypeError(f"{name} must be real numbers, not {found}")
    try:
        array = np.require(array, np.float64, ["C", "A"])
    except (TypeError, ValueError) as error:
        raise TypeError(f"{name} must be real numbers: {error}") from None
    if _is_masked(value):
        return floats(name, np.where(np.ma.getmaskarray(value), np.nan, array))
    return array


def number(name: str, value: float) -> float:
    array = floats(name, value)
    if array.ndim:
        raise ValueError(f"{name} must be one number, not of shape {array.shape}")
    return float(array)


def positive(name: str, value: float) -> float:
    result = number(name, value)
    if not 0 < result < np.inf:
        raise ValueError(f"{name} must be positive and finite, not {result}")
    return result


def numbers(name: str, value: ArrayLike) -> Floats:
    """A row for each number."""
    return floats(name, value)[..., np.newaxis]


def rows(name: str, value: ArrayLike, columns: str) -> Floats:
    """`columns` names what the last axis must hold, as in "x, y"."""
    array = floats(name, value)
    if array.shape[-1:] != (columns.count(",") + 1,):
        raise ValueError(f"{name} must be ({columns}), but has the shape {array.shape}")
    return array


def curves(points: ArrayLike, counts: Sequence[int] = (2, 3, 4)) -> Floats:
    """A row for each curve."""
    array = floats("points", points)
    if array.ndim < 2 or array.shape[-1] != 2 or array.shape[-2] not in counts:
        wanted = "|".join(map(str, counts))
        raise ValueError(f"points must have the shape (..., {wanted}, 2), not {array.shape}")
    return array.reshape(*array.shape[:-2], 2 * array.shape[-2])


def weights(weight: ArrayLike | None, curve_rows: Floats) -> Floats:
    if weight is None:
        return ABSENT
    if curve_rows.shape[-1] != 6:
        raise ValueError(f"a weight goes with 3 points, not {curve_rows.shape[-1] // 2}")
    array = floats("weight", weight)
    if not (array.min(initial=1) > 0 and array.max(initial=1) < np.inf):
        refuse((array <= 0) | (array == np.inf), "weight must be positive and finite")
    return array[..., np.newaxis]


def first_place(is_faulty: Flags) -> str:
    if is_faulty.ndim == 0:
        return ""
    index = [int(i) for i in np.unravel_index(np.argmax(is_faulty), is_faulty.shape)]
    return f" (at index {index}, the first of {np.count_nonzero(is_faulty)})"


def refuse(is_faulty: Flags, demand: str) -> None:
    if is_faulty.any():
        raise ValueError(demand + first_place(is_faulty))


def choose(name: str, value: str, choices: Sequence[str]) -> int:
    if not isinstance(value, str) or value not in choices:
        raise ValueError(f"{name} must be one of {', '.join(map(repr, choices))}, not {value!r}")
    return choices.index(value)


def unwrap(array: Floats) -> Values:
    return array if array.ndim else float(array)
