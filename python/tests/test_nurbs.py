import copy
import math
import pickle

import numpy as np
import pytest
from scipy import integrate, interpolate

import arcbend

POINTS = np.random.default_rng(1).uniform(-1, 1, (7, 3))
QUARTER = [(1, 0, 0), (1, 0, 1), (0, 0, 1)]


def test_a_spline_from_scipy_is_the_same_curve():
    spline = interpolate.make_interp_spline(np.arange(7.0) ** 1.5, POINTS, k=5)
    curve = arcbend.Nurbs.from_scipy(spline)
    speed = spline.derivative()
    truth, _ = integrate.quad(
        lambda u: np.linalg.norm(speed(u)), 0, 6**1.5, epsabs=1e-12, limit=200
    )
    assert curve.length == pytest.approx(truth, rel=1e-8)
    samples = curve.sample(count=9)
    assert np.allclose(samples.point, spline(samples.u), rtol=0, atol=1e-12)
    assert arcbend.Nurbs.from_scipy(curve.to_scipy()) == curve
    assert arcbend.Nurbs.from_scipy(spline.tck) == curve


@pytest.mark.parametrize("count", [3, 7])
def test_a_tck_of_splprep_has_a_row_for_each_coordinate(count):
    tck, _ = interpolate.splprep(POINTS[:count].T, s=0, k=2)
    samples = arcbend.Nurbs.from_scipy(tck).sample(count=4)
    assert np.allclose(samples.point.T, interpolate.splev(samples.u, tck), rtol=0, atol=1e-12)


def test_the_cubic_through_points_is_scipys_natural_one():
    distances = np.r_[0, np.linalg.norm(np.diff(POINTS, axis=0), axis=1).cumsum()]
    theirs = interpolate.make_interp_spline(distances, POINTS, bc_type="natural")
    assert np.allclose(arcbend.Nurbs.through(POINTS).points, theirs.c, rtol=0, atol=1e-13)
    ends = [(1, (0.6, 0.8, 0))], [(1, (0, 0, -1))]
    theirs = interpolate.make_interp_spline(distances, POINTS, bc_type=ends)
    ours = arcbend.Nurbs.through(POINTS, (3, 4, 0), (0, 0, -9))
    assert np.allclose(ours.points, theirs.c, rtol=0, atol=1e-13)


@pytest.mark.parametrize("name", ["length", "energy"])
def test_a_gradient_is_shaped_like_the_points(name):
    def curve(points):
        return arcbend.Nurbs(points, 4, weights=np.linspace(1, 3, 7))

    step = np.zeros((7, 3))
    step[2, 1] = 1e-6
    change = getattr(curve(POINTS + step), name) - getattr(curve(POINTS - step), name)
    assert getattr(curve(POINTS), f"{name}_gradient")()[2, 1] == pytest.approx(
        change / 2e-6, rel=1e-6
    )


def test_bezier_curves_may_be_in_space_or_longer():
    assert arcbend.length(QUARTER, 0.5**0.5) == pytest.approx(math.pi / 2, rel=1e-14)
    assert arcbend.min_radius(QUARTER, [0.5**0.5, 1]) == pytest.approx([1, 0.5**0.5])
    flat = np.c_[np.arange(6.0), np.zeros(6)]
    assert np.array_equal(arcbend.energy([flat, flat + np.nan]), [0, np.nan], equal_nan=True)


def test_a_curve_never_changes_and_can_be_stored():
    points = POINTS.copy()
    curve = arcbend.Nurbs(points, weights=np.arange(1, 8))
    points[:] = 0
    assert np.array_equal(curve.points, POINTS)
    with pytest.raises(ValueError, match="read-only"):
        curve.knots[0] = 1
    assert pickle.loads(pickle.dumps(curve)) == copy.deepcopy(curve) == curve
    assert len({curve, copy.copy(curve), arcbend.Nurbs(POINTS)}) == 2
    with pytest.raises(ValueError, match="no weights"):
        curve.to_scipy()


def test_a_planar_cubic_is_its_stroke():
    curve = arcbend.Nurbs(POINTS[:, :2])
    (stroke,) = curve.to_strokes(1e-9)
    assert len(stroke.segments) == 4
    assert stroke.energy == pytest.approx(curve.energy, rel=1e-11)
    ours, theirs = curve.sample(step=0.3), stroke.sample(step=0.3)
    assert np.allclose(ours.point, theirs.point, rtol=0, atol=1e-12)
    assert np.allclose(ours.curvature, theirs.curvature, rtol=1e-9)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([np.zeros((4, 4))], r"\(count, 2\|3\), not \(4, 4\)"),
        ([QUARTER], "degree 3 needs at least 4 points, not 3"),
        ([QUARTER, 26], "from 1 to 25"),
        ([QUARTER, 2, [0, 1]], "knots must be 6 numbers"),
        ([QUARTER, 2, [0, 0, 0, 1, 0.5, 1]], r"knots\[4\]: a knot is less"),
        ([QUARTER, 2, None, [1, 1, 0]], r"weights\[2\]: a weight must be positive"),
        ([[(0, 0), (1, np.inf)], 1], r"points\[1\]: a coordinate is not finite"),
    ],
)
def test_bad_input_names_its_place(arguments, cause):
    with pytest.raises(ValueError, match=cause):
        arcbend.Nurbs(*arguments)
