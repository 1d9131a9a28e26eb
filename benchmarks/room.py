"""A class arrives: thirty browsers open the first lesson within a minute, on loopback.

Here the browsers share the server's cores, and take most of them. So the wait is also measured
as a real room has it, where the other browsers cost the server only their requests.
"""

import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from statistics import median

import requests
from playwright.sync_api import TimeoutError as BrowserTimeout

from benchmarks.browser import (
    FIRST_LESSON,
    ITS_PANEL,
    ITS_SLIDER,
    MB,
    SCRIPT,
    call,
    seconds_until_live,
)
from benchmarks.report import Figure
from tests.support.browser import LIVE, Visit, chromium
from tests.support.server import Server

SECONDS_BETWEEN_ARRIVALS = 1.9
PATIENCE_SECONDS = 150
STOPWATCH = f"""const watch = setInterval(() => {{
    if (!({LIVE})()) return;
    window.liveAt = Date.now() / 1000;
    clearInterval(watch);
}}, 250);"""


def measure(visitors: int = 30) -> Iterator[Figure]:
    with Server.course() as server:
        yield from arriving(server, visitors)
    yield from from_other_machines(visitors, SECONDS_BETWEEN_ARRIVALS, "within a minute")
    yield from from_other_machines(visitors, 0, "in one instant")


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
        start, arrivals = time.monotonic(), {}
        for place, visit in enumerate(visits):
            time.sleep(max(0, start + place * SECONDS_BETWEEN_ARRIVALS - time.monotonic()))
            arrivals[visit] = time.time()
            visit.page.evaluate("url => { location = url }", server.page_url(FIRST_LESSON))
        yield Figure(f"{visitors} visitors arrive within", time.monotonic() - start, "s", goal=60)

        waits, deadline = {}, time.monotonic() + PATIENCE_SECONDS
        for visit in visits:
            with suppress(BrowserTimeout):
                left = max(1, deadline - time.monotonic()) * 1000
                live_at = visit.page.wait_for_function("window.liveAt", timeout=left, polling=250)
                waits[visit] = live_at.json_value() - arrivals[visit]
        yield Figure("visitors with a live page", len(waits), "", goal=visitors, at_least=True)
        seconds = list(waits.values())
        yield Figure("wait with every browser on these cores, median", median(seconds), "s")
        yield Figure("wait with every browser on these cores, longest", max(seconds), "s")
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


def from_other_machines(visitors: int, gap: float, how: str) -> Iterator[Figure]:
    """Only the last visitor's browser runs here. The others fetch a page and all that it needs."""
    with Server.course() as server, chromium() as browser:
        lesson = server.page_url(FIRST_LESSON)
        page = Visit(browser).open(lesson).page
        widgets = page.locator(".jp-OutputArea-child").count()
        loaded = page.evaluate("performance.getEntriesByType('resource').map(r => r.name)")
        files = [url for url in loaded if url.startswith("http") and "/api/kernels" not in url]

        def fetch(place: int) -> float:
            time.sleep(place * gap)
            with requests.Session() as session:
                session.trust_env, start = False, time.monotonic()
                html = session.get(lesson, timeout=PATIENCE_SECONDS).text
                if html.count('"model_id"') != widgets:
                    raise RuntimeError("A page came without one of its widgets.")
                for url in files:
                    session.get(url, timeout=PATIENCE_SECONDS).raise_for_status()
                return time.monotonic() - start

        last = Visit(browser)
        with ThreadPoolExecutor(visitors) as pool:
            others = pool.map(fetch, range(visitors - 1))
            time.sleep((visitors - 1) * gap)
            start = time.perf_counter()
            last.page.goto(lesson, wait_until="commit")
            wait = seconds_until_live(last, start)
            yield Figure(f"one browser, arriving last of {visitors} {how}", wait, "s")
            yield Figure("longest download among the others", max(others), "s")
