import copy
import math
import pickle
from pathlib import Path as FilePath
from xml.etree import ElementTree

import numpy as np
import pytest
from fontTools.ttLib import TTFont
from matplotlib.path import Path
from numpy.testing import assert_allclose, assert_array_equal

import arcbend
from arcbend import Segment, Stroke
from arcbend.pen import StrokePen

HALF_CIRCLE = "M0 0A5 5 0 0 1 10 0"
MIXED = "M0 0L4 0Q6 0 6 2C6 5 3 4 2 6A2 1 0 0 1 0 4Z"
FONTS = [
    "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf",
    "/usr/share/fonts/opentype/stix/STIXGeneral-Regular.otf",
]


def test_a_half_circle():
    stroke = Stroke.from_svg(HALF_CIRCLE)
    assert_allclose(
        [stroke.length, stroke.energy, stroke.min_radius], [5 * math.pi, math.pi / 10, 5]
    )
    assert stroke.max_corner < 1e-12
    assert not stroke.is_closed
    places = stroke.sample(step=0.1)
    angles = np.arange(158) / 50
    assert_allclose(places.distance, 5 * angles)
    assert_allclose(places.point.T, [5 - 5 * np.cos(angles), -5 * np.sin(angles)], atol=1e-12)
    assert_allclose(places.tangent.T, [np.sin(angles), -np.cos(angles)], atol=1e-12)
    assert_allclose(places.curvature, 0.2)
    assert_array_equal(places.segment, angles > math.pi / 2)


def test_samples_by_count_distance_and_a_step_that_divides():
    stroke = Stroke.from_svg("M0 0H0.3")
    assert len(stroke.sample(step=0.1)) == 4
    assert_allclose(stroke.sample(count=3).t, [0, 0.5, 1])
    assert_allclose(stroke.sample([[-1], [9]]).point, [[(0, 0)], [(0.3, 0)]])
    assert len(stroke.sample([])) == 0
    assert_allclose(stroke.sample(count=250_001).t, np.linspace(0, 1, 250_001))


def test_segments_and_path_data_go_round():
    stroke = Stroke.from_svg(MIXED)
    assert stroke.is_closed
    assert [len(s.points) for s in stroke.segments[:3]] == [2, 3, 4]
    assert Stroke(stroke.segments) == stroke != Stroke.from_svg(HALF_CIRCLE)
    assert Stroke.from_svg(MIXED).segments.index(stroke.segments[2]) == 2
    assert hash(Stroke(stroke.segments)) == hash(stroke)
    assert Stroke.from_svg(stroke.to_svg()).length == pytest.approx(stroke.length, rel=1e-12)
    assert Stroke.from_svg("M0 0h1v1").max_corner == 90
    with pytest.raises(ValueError, match="read-only"):
        stroke.segments[0].points[0, 0] = 1


def test_matplotlib_paths_go_round():
    stroke = Stroke.from_svg(MIXED)
    back = Stroke.from_matplotlib(stroke.to_matplotlib())
    assert back.is_closed
    assert Stroke(back.segments[:3]) == Stroke(stroke.segments[:3])
    assert_allclose(back.sample(count=50).point, stroke.sample(count=50).point, atol=1e-8)
    assert Stroke.from_matplotlib(Path.unit_circle()).length == pytest.approx(2 * math.pi, rel=1e-5)


def test_a_matplotlib_line_keeps_its_gaps_and_every_vertex():
    gap = Path([(0, 0), (1, 0), (math.nan, 0), (5, 0), (5, 2)])
    assert [stroke.length for stroke in arcbend.strokes_from_matplotlib(gap)] == [1, 2]
    dense = Path(np.linspace((0, 0), (1, 1), 500))
    assert len(Stroke.from_matplotlib(dense).segments) == 499


@pytest.mark.parametrize("file", FONTS)
def test_a_pen_agrees_with_the_program(program, file):
    font = TTFont(file)
    glyphs = font.getGlyphSet()
    for letter in "géB":
        pen = StrokePen(glyphs)
        glyphs[font.getBestCmap()[ord(letter)]].draw(pen)
        rows = program("measure", file, "--text", letter, "--by", "stroke")
        assert_allclose([s.length for s in pen.strokes], [float(row["length"]) for row in rows])
        assert all(stroke.is_closed for stroke in pen.strokes)


def test_a_pen_does_not_drop_a_component():
    with pytest.raises(KeyError, match="acute"):
        StrokePen().addComponent("acute", (1, 0, 0, 1, 0, 0))


def picture_points(stroke):
    line = ElementTree.fromstring(stroke._repr_svg_())[0]
    return np.array([corner.split(",") for corner in line.get("points").split()], dtype=float)


def test_a_notebook_shows_it_the_way_up_that_it_was_drawn():
    assert_array_equal(picture_points(Stroke.from_svg("M0 0L1 1"))[-1], (246, 246))
    assert_array_equal(picture_points(Stroke([[(1e12, 0), (1e12 + 1, 1)]]))[-1], (246, 6))
    assert_array_equal(picture_points(Stroke([[(1, 1), (1, 1)]]))[-1], (6, 6))


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_pickles(protocol):
    route = arcbend.route((0, 0), (4, 0), circles=[(2, 0.1, 1)], minimize="length")
    for stroke in [Stroke.from_svg(MIXED), route]:
        back = pickle.loads(pickle.dumps(stroke, protocol))
        assert back == stroke == copy.deepcopy(stroke)
        assert (back.length, back._repr_svg_()) == (stroke.length, stroke._repr_svg_())
    assert (back.cost, back.contacts.tolist()) == (route.cost, route.contacts.tolist())


def test_a_stored_pickle_still_opens():
    stroke = pickle.loads((FilePath(__file__).parent / "half-circle.pickle").read_bytes())
    assert stroke.length == pytest.approx(5 * math.pi)


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda: Stroke([]), ValueError, "needs a segment"),
        (lambda: Stroke([[(0, 0), (1, 0)], [(2, 0), (3, 0)]]), ValueError, "segment 1 starts at"),
        (lambda: Stroke([[(0, 0), (1, math.nan)]]), ValueError, "segment 0: .* not finite"),
        (lambda: Stroke([Segment([(0, 0), (1, 0)], 2)]), ValueError, "goes with 3 points"),
        (lambda: Stroke("M0 0h1"), TypeError, "from_svg"),
        (lambda: Stroke.from_svg("M0 0L1 é"), ValueError, "offset 7 .'é'"),
        (lambda: Stroke.from_svg("M0 0h1M2 2h1"), ValueError, "2 strokes"),
        (lambda: Stroke.from_svg(""), ValueError, "0 strokes"),
        (lambda: Stroke.from_svg(b"M0 0h1"), TypeError, "str"),
        (lambda: Stroke.from_matplotlib([(0, 0), (1, 1)]), TypeError, "matplotlib Path"),
        (lambda: Stroke.from_matplotlib(Path(np.eye(3, 2), [1, 4, 4])), ValueError, "lack"),
        (lambda: Stroke.from_matplotlib(Path(np.eye(3, 2), [1, 2, 7])), ValueError, "vertex 2"),
        (lambda: Stroke.from_svg(MIXED).sample(), TypeError, "one of"),
        (lambda: Stroke.from_svg(MIXED).sample(step=0), ValueError, "positive"),
        (lambda: Stroke.from_svg(MIXED).sample(step=1e-320), ValueError, "samples"),
        (lambda: Stroke.from_svg(MIXED).sample([1, math.nan]), ValueError, r"index \[1\]"),
    ],
)
def test_bad_input_raises_with_its_cause(call, error, cause):
    with pytest.raises(error, match=cause):
        call()
