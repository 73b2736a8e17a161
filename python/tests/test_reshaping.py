import numpy as np
import pytest

import arcbend

QUARTER = [(1, 0), (1, 1), (0, 1)]


@pytest.mark.parametrize("count", [2, 3, 4])
def test_parts_broadcast_and_add_up(count):
    curves = np.random.default_rng(count).random((50, 1, count, 2))
    parts = arcbend.split(curves, [0, 0.3, 1])
    assert parts.before.shape == (50, 3, count, 2)
    assert parts.before_weight is None
    total = arcbend.length(parts.before) + arcbend.length(parts.after)
    assert np.allclose(total, arcbend.length(curves), rtol=1e-13, atol=0)


def test_half_a_quarter_circle():
    parts = arcbend.split(QUARTER, 0.5, weight=0.5**0.5)
    assert parts.after_weight == pytest.approx(np.cos(np.pi / 8), rel=1e-15)
    box = arcbend.bounds(parts.after, parts.after_weight)
    assert np.allclose(box, [(0, 0.5**0.5), (0.5**0.5, 1)], rtol=0, atol=1e-15)


def test_a_transform_is_the_product_but_keeps_straight_curves_straight():
    matrix = np.array([[0.3, -0.7, 5], [0.1, 0.9, -2], [0, 0, 1]])
    moved = arcbend.transform(QUARTER, [matrix, matrix])
    assert np.allclose(moved, np.array(QUARTER) @ matrix[:2, :2].T + matrix[:2, 2])
    assert arcbend.energy(arcbend.transform([(0, 0), (0, 0), (3, 1), (9, 3)], matrix)) == 0


def test_mixed_kinds_are_measured_together():
    curves = [arcbend.Segment(np.array(QUARTER), 0.5**0.5), arcbend.reverse([(0, 0), (3, 4)])]
    lengths, energies = arcbend.measure_many(curves * 300)
    assert np.allclose(lengths, [np.pi / 2, 5] * 300)
    assert np.allclose(energies, [np.pi / 4, 0] * 300)
    assert arcbend.measure_many([])[0].shape == (0,)


def test_bad_arguments_are_named():
    with pytest.raises(ValueError, match="t must be from 0 to 1"):
        arcbend.split(QUARTER, [0.5, 2])
    with pytest.raises(ValueError, match="last row"):
        arcbend.transform(QUARTER, np.ones((3, 3)))
    with pytest.raises(ValueError, match="shape"):
        arcbend.transform(QUARTER, np.eye(2))
    assert np.isnan(arcbend.bounds([(0, 0), (np.nan, 1)])).all()
