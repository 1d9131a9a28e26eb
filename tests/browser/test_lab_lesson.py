"""One lesson as a student has it in JupyterLab."""

import sys

from playwright.sync_api import expect

from charpoly_edu.course import catalogue
from tests.support.driver import Driver
from tests.support.pages import raw_latex
from tests.support.server import Server


def run_all(page):
    expect(page.locator(".jp-StatusBar-Widget, #jp-main-statusbar").first).to_contain_text(
        "Idle", timeout=120_000
    )
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.locator('.lm-Menu [data-command="runmenu:run-all"]').click()


def test_a_lesson_works_in_jupyterlab(new_visit, tmp_path, monkeypatch):
    for name in "JUPYTERLAB_WORKSPACES_DIR", "JUPYTERLAB_SETTINGS_DIR":
        monkeypatch.setenv(name, str(tmp_path / name))
    command = [sys.executable, "-m", "charpoly_edu", "lab", str(tmp_path / "course")]
    with Server([*command, "--no-browser", "--port", "0"]) as lab:
        # JupyterLab draws only the cells in sight, so the window holds the whole notebook.
        visit = new_visit(width=1400, height=7500)
        page = visit.page
        page.goto(
            f"{lab.url.split('/lab')[0]}/lab/tree/01-whole-trip.ipynb?{lab.link.split('?')[1]}"
        )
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
        page.keyboard.press("ArrowRight")
        expect(page.locator("[data-panel=trip]:popover-open")).to_be_visible()
        page.keyboard.press("Escape")

        # Recent JupyterLab asks before a link in an untrusted notebook opens another.
        asking = page.locator(".jp-Dialog", has_text="02-characters.ipynb")
        page.add_locator_handler(asking, lambda: asking.get_by_role("button", name="Run").click())
        page.locator("a[rel=next]").click()
        expect(page.locator(".jp-Notebook:visible h1")).to_contain_text("Characters")
        run_all(page)
        onward = page.locator("[data-page='02-characters'] [data-control=q]").first
        expect(onward).to_have_attribute("data-value", "61", timeout=120_000)
        assert visit.problems() == []
        visit.close()
