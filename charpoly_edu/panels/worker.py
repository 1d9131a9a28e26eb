"""Runs the newest job on a thread, so that the kernel stays free to hear of a newer one."""

import threading
from collections.abc import Callable
from contextlib import suppress

from charpoly_edu.exceptions import Cancelled

Job = Callable[[], None]


class Worker:
    """One job at a time. A job that is still waiting when another arrives never runs.

    The thread stays until `cancel`, because the kernel opens a socket for each thread that sends.
    """

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._waiting: Job | None = None
        self._running = False
        self._stale = threading.Event()

    def submit(self, job: Job) -> None:
        with self._lock:
            self._waiting = job
            self._stale.set()
            if not self._running:
                self._running = True
                threading.Thread(target=self._work, daemon=True).start()

    def cancel(self) -> None:
        with self._lock:
            self._waiting = None
            self._stale.set()

    def check(self) -> None:
        """A job calls this now and then, and is stopped if it is no longer wanted."""
        if self._stale.is_set():
            raise Cancelled

    def _work(self) -> None:
        while job := self._next():
            with suppress(Cancelled):
                job()

    def _next(self) -> Job | None:
        self._stale.wait()
        with self._lock:
            job, self._waiting = self._waiting, None
            self._stale.clear()
            self._running = job is not None
            return job
