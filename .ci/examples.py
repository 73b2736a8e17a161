"""examples.py [--update] PAGE...: runs the examples of the manual, and compares what they print.

An example is a fenced block of sh, c or python. A text block right after it is its output, with
standard error. An example without one must print nothing. In an output, a line of three dots stands
for any lines, and numbers may differ in their seventh digit. --update rewrites the outputs that
differ. Examples that install or build are left to the rest of CI.

The examples run in order in the current folder, with arcbend installed.
"""

import math
import re
import subprocess
import sys
from pathlib import Path

EXAMPLE = re.compile(
    r"^```(?P<language>sh|c|python)\n(?P<code>.*?)^```\n(\n```text\n(?P<output>.*?)^```\n)?",
    re.DOTALL | re.MULTILINE,
)
INSTALLS = re.compile(r"^(sudo|make|pip) ", re.MULTILINE)
NUMBER = re.compile(r"(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)")
C_FLAGS = "-std=c11 -Wall -Wextra -Wpedantic -Werror $(pkg-config --cflags --libs arcbend-io) -lm"
COMMANDS = {
    "sh": "bash -e example.sh",
    "c": f"cc example.c {C_FLAGS} -o example && ./example",
    "python": f"'{sys.executable}' example.python",
}


def run(language: str, code: str) -> subprocess.CompletedProcess[str]:
    Path(f"example.{language}").write_text(code, encoding="utf-8")
    return subprocess.run(
        COMMANDS[language],
        shell=True,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        check=False,
    )


def is_same_number(shown: float, printed: float) -> bool:
    """Another libm can move the last digits, and can leave 1e-16 for a zero."""
    return math.isclose(shown, printed, rel_tol=1e-6, abs_tol=0 if shown and printed else 1e-14)


def is_same_line(shown: str, printed: str) -> bool:
    ours, theirs = NUMBER.split(shown.rstrip()), NUMBER.split(printed.rstrip())
    numbers = map(is_same_number, map(float, ours[1::2]), map(float, theirs[1::2]))
    return ours[::2] == theirs[::2] and all(numbers)


def matches(shown: list[str], printed: list[str]) -> bool:
    if shown[:1] == ["..."]:
        return any(matches(shown[1:], printed[skipped:]) for skipped in range(len(printed) + 1))
    if not shown or not printed:
        return shown == printed
    return is_same_line(shown[0], printed[0]) and matches(shown[1:], printed[1:])


def check_page(page: Path, updates: bool) -> bool:
    text = page.read_text(encoding="utf-8")
    faults = []

    def check_example(example: re.Match[str]) -> str:
        language, code, shown = example.group("language", "code", "output")
        if language == "sh" and INSTALLS.search(code):
            return example[0]
        result = run(language, code)
        printed = result.stdout
        if result.returncode == 0 and matches((shown or "").splitlines(), printed.splitlines()):
            return example[0]
        if result.returncode or not updates:
            line = text.count("\n", 0, example.start()) + 1
            faults.append(f"{page}:{line}: exit status {result.returncode}, and output\n{printed}")
            return example[0]
        return f"```{language}\n{code}```\n" + (printed and f"\n```text\n{printed}```\n")

    checked = EXAMPLE.sub(check_example, text)
    if checked != text:
        page.write_text(checked, encoding="utf-8")
    sys.stderr.writelines(faults)
    return not faults


if __name__ == "__main__":
    pages = [Path(name) for name in sys.argv[1:] if name != "--update"]
    verdicts = [check_page(page, "--update" in sys.argv) for page in pages]
    sys.exit(0 if verdicts and all(verdicts) else 1)
