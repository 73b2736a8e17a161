"""OpenCL devices. A function that takes `device` runs on the CPU without one."""

import functools
import itertools
import operator
import warnings
from dataclasses import dataclass
from typing import Literal, TypeAlias

from . import _core, _status
from .errors import DeviceError

_ANY_DEVICE = -1
_LAST_INDEX = 2**31 - 1


@dataclass(frozen=True)
class Device:
    """An OpenCL device. Without `has_double`, its results have about seven digits.

    `memory` is in bytes.
    """

    index: int
    name: str
    platform: str
    is_gpu: bool
    has_double: bool
    memory: int


DeviceChoice: TypeAlias = Device | int | Literal["any"] | None
"""A device or its index, or "any": a GPU with doubles if there is one. None is the CPU."""


def devices() -> list[Device]:
    """Every OpenCL device, or an empty list.

    >>> for device in arcbend.devices():
    ...     lengths = arcbend.length([[(0, 0), (1, 2), (2, 0)]] * 1000, device=device)
    """
    found = []
    for index in itertools.count():
        status, name, platform, is_gpu, has_double, memory = _core.describe_device(index)
        if _status.NAMES[status] in ("no_device", "no_platform"):
            break
        _status.check(status)
        name_text, platform_text = (text.decode(errors="replace") for text in (name, platform))
        found.append(
            Device(index, name_text, platform_text, bool(is_gpu), bool(has_double), memory)
        )
    return found


@functools.cache
def _open(index: int) -> object:
    status, engine, is_single = _core.open_device(index)
    if _status.NAMES[status] == "no_device" and (count := len(devices())):
        raise DeviceError(f"there is no OpenCL device {index}: the last is number {count - 1}")
    _status.check(status)
    if is_single:
        message = "this OpenCL device has no doubles, so its results have about seven digits"
        warnings.warn(message, RuntimeWarning, stacklevel=2)
    return engine


def _index_of(device: Device | int | str) -> int:
    if isinstance(device, Device):
        return device.index
    if isinstance(device, str) and device == "any":
        return _ANY_DEVICE
    if isinstance(device, str | bool) or not 0 <= operator.index(device) <= _LAST_INDEX:
        raise ValueError(f"device must be a Device, its index, 'any' or None, not {device!r}")
    return operator.index(device)


def engine_for(device: DeviceChoice) -> object:
    """The package's own handle on a device, which is opened once."""
    return None if device is None else _open(_index_of(device))
