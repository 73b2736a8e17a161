"""Loci, level crossings, conic estimates, A-splines and spline projection."""

import numpy as np
import pytest

import arcbend
from arcbend import asplines, conics

ENDS = (-1, 0), (1, 0)


def gap_to_circle(middle, circle):
    """How near the curve comes to lying on the rim and running along it, at one point."""
    t = np.linspace(0, 1, 100001)[:, None]
    curve = (1 - t) ** 2 * ENDS[0] + 2 * t * (1 - t) * middle + t**2 * ENDS[1]
    radii = np.hypot(*(curve - circle[:2]).T)
    return (np.abs(radii - circle[2]) + np.abs(np.gradient(radii, t[:, 0]))).min()


def test_every_point_of_a_branch_makes_the_curve_touch():
    circle = np.array([0.3, 2, 0.7])
    locus = arcbend.tangency_locus(*ENDS, circle=circle, reach=8, tolerance=1e-4)
    assert len(locus.branches) == 2
    for branch in locus.branches:
        near = branch.points[np.hypot(*branch.points.T) < 8]
        assert len(near) > 10
        assert max(gap_to_circle(middle, circle) for middle in near[::15]) < 2e-3


def test_the_locus_of_a_line_is_its_parallel():
    locus = arcbend.tangency_locus(*ENDS, line=(0, 1, 1, 1))
    assert (locus.case, locus.branches, locus.lines[0, 0, 1]) == ("line", [], 2)
    with pytest.raises(arcbend.InfeasibleError, match="opposite sides"):
        arcbend.tangency_locus(*ENDS, line=(0, 0, 0, 1))


def test_tangent_curves_have_their_level_or_there_are_none():
    circle = np.array([0.3, 2, 0.7])
    curves = arcbend.tangent_curves(*ENDS, circle=circle, energy=3)
    assert len(curves) == 2
    for curve in curves:
        assert arcbend.energy(curve.points) == pytest.approx(3, rel=1e-12)
        assert gap_to_circle(curve.points[1], circle) < 2e-3
    assert arcbend.tangent_curves(*ENDS, circle=circle, length=2.1) == []
    with pytest.raises(ValueError, match="negative"):
        arcbend.tangent_curves(*ENDS, circle=circle, length=-1)


def test_estimates_broadcast_and_are_exact_where_the_paper_says():
    points = np.random.default_rng(1).normal(size=(7, 3, 2))
    lengths = arcbend.length(points)
    assert conics.linear_estimate(points, 1, conics.mu_hat(points)) == pytest.approx(lengths)
    assert conics.power_estimate(points, [[1], [2]])[0] == pytest.approx(lengths)
    with pytest.raises(ValueError, match="weight must be positive"):
        conics.power_estimate(points, 0)


def test_an_aspline_piece_is_its_conic_and_the_best_beats_its_neighbours():
    triangles = np.random.default_rng(2).normal(size=(5, 3, 2))
    best = asplines.minimize(triangles, stretching=1, bending=0.5)
    assert best.length == pytest.approx(arcbend.length(best.points, weight=best.weight))
    others = asplines.quadratic(triangles, best.b * [[0.99], [1.01]])
    assert (others.length + others.energy / 2 > best.length + best.energy / 2).all()
    flat = asplines.minimize([(0, 0), (1, 0), (2, 0)], stretching=1, bending=1, on_error="ignore")
    assert flat.status == "invalid"


def test_an_open_chain_runs_from_end_to_end():
    vertices = [(0, 0), (1, 2), (3, 2), (4, 0), (6, 1)]
    pieces = asplines.chain(vertices, stretching=1, bending=1).points
    assert pieces[:, 1].tolist() == [[1, 2], [3, 2], [4, 0]]
    assert (pieces[:-1, 2] == pieces[1:, 0]).all()
    assert (pieces[0, 0].tolist(), pieces[-1, 2].tolist()) == ([0, 0], [6, 1])


def test_a_projected_spline_is_c1_and_the_input_is_untouched():
    wave = np.array([[(0, 0), (0, 1), (0.8, 1), (1, 1)], [(1, 1), (2, 1), (2, 1.2), (2, 2)]])
    fair = arcbend.project_spline(wave).points
    assert (fair[0, 2] + fair[1, 1]) / 2 == pytest.approx([1, 1])
    assert wave[0, 2, 0] == 0.8
    wave[1, 1, 1] = 1.5
    with pytest.raises(ValueError, match="in its direction"):
        arcbend.project_spline(wave)
