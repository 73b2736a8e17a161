import csv
import math
import subprocess
from importlib import resources

import pytest
from fontTools.misc.bezierTools import calcCubicArcLength
from numpy.testing import assert_allclose

import arcbend
from arcbend.testing import assert_accurate, families

KINDS = ["quadratic", "conic", "cubic"]


@pytest.mark.parametrize("quantity", ["length", "energy"])
@pytest.mark.parametrize("kind", KINDS)
def test_our_own_functions_pass(kind, quantity):
    assert_accurate(getattr(arcbend, quantity), kind, quantity)


@pytest.mark.parametrize("kind", KINDS)
def test_the_stored_cases_are_the_referees(program, kind):
    """`make python-cases` writes them anew."""
    file = resources.files(arcbend) / "cases" / f"{kind}.csv"
    subprocess.run(["arcbend", "check", str(file), "--tolerance", "1.2e-16"], check=True)
    stored = list(csv.DictReader(file.read_text().splitlines()))
    fresh = program("cases", "--kind", kind, "--samples", "40")
    assert [row["family"] for row in stored] == [row["family"] for row in fresh]
    assert_allclose([float(row["x1"]) for row in stored], [float(row["x1"]) for row in fresh])


def failure(function, **options):
    with pytest.raises(AssertionError) as caught:
        assert_accurate(function, **options)
    return str(caught.value)


def test_a_small_error_fails_only_a_tight_tolerance():
    def skewed(points):
        return arcbend.length(points) * (1 + 1e-10)

    assert "ordinary            40    40     0   1.0e-10  FAIL" in failure(skewed)
    assert_accurate(skewed, tolerance=2e-10)


@pytest.mark.parametrize("fault", [lambda: math.nan, lambda: 1 / 0, lambda: math.sqrt(-1)])
def test_one_family_fails_and_can_be_skipped(fault):
    def fragile(points):
        return fault() if abs(points).max() < 1e-90 else arcbend.length(points)

    message = failure(fragile, skip=["huge"])
    assert "in 1 of 13 families" in message
    assert "tiny                40    40    40         -  FAIL" in message
    assert message.count("skipped") == 1
    assert_accurate(fragile, skip="tiny")


def test_zero_and_infinity_must_be_exact():
    assert "collinear: " in failure(lambda p: arcbend.energy(p) + 1e-300, quantity="energy")
    assert "cusp: " in failure(lambda p: min(arcbend.energy(p), 1e308), quantity="energy")


def test_a_result_that_is_no_number_names_its_curve():
    with pytest.raises(TypeError) as caught:
        assert_accurate(lambda points: None)
    assert "ordinary curve [(" in caught.value.__notes__[0]


def test_fonttools_meets_its_own_tolerance_only():
    def theirs(points):
        return calcCubicArcLength(*points)

    others = set(families()) - {"ordinary", "gentle"}
    assert_accurate(theirs, tolerance=0.01, skip=others)
    assert "2 of 2" in failure(theirs, skip=others)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"skip": ["tinny"]}, "'tiny'"),
        ({"skip": families()}, "nothing would be checked"),
        ({"kind": "line"}, "'conic'"),
        ({"tolerance": math.nan}, "tolerance"),
    ],
)
def test_it_cannot_pass_by_a_slip(options, cause):
    with pytest.raises(ValueError, match=cause):
        assert_accurate(arcbend.length, **options)
