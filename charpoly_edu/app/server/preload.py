"""Importing this module does, once, the work that every page's kernel would repeat."""

import gc
import importlib
import logging
import pkgutil
import signal
from collections.abc import Iterator
from contextlib import contextmanager

KERNEL_MODULES = ("ipykernel.kernelapp", "ipykernel.debugger", "anywidget", "PIL.PngImagePlugin")
COURSE = "charpoly_edu.course"


@contextmanager
def _reported(task: str) -> Iterator[None]:
    """Log a failure and go on: one broken lesson must not close the others."""
    try:
        yield
    except Exception:
        logging.getLogger(__name__).exception("Could not %s.", task)


def _import_course() -> None:
    for name in KERNEL_MODULES:
        importlib.import_module(name)
    for module in pkgutil.walk_packages(importlib.import_module(COURSE).__path__, f"{COURSE}."):
        with _reported(f"import {module.name}"):
            importlib.import_module(module.name)


signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C during a first start needs no traceback
with _reported("import the course"):
    _import_course()
with _reported("compile the engine"):
    importlib.import_module("charpoly_edu.engine.warm").warm_up()
gc.collect()
gc.freeze()  # the collector would otherwise write to, and so copy, every shared page
