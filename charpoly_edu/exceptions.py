"""The ways in which a call can end without an answer."""


class InputError(ValueError):
    """The input makes no sense, or is past a limit. The message names the bad value.

    >>> import charpoly_edu as ce
    >>> ce.finite_field(6)  # doctest: +ELLIPSIS
    Traceback (most recent call last):
    charpoly_edu.exceptions.InputError: No field has q = 6 elements, because ...
    """


class TooLarge(InputError):
    """The input is valid, but past one of the stated limits."""


class DecodingFailure(Exception):
    """No polynomial was found.

    Attributes:
        reason, advice: Why not, with what that shows, and what to try.
        errors: The bound that was given, or else the widest that could be tried. None if neither.
        proved: Whether no nonzero polynomial lies within `errors`. False means it could not tell.

    >>> import charpoly_edu as ce
    >>> ce.decode(ce.finite_field(7).Ones(7), degree=5)  # doctest: +ELLIPSIS
    Traceback (most recent call last):
    charpoly_edu.exceptions.DecodingFailure: Degree 5 over GF(7) is out of reach: ...
    """

    def __init__(
        self, reason: str, advice: str = "", *, errors: int | None = None, proved: bool = False
    ) -> None:
        super().__init__(reason, advice)
        self.reason, self.advice, self.errors, self.proved = reason, advice, errors, proved

    def __str__(self) -> str:
        return f"{self.reason} {self.advice}".strip()


class Cancelled(Exception):
    """Raised by a progress watcher to stop the work that it watches."""
