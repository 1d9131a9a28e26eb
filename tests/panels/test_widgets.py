"""The kernel's side of a panel, with a queue in place of the browser."""

import gc
import queue
import threading
import tracemalloc

import pytest
from ipywidgets.widgets.widget import _instances

from charpoly_edu import limits
from charpoly_edu.course import Lesson
from charpoly_edu.exceptions import InputError
from charpoly_edu.panels import view
from charpoly_edu.panels.panel import Panel
from charpoly_edu.panels.protocol import Request
from charpoly_edu.panels.replies import reply
from charpoly_edu.panels.widgets import PanelWidget
from tests.support.kit_page import page
from tests.support.server import wait_until


class Browser:
    def __init__(self, panel):
        self.heard = queue.Queue()
        self.widget = PanelWidget("kit", panel)
        self.widget.send = self.heard.put

    def ask(self, ticket, **texts):
        self.widget.receive({"type": "draw", "id": ticket, "texts": texts})

    def until_answered(self, ticket):
        messages = []
        while not (messages and messages[-1].get("final") and messages[-1]["id"] == ticket):
            messages.append(self.heard.get(timeout=30))
        return messages


def test_stale_requests_are_dropped_and_the_last_is_answered():
    browser = Browser(page.panels["main"])
    for M in range(3, 50):
        browser.ask(str(M), M=M)
    messages = browser.until_answered("49")
    assert len(messages) < 20
    assert messages[-1]["texts"]["M"] == "49"


def test_a_newer_request_stops_long_work():
    browser = Browser(page.panels["sweep"])
    browser.ask("long", count=500)
    browser.heard.get(timeout=30)
    browser.ask("short", count=1)
    assert [m["id"] for m in browser.until_answered("short") if m.get("final")] == ["short"]


def test_a_sweep_waits_to_be_asked_then_streams_and_can_be_cancelled():
    threads = set(threading.enumerate())
    browser = Browser(page.panels["sweep"])
    assert "html" not in browser.widget.opening["reply"]
    browser.ask("long", count=500)
    partial = wait_until(lambda: (m := browser.heard.get(timeout=30)).get("html") and m)
    assert partial["stage"] == "Counting" and not partial.get("final")
    browser.widget.receive({"type": "cancel"})
    wait_until(lambda: set(threading.enumerate()) <= threads, 10, "the worker to stop")
    assert not any(message.get("final") for message in browser.heard.queue)


def test_an_exception_becomes_a_message_and_the_panel_goes_on():
    browser = Browser(page.panels["main"])
    browser.ask("1", say="fault")
    problem = browser.until_answered("1")[-1]["problem"]
    assert problem["kind"] == "fault" and "on purpose" in problem["text"]
    browser.ask("2")
    assert "problem" not in browser.until_answered("2")[-1]


def test_a_served_page_has_the_tighter_limits(monkeypatch):
    panel = Panel("limit", "Limit", (), lambda: [view.Formula(str(limits.current().q))])
    assert str(limits.DEFAULT.q) in reply(panel, Request())["html"]
    monkeypatch.setenv("CHARPOLY_EDU_SERVED", "1")
    assert str(limits.SERVED.q) in reply(panel, Request())["html"]


def test_running_a_cell_again_leaks_no_widget():
    def run_cells():
        lesson = Lesson("01-whole-trip")
        return lesson.header(), lesson.panel("trip"), lesson.exercises("read"), lesson.footer()

    run_cells()
    before = len(_instances)
    run_cells()
    assert len(_instances) == before


def test_moving_a_slider_keeps_no_memory():
    browser = Browser(Lesson("01-whole-trip").panel("trip")._panel)

    def kept_after(seeds):
        for seed in seeds:
            browser.ask("move", e=seed % 5, seed=seed)
            browser.until_answered("move")
        gc.collect()
        return tracemalloc.get_traced_memory()[0]

    kept_after(range(5))
    tracemalloc.start()
    try:
        before = kept_after(range(5, 10))
        assert kept_after(range(10, 50)) - before < 100_000  # one view alone is a fifth of this
    finally:
        tracemalloc.stop()


def test_a_wrong_name_lists_the_right_ones():
    with pytest.raises(InputError, match="01-whole-trip"):
        Lesson("1")
    with pytest.raises(InputError, match=r"trip, .*rival"):
        Lesson("01-whole-trip").panel("other")
