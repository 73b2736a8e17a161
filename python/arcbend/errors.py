"""The exceptions. Bad arguments raise the built-in ValueError and TypeError."""


class InfeasibleError(ValueError):
    """The problem is well formed, and no curve solves it."""


class NotConvergedError(RuntimeError):
    """A search stopped short of its goal, or its result would overflow."""


class DeviceError(RuntimeError):
    """An OpenCL device is missing, or failed."""


class DrawingWarning(UserWarning):
    """A file has something that is not read, or may be read wrongly.

    `code` is its ab_diagnostic_code. Below 200 it is a note on what is left out by rule, such as
    text or a hidden layer. From 200 on, geometry may be missing or wrong.
    """

    def __init__(self, message: str, code: int = 100) -> None:
        super().__init__(message)
        self.code = code
