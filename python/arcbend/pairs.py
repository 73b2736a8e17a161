"""Two quadratics that join two points with given directions, after Gu et al."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from . import _arrays, _batch, _status, measures
from ._arrays import Floats, Values
from ._status import OnError

_RULES = ("default", "equal", "energy")
_GIVEN = len(_RULES)
_WIDTH = 14
_CAUSES = {
    "invalid": "the ends are equal, r or its limit is not positive, or a number is not finite",
    "infeasible": "no r of that kind exists for these directions",
    "not_converged": "the control points overflow",
}


@dataclass(frozen=True, eq=False)
class Pair:
    """Two quadratics, joined smoothly. For many problems, each field has their axes in front.

    `pieces` has the shape (..., 2, 3, 2), and `r` is the length of the first and the last leg.
    `status` is "degenerate" if the pair folds back or has a corner, and otherwise "ok".
    """

    pieces: Floats
    r: Values
    length: Values
    energy: Values
    status: Values


def hermite(
    start: ArrayLike,
    end: ArrayLike,
    r: Literal["default", "equal", "energy"] | ArrayLike = "default",
    *,
    limit: float = 1.0,
    on_error: OnError = "raise",
) -> Pair:
    """The pair from `start` to `end`, which are each (x, y, direction of travel in degrees).

    `r` is a length, or a rule: "default" is 0.3 of the chord, "equal" makes all four legs equal,
    and "energy" bends least with legs of up to `limit` chords. The ends and `r` broadcast.

    >>> pair = arcbend.hermite((0, 0, 60), (1, 0, 60), "equal")
    >>> round(pair.r, 9), pair.pieces.shape
    (0.5, (2, 3, 2))
    """
    is_lenient = _status.ignores(on_error)
    rule = _arrays.choose("r", r, _RULES) if isinstance(r, str) else _GIVEN
    inputs = {
        "start": _arrays.rows("start", start, "x, y, degrees"),
        "end": _arrays.rows("end", end, "x, y, degrees"),
        "r": _arrays.numbers("r", r if rule == _GIVEN else _arrays.positive("limit", limit)),
    }
    rows = _batch.run("hermite", _WIDTH, inputs, rule)
    status = _status.read_statuses(rows, _CAUSES, is_lenient)
    pieces = rows[..., 2:].reshape(*rows.shape[:-1], 2, 3, 2)
    with np.errstate(over="ignore"):
        length = measures.length(pieces).sum(axis=-1)
        energy = measures.energy(pieces).sum(axis=-1)
    # A fold is infinite even where rounding leaves its points a hair off their line.
    energy = np.where(np.asarray(status) == "degenerate", np.inf, energy)
    unwrap = _arrays.unwrap
    return Pair(pieces, unwrap(rows[..., 1]), unwrap(length), unwrap(energy), status)
