import pickle
import signal

import numpy as np
import pytest
from numpy.testing import assert_allclose

import arcbend


def test_the_clamps_push_with_eulers_force():
    strip = pickle.loads(
        pickle.dumps(arcbend.route((0, 0, 0), (0.9, 0, 0), length=1, details=True))
    )
    assert_allclose(strip.forces, [[41.5702558, 0], [-41.5702558, 0]], atol=1e-3)
    assert strip.moments[0] == pytest.approx(-strip.moments[1], rel=1e-4)
    assert strip.crossings == 0


def test_start_is_a_stop_or_an_earlier_route():
    up = arcbend.route(start=(0, 0, 5), end=(7, 0, 0), length=10)
    held = arcbend.route((0, 0, -5), (7, 0, 0), length=10, start=up)
    fresh = arcbend.route((0, 0, -5), end=(7, 0, 0), length=10)
    assert (held.follows_start, fresh.follows_start) == (True, False)
    assert fresh.cost == pytest.approx(up.cost, rel=1e-4)
    assert held.cost > 1.05 * up.cost
    with pytest.raises(TypeError, match="one start and one end"):
        arcbend.route((0, 0), (7, 0), start=(1, 1))


def test_a_start_of_several_strokes_is_refused(tmp_path):
    (tmp_path / "two.svg").write_text('<svg viewBox="0 0 9 9"><path d="M0 0h3M0 5h3"/></svg>')
    with pytest.raises(ValueError, match="more than one stroke"):
        arcbend.route((0, 0), (7, 0), start=arcbend.read(tmp_path / "two.svg"))


def test_leads_and_a_sharpness():
    wall = arcbend.Stroke.from_svg("M0 -5V5")
    bend = arcbend.route(
        (0, 0, 0), (10, 9, 90, 0), avoid=wall, lead=1, sharpness=0.1, clearance=0.5
    )
    places = bend.sample(count=2000)
    rates = np.diff(places.curvature) / np.diff(places.distance)
    assert 0.09 < np.abs(rates).max() < 0.101


def test_failures_and_crossings_are_named():
    ring = arcbend.Stroke.from_svg("M-1 -1H1V1H-1z")
    with pytest.raises(arcbend.InfeasibleError, match=r"blocked by avoid\[1\]$"):
        arcbend.route((0, 0), (9, 0), avoid=[arcbend.Stroke.from_svg("M4 4h1"), ring])
    with pytest.raises(arcbend.InfeasibleError, match=r"circles\[0\], lines\[0\], lines\[1\]"):
        arcbend.route((0, 0), (9, 0), circles=[(5, 0, 2)], lines=[(0, 1, 1, 1), (0, -1, 1, -1)])
    with pytest.warns(RuntimeWarning, match="crosses itself"):
        assert arcbend.route((0, 0, 0), (0.1, 0, 0), length=1).crossings == 1


def test_a_signal_interrupts_the_search():
    """Pending signals merge, so only a search that attends to them sees three."""
    seen = []

    def interrupt(_number, _frame):
        seen.append(True)
        if len(seen) == 3:
            raise KeyboardInterrupt

    before = signal.signal(signal.SIGALRM, interrupt)
    try:
        signal.setitimer(signal.ITIMER_REAL, 0.05, 0.05)
        with pytest.raises(KeyboardInterrupt):
            arcbend.route((0, 0, 0), (1, 4, 180), min_radius=3, lines=[(4, 0, 4, 1)])
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, before)
