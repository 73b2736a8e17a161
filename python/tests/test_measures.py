import math
import tracemalloc
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import arcbend

MEASURES = [arcbend.length, arcbend.energy, arcbend.min_radius, arcbend.residual]
ARCH = [(0, 0), (1, 2), (2, 0)]
QUARTER = [(2, 0), (2, 2), (0, 2)]
ROUND = math.sqrt(0.5)


def curves(*shape):
    return np.random.default_rng(1).uniform(-1, 1, (*shape, 2))


def test_closed_forms():
    assert arcbend.length(ARCH) == pytest.approx(math.sqrt(5) + math.asinh(2) / 2, rel=1e-15)
    assert arcbend.length(QUARTER, ROUND) == pytest.approx(math.pi, rel=1e-14)
    assert arcbend.energy(QUARTER, ROUND) == pytest.approx(math.pi / 8, rel=1e-12)
    assert arcbend.min_radius(QUARTER, ROUND) == pytest.approx(2, rel=1e-9)
    assert [measure([(1, 1), (4, 5)]) for measure in MEASURES] == [5, 0, math.inf, 0]
    raised = [(0, 0), (2, 4), (4, 4), (6, 0)]
    assert arcbend.residual(ARCH) == pytest.approx(arcbend.residual(raised), abs=1e-10)


@pytest.mark.parametrize("count", [2, 3, 4])
@pytest.mark.parametrize("measure", MEASURES)
def test_a_batch_has_the_bits_of_single_calls(measure, count):
    points = curves(3, 3001, count)
    many = measure(points)
    assert many.shape == (3, 3001)
    assert many.flags.c_contiguous
    assert_array_equal(many.ravel(), [measure(c) for c in points.reshape(-1, count, 2)])
    assert type(measure(points[0, 0])) is float
    assert measure(points[:, :0]).shape == (3, 0)


@pytest.mark.parametrize("measure", MEASURES[:3])
def test_weights_broadcast(measure):
    points = curves(50, 1, 3)
    weights = np.geomspace(0.01, 100, 200)
    expected = [[measure(c.tolist(), w) for w in weights] for c in points[:, 0]]
    assert_array_equal(measure(points, weights), expected)


def unaligned(points):
    return np.frombuffer(b"x" + points.tobytes(), offset=1).reshape(points.shape)


@pytest.mark.parametrize(
    "convert",
    [
        *(lambda p, t=t: p.astype(t) for t in ["u1", "i8", "f2", "f4", ">f8", "g", "O"]),
        np.asfortranarray,
        np.ndarray.tolist,
        np.ma.array,
        memoryview,
        unaligned,
        lambda p: np.repeat(p, 2, axis=-1)[..., ::2],
        lambda p: p[::-1].copy()[::-1],
        np.vectorize(Fraction),
        np.vectorize(Decimal),
    ],
)
def test_any_form_of_the_numbers(convert):
    points = np.round(abs(curves(5, 4)) * 100)
    assert_array_equal(arcbend.length(convert(points)), arcbend.length(points))
    assert arcbend.length(convert(points[0])) == arcbend.length(points[0])


def test_an_array_in_order_is_not_copied():
    points = curves(100_000, 3)
    points.flags.writeable = False
    tracemalloc.start()
    arcbend.length(points)
    arcbend.length(points, 0.5)
    arcbend.parameter_at(points[0], points.ravel()[:100_000])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < points.nbytes / 4


@pytest.mark.parametrize("count", [2, 3, 4])
@pytest.mark.parametrize("bad", [math.nan, math.inf])
def test_a_missing_curve_spoils_only_itself(bad, count):
    points = curves(3, count)
    points[1, 1, 0] = bad
    for measure in [*MEASURES, lambda p: arcbend.parameter_at(p, 0.1)]:
        assert np.isnan(measure(points)).tolist() == [False, True, False]
    assert np.isnan(arcbend.point_at(points, 0)).all(axis=-1).tolist() == [False, True, False]


def test_masks_and_missing_weights_give_nan():
    points = np.ma.masked_equal([ARCH, np.add(ARCH, 5)], 7)
    assert np.isnan(arcbend.length(points)).tolist() == [False, True]
    assert math.isnan(arcbend.length(points[1]))
    assert np.isnan(arcbend.length([ARCH, points[1]])).tolist() == [False, True]
    assert np.isnan(arcbend.length(ARCH, [1, math.nan])).tolist() == [False, True]


def test_points_along_a_circle():
    angles = np.linspace(0, math.pi / 2, 1000)
    radii = np.array([[1], [3]])
    points = arcbend.point_at(radii[..., None, None] * QUARTER, 2 * radii * angles, ROUND)
    circle = np.stack([np.cos(angles), np.sin(angles)], axis=-1)
    assert_allclose(points, 2 * radii[..., None] * circle, atol=1e-12)


def test_distances_broadcast_against_curves():
    points = curves(2, 1, 3, 4)
    distances = np.linspace(-0.1, 3, 5)[:, None]
    found = arcbend.parameter_at(points, distances)
    assert found.shape == (2, 5, 3)
    for i, j, k in np.ndindex(found.shape):
        assert found[i, j, k] == arcbend.parameter_at(points[i, 0, k], distances[j, 0])


@pytest.mark.parametrize(
    ("arguments", "error", "cause"),
    [
        ([[1, 2]], ValueError, r"\(..., 2\|3\|4, 2\), not \(2,\)"),
        ([np.zeros((27, 2))], ValueError, r"not \(27, 2\)"),
        ([np.zeros((4, 4))], ValueError, r"not \(4, 4\)"),
        ([[(0, 0), (1,)]], ValueError, "no regular array"),
        ([None], TypeError, "not NoneType"),
        ([[("0", "0"), ("1", "1")]], TypeError, "real numbers"),
        ([[(0, 1j), (1, 1)]], TypeError, "complex"),
        ([[(0, {}), (1, 1)]], TypeError, "real numbers"),
        ([[(0, 10**400), (1, 1)]], OverflowError, "too large"),
        ([ARCH, 0], ValueError, "weight must be positive"),
        ([ARCH, [1, 2, -1]], ValueError, r"at index \[2\]"),
        ([ARCH[:2], 1], ValueError, "goes with 3 points, not 2"),
        ([[ARCH] * 2, [1, 2, 3]], ValueError, r"points \(2,\), weight \(3,\)"),
    ],
)
def test_bad_input_raises_with_its_cause(arguments, error, cause):
    with pytest.raises(error, match=cause):
        arcbend.length(*arguments)
