"""The lessons as a student has them in JupyterLab."""

import json
import os
import sys

import nbformat
import pytest
from playwright.sync_api import expect

from charpoly_edu.course import catalogue
from tests.support.driver import Driver
from tests.support.pages import raw_latex
from tests.support.server import Server, wait_until


def run_all(page):
    expect(page.locator(".jp-StatusBar-Widget, #jp-main-statusbar").first).to_contain_text(
        "Idle", timeout=120_000
    )
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.locator('.lm-Menu [data-command="runmenu:run-all"]').click()


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    return tmp_path_factory.mktemp("student")


@pytest.fixture(scope="module")
def lab(browser, home):
    """On a machine where "python3" names a kernel that was removed long ago."""
    stale = home / "jupyter/kernels/python3"
    stale.mkdir(parents=True)
    spec = {"argv": [str(home / "gone"), "{connection_file}"], "display_name": "", "language": ""}
    (stale / "kernel.json").write_text(json.dumps(spec))
    names = "JUPYTERLAB_WORKSPACES_DIR", "JUPYTERLAB_SETTINGS_DIR", "JUPYTER_DATA_DIR"
    folders = {name: str(home / name) for name in names} | {"JUPYTER_PATH": str(home / "jupyter")}
    command = [sys.executable, "-m", "charpoly_edu", "lab", str(home / "course")]
    with Server([*command, "--no-browser", "--port", "0"], env=os.environ | folders) as server:
        yield server


def open_notebook(lab, visit, name):
    token = lab.link.split("?")[1]
    visit.page.goto(f"{lab.url.split('/lab')[0]}/lab/tree/{name}.ipynb?reset&{token}")
    return visit.page


def own_notebook(lab, home, visit, name, *calls):
    setup = 'from charpoly_edu.course import Lesson\nlesson = Lesson("06-error-locator")'
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, [setup, *calls])))
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "", "language": "python"}
    nbformat.write(notebook, home / "course" / f"{name}.ipynb")
    run_all(page := open_notebook(lab, visit, name))
    expect(page.locator(".cp.lm-Widget")).to_have_count(len(calls), timeout=120_000)
    return page


def kernel_menu(page, command):
    page.get_by_role("menuitem", name="Kernel", exact=True).click()
    page.locator(f'.lm-Menu [data-command="kernelmenu:{command}"]').click()


def test_a_panel_has_its_styles_without_the_header_and_no_news_is_offered(lab, home, new_visit):
    page = own_notebook(lab, home, new_visit(height=1600), "alone", 'lesson.panel("build")')
    expect(page.locator(".cp-body")).to_have_css("display", "grid")
    page.wait_for_timeout(3500)  # after which the saved advice would appear
    expect(page.locator(".cp-unrun")).to_be_hidden()
    expect(page.get_by_text("official Jupyter news")).to_have_count(0)


def test_after_a_restart_a_slide_is_dimmed_and_says_what_to_do(lab, home, new_visit):
    calls = "lesson.header()", 'lesson.panel("build")', 'lesson.exercises("predict")'
    page = own_notebook(lab, home, new_visit(height=2400), "restarted", *calls)
    panel = Driver(page).panel("build").root
    kernel_menu(page, "restart")
    page.locator(".jp-Dialog .jp-mod-accept").click()
    expect(panel).to_contain_text("Run All Cells")
    page.locator("[data-option]").first.click()
    expect(page.locator(".cp-feedback")).to_contain_text("Run All Cells")

    page.locator("[data-present]").click()
    page.keyboard.press("ArrowRight")
    expect(page.locator(":popover-open [data-unanswered]")).to_be_in_viewport()
    page.wait_for_timeout(1000)
    expect(panel.locator(".cp-view")).to_have_css("opacity", "0.3")
    expect(panel.locator(".cp-progress")).to_be_hidden()

    page.keyboard.press("Escape")
    run_all(page)
    expect(page.locator("[data-unanswered]")).to_have_count(0, timeout=120_000)
    Driver(page).panel("build").step(2)


def test_a_silent_kernel_is_noticed_and_a_reopened_notebook_gives_advice(lab, home, new_visit):
    page = own_notebook(lab, home, new_visit(height=1600), "saved", 'lesson.panel("build")')
    panel = Driver(page).panel("build").root
    page.keyboard.press("ControlOrMeta+s")
    wait_until(lambda: "widget-view" in (home / "course/saved.ipynb").read_text())
    kernel_menu(page, "shutdown")
    panel.locator('[data-step="2"]').click()
    expect(panel).to_contain_text("Run All Cells")
    expect(panel.locator(".cp-view")).to_have_css("opacity", "0.3")

    page = open_notebook(lab, new_visit(height=1600), "saved")
    expect(page.get_by_text("model not found")).to_be_attached(timeout=120_000)
    expect(page.get_by_text("model not found")).to_be_hidden()
    expect(page.get_by_text("Run → Run All Cells")).to_be_visible()


def test_a_lesson_works_in_jupyterlab(lab, new_visit):
    # JupyterLab draws only the cells in sight, so the window is tall.
    visit = new_visit(width=1400, height=7500)
    page = open_notebook(lab, visit, "01-whole-trip")
    run_all(page)
    expect(page.locator("a[rel=next]")).to_be_attached(timeout=120_000)
    notebook, driver = page.locator(".jp-Notebook"), Driver(page)
    expect(notebook).to_contain_text("ce.decode(r, degree=2)")
    expect(notebook).to_contain_text("8 of 101 values")

    trip = driver.panel("trip")
    for name, value in ("e", 50), ("e", 0), ("q", 61), ("g", "x^2+5"):
        trip.set(name, value)
    trip.pick("flips", 3)
    assert (trip.facts()["answer"], trip.facts()["distance"]) == ("$X^{2} + 5$", "1")
    question = catalogue.load("01-whole-trip").question("search")
    assert driver.answer("search", question.wrong_texts()[0]) == "near"
    assert driver.answer("search", question.right_text()) == "right"
    for part in notebook.locator(".cp, .jp-RenderedMarkdown").all():
        assert raw_latex(part.inner_html()) == []
    assert page.evaluate("document.fonts.load('1em \"Course Math\"').then(f => f.length)")

    page.locator("[data-present]").click()
    expect(page.locator("[data-panel=puzzle]:popover-open")).to_be_visible()
    page.keyboard.press("ArrowRight")
    expect(page.locator("[data-panel=lies]:popover-open")).to_be_visible()
    page.keyboard.press("Escape")

    # Recent JupyterLab asks before a link in an untrusted notebook opens another.
    asking = page.locator(".jp-Dialog", has_text="02-characters.ipynb")
    page.add_locator_handler(asking, lambda: asking.get_by_role("button", name="Run").click())
    page.locator("a[rel=next]").click()
    expect(page.locator(".jp-Notebook:visible h1")).to_contain_text("Characters")
    run_all(page)
    onward = page.locator(
        f"[data-panel={catalogue.outline('02-characters').main}] [data-control=q]"
    )
    expect(onward).to_have_attribute("data-value", "61", timeout=120_000)
    assert visit.problems() == []
    visit.close()


def test_links_search_and_the_place_work_in_jupyterlab(lab, home, new_visit):
    slug, new = "03-berlekamp-welch", nbformat.v4
    setup = f'from charpoly_edu.course import Lesson\nlesson = Lesson("{slug}")\nlesson.header()'
    filler = "\n\nWords." * 30
    cells = [
        new.new_code_cell(setup),
        new.new_markdown_cell(f"# Top\n\n[three]({slug}.ipynb?e=3) [two](?e=2&g=x%2B1){filler}"),
        new.new_markdown_cell(f"## Exercises{filler}"),
        new.new_code_cell('lesson.panel("decoder")'),
        new.new_markdown_cell(filler),
        new.new_code_cell("lesson.footer()"),
    ]
    notebook = new.new_notebook(cells=cells)
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "", "language": "python"}
    nbformat.write(notebook, home / "course/links.ipynb")
    run_all(page := open_notebook(lab, new_visit(), "links"))
    expect(page.locator("a[rel=next]")).to_be_attached(timeout=120_000)
    expect(page.locator(".cp-bar")).to_be_in_viewport()  # and not at the last cell that ran
    panel = page.locator("[data-panel=decoder]")
    for name, value in ("three", "3"), ("two", "2"):
        page.keyboard.press("Shift")
        page.get_by_role("link", name=name, exact=True).click()
        expect(panel.locator("[data-control=e]")).to_have_attribute("data-value", value)
        expect(panel.locator("header")).to_be_in_viewport()

    page.keyboard.press("Shift")
    page.locator(".cp-bar").get_by_role("button", name="Search").click()
    page.locator(".cp-search input").fill("exercises")
    page.locator(f".cp-search a[href='{slug}.ipynb#Exercises']").first.click()
    expect(heading := page.locator(".jp-Notebook h2")).to_be_in_viewport()
    page.wait_for_function("localStorage['charpoly-edu:progress'].includes('Exercises')")
    page.reload()
    run_all(page)
    expect(page.locator("a[rel=next]")).to_be_attached(timeout=120_000)
    page.wait_for_timeout(2000)  # by when JupyterLab has scrolled to the last cell
    expect(heading).to_be_in_viewport()
