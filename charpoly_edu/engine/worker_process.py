"""An executor that runs tasks in one fresh Python process.

`ProcessPoolExecutor` would either fork a kernel that has threads, or run a learner's script a
second time. It also cannot stop a task in hand, and leaves a tracker process running.
"""

import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Future, ThreadPoolExecutor
from contextlib import suppress
from typing import Any, TypeVar

Outcome = TypeVar("Outcome")


class WorkerProcess(ThreadPoolExecutor):
    """A thread hands each task to the process through a pipe, and waits for the reply."""

    def __init__(self) -> None:
        super().__init__(1)
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", f"import {__name__} as worker; worker.serve()"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
        )

    def submit(self, work: Callable[..., Outcome], /, *args: Any, **named: Any) -> Future[Outcome]:
        return super().submit(self._ask, pickle.dumps((work, args, named)))

    def _ask(self, task: bytes) -> Any:
        requests, replies = self._process.stdin, self._process.stdout
        assert requests and replies
        try:
            requests.write(task)
            requests.flush()
            outcome, error = pickle.load(replies)
        except (EOFError, OSError):
            raise BrokenExecutor("A worker process stopped before it had finished.") from None
        if error:
            raise error
        return outcome

    def stop(self) -> None:
        self._process.kill()
        self.shutdown(cancel_futures=True)
        with suppress(OSError), self._process:  # closes the pipes, and waits for the exit
            pass


def serve() -> None:
    """The process's side. It gives way to live pages, and ends if its parent disappears."""
    if hasattr(os, "nice"):
        os.nice(5)
    replies, sys.stdout = sys.stdout.buffer, sys.stderr
    with suppress(EOFError):
        while True:
            work, args, named = pickle.load(sys.stdin.buffer)
            try:
                reply: tuple[Any, Exception | None] = work(*args, **named), None
            except Exception as error:
                reply = None, error
            pickle.dump(reply, replies)
            replies.flush()
