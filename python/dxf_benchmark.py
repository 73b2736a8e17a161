"""dxf_benchmark.py PROGRAM: times the program on a DXF file, beside ezdxf's reading of that."""

import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import ezdxf

ENTITIES = 100_000
ROUNDS = 3
FLAGS = ["", "--unique", "--connect 0.01", "--cuts"]


def write_drawing(path: Path) -> None:
    """Equal numbers of seven kinds of entity, each on a layer of its own."""
    draw = random.Random(1).uniform
    document = ezdxf.new("R2010", units=4)
    model = document.modelspace()
    block = document.blocks.new("PIN")
    block.add_circle((0, 0), 1)
    block.add_line((0, 0), (2, 1))
    for index in range(ENTITIES):
        x, y = draw(0, 1000), draw(0, 1000)
        near = [(x + draw(-9, 9), y + draw(-9, 9)) for _ in range(8)]
        match index % 7:
            case 0:
                entity = model.add_line(near[0], near[1])
            case 1:
                entity = model.add_arc((x, y), draw(1, 9), draw(0, 360), draw(0, 360))
            case 2:
                entity = model.add_circle((x, y), draw(1, 9))
            case 3:
                entity = model.add_lwpolyline([(*at, draw(-1, 1)) for at in near[:5]], "xyb")
            case 4:
                entity = model.add_open_spline(near)
            case 5:
                entity = model.add_ellipse((x, y), (3, 2), 0.4, 0, draw(1, 6))
            case _:
                entity = model.add_blockref("PIN", (x, y))
        entity.dxf.layer = f"LAYER{index % 7}"
    document.saveas(path)


def write_tenfold(source: Path, path: Path) -> None:
    """Each copy has its own layers, so none is a double of another."""
    head, rest = source.read_text().split("ENTITIES\n", 1)
    entities, tail = rest.split("  0\nENDSEC\n", 1)
    with path.open("w") as file:
        file.write(f"{head}ENTITIES\n")
        for copy in range(10):
            file.write(entities.replace("\nLAYER", f"\nLAYER{copy}"))
        file.write(f"  0\nENDSEC\n{tail}")


def run(*command: str) -> tuple[float, float]:
    """The seconds and the megabytes."""
    start = time.perf_counter()
    timed = ["/usr/bin/time", "--format=%M", *command]
    said = subprocess.run(timed, capture_output=True, text=True, check=True).stderr
    return time.perf_counter() - start, int(said.split()[-1]) / 1000


def main(program: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        small, large = Path(folder, "small.dxf"), Path(folder, "large.dxf")
        write_drawing(small)
        write_tenfold(small, large)
        reader = "import ezdxf, sys; ezdxf.readfile(sys.argv[1])"
        rows = {f"ezdxf {ezdxf.__version__}, reading": [sys.executable, "-c", reader, str(small)]}
        for flags in FLAGS:
            for size, path in [("", small), (", tenfold", large)]:
                name = f"measure --total {flags}".strip() + size
                rows[name] = [program, "measure", str(path), "--total", *flags.split()]
        rounds = [[run(*command) for command in rows.values()] for _ in range(ROUNDS)]
    best = [min(results) for results in zip(*rounds, strict=True)]
    for name, (seconds, megabytes) in zip(rows, best, strict=True):
        print(f"{name:42} {seconds:6.2f} s {megabytes:6.0f} MB {best[0][0] / seconds:6.1f}")


if __name__ == "__main__":
    main(sys.argv[1])
