"""The ways in which a call can end without an answer."""


class InputError(ValueError):
    """The input makes no sense. The message names the bad value."""


class TooLarge(InputError):
    """The input is valid, but past one of the stated limits."""


class DecodingFailure(Exception):
    """No polynomial was found. `reason` says why, and `advice` what to try."""

    def __init__(self, reason: str, advice: str = "") -> None:
        super().__init__(reason, advice)
        self.reason = reason
        self.advice = advice

    def __str__(self) -> str:
        return f"{self.reason} {self.advice}".strip()


class Cancelled(Exception):
    """Raised by a progress watcher to stop the work that it watches."""
