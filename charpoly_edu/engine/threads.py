"""Share work among the cores, on threads that stay.

The allocator keeps freed memory for each thread, so new threads for every call would add up.
"""

import os
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache
from typing import TypeVar

from threadpoolctl import ThreadpoolController

MOST_CORES = 4  # a sweep has a process on each, with its own copy of the libraries

_Piece = TypeVar("_Piece")
_Result = TypeVar("_Result")


def cores() -> int:
    """How many cores to use on this machine."""
    allowed = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(allowed or 1, MOST_CORES)


@lru_cache(maxsize=1)
def _helpers(process: int) -> ThreadPoolExecutor:
    """The other cores' threads. A forked process inherits none, so it gets its own."""
    return ThreadPoolExecutor(max(1, cores() - 1))


class _SingleThreadedBlas:
    """BLAS's own threads spin after each small product, on the cores that ours need.

    The setting belongs to the whole process, so the last block to end puts it back.
    """

    def __init__(self) -> None:
        self._libraries = lru_cache(maxsize=1)(ThreadpoolController)
        self._lock, self._blocks = threading.Lock(), 0

    def __enter__(self) -> None:
        with self._lock:
            if self._blocks == 0:
                self._limit = self._libraries().limit(limits=1, user_api="blas")
            self._blocks += 1

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._blocks -= 1
            if self._blocks == 0:
                self._limit.restore_original_limits()


single_threaded_blas = _SingleThreadedBlas()


def shared_map(
    work: Callable[[_Piece], _Result], pieces: Sequence[_Piece], threads: int
) -> list[_Result]:
    """The result for each piece, in order. The caller works too, and never waits for a start."""
    waiting, results = enumerate(pieces), {}

    def take_pieces() -> None:
        for i, piece in waiting:
            results[i] = work(piece)

    helpers = min(threads, len(pieces)) - 1
    others = [_helpers(os.getpid()).submit(take_pieces) for _ in range(helpers)]
    take_pieces()
    for other in others:
        if not other.cancel():
            other.result()
    return [results[i] for i in range(len(pieces))]
