"""The exceptions that Python does not have already."""


class InputError(ValueError):
    """A text cannot be read, or an argument does not suit the operation.

    `line` and `column` count from 1, and are None if the fault has no place.

    >>> try:
    ...     Ideal.read("ZZ[x, y]\\nx + z")
    ... except InputError as error:
    ...     error.line, error.column
    (2, 5)
    """

    def __init__(self, message: str, line: int | None = None, column: int | None = None) -> None:
        super().__init__(message)
        self.line = line
        self.column = column


class TooLargeError(InputError, OverflowError):
    """A degree or an object would outgrow what can be represented."""


class ZeroDivisorError(InputError, ZeroDivisionError):
    """A polynomial was divided by zero."""


class VerificationError(ValueError):
    """A decomposition fails the condition that the message names."""
