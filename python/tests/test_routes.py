import math
import pickle
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

import arcbend

ENDS = (0, 0), (10, 0)


def test_a_quarter_turn_at_this_tension_is_a_circle():
    bend = arcbend.route((1, 0, 90), (0, 1, 180), tension=0.5)
    assert isinstance(bend, arcbend.Stroke)
    assert bend.cost == pytest.approx(math.pi / 2, rel=2e-4)
    assert_allclose(np.hypot(*bend.sample(count=20).point.T), 1, atol=1e-3)
    assert (bend.clearance, bend.contacts.shape) == (math.inf, (0, 2))


def test_the_shortest_way_round_a_disc():
    way = arcbend.route(*ENDS, circles=[(5, 0, 2)], clearance=1, minimize="length")
    assert way.length == pytest.approx(8 + 6 * math.asin(0.6), rel=1e-9)
    assert way.clearance == pytest.approx(1)
    assert_allclose(np.hypot(*(way.contacts - (5, 0)).T), 3, rtol=1e-3)


def test_each_setting_reaches_the_library():
    cable = arcbend.route((0, 0, 0), (10, 0, 0), length=12, lines=[(0, 0.5, 1, 0.5)], pieces=12)
    assert cable.length == pytest.approx(12, rel=1e-9)
    assert len(cable.segments) == 12
    assert cable.sample(count=500).point[:, 1].max() <= 0.5 + 1e-8
    bend = arcbend.route((0, 0, 0), (6, 5, 90), tension=2, min_radius=2)
    assert bend.min_radius == pytest.approx(2, rel=1e-2)
    rough, fine = (arcbend.route((0, 0, 80), (9, 0, 70), tolerance=t) for t in (0.1, 1e-7))
    assert len(rough.segments) < len(fine.segments)


def test_vias_and_strokes_to_avoid():
    wall = arcbend.Stroke.from_svg("M5 -9V3")
    way = arcbend.route(*ENDS, via=[(2, -2), (8, 1, -45)], avoid=wall, clearance=0.5, tension=20)
    points = way.sample(step=0.001).point
    for stop, gap in [((2, -2), 0), ((8, 1), 0), ((5, 3), 0.5)]:
        assert np.hypot(*(points - stop).T).min() == pytest.approx(gap, abs=2e-3)


def test_a_route_says_how_near_its_cost_is():
    bend = arcbend.route((1, 0, 90), (0, 1, 180), tension=0.5)
    assert bend.within_tolerance
    assert abs(bend.cost / (math.pi / 2) - 1) <= bend.cost_error <= 1e-4
    with pytest.warns(RuntimeWarning, match="not known to be within the tolerance"):
        doubtful = arcbend.route((1e12, 1e12, 0), (1e12 + 10, 1e12 + 2, 90))
    assert not doubtful.within_tolerance
    assert pickle.loads(pickle.dumps(doubtful)).cost_error == doubtful.cost_error > 1e-4


def test_the_shortest_route_with_a_least_radius():
    turn = arcbend.route((0, 0, 90), (4, 0, -90), min_radius=3, minimize="length")
    assert turn.cost == pytest.approx(16.453004482255191, rel=1e-12)
    assert turn.cost_error == 0


def test_a_route_that_version_0_1_pickled_still_opens():
    bend = pickle.loads((Path(__file__).parent / "quarter-turn.pickle").read_bytes())
    assert bend.cost == pytest.approx(math.pi / 2, rel=1e-4)
    assert (len(bend.segments), bend.cost_error, bend.within_tolerance) == (2, math.inf, False)


@pytest.mark.parametrize(
    ("options", "error", "cause"),
    [
        ({"circles": [(0, 0, 1)]}, arcbend.InfeasibleError, "start"),
        ({"length": 5}, arcbend.InfeasibleError, "length"),
        ({"length": 12, "tension": 1}, ValueError, "not both"),
        ({"tension": 0}, ValueError, "tension must be positive"),
        ({"clearance": -1}, ValueError, "clearance"),
        ({"pieces": 1.5}, ValueError, "whole number"),
        ({"tolerance": 1}, ValueError, "1e-8"),
        ({"circles": [(5, 0)]}, ValueError, "x, y, radius"),
        ({"circles": [(5, 0, 1), (5, 5, 0)]}, ValueError, r"index \[1\]"),
        ({"lines": [(1, 1, 1, 1)]}, ValueError, "distinct"),
        ({"via": [(1, math.nan)]}, ValueError, r"via\[0\]"),
        ({"avoid": ["M0 0h1"]}, TypeError, "strokes"),
    ],
)
def test_an_impossible_route_raises_with_its_cause(options, error, cause):
    with pytest.raises(error, match=cause):
        arcbend.route(*ENDS, **options)
