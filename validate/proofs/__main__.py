"""Proves the lemmas, or with --check sees that the last proof was of today's kernels."""

import argparse
import hashlib
import os
import re
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from .cross import cross_lemmas
from .energy import ENERGY_BOUND, energy_lemmas
from .errors import rule_lemma
from .flat import flat_lemmas
from .guards import guard_lemmas
from .length import LENGTH_BOUND, length_lemmas
from .logarithm import logarithm_lemmas
from .provers import Lemma
from .shape import shape_lemmas
from .tracing import Kernel, walk

HERE = Path(__file__).parent
RECORD = HERE / "proved.sha256"
PARTS = (
    cross_lemmas,
    length_lemmas,
    energy_lemmas,
    logarithm_lemmas,
    flat_lemmas,
    shape_lemmas,
    guard_lemmas,
)


def fingerprint(kernel: Kernel) -> str:
    """Of every traced operation, and of the lemmas. A kernel's comments do not count."""
    digest = hashlib.sha256()
    for back in False, True:
        results = [kernel.length(back, direct)["points_length"] for direct in (False, True)]
        results += [
            kernel.energy(back)["points_energy"],
            kernel.extreme_energy(back)["curved_energy"],
        ]
        numbers = {n: i for i, n in enumerate(walk(results, {}))}
        digest.update(
            repr([(n.op, n.value, [numbers[a] for a in n.args]) for n in numbers]).encode()
        )
    for path in sorted(HERE.glob("*.py")):
        digest.update(path.read_bytes())
    return digest.hexdigest() + "\n"


def holds(lemma: Lemma, folder: Path) -> bool:
    start = time.monotonic()
    failure = lemma.failure(folder)
    verdict = f"FAILED\n{failure}" if failure else "proved"
    print(f"{lemma.file_name:<44} {time.monotonic() - start:6.1f} s  {verdict}", flush=True)
    return not failure


def prove(kernel: Kernel, only: str, folder: Path) -> bool:
    lemmas = [lemma for part in PARTS for lemma in part(kernel)] + [rule_lemma()]
    chosen = [lemma for lemma in lemmas if re.search(only, lemma.file_name)]
    folder.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        verdicts = list(pool.map(lambda lemma: holds(lemma, folder), chosen))
    print(f"{sum(verdicts)} of {len(lemmas)} lemmas are proved")
    return bool(verdicts) and all(verdicts)


def main() -> int:
    parser = argparse.ArgumentParser(prog="python3 -m validate.proofs", description=__doc__)
    parser.add_argument("--check", action="store_true", help=f"only compare with {RECORD.name}")
    parser.add_argument("--only", default="", metavar="PATTERN", help="the lemmas to prove")
    parser.add_argument("--scripts", type=Path, default=Path("build/proofs"), metavar="FOLDER")
    options = parser.parse_args()
    kernel = Kernel(HERE.parent.parent)
    if options.check:
        if RECORD.read_text() != fingerprint(kernel):
            sys.exit("the quadratic's kernel or its lemmas have changed: run 'make prove'")
        print("the quadratic's kernel is the one that was last proved")
        return 0
    if not prove(kernel, options.only, options.scripts):
        return 1
    if not options.only:
        RECORD.write_text(fingerprint(kernel))
        print(
            f"a quadratic's length is within {LENGTH_BOUND}, and its energy within {ENERGY_BOUND}"
        )
    return 0


if __name__ == "__main__":
    sys.exit(main())
