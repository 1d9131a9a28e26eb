"""Start kernels by forking one process that has already imported and warmed up the course.

Importing galois and numba costs seconds. Paid once, it lets a whole class arrive
together, and the kernels share that memory. Where forking is unsafe or absent (macOS, Windows)
each kernel is a fresh interpreter that does the same imports for itself.
"""

import importlib
import multiprocessing
import os
import signal
import sys
import threading
from contextlib import suppress
from multiprocessing.process import BaseProcess

PRELOAD = "charpoly_edu.app.server.preload"
KERNEL_ENVIRONMENT = {
    "MPLBACKEND": "agg",
    "OPENBLAS_NUM_THREADS": "1",  # one visitor's products leave the other cores to the room
    "PYDEVD_DISABLE_FILE_VALIDATION": "1",
}


class Launcher:
    """Makes kernel processes."""

    def __init__(self, *, fork: bool = sys.platform == "linux") -> None:
        os.environ["CHARPOLY_EDU_SERVED"] = "1"
        for name, value in KERNEL_ENVIRONMENT.items():
            os.environ.setdefault(name, value)
        self._process_class: type[BaseProcess] = multiprocessing.get_context("spawn").Process
        if sys.platform != "win32" and fork:
            from multiprocessing import forkserver

            forkserver.set_forkserver_preload([PRELOAD])
            forkserver.ensure_running()  # it imports in the background from now on
            self._process_class = multiprocessing.get_context("forkserver").Process

    def warm_up(self) -> None:
        """Import the course and compile its engine, so that no visitor waits for either."""
        process = self._process_class(target=_preload)
        process.start()
        process.join()

    def launch(self, connection_file: str, environment: dict[str, str], cwd: str) -> BaseProcess:
        """Start one kernel."""
        process = self._process_class(target=_run_kernel, args=(connection_file, environment, cwd))
        process.start()
        return process


def kill_group(pid: int) -> None:
    """End a kernel together with the workers that it started."""
    with suppress(OSError):
        if sys.platform == "win32":
            os.kill(pid, signal.SIGTERM)
        else:
            os.killpg(pid, signal.SIGKILL)


def _preload() -> None:
    importlib.import_module(PRELOAD)


def _run_kernel(connection_file: str, environment: dict[str, str], cwd: str) -> None:
    if sys.platform != "win32":
        os.setsid()
    threading.Thread(target=_die_with_server, daemon=True).start()
    os.environ.update(environment)
    os.chdir(cwd)
    _preload()

    import comm
    import ipywidgets
    from ipykernel.kernelapp import IPKernelApp
    from traitlets.config import Config

    config = Config(
        HistoryManager={"enabled": False},
        InteractiveShellApp={"exec_PYTHONSTARTUP": False},
        IPKernelApp={"capture_fd_output": False},
    )
    # A private profile: the teacher's own IPython start-up files stay out of the visitors' kernels.
    profile = os.path.dirname(connection_file)
    kernel = IPKernelApp.instance(config=config)
    kernel.log_connection_info = lambda: None  # type: ignore[method-assign]
    kernel.initialize(
        ["-f", connection_file, f"--ipython-dir={profile}", f"--profile-dir={profile}"]
    )
    # The browser may ask for the widgets' state. The target that would let it create widgets of
    # its own choosing stays closed.
    targets = comm.get_comm_manager()
    targets.targets.clear()
    targets.register_target("jupyter.widget.control", ipywidgets.Widget.handle_control_comm_opened)
    kernel.start()


def _die_with_server() -> None:
    if server := multiprocessing.parent_process():
        server.join()
        kill_group(os.getpid())
