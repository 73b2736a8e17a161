"""Arc length and bending energy of Bézier curves, right on flat and degenerate ones too.

A curve is an array of control points: 2 for a line, 3 for a quadratic and 4 for a cubic. Three
points and a weight are a conic. Any axes in front of those count curves, and they broadcast.
`Nurbs` holds a B-spline of any degree, in the plane or in space, and `read` opens SVG, DXF and
font files.
Energy is half the integral of squared curvature, and directions are in degrees.

>>> import arcbend
>>> round(arcbend.length([(0, 0), (1, 2), (2, 0)]), 6)
2.957886
"""

from . import asplines, conics, testing
from ._core import VERSION as _VERSION
from .drawings import Contour, Drawing, Shape, read
from .elastica import Fit, Projection, fit, project, project_spline
from .errors import DeviceError, DrawingWarning, InfeasibleError, NotConvergedError
from .measures import energy, length, measure_many, min_radius, parameter_at, point_at, residual
from .nurbs import Nurbs, NurbsSamples
from .opencl import Device, devices
from .pairs import Pair, hermite
from .reshaping import Parts, bounds, reverse, split, transform
from .routes import Route, route
from .segments import Segment
from .strokes import Samples, Stroke, strokes_from_matplotlib, strokes_from_svg
from .tangency import (
    Branch,
    Locus,
    Solution,
    level_set,
    local_minima,
    solve,
    tangency_locus,
    tangent_curves,
)

__version__ = _VERSION

__all__ = [
    "Branch",
    "Contour",
    "Device",
    "DeviceError",
    "Drawing",
    "DrawingWarning",
    "Fit",
    "InfeasibleError",
    "Locus",
    "NotConvergedError",
    "Nurbs",
    "NurbsSamples",
    "Pair",
    "Parts",
    "Projection",
    "Route",
    "Samples",
    "Segment",
    "Shape",
    "Solution",
    "Stroke",
    "asplines",
    "bounds",
    "conics",
    "devices",
    "energy",
    "fit",
    "hermite",
    "length",
    "level_set",
    "local_minima",
    "measure_many",
    "min_radius",
    "parameter_at",
    "point_at",
    "project",
    "project_spline",
    "read",
    "residual",
    "reverse",
    "route",
    "solve",
    "split",
    "strokes_from_matplotlib",
    "strokes_from_svg",
    "tangency_locus",
    "tangent_curves",
    "testing",
    "transform",
]
