"""From the library's statuses to exceptions."""

from collections.abc import Mapping
from typing import Literal, TypeAlias

import numpy as np

from . import _core
from ._arrays import Floats, Values, choose, first_place
from .errors import DeviceError, InfeasibleError, NotConvergedError

OnError: TypeAlias = Literal["raise", "ignore"]

NAMES = _core.status_names()
_LAST_WITH_CURVE = NAMES.index("degenerate")
_EXCEPTIONS: dict[str, type[Exception]] = {
    "infeasible": InfeasibleError,
    "invalid": ValueError,
    "not_converged": NotConvergedError,
    "no_memory": MemoryError,
}


def check(status: int, cause: str = "") -> None:
    """Raises unless the status comes with a result. The library's own cause is the default."""
    if status > _LAST_WITH_CURVE:
        text, detail = _core.describe_status(status)
        exception = _EXCEPTIONS.get(NAMES[status], DeviceError)
        raise exception(f"{text}: {detail}" if detail else cause or text)


def ignores(on_error: OnError) -> bool:
    return choose("on_error", on_error, ("raise", "ignore")) == 1


def read_statuses(rows: Floats, causes: Mapping[str, str], is_lenient: bool) -> Values:
    """Names the status that leads each row. Unless lenient, raises for the first failure."""
    codes = rows[..., 0].astype(np.intp)
    failed = codes > _LAST_WITH_CURVE
    if not is_lenient and failed.any():
        status = int(codes[failed][0])
        cause = causes.get(NAMES[status], _core.describe_status(status)[0])
        if codes.ndim:
            cause += f"{first_place(failed)}; on_error='ignore' keeps the other results"
        check(status, cause)
    return np.take(NAMES, codes) if codes.ndim else NAMES[int(codes)]
