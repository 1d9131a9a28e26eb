"""How wide a picture may be. On a phone it is drawn again, since shrinking it loses its text."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

WIDE, NARROW = 720, 360
_width = ContextVar("width", default=WIDE)


def width() -> int:
    """`NARROW` for a figure beside its text, and for any picture on a phone. Otherwise `WIDE`."""
    return _width.get()


def granted(wanted: float | None) -> float:
    """The width of a picture that asks for `wanted`, or with None for all that there is."""
    return min(wanted or width(), width())


def is_narrow() -> bool:
    return width() == NARROW


@contextmanager
def narrowed(wanted: bool = True) -> Iterator[None]:
    token = _width.set(NARROW if wanted else WIDE)
    try:
        yield
    finally:
        _width.reset(token)
