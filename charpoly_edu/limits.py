"""How large a problem may be. Checks come before any large allocation."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from charpoly_edu.exceptions import TooLarge


@dataclass(frozen=True)
class Limits:
    """The largest value that is accepted for each quantity."""

    q: int
    degree: int
    M: int
    work: int  # M² for each known position: the series coefficients that the solver holds
    matrix_entries: int  # of a matrix that is written down in full
    search: int  # candidates of an exhaustive search, times half the character's order
    file_bytes: int
    text_length: int


DEFAULT = Limits(
    q=2**20,
    degree=1000,
    M=512,
    work=400_000_000,
    matrix_entries=50_000_000,
    search=50_000_000_000,
    file_bytes=32_000_000,
    text_length=20_000,
)
SERVED = Limits(
    q=2**14,
    degree=64,
    M=64,
    work=16_000_000,
    matrix_entries=4_000_000,
    search=300_000_000,
    file_bytes=2_000_000,
    text_length=2_000,
)

# The server sets this variable, which also reaches a kernel's threads and worker processes.
_at_start = SERVED if os.environ.get("CHARPOLY_EDU_SERVED") else DEFAULT
_current: ContextVar[Limits] = ContextVar("limits", default=_at_start)


def current() -> Limits:
    """The limits in force."""
    return _current.get()


@contextmanager
def applied(limits: Limits) -> Iterator[None]:
    """Put `limits` in force for the block."""
    token = _current.set(limits)
    try:
        yield
    finally:
        _current.reset(token)


def require_at_most(name: str, value: int, limit: int) -> None:
    """Refuse a value that is past its limit."""
    if value > limit:
        raise TooLarge(f"{name} = {value} is past the limit of {limit}.")
