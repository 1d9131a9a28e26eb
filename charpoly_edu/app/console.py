"""Messages, progress and Ctrl-C on a terminal of any kind."""

import codecs
import io
import shutil
import signal
import sys
import threading
import time
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager

from charpoly_edu.progress import watching
from charpoly_edu.reading.messages import printable

QUIET_SECONDS = 1.0  # shorter work shows no progress
_IN_ASCII = {"≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "·": "*", "…": "...", "√": "sqrt "}


def complain(message: str) -> None:
    print(f"charpoly-edu: {printable(message)}", file=sys.stderr)


def spell_out_what_cannot_be_shown() -> None:
    """A console that has no χ or ≤ gets "chi" and "<=", and never an error."""
    codecs.register_error("spell_out", _spelled_out)
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell_out")


def _spelled_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    letter = error.object[error.start]
    name = unicodedata.name(letter, "")
    if name.startswith("GREEK"):
        return name.split()[-1].lower(), error.start + 1
    nearest = unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode()
    return _IN_ASCII.get(letter, nearest or "?"), error.start + 1


@contextmanager
def ending_at_ctrl_c() -> Iterator[None]:
    """For work that leaves nothing to tidy up. Python would wait for compiled code to return."""
    ours = threading.current_thread() is threading.main_thread() and (
        signal.getsignal(signal.SIGINT) is signal.default_int_handler
    )
    if ours:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        yield
    finally:
        if ours:
            signal.signal(signal.SIGINT, signal.default_int_handler)


@contextmanager
def showing_progress() -> Iterator[None]:
    """Show on standard error where the block is, once it has taken a second."""
    display = _ProgressDisplay()
    display.start()
    try:
        with watching(display.note):
            yield
    finally:
        display.finished.set()
        display.join()


class _ProgressDisplay(threading.Thread):
    """One line that a terminal redraws, or a new line now and then for a log."""

    def __init__(self) -> None:
        super().__init__(daemon=True)
        self.finished = threading.Event()
        self.began = time.monotonic()
        self.latest = "Working"

    def note(self, stage: str, fraction: float | None) -> None:
        self.latest = stage if fraction is None else f"{stage} {fraction:.0%}"

    def run(self) -> None:
        redrawn = sys.stderr.isatty()
        width = shutil.get_terminal_size().columns - 1
        pause, line = QUIET_SECONDS, ""
        try:
            while not self.finished.wait(pause):
                line = f"[{time.monotonic() - self.began:.0f} s] {self.latest}"
                text = f"\r{line:{width}.{width}}" if redrawn else f"{line}\n"
                print(text, end="", file=sys.stderr, flush=True)
                pause = 0.2 if redrawn else 3.0
            if redrawn and line:
                print("\r" + " " * width + "\r", end="", file=sys.stderr, flush=True)
        except OSError:
            pass  # nobody reads the progress any more, but the answer may still be wanted
