"""A small picture of a stroke, for notebooks."""

from collections.abc import Sequence

import numpy as np

from . import measures
from .segments import Segment

_SIZE = 240
_MARGIN = 6
_POINTS = 400


def draw(segments: Sequence[Segment], y_points_down: bool) -> str | None:
    """The points are scaled here, since a browser would round them to single precision."""
    shares = np.linspace(0, 1, max(_POINTS // len(segments), 8))
    with np.errstate(all="ignore"):
        points = np.concatenate(
            [
                measures.point_at(s.points, shares * measures.length(s.points, s.weight), s.weight)
                for s in segments
            ]
        )
        points *= [1, 1 if y_points_down else -1]
        points -= points.min(axis=0)
        points = points / (points.max() or 1) * _SIZE + _MARGIN
    if not np.isfinite(points).all():
        return None
    width, height = np.ceil(points.max(axis=0) + _MARGIN)
    corners = " ".join(f"{x:.2f},{y:.2f}" for x, y in points)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}">'
        f'<polyline points="{corners}" fill="none" stroke="#3b7dd8" stroke-width="2" '
        'stroke-linejoin="round" stroke-linecap="round"/>'
        f'<circle cx="{points[0, 0]:.2f}" cy="{points[0, 1]:.2f}" r="3.5" fill="#3b7dd8"/></svg>'
    )
