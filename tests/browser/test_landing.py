"""The landing page, and the saved progress that it shows, saves, loads and clears."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from charpoly_edu.course import catalogue
from tests.support import screens

# Every later release must load this file, so it is never edited.
FIRST_FORMAT = Path(__file__).with_name("progress-1.json")
KEY = "charpoly-edu:progress"
TOO_WIDE = "document.documentElement.scrollWidth > document.documentElement.clientWidth"
DRAFT = "'10-stepanov', 'drafted'"


@pytest.fixture
def landing(server, new_visit):
    """Opens the landing page for a new visitor, after a script that prepares the browser."""
    visits = []

    def open_landing(script="", **viewport):
        visits.append(visit := new_visit(**viewport))
        visit.context.add_init_script(script)
        visit.page.goto(server.url)
        return visit.page

    yield open_landing
    assert [visit.problems() for visit in visits] == [[]] * len(visits)


def store(page, call):
    return page.evaluate(f"import('charpoly/store.js').then((store) => store.{call})")


def stored(page):
    return page.evaluate("key => localStorage.getItem(key)", KEY)


def load(page, content):
    file = {"name": "progress.json", "mimeType": "application/json", "buffer": content.encode()}
    page.locator("[data-progress-status]").evaluate("status => status.textContent = ''")
    page.locator("[data-progress-file]").set_input_files(file)
    expect(status := page.locator("[data-progress-status]")).not_to_be_empty()
    return status.inner_text()


def saved_file(page):
    with page.expect_download() as download:
        page.get_by_role("button", name="Save to a file").click()
    return Path(download.value.path()).read_text()


def test_it_lists_every_page_by_part_and_starts_no_kernel(server, new_visit):
    visit, before, sockets = new_visit(width=390), set(server.kernels()), []
    page = visit.page
    page.on("websocket", sockets.append)
    page.goto(server.url)
    for cards, entries in zip(page.locator(".pages").all(), catalogue.PARTS.values(), strict=True):
        links = cards.locator("a").evaluate_all("as => as.map(a => a.href)")
        assert links == [server.page_url(entry.slug) for entry in entries]
        for card, entry in zip(cards.locator("a").all(), entries, strict=True):
            assert f"about {entry.minutes} min" in card.inner_text()
    pictures = page.locator(".pages svg").evaluate_all("all => all.map(svg => svg.ariaLabel)")
    assert len(set(pictures)) == 1 + sum(not entry.is_review for entry in catalogue.LESSONS)
    expect(page.locator("main")).to_contain_text("estimates")
    expect(page.locator("[data-continue]")).to_be_hidden()

    page.get_by_role("searchbox").fill("berlekamp-WELCH")
    expect(page.locator(".cp-search a[href*='03-berlekamp-welch.ipynb#']").first).to_be_visible()
    assert not page.evaluate(TOO_WIDE)
    assert not screens.AXE.exists() or screens.axe_faults(page) == []
    page.get_by_role("searchbox").fill("<img src=x> ((( \\")
    expect(page.locator(".cp-search")).to_contain_text("Nothing found")
    assert (sockets, visit.problems()) == ([], [])
    assert set(server.kernels()) <= before


def test_a_file_in_the_first_format_loads_and_is_saved_unchanged(landing, server):
    page = landing()
    assert load(page, FIRST_FORMAT.read_text()) == "Loaded 4 answers on 2 pages."
    page.reload()
    assert store(page, f"recall({DRAFT})") == {"seed": 3, "answer": "x^2 +", "verdict": ""}
    total = len(catalogue.load("10-stepanov").exercises)
    expect(page.locator("[data-slug='10-stepanov']")).to_contain_text(f"1 of {total} solved")
    expect(page.locator("[data-slug='03-berlekamp-welch']")).to_contain_text("Opened")
    expect(page.locator(".routes section").last).to_contain_text("You are on this route")
    onward = page.get_by_role("link", name="Continue with page 10.")
    assert onward.evaluate("a => a.href") == server.page_url("10-stepanov")
    assert json.loads(saved_file(page)) == json.loads(FIRST_FORMAT.read_text())


@pytest.mark.parametrize(("reply", "kept"), [("accept", "x^2 +"), ("dismiss", "mine")])
def test_loading_asks_before_it_replaces_an_answer_and_keeps_the_rest(landing, reply, kept):
    page = landing()
    for place in DRAFT, "'01-whole-trip', 'other'":
        store(page, f"remember({place}, {{seed: 1, answer: 'mine', verdict: 'near'}})")
    page.once("dialog", lambda question: getattr(question, reply)())
    load(page, FIRST_FORMAT.read_text())
    assert store(page, f"recall({DRAFT})")["answer"] == kept
    assert store(page, "recall('01-whole-trip', 'other')")["answer"] == "mine"
    assert store(page, "recall('10-stepanov', 'on-paper')")["verdict"] == "done"


def test_two_tabs_keep_each_others_answers_and_clearing_asks_first(landing, server):
    first = landing()
    second = first.context.new_page()
    second.goto(server.url)
    store(first, "remember('10-stepanov', 'predict', {seed: 0, answer: '0', verdict: 'right'})")
    expect(card := second.locator("[data-slug='10-stepanov']")).to_contain_text("1 of")
    store(second, "remember('10-stepanov', 'b', {seed: 2, answer: '7', verdict: ''})")
    store(second, "remember('10-stepanov', 'predict', {seed: 1, answer: '', verdict: ''})")
    first.reload()
    assert store(first, "recall('10-stepanov', 'b')")["answer"] == "7"
    for reply, solved in ("dismiss", 1), ("accept", 0):
        first.once("dialog", lambda question, reply=reply: getattr(question, reply)())
        first.get_by_role("button", name="Clear").click()
        expect(card.locator("progress")).to_have_count(solved)
    assert store(second, "recall('10-stepanov', 'b')") is None


def test_a_loaded_file_is_only_data(landing):
    page, good = landing(), json.loads(FIRST_FORMAT.read_text())
    newer, huge = good | {"version": 2}, good | {"more": "x" * 2_000_000}
    for refused in "", "null", "[]", "{", '{"version": 1}', json.dumps(newer), json.dumps(huge):
        assert "Nothing was changed" in load(page, refused)
        assert stored(page) is None
    record = {"seed": 0, "answer": "<b>", "verdict": "right"}
    answers = {"__proto__": record, "a": record | {"seed": "0"}, "b": record | {"verdict": "<b>"}}
    pages = {name: {"answers": answers, "place": 7} for name in ("__proto__", "constructor", "a/b")}
    load(page, json.dumps(good | {"last": "constructor", "route": "<b>", "pages": pages}))
    after = json.loads(stored(page))
    assert (list(after["pages"]), after["route"]) == (["constructor"], "")
    assert after["pages"]["constructor"]["answers"] == {}
    assert page.evaluate("[{}.answers, {}.seed, Object.answers]") == [None] * 3
    expect(page.locator("[data-continue]")).to_be_hidden()


NEWER = json.dumps({"format": "charpoly-edu progress", "version": 2, "pages": "different"})
BLOCKED = "Object.defineProperty(window, 'localStorage', {get() { throw new DOMException('') }})"
FULL = "Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError') }"


@pytest.mark.parametrize(
    ("script", "warning"),
    [
        (BLOCKED, "not being saved"),
        (FULL, "is full"),
        (f"localStorage[{KEY!r}] ??= {NEWER!r}", "newer version"),
        (f"localStorage[{KEY!r}] ??= '{{damaged'", None),
    ],
    ids=["blocked", "full", "newer", "damaged"],
)
def test_a_store_that_fails_is_reported_and_the_work_can_still_be_saved(landing, script, warning):
    page = landing(f"if (location.port) {{ {script} }}")
    store(page, f"remember({DRAFT}, {{seed: 1, answer: 'mine', verdict: ''}})")
    note = page.locator("[data-progress-trouble]").first
    expect(note).to_contain_text(warning) if warning else expect(note).to_be_hidden()
    assert "mine" in saved_file(page)
    if warning == "newer version":
        store(page, "clear()")
        assert stored(page) == NEWER


def test_users_of_a_hub_are_kept_apart_and_another_port_is_pointed_out(landing, server):
    page = landing()
    html = page.request.get(server.url).text()
    page.route("**/user/*/", lambda route: route.fulfill(body=html, content_type="text/html"))
    page.goto(f"{server.url}user/ada/")
    store(page, f"remember({DRAFT}, {{seed: 1, answer: 'mine', verdict: ''}})")
    page.goto(f"{server.url}user/bob/")
    assert store(page, f"recall({DRAFT})") is None

    page = landing("if (location.port) document.cookie = 'charpoly-progress-port=8866'")
    expect(page.locator("[data-progress-trouble]").first).to_contain_text("--port 8866")
