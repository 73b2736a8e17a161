"""The exceptions. Bad arguments raise the built-in ValueError and TypeError."""


class InfeasibleError(ValueError):
    """The problem is well formed, and no curve solves it."""


class NotConvergedError(RuntimeError):
    """A search stopped short of its goal, or its result would overflow."""


class DeviceError(RuntimeError):
    """An OpenCL device is missing, or failed."""
