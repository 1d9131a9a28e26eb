"""A class arrives: thirty browsers open the first lesson within a minute, on loopback.

The browsers share the server's two cores here, so a real room waits less.
"""

import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from statistics import median
from urllib.request import ProxyHandler, build_opener

from playwright.sync_api import TimeoutError as BrowserTimeout

from benchmarks.browser import FIRST_LESSON, ITS_PANEL, ITS_SLIDER, MB, SCRIPT, call
from benchmarks.report import Figure
from tests.support.browser import LIVE, Visit, chromium
from tests.support.server import Server

SECONDS_BETWEEN_ARRIVALS = 1.9
PATIENCE_SECONDS = 60
STOPWATCH = f"""const watch = setInterval(() => {{
    if (!({LIVE})()) return;
    window.liveAfter = performance.now() / 1000;
    clearInterval(watch);
}}, 100);"""


def measure(visitors: int = 30) -> Iterator[Figure]:
    with Server.course() as server:
        yield from arriving(server, visitors)
    with Server.course() as server:
        yield from all_at_once(server, visitors)


def memory(server: Server) -> float:
    """Megabytes of the server and all its kernels, with shared pages counted once."""
    sizes = [process.memory_full_info() for process in server.processes()]
    return sum(getattr(size, "pss", size.rss) for size in sizes) / MB


def arriving(server: Server, visitors: int) -> Iterator[Figure]:
    empty = memory(server)
    yield Figure("memory of the server with no visitor", empty, "MB")
    with chromium() as browser:
        visits = [Visit(browser) for _ in range(visitors)]
        for visit in visits:
            visit.context.add_init_script(STOPWATCH)
            visit.context.add_init_script(path=SCRIPT)
        start = time.monotonic()
        for place, visit in enumerate(visits):
            time.sleep(max(0, start + place * SECONDS_BETWEEN_ARRIVALS - time.monotonic()))
            visit.page.evaluate("url => { location = url }", server.page_url(FIRST_LESSON))
        yield Figure(f"{visitors} visitors arrive within", time.monotonic() - start, "s", goal=60)

        waits, deadline = {}, time.monotonic() + PATIENCE_SECONDS
        for visit in visits:
            with suppress(BrowserTimeout):
                left = max(1, deadline - time.monotonic()) * 1000
                waits[visit] = visit.page.wait_for_function("window.liveAfter", timeout=left)
        yield Figure("visitors with a live page", len(waits), "", goal=visitors, at_least=True)
        seconds = [wait.json_value() for wait in waits.values()]
        yield Figure("wait for a live page, median", median(seconds), "s")
        yield Figure("wait for a live page, longest", max(seconds), "s")
        apart = with_their_own_state(list(waits))
        yield Figure("visitors who see only their own state", apart, "", visitors, at_least=True)
        full = memory(server)
        yield Figure(f"memory of the server with {visitors} visitors", full, "MB")
        yield Figure("memory for each further visitor", (full - empty) / visitors, "MB")


def with_their_own_state(visits: list[Visit]) -> int:
    """Each sets another number of errors. After all have, each must still see that very picture."""
    pictures = []
    for errors, visit in enumerate(visits):
        call(visit, "reset", ITS_PANEL)
        call(visit, "move", ITS_PANEL, ITS_SLIDER, errors)
        pictures.append(call(visit, "picture", ITS_PANEL))
    return sum(
        call(visit, "picture", ITS_PANEL) == picture and pictures.count(picture) == 1
        for visit, picture in zip(visits, pictures, strict=True)
    )


def all_at_once(server: Server, visitors: int) -> Iterator[Figure]:
    """The teacher says "now". This is the server's part alone: no browser draws the page."""

    def fetch(_: int) -> float:
        start, opener = time.monotonic(), build_opener(ProxyHandler({}))
        with opener.open(server.page_url(FIRST_LESSON), timeout=PATIENCE_SECONDS) as answer:
            if b"widget-view+json" not in answer.read():
                raise RuntimeError("A page came without its widgets.")
        return time.monotonic() - start

    with ThreadPoolExecutor(visitors) as pool:
        longest = max(pool.map(fetch, range(visitors)))
    yield Figure(f"{visitors} requests in one instant, until the last page is sent", longest, "s")
