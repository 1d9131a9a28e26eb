"""A course server in a process of its own, on loopback."""

import os
import re
import signal
import socket
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from urllib.parse import urlsplit

import psutil

START_SECONDS = 300  # the first start compiles the engine
CUSTOM_SERVER = """
from charpoly_edu.app.server.launcher import Launcher
launcher = Launcher(fork={fork})
from charpoly_edu.app.server.application import CourseServer
from charpoly_edu.app.serving import listen
server = CourseServer(launcher, open_browser=False, **{settings!r})
server.run(listen("127.0.0.1", 0))
"""


def wait_until(condition, seconds=30, what="the condition"):
    """Return the first true value of `condition()`."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"Waited {seconds} s for {what}.")
        time.sleep(0.05)
    return value


def is_running(process):
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def is_listening(port):
    with socket.socket() as visitor:
        return visitor.connect_ex(("127.0.0.1", port)) == 0


class Server:
    """Runs a command until it listens at the address it prints. Use it as a context manager."""

    def __init__(self, command, *, address=r"http://127\.0\.0\.1:\d+/\S*", **popen):
        self._folder = tempfile.TemporaryDirectory()
        self._log = Path(self._folder.name, "log")
        with self._log.open("wb") as log:
            self.process = subprocess.Popen(
                command, stdin=subprocess.DEVNULL, stdout=log, stderr=log, **popen
            )
        try:
            self.link = wait_until(lambda: self._find(address), START_SECONDS, "the address")
            if port := urlsplit(self.link).port:  # JupyterLab prints first, and binds afterwards
                wait_until(lambda: is_listening(port), what=f"port {port}")
        except BaseException:
            self.__exit__()
            raise
        self.url = self.link.partition("?")[0]

    @classmethod
    def course(cls, *flags, **popen):
        """`charpoly-edu serve` on a free port."""
        serve = [sys.executable, "-m", "charpoly_edu", "serve", "--no-browser", "--port", "0"]
        return cls([*serve, *flags], **popen)

    @classmethod
    def custom(cls, *, fork=sys.platform == "linux", **settings):
        """The same server with settings that have no flag, such as `root_dir`."""
        script = CUSTOM_SERVER.format(fork=fork, settings={"max_kernels": 80} | settings)
        return cls([sys.executable, "-c", script])

    def _find(self, address):
        if found := re.search(f"({address})\\s", self.log):
            return found[1]
        if self.process.poll() is not None:
            raise RuntimeError(f"The server ended before it was ready:\n{self.log}")
        return None

    @property
    def log(self):
        return self._log.read_text(encoding="utf-8", errors="replace")

    def page_url(self, name, query=""):
        return f"{self.url}voila/render/{name}.ipynb" + (f"?{query.lstrip('?')}" if query else "")

    def processes(self):
        """The server and everything that it started."""
        with suppress(psutil.NoSuchProcess):
            root = psutil.Process(self.process.pid)
            return [root, *filter(is_running, root.children(recursive=True))]
        return []

    def kernels(self):
        """The kernel processes, oldest first. Each one leads a session of its own."""
        found = []
        for process in self.processes()[1:]:
            with suppress(ProcessLookupError):
                if os.getsid(process.pid) == process.pid:
                    found.append(process)
        return sorted(found, key=lambda process: (process.create_time(), process.pid))

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        started = self.processes()
        self.process.send_signal(signal.SIGTERM)
        with suppress(subprocess.TimeoutExpired):
            self.process.wait(20)
        for process in filter(is_running, started):
            with suppress(psutil.NoSuchProcess):
                process.kill()
        self.process.wait()
        self._folder.cleanup()
