"""Long computations report where they are, and whoever watches them may cancel."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Watcher = Callable[[str, float | None], None]

_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)
_heading: ContextVar[str] = ContextVar("heading", default="")


def report(stage: str, fraction: float | None = None) -> None:
    """Tell the watcher, if there is one, how much of `stage` is done."""
    if watcher := _watcher.get():
        watcher(_heading.get() + stage, fraction)


@contextmanager
def watching(watcher: Watcher) -> Iterator[None]:
    """Send every report made in the block to `watcher`, which cancels by raising `Cancelled`."""
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)


@contextmanager
def heading(text: str) -> Iterator[None]:
    """Put `text` before every stage reported in the block."""
    token = _heading.set(f"{_heading.get()}{text}: ")
    try:
        yield
    finally:
        _heading.reset(token)
