"""What a learner feels, in Chromium against the course's own server."""

import socket
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import median
from types import FrameType
from typing import Any

import nbformat

from benchmarks.report import Figure
from charpoly_edu.course import catalogue
from charpoly_edu.panels import replies
from charpoly_edu.panels.panel import Panel
from charpoly_edu.panels.protocol import Request
from tests.support.browser import LIVE, Visit, chromium
from tests.support.server import Server

SCRIPT = Path(__file__).with_suffix(".js")
MB = 1e6
MOVES_PER_CONTROL = 5
SLIDING, CLICKING = ("slider", "stepper"), ("choice", "toggle", "button")
SETTLING_MOVES = 40
GROWTH_MB = 2  # Two of the allocator's 1 MB arenas may come or go without anything being kept.
FIRST_LESSON, ITS_PANEL, ITS_SLIDER = "01-whole-trip", "trip", "e"
PRIMES, EXTENSIONS = (149, 311, 503), (169, 343, 625)
BARE_NOTEBOOK = "import galois, matplotlib, ipywidgets\nipywidgets.IntSlider()"


def measure(lessons: Sequence[catalogue.Entry] = catalogue.LESSONS) -> Iterator[Figure]:
    with chromium() as browser, Server.course() as server:
        visit = Visit(browser)
        visit.context.add_init_script(path=SCRIPT)
        stock = stock_opening(visit)
        open_lesson(visit, server, FIRST_LESSON)  # fills the browser's cache, as for stock Voilà
        openings, memories, blank_frames, waiting_frames = {}, {}, 0, 0
        for lesson in lessons:
            openings[lesson.slug] = open_lesson(visit, server, lesson.slug)
            yield from latencies(visit, lesson.slug, "sliding", SLIDING)
            yield from latencies(visit, lesson.slug, "clicking", CLICKING)
            memories[lesson.slug] = kernel_megabytes(server)
            blank_frames += call(visit, "blankFrames")
            waiting_frames += call(visit, "waitingFrames")
        yield Figure("frames before a panel's first picture", waiting_frames, "frames")
        yield Figure("frames in which a drawn panel is empty", blank_frames, "frames", goal=0)
        yield Figure("opening a bare notebook on stock Voilà", stock, "s")
        yield Figure("opening a lesson, median", median(openings.values()), "s")
        slowest, largest = max(openings, key=openings.get), max(memories, key=memories.get)
        yield Figure(f"opening {slowest}, the slowest", openings[slowest] / stock, "× stock", 1.5)
        yield Figure(f"kernel of {largest}, the largest", memories[largest], "MB", goal=350)
        open_lesson(visit, server, FIRST_LESSON)
        yield from new_fields(visit)
        yield from dragging(visit, server)


def call(visit: Visit, name: str, *arguments: Any) -> Any:
    """Use browser.js."""
    script = "([name, given]) => given.length ? bench[name](...given) : bench[name]"
    return visit.page.evaluate(script, [name, list(arguments)])


def kernel_megabytes(server: Server) -> float:
    """Of the page that was opened last."""
    return server.kernels()[-1].memory_info().rss / MB


def seconds_until_live(visit: Visit, start: float) -> float:
    visit.page.wait_for_function(LIVE, polling=10)
    return time.perf_counter() - start


def open_lesson(visit: Visit, server: Server, slug: str) -> float:
    """Seconds from a click on the landing page to live widgets."""
    visit.page.goto(server.url)
    link = visit.page.locator(f"a[href$='{slug}.ipynb']").first
    link.scroll_into_view_if_needed()
    start = time.perf_counter()
    link.click()
    return seconds_until_live(visit, start)


def stock_opening(visit: Visit) -> float:
    """The same for a notebook with one slider on plain Voilà, whose requests to a CDN fail fast."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with tempfile.TemporaryDirectory() as folder:
        notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(BARE_NOTEBOOK)])
        nbformat.write(notebook, Path(folder, "bare.ipynb"))
        voila = [sys.executable, "-m", "voila", folder, "--no-browser", "--Voila.ip=127.0.0.1"]
        with Server([*voila, f"--port={port}"]) as server:
            times = []
            for _ in range(4):
                visit.page.goto("about:blank")
                start = time.perf_counter()
                visit.page.goto(server.page_url("bare"), wait_until="commit")
                times.append(seconds_until_live(visit, start))
            visit.page.goto("about:blank")
    return median(times[1:])


def tour(visit: Visit, slug: str, kinds: Sequence[str]) -> Iterator[tuple[Panel, str, str, float]]:
    """Move each control of these kinds to values near the example. Yields every move, and its ms.

    Panels that stream a long computation have progress bars instead, and are left out.
    """
    for panel in catalogue.load(slug).panels.values():
        if panel.streams:
            continue
        call(visit, "reset", panel.name)
        for control, values in call(visit, "nearby", panel.name, kinds, MOVES_PER_CONTROL):
            for value in values:
                milliseconds = call(visit, "move", panel.name, control, value)
                if not call(visit, "refused", panel.name):
                    yield panel, control, str(value), milliseconds
            call(visit, "reset", panel.name)


def latencies(visit: Visit, slug: str, gesture: str, kinds: Sequence[str]) -> Iterator[Figure]:
    """Of a first tour, whose values the kernel has not seen."""
    for panel in catalogue.load(slug).panels.values():
        if not panel.streams:
            replies.reply(panel, Request({}))  # so that `decodes` has the kernel's caches
    times: dict[bool, list[float]] = {False: [], True: []}
    for panel, control, value, milliseconds in tour(visit, slug, kinds):
        times[decodes(panel, {control: value})].append(milliseconds)
    for decoding, what, goal in ((False, "redraw", 100), (True, "decode and redraw", 250)):
        if times[decoding]:
            yield Figure(f"{slug}, {gesture}: {what}, median", median(times[decoding]), "ms", goal)


def decodes(panel: Panel, texts: dict[str, str]) -> bool:
    """Repeat a move here, with the same caches, and watch whether it reaches a decoder's solver."""
    seen = set()

    def watch(frame: FrameType, event: str, _: object) -> None:
        if event == "call":
            seen.add((frame.f_globals.get("__name__"), frame.f_code.co_name))

    sys.setprofile(watch)
    try:
        replies.reply(panel, Request(texts))
    finally:
        sys.setprofile(None)
    return any(
        module == "charpoly_edu.engine.approximant"
        or (module, function) == ("charpoly_edu.decoding.decode", "decode")
        for module, function in seen
    )


def new_fields(visit: Visit) -> Iterator[Figure]:
    for kind, sizes, goal in (("prime", PRIMES, 0.5), ("extension", EXTENSIONS, 2)):
        waits = []
        for q in sizes:
            call(visit, "reset", ITS_PANEL)
            waits.append(call(visit, "move", ITS_PANEL, "q", q) / 1000)
            if call(visit, "refused", ITS_PANEL):
                raise RuntimeError(f"The page refused q = {q}.")
        yield Figure(f"a new {kind} field, longest of q = {sizes}", max(waits), "s", goal)


def dragging(visit: Visit, server: Server, moves: int = 500) -> Iterator[Figure]:
    call(visit, "reset", ITS_PANEL)
    call(visit, "move", ITS_PANEL, ITS_SLIDER, 3)
    expected = call(visit, "picture", ITS_PANEL)
    wait = call(visit, "drag", ITS_PANEL, ITS_SLIDER, [*range(4, 30), *range(30, 2, -1)])
    if call(visit, "picture", ITS_PANEL) != expected:
        raise RuntimeError("A fast drag ended on the wrong picture.")
    yield Figure("from the end of a fast drag to its picture", wait, "ms", goal=250)

    def memory_after(count: int) -> float:
        for move in range(count):
            call(visit, "move", ITS_PANEL, ITS_SLIDER, move % 20)
        return kernel_megabytes(server)

    fresh, settled = memory_after(0), memory_after(SETTLING_MOVES)
    yield Figure(f"kernel growth over the first {SETTLING_MOVES} moves", settled - fresh, "MB")
    growth = memory_after(moves) - settled
    yield Figure(f"kernel growth over the next {moves}", growth, "MB", GROWTH_MB)
