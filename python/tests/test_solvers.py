import math

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import arcbend

ENDS = (-1, 0), (1, 0)
LOOP = [(0, 0), (1.5, 1), (-0.5, 1), (1, 0)]


def cells(row, names):
    return [float(row[name]) for name in names.split()]


@pytest.mark.parametrize("clear", [False, True])
@pytest.mark.parametrize("minimize", ["length", "energy"])
def test_solve_agrees_with_the_program(program, minimize, clear):
    flags = f"solve --minimize {minimize} --from -1,0 --to 1,0 --circle -0.1,0.2,0.9"
    (row,) = program(*flags.split(), *["--clear"] * clear)
    best = arcbend.solve(*ENDS, circle=(-0.1, 0.2, 0.9), minimize=minimize, clear=clear)
    found = [*best.points[1], best.t, *best.contact, best.length, best.energy, best.crosses]
    assert found == cells(row, "x1 y1 t tx ty length energy crosses")
    assert best.status == "ok"


def test_problems_broadcast():
    heights = np.linspace(1, 2, 500)
    lines = np.stack([0 * heights, heights, 0 * heights + 1, heights], axis=-1)
    best = arcbend.solve([[(-1, 0)], [(-2, 0)]], [[(1, 0)], [(2, 0)]], line=lines)
    assert best.points.shape == (2, 500, 3, 2)
    assert_allclose(best.points[..., 1, 1], [2 * heights] * 2)
    assert (best.status == "ok").all()


def test_a_failure_names_its_place_or_is_ignored():
    lines = [(0, 1, 1, 1), (0, 0, 0, 1)]
    with pytest.raises(arcbend.InfeasibleError, match=r"opposite sides.*index \[1\]"):
        arcbend.solve(*ENDS, line=lines)
    best = arcbend.solve(*ENDS, line=lines, on_error="ignore")
    assert best.status.tolist() == ["ok", "infeasible"]
    assert np.isnan(best.length).tolist() == [False, True]


def test_local_minima_come_best_first():
    minima = arcbend.local_minima((-2, 0), (2, 0), circle=(0, 0.5, 1))
    assert_allclose([s.points[1] for s in minima], [(0, -1), (0, 3)], atol=1e-12)


@pytest.mark.parametrize("quantity", ["length", "energy"])
def test_a_level_set_lies_on_its_level(quantity):
    middles = arcbend.level_set(*ENDS, **{quantity: 3})
    assert_array_equal(middles[0], middles[-1])
    assert len(arcbend.level_set(*ENDS, **{quantity: 3}, tolerance=1e-5)) > 5 * len(middles)
    points = [[ENDS[0], middle, ENDS[1]] for middle in middles if middle[1] != 0]
    assert_allclose(getattr(arcbend, quantity)(points), 3, rtol=1e-11)
    assert arcbend.level_set(*ENDS, **{quantity: -1}).shape == (0, 2)


@pytest.mark.parametrize("r", ["default", "equal", "energy", 0.45])
def test_hermite_agrees_with_the_program(program, tmp_path, r):
    (tmp_path / "data.csv").write_text("x0,y0,angle0,x1,y1,angle1\n0,1,60,2,0,-45\n")
    (row,) = program("hermite", "--r", str(r), tmp_path / "data.csv")
    pair = arcbend.hermite((0, 1, 60), (2, 0, -45), r)
    found = [pair.r, *pair.pieces[0, 1], *pair.pieces[1, 1], pair.length, pair.energy]
    assert found == cells(row, "r ax ay bx by length energy")


def test_a_folded_pair_is_degenerate():
    pair = arcbend.hermite((0, 0, 45), [(1, 1, 225), (1, 1, 0)])
    assert pair.status.tolist() == ["degenerate", "ok"]
    assert np.isinf(pair.energy).tolist() == [True, False]


@pytest.mark.parametrize("method", ["feedback", "geometric", "direct", "published", "demo"])
def test_project_agrees_with_the_program(program, method):
    (row,) = program("project", "--cubic", "0,0,1.5,1,-0.5,1,1,0", "--method", method)
    fair = arcbend.project(LOOP, method)
    found = [*fair.points[1:3].flat, fair.residual_before, fair.residual]
    assert found == cells(row, "px1 py1 px2 py2 residual_before residual")


def test_a_threshold_that_is_met_keeps_the_curve():
    fair = arcbend.project(LOOP, threshold=[1, 0])
    assert_array_equal(fair.points[0], LOOP)
    assert fair.residual[1] < fair.residual[0] == fair.residual_before[1]


def test_a_fit_is_as_near_as_it_says():
    cubic = np.array([(0, 0), (0.2, 0.9), (1.1, 0.5), (1, 0)])
    shares = (np.arange(2000) + 0.5) / 2000
    length = arcbend.length(cubic)
    fits = {goal: arcbend.fit(cubic, goal) for goal in ["guess", "l2", "h1"]}
    for fit in fits.values():
        gaps = fit.point_at(shares) - arcbend.point_at(cubic, shares * length)
        assert math.sqrt((gaps**2).sum(axis=1).mean()) / length == pytest.approx(fit.l2, rel=1e-3)
    assert fits["l2"].l2 < fits["h1"].l2 < fits["guess"].l2
    assert fits["h1"].h1 < fits["l2"].h1
    many = arcbend.fit([cubic] * 9)
    assert_array_equal(many.point_at(0.3), [fits["l2"].point_at(0.3)] * 9)


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda: arcbend.solve(*ENDS), TypeError, "either a circle or a line"),
        (lambda: arcbend.solve(*ENDS, circle=(0, 2)), ValueError, "x, y, radius"),
        (lambda: arcbend.solve(*ENDS, circle=(0, 2, -1)), ValueError, "radius is not positive"),
        (lambda: arcbend.solve(*ENDS, circle=(0, 2, 1), minimize="x"), ValueError, "'energy'"),
        (lambda: arcbend.solve(*ENDS, circle=(0, 1e99, 1)), arcbend.NotConvergedError, "1e60"),
        (lambda: arcbend.solve(*ENDS, circle=(1, 0, 1), clear=True), ValueError, "inside the disc"),
        (lambda: arcbend.local_minima(*ENDS, line=(0, 0, 0, 1)), ValueError, "opposite sides"),
        (lambda: arcbend.solve(*ENDS, line=(2, 2, 2, 2)), ValueError, "^the line's two points"),
        (lambda: arcbend.solve((0, 0), (0, 0), circle=(0, 2, 1)), ValueError, "^the ends are"),
        (lambda: arcbend.level_set(*ENDS), TypeError, "either a length or an energy"),
        (lambda: arcbend.level_set((0, 0), (0, 0), length=1), ValueError, "ends are equal"),
        (lambda: arcbend.hermite((0, 0, 120), (1, 0, 120), "equal"), ValueError, "no r"),
        (lambda: arcbend.hermite((0, 0, 0), (1, 0, 0), -1), ValueError, "not positive"),
        (lambda: arcbend.project(LOOP[:3]), ValueError, r"\(..., 4, 2\)"),
        (lambda: arcbend.project(LOOP, threshold=2), ValueError, "from 0 to 1"),
        (lambda: arcbend.fit([(1, 1)] * 4), ValueError, "single point"),
    ],
)
def test_an_impossible_problem_raises_with_its_cause(call, error, cause):
    with pytest.raises(error, match=cause):
        call()
