"""Running many independent tasks on every core, and leaving nothing behind."""

import getpass
import multiprocessing
import os
import sqlite3
import tempfile
import threading
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import (
    FIRST_COMPLETED,
    Executor,
    Future,
    ProcessPoolExecutor,
    ThreadPoolExecutor,
    wait,
)
from contextlib import ExitStack, closing, contextmanager, suppress
from itertools import islice
from multiprocessing.connection import Connection
from pathlib import Path
from typing import TypeVar

from charpoly_edu.progress import report

Task = TypeVar("Task")
Outcome = TypeVar("Outcome")

MOST_WORKERS = 4  # a worker process holds its own copy of the libraries
IN_FLIGHT = 256  # tasks handed to an executor at a time
POLL_SECONDS = 0.1


def cores() -> int:
    """How many workers to use on this machine."""
    allowed = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(allowed or 1, MOST_WORKERS)


def as_they_arrive(
    work: Callable[[Task], Outcome],
    tasks: Sequence[Task],
    stage: str,
    executor: Executor | None = None,
) -> Generator[Outcome, None, None]:
    """Yield `work(task)` for every task, in the order of finishing.

    Closing the generator, or cancelling from a progress watcher, withdraws the remaining tasks.
    An executor that the caller gave is left running.
    """
    waiting = iter(tasks)
    running: set[Future[Outcome]] = set()
    finished = 0
    with ExitStack() as stack:
        pool = executor or stack.enter_context(local_workers())
        try:
            while finished < len(tasks):
                report(stage, finished / len(tasks))
                for task in islice(waiting, IN_FLIGHT - len(running)):
                    running.add(pool.submit(work, task))
                done, running = wait(running, POLL_SECONDS, FIRST_COMPLETED)
                finished += len(done)
                for future in done:
                    yield future.result()
        finally:
            if executor:  # our own workers drop their tasks as they stop
                for future in running:
                    future.cancel()


@contextmanager
def local_workers() -> Iterator[Executor]:
    """One process for each core, since FLINT holds the interpreter lock.

    If another sweep of this user already has the cores, the tasks run on one thread instead.
    So thirty visitors of one server start one set of processes, not thirty.
    """
    with _claim_on_the_cores() as claimed, ExitStack() as stack:
        pool: Executor
        if claimed and cores() > 1:
            context = multiprocessing.get_context("spawn")  # a kernel has threads: never fork it
            lifeline, our_end = context.Pipe(duplex=False)
            pool = ProcessPoolExecutor(cores(), context, _start_worker, (lifeline,))
            stack.callback(lifeline.close)
            stack.callback(pool.shutdown)
            stack.callback(our_end.close)
        else:
            pool = ThreadPoolExecutor(1)
            stack.callback(pool.shutdown, cancel_futures=True)
        yield pool


def _start_worker(lifeline: Connection) -> None:
    """Give way to live pages, and stop as soon as the parent lets go of the lifeline or dies."""

    def stop_with_parent() -> None:
        with suppress(EOFError, OSError):
            lifeline.recv()
        os._exit(0)

    if hasattr(os, "nice"):
        os.nice(5)
    threading.Thread(target=stop_with_parent, daemon=True).start()


@contextmanager
def _claim_on_the_cores() -> Iterator[bool]:
    """Try to take a lock between processes. SQLite's is portable, and dies with its holder."""
    with ExitStack() as stack:
        try:
            path = Path(tempfile.gettempdir(), f"charpoly-edu-{getpass.getuser()}.lock")
            lock = sqlite3.connect(path, timeout=0, check_same_thread=False)
            stack.enter_context(closing(lock)).execute("BEGIN EXCLUSIVE")
            claimed = True
        except (sqlite3.Error, OSError, KeyError):
            claimed = False
        yield claimed
