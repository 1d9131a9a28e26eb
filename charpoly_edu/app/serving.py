"""`charpoly-edu serve`: the course as Voilà dashboards."""

import errno
import re
import secrets
import socket

from charpoly_edu.app.server.launcher import Launcher
from charpoly_edu.exceptions import InputError

DEFAULT_PORT = 8866
SPARE_PORTS = 50
MAX_KERNELS = 80
LOOPBACK = "127.0.0.1"
EVERY_INTERFACE = "0.0.0.0"


def serve(
    *,
    port: int | None = None,
    open_browser: bool = True,
    room: bool = False,
    base_url: str = "/",
    max_kernels: int = MAX_KERNELS,
) -> None:
    """Serve the course until Ctrl-C: to this machine, or with `room` to all who have the link."""
    if max_kernels < 1:
        raise InputError(f"The number of kernels must be at least 1, not {max_kernels}.")
    prefix = url_prefix(base_url)
    with listen(EVERY_INTERFACE if room else LOOPBACK, port) as listener:
        launcher = Launcher()
        # Voilà takes seconds to import, which `decode` and a refusal should not wait for.
        from charpoly_edu.app.server.application import CourseServer

        server = CourseServer(
            launcher,
            base_url=prefix,
            token=secrets.token_hex(8) if room else None,
            open_browser=open_browser,
            max_kernels=max_kernels,
            local_only=not room and prefix == "/",
        )
        server.run(listener)


def url_prefix(text: str) -> str:
    """A path to serve under, with a slash at each end.

    >>> url_prefix("math/course"), url_prefix("/")
    ('/math/course/', '/')
    """
    parts = [part for part in text.split("/") if part]
    if not all(re.fullmatch(r"[\w@%~-][\w@%~.-]*", part, re.ASCII) for part in parts):
        raise InputError(f"The base URL must be a plain path such as /course/, not {text!r}.")
    return "/".join(["", *parts, ""])


def listen(address: str, port: int | None) -> socket.socket:
    """Take the port that was asked for, or else the first free one from the default upwards."""
    if port is not None and not 0 <= port <= 65535:  # zero asks the system for a free one
        raise InputError(f"The port must be between 0 and 65535, not {port}.")
    candidates = range(DEFAULT_PORT, DEFAULT_PORT + SPARE_PORTS) if port is None else [port]
    for candidate in candidates:
        try:
            return socket.create_server((address, candidate), backlog=512)
        except OSError as error:
            busy = error.errno == errno.EADDRINUSE
            problem = "is in use" if busy else f"cannot be opened ({error.strerror})"
    raise InputError(f"Port {candidate} {problem}. Choose another with --port.")
