"""arcbend.read, with ezdxf as a second parser of what we write."""

import csv
import math
import sys
import warnings
from pathlib import Path

import ezdxf
import pytest

import arcbend

DXF = Path(__file__).parents[2] / "tests" / "data" / "dxf"
ROWS = [row for row in csv.DictReader((DXF / "expected.csv").open()) if not row["flags"]]
INKSCAPE = 'xmlns:i="http://www.inkscape.org/namespaces/inkscape"'


def read_quietly(path, **options):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", arcbend.DrawingWarning)
        return arcbend.read(path, **options)


def svg_file(folder, body):
    path = folder / "in.svg"
    root = f'<svg {INKSCAPE} width="40mm" height="30mm" viewBox="0 0 40 30">'
    path.write_text(f"{root}{body}</svg>", encoding="utf-8")
    return path


def audited(drawing, path):
    drawing.write(path)
    document = ezdxf.readfile(path)
    audit = document.audit()
    assert not audit.errors
    assert not audit.fixes
    return document


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["file"])
def test_a_file_reads_and_writes_back(row, tmp_path):
    drawing = read_quietly(DXF / row["file"])
    assert drawing.length == pytest.approx(float(row["length"]), rel=1e-13)
    assert sum(shape.length for shape in drawing.shapes) == pytest.approx(drawing.length, rel=1e-14)
    document = audited(drawing, tmp_path / "out.dxf")
    assert {entity.dxf.layer for entity in document.modelspace()} == set(drawing.layers)
    assert document.units == {None: 0, "in": 1, "mm": 4}[drawing.unit]
    again = read_quietly(tmp_path / "out.dxf")
    assert again.length == pytest.approx(drawing.length, rel=1e-13)
    assert len(again.shapes) == len(drawing.shapes)


def test_arcs_stay_arcs_and_the_part_is_upright(tmp_path):
    body = (
        '<circle cx="5" cy="6" r="2.5"/><path d="M10 10a3 3 0 0 1 6 0"/>'
        '<rect width="9" height="4" rx="2"/><path d="M20 9a2 4 0 0 1 2 -4"/>'
        '<path d="M0 0c1 1 2 1 3 0s2 -1 3 0"/>'
    )
    document = audited(arcbend.read(svg_file(tmp_path, body)), tmp_path / "out.dxf")
    circle, arc, slot, ellipse, spline = document.modelspace()
    assert (circle.dxf.center, circle.dxf.radius) == ((5, 24, 0), 2.5)
    assert (arc.dxf.center, arc.dxf.start_angle, arc.dxf.end_angle) == ((13, 20, 0), 0, 180)
    assert slot.closed
    assert [bulge for *_, bulge in slot] == [0, -1, 0, -1]
    assert ellipse.dxf.ratio == 0.5
    assert ellipse.start_point.isclose((22, 25))
    assert ellipse.end_point.isclose((20, 21))
    assert spline.construction_tool().point(1.5).isclose((4.5, 30.75))


def test_a_layers_name_stays_text(tmp_path):
    names = ["a\n0\nEOF", "<b>&\"'", "=1+1", "cut", "CUT", " cut ", "\\U+0041", "Рез 😀", "x" * 400]
    body = "".join(
        f'<g i:groupmode="layer" i:label="{"".join(f"&#{ord(c)};" for c in name)}">'
        f'<path d="M0 0h{index + 1}"/></g>'
        for index, name in enumerate(names)
    )
    document = audited(arcbend.read(svg_file(tmp_path, body)), tmp_path / "out.dxf")
    written = [entity.dxf.layer for entity in document.modelspace()]
    assert len({name.lower() for name in written}) == len(names)
    assert not set("".join(written)) & set('\n<>\\"=')
    again = arcbend.read(tmp_path / "out.dxf")
    assert again.layers == names
    again.write(tmp_path / "out.svg")
    assert arcbend.read(tmp_path / "out.svg").layers[1:] == names[1:]


def test_what_ezdxf_writes_is_read(tmp_path):
    for version, form in [("R12", "asc"), ("R12", "bin"), ("R2004", "bin"), ("R2018", "asc")]:
        document = ezdxf.new(version)
        document.blocks.new("B").add_arc((0, 0), 1, 0, 90)
        document.modelspace().add_blockref("B", (5, 5), {"xscale": 2, "yscale": -2})
        document.modelspace().add_polyline3d([(0, 0, 0), (3, 0, 0), (3, 3, 4)])
        document.saveas(tmp_path / "in.dxf", fmt=form)
        drawing = arcbend.read(tmp_path / "in.dxf")
        assert drawing.length == pytest.approx(math.pi + 8, rel=1e-15)
    line, slope = drawing.shapes[1].strokes[0].parts
    assert (line.length, slope.points[-1].tolist()) == (3, [3, 3, 4])
    assert [e.dxftype() for e in audited(drawing, tmp_path / "out.dxf").modelspace()] == [
        "ARC",
        "POLYLINE",
    ]


def test_options_and_diagnostics(tmp_path):
    assert arcbend.read(DXF / "units-inch.dxf", unit="mm").length == pytest.approx(152.4)
    assert arcbend.read(DXF / "layers-off-frozen.dxf", layers=["off", "C*"]).length == 9
    with pytest.warns(arcbend.DrawingWarning, match="unique=True") as caught:
        arcbend.read(DXF / "duplicates.dxf")
    assert caught[0].message.code == 203
    assert len(arcbend.read(DXF / "duplicates.dxf", unique=True).shapes) == 2
    with pytest.raises(ValueError, match="input_unit="):
        arcbend.read(DXF / "entities-only.dxf", "mm")
    with pytest.raises(ValueError, match="the layers are '0'"):
        arcbend.read(DXF / "units-inch.dxf", layers="cut")
    with pytest.raises(FileNotFoundError):
        arcbend.read(tmp_path / "missing.dxf")
    with pytest.raises(FileNotFoundError):
        arcbend.read(DXF / "units-inch.dxf").write(tmp_path / "no" / "out.svg")


def test_a_route_avoids_a_drawing():
    disc = arcbend.read(DXF / "spline-rational-circle.dxf")
    found = arcbend.route((-25, 0), (25, 0), avoid=disc, clearance=5, minimize="length")
    assert found.length == pytest.approx(40 + 30 * math.asin(0.6), rel=1e-9)


def test_without_the_readers_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "arcbend._readers", None)
    with pytest.raises(ImportError, match="libexpat1-dev"):
        arcbend.read(DXF / "units-inch.dxf")
