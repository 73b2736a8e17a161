import csv
import io
import subprocess

import pytest


@pytest.fixture
def program():
    """Runs the arcbend program, and returns its rows."""

    def run(*arguments):
        text = subprocess.check_output(["arcbend", *arguments], text=True)
        return list(csv.DictReader(io.StringIO(text)))

    return run
