"""Threads, forks, signals and devices."""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import arcbend
from arcbend import _core

CUBICS = np.random.default_rng(2).uniform(-1, 1, (40_000, 4, 2))
needs_device = pytest.mark.skipif(not arcbend.devices(), reason="no OpenCL device")


def run_python(code, **environment):
    command = [sys.executable, "-c", f"import sys, arcbend\n{code}"]
    return subprocess.check_output(command, env=os.environ | environment, text=True, timeout=60)


def test_threads_share_arrays_and_strokes():
    stroke = arcbend.Stroke.from_svg("M0 0C1 3 4 -2 5 1")

    def work(_):
        return [*arcbend.length(CUBICS), *stroke.sample(count=999).t]

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, range(8))) == [work(0)] * 8


def test_the_gil_is_released():
    """With no switching by the clock, the main thread runs only once the worker lets go."""
    results = []
    worker = threading.Thread(target=lambda: results.append(arcbend.residual(CUBICS[:30_000])))
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        worker.start()
        was_running = not results
        worker.join()
    finally:
        sys.setswitchinterval(interval)
    assert was_running


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_pools_work_after_the_parent_has_used_threads(method):
    expected = arcbend.length(CUBICS)
    with multiprocessing.get_context(method).Pool(2) as pool:
        assert_array_equal(pool.map_async(arcbend.length, [CUBICS] * 2).get(60), [expected] * 2)


def test_a_signal_stops_a_long_batch():
    def interrupt(*_):
        raise TimeoutError

    previous = signal.signal(signal.SIGALRM, interrupt)
    signal.setitimer(signal.ITIMER_REAL, 0.05)
    try:
        with pytest.raises(TimeoutError):
            arcbend.fit(np.tile(CUBICS, (20, 1, 1)))
    finally:
        signal.signal(signal.SIGALRM, previous)


@needs_device
@pytest.mark.parametrize("device", [0, "any", *arcbend.devices()[:1]])
def test_a_device_agrees_with_the_cpu(device):
    def results(**where):
        return [
            *arcbend.length(CUBICS[:99], **where),
            *arcbend.energy(CUBICS[:99, :3], 0.7, **where),
            *arcbend.residual(CUBICS[:9], **where),
            arcbend.solve((-1, 0), (1, 0), circle=(0.3, 2, 0.7), **where).length,
            arcbend.level_set((-1, 0), (1, 0), length=3, **where).max(),
        ]

    assert_allclose(results(device=device), results(), rtol=1e-4)


@needs_device
def test_a_forked_child_is_refused_the_parents_device():
    code = """
import multiprocessing
def measure():
    return arcbend.length([(0, 0), (1, 1), (2, 0)], device=0)
measure()
with multiprocessing.get_context("fork").Pool(1) as pool:
    try:
        pool.apply(measure)
    except arcbend.DeviceError:
        print("refused")
"""
    assert run_python(code) == "refused\n"


def test_a_missing_device_is_named(tmp_path):
    with pytest.raises(arcbend.DeviceError, match="no"):
        arcbend.length(CUBICS, device=99)
    with pytest.raises(ValueError, match="'any'"):
        arcbend.length(CUBICS, device="gpu")
    assert run_python("print(arcbend.devices())", OCL_ICD_VENDORS=str(tmp_path)) == "[]\n"


def test_importing_needs_numpy_alone():
    assert run_python("print({'matplotlib', 'fontTools'} & set(sys.modules))") == "set()\n"


@pytest.mark.parametrize(
    "arrays",
    [
        [np.empty((5, 1)), np.empty((4, 6)), np.empty(0)],
        [np.empty((5, 2)), np.empty((5, 6)), np.empty(0)],
        [np.empty((5, 1)), np.empty((5, 5)), np.empty(0)],
        [np.empty((5, 1)), np.empty((5, 6), np.float32), np.empty(0)],
        [np.empty((5, 1)), np.empty((5, 6))],
    ],
)
def test_the_extension_refuses_arrays_that_do_not_fit(arrays):
    with pytest.raises((ValueError, TypeError)):
        _core.run("length", 0, None, *arrays)
