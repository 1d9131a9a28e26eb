"""How a panel behaves in a browser: slow work, faults, uploads, keys and the presenter view."""

import re
from pathlib import Path

import nbformat
import pytest
from playwright.sync_api import expect

from charpoly_edu import limits
from tests.support.browser import Visit
from tests.support.driver import Driver
from tests.support.server import Server

SETUP = f"""
import sys
sys.path.insert(0, {str(Path(__file__).parents[2])!r})
from charpoly_edu.course import catalogue, navigation
from charpoly_edu.panels.widgets import Navigation, PanelWidget
from tests.support.kit_page import page
Navigation(page="kit", html=navigation.header_html(catalogue.NOTATION))
"""
DRAG = """async (range, pause) => {
    const view = range.closest("[data-panel]").querySelector(".cp-view");
    let blank = 0;
    for (let value = 3; value <= 57; value++) {
        range.value = value;
        range.dispatchEvent(new Event("input", {bubbles: true}));
        await new Promise((resume) => setTimeout(resume, pause));
        blank += !view.querySelector("svg") || getComputedStyle(view).opacity < 1;
    }
    return blank;
}"""


@pytest.fixture(scope="module")
def kit_visit(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("kit")
    cells = [SETUP, *(f"PanelWidget('kit', page.panels[{name!r}])" for name in ("main", "sweep"))]
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, cells)))
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "", "language": "python"}
    nbformat.write(notebook, folder / "kit.ipynb")
    with Server.custom(root_dir=str(folder)) as server:
        visit = Visit(browser, width=1280, height=720).open(server.page_url("kit"))
        yield visit
        visit.close()


@pytest.fixture
def main(kit_visit):
    panel = Driver(kit_visit.page).panel("main")
    panel.reset()
    yield panel
    assert kit_visit.problems() == []


@pytest.mark.parametrize("pause_ms", [2, 15])  # the second outlasts the wait before dimming
def test_fast_dragging_drops_stale_work_never_blinks_and_ends_right(main, pause_ms):
    before = int(main.root.get_attribute("data-renders"))
    assert main.control("M").locator("[type=range]").evaluate(DRAG, pause_ms) == 0
    assert main.wait().facts()["M"] == main.value("M") == "57"
    assert int(main.root.get_attribute("data-renders")) - before < 55


def test_a_held_slider_says_why_and_springs_back(main):
    with main.redrawing():
        main.root.get_by_role("button", name="Try").click()
    main.set("M", 3)
    assert main.facts()["c"] == "2"
    expect(main.control("c")).to_contain_text("c is below M")
    main.set("M", 20)
    assert main.facts()["c"] == "8"


def test_errors_are_readable_and_the_panel_goes_on(main):
    main.set("q", 12)
    assert "not a power of a prime" in main.problems("input")[0]
    main.set("q", 9)
    main.set("say", "fault")
    assert "on purpose" in main.problems("fault")[0]
    main.set("say", "impossible")
    assert main.problems() == ["<b>That</b> cannot be."]
    main.set("say", "<i>$x$</i>")
    assert (main.problems(), main.facts()["q"]) == ([], "9")
    expect(main.root).to_contain_text("You said: <i>$x$</i>")


def test_the_keyboard_reaches_sliders_bars_and_rows_and_folds_stay_open(main):
    main.root.locator("summary").press("Enter")
    with main.redrawing():
        main.control("M").locator("[type=range]").press("ArrowRight")
    assert main.facts()["M"] == "5"
    main.pick("M", 3)
    expect(main.root.locator('[data-pick=M][data-value="3"]')).to_be_focused()
    with main.redrawing():
        for key in "ArrowDown", "ArrowDown", "Enter":
            main.root.locator("[data-pick=row]").press(key)
    assert (main.facts()["M"], main.facts()["row"]) == ("3", "2")
    expect(main.root.locator("details")).to_have_attribute("open", "")


def test_uploads_are_sized_in_the_browser_and_downloads_arrive(main):
    def file(name, size):
        return {"name": name, "mimeType": "text/csv", "buffer": bytes(size)}

    main.upload("file", file("<b>$a$.csv", 1234))
    assert main.facts()["bytes"] == "1234"
    expect(main.root.locator("[data-fact=bytes]")).to_contain_text("<b>$a$.csv")
    large = file("large.csv", limits.SERVED.file_bytes + 1)
    main.control("file").locator("input").set_input_files(large)
    expect(main.control("file")).to_contain_text("past the limit")
    assert main.facts()["bytes"] == "1234"
    with main.root.page.expect_download() as download:
        main.root.get_by_role("link", name="Save").click()
    assert download.value.path().read_text() == "text"


def test_slow_work_streams_with_progress_leaves_the_page_live_and_can_be_cancelled(main):
    main.set("q", 7)
    sweep = Driver(main.root.page).panel("sweep")
    assert sweep.facts() == {"done": "2", "q": "7"}
    sweep.control("count").locator("[type=range]").press("End")
    expect(sweep.root.locator(".cp-progress")).to_contain_text("Counting")
    expect(sweep.root.locator("[data-fact=done]")).to_have_attribute("data-value", re.compile(".."))
    main.set("M", 11)
    sweep.root.locator("[data-cancel]").click()
    expect(sweep.root).to_contain_text("Cancelled")
    assert int(sweep.wait().facts()["done"]) < 500
    sweep.set("count", 3)
    assert sweep.facts()["done"] == "3"
    expect(sweep.root.locator(".cp-progress")).to_be_hidden()


def test_the_presenter_view_fills_the_screen_and_follows_a_clicker(main, kit_visit):
    page = kit_visit.page
    page.locator("[data-present]").click()
    assert main.root.bounding_box() == {"x": 0, "y": 0, "width": 1280, "height": 720}
    main.control("on").locator("input").click()  # The mouse must not take the keys away.
    page.wait_for_function("document.activeElement === document.body")
    for key, step in ("ArrowRight", "2"), ("PageDown", "3"), ("PageUp", "2"):
        with main.redrawing():
            page.keyboard.press(key)
        assert main.facts()["step"] == step
    expect(page).to_have_url(re.compile("step=2.*view=present&slide=main"))
    page.reload()
    expect(page.locator("[data-panel=main]:popover-open")).to_be_visible()
    assert main.wait().facts()["step"] == "2"
    page.keyboard.press("ArrowRight")
    page.keyboard.press("ArrowRight")
    expect(page.locator("[data-panel=sweep]:popover-open [data-fact=done]")).to_be_visible()
    page.keyboard.press("Escape")
    expect(page.locator(":popover-open")).to_have_count(0)


def test_the_view_stays_in_sight_beside_a_long_list_of_controls(main):
    main.control("file").evaluate("control => control.scrollIntoView({block: 'end'})")
    assert main.root.bounding_box()["y"] < 0 < main.root.locator(".cp-main").bounding_box()["y"]


def test_presenting_starts_at_the_readers_place_and_shows_a_long_slide_to_its_end(main, kit_visit):
    page = kit_visit.page
    page.set_viewport_size({"width": 1280, "height": 200})
    page.locator("[data-panel=sweep]").evaluate("panel => panel.scrollIntoView()")
    page.locator("[data-present]").dispatch_event("click")
    expect(page.locator("[data-panel=sweep]:popover-open")).to_be_visible()
    page.keyboard.press("PageUp")
    more = main.root.get_by_text("↓ more")
    expect(more).to_be_visible()
    main.root.locator(".cp-main").evaluate("box => box.scrollTo(0, box.scrollHeight)")
    expect(more).to_be_hidden()
    page.keyboard.press("Escape")
    page.set_viewport_size({"width": 1280, "height": 720})
