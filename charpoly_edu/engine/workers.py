"""Running many independent tasks on every core, and leaving nothing behind."""

import getpass
import os
import sqlite3
import tempfile
import time
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Executor, Future, ThreadPoolExecutor, wait
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import Any, TypeVar

from charpoly_edu.engine.threads import cores
from charpoly_edu.engine.worker_process import WorkerProcess
from charpoly_edu.exceptions import Cancelled
from charpoly_edu.progress import report, watching

Task = TypeVar("Task")
Outcome = TypeVar("Outcome")

PATIENCE_SECONDS = 1.0  # work that ends sooner is not worth starting a process for
POLL_SECONDS = 0.1
IN_FLIGHT = 256  # tasks handed to the caller's executor at a time


def as_they_arrive(
    work: Callable[[Task], Outcome],
    tasks: Sequence[Task],
    stage: str,
    executor: Executor | None = None,
) -> Generator[Outcome, None, None]:
    """Yield `work(task)` for every task, in the order of finishing.

    Closing the generator, or cancelling from a progress watcher, withdraws the remaining tasks.
    The caller's executor is left running. Without one, the work starts at once on a thread.
    FLINT holds the interpreter lock, so if the work lasts, processes join in for the other cores.
    """
    waiting, finished = deque(tasks), 0
    running: dict[Future[Outcome], Executor] = {}
    with ExitStack() as stack:
        places: Callable[[], dict[Executor, int]] = (
            (lambda: {executor: IN_FLIGHT}) if executor else _LocalTeam(stack).places
        )
        try:
            while finished < len(tasks):
                report(stage, finished / len(tasks))
                for pool, count in places().items():
                    for _ in range(min(len(waiting), count - list(running.values()).count(pool))):
                        running[pool.submit(work, waiting.popleft())] = pool
                for future in wait(running, POLL_SECONDS, FIRST_COMPLETED).done:
                    del running[future]
                    finished += 1
                    yield future.result()
        finally:
            for future in running if executor else ():  # our own team drops them as it stops
                future.cancel()


class _LocalTeam:
    """One thread, and later a process for each other core. They stop when `stack` closes."""

    def __init__(self, stack: ExitStack) -> None:
        self._stack, self._recruit_at = stack, time.monotonic() + PATIENCE_SECONDS
        self._thread = _InterruptibleThread()
        self._greetings: dict[Executor, Future[int]] = {}
        stack.callback(self._thread.stop)

    def places(self) -> dict[Executor, int]:
        """Each worker that has started holds two tasks: one in hand, and one ready."""
        if time.monotonic() >= self._recruit_at:
            self._recruit_at = float("inf")
            if cores() > 1 and self._stack.enter_context(_claim_on_the_cores()):
                for _ in range(cores() - 1):
                    process = WorkerProcess()
                    self._stack.callback(process.stop)
                    self._greetings[process] = process.submit(os.getpid)
        ready = [
            w for w, reply in self._greetings.items() if reply.done() and not reply.exception()
        ]
        return dict.fromkeys([self._thread, *ready], 2)


class _InterruptibleThread(ThreadPoolExecutor):
    """Once stopped, it also abandons the task in hand, at that task's next progress report."""

    def __init__(self) -> None:
        super().__init__(1)
        self._stopped = False

    def submit(self, work: Callable[..., Outcome], /, *args: Any, **named: Any) -> Future[Outcome]:
        def watched() -> Outcome:
            with watching(self._interrupt):
                return work(*args, **named)

        return super().submit(watched)

    def _interrupt(self, stage: str, fraction: float | None) -> None:
        if self._stopped:
            raise Cancelled

    def stop(self) -> None:
        self._stopped = True
        self.shutdown(cancel_futures=True)


@contextmanager
def _claim_on_the_cores() -> Iterator[bool]:
    """Only one sweep of a user starts processes, so thirty visitors cost one set, not thirty.

    The lock is SQLite's, which works on every system and dies with its holder.
    """
    with ExitStack() as stack:
        try:
            path = Path(tempfile.gettempdir(), f"charpoly-edu-{getpass.getuser()}.lock")
            lock = sqlite3.connect(path, timeout=0, check_same_thread=False)
            stack.enter_context(closing(lock)).execute("BEGIN EXCLUSIVE")
            claimed = True
        except (sqlite3.Error, OSError, KeyError):
            claimed = False
        yield claimed
