"""One operation of the library on rows that broadcast."""

from collections.abc import Mapping

import numpy as np

from . import _core, _status
from ._arrays import ABSENT, Floats


def run(
    operation: str, width: int, inputs: Mapping[str, Floats], option: int = 0, engine: object = None
) -> Floats:
    """Returns `width` numbers for each row. The inputs' names serve the error message."""
    shapes = {name: a.shape[:-1] for name, a in inputs.items() if a is not ABSENT}
    try:
        shape = np.broadcast_shapes(*shapes.values())
    except ValueError:
        counts = ", ".join(f"{name} {shape}" for name, shape in shapes.items())
        raise ValueError(f"the leading axes do not broadcast: {counts}") from None
    out = np.empty((*shape, width))
    _status.check(_core.run(operation, option, engine, out, *inputs.values()))
    return out
