"""Exercises in a browser: by keyboard, by touch, on paper, and on another day."""

from pathlib import Path

import nbformat
import pytest
from playwright.sync_api import expect

from tests.support.driver import Driver
from tests.support.kit_page import page as kit
from tests.support.server import Server

CELL = f"""
import sys
sys.path.insert(0, {str(Path(__file__).parents[2])!r})
from charpoly_edu.panels.exercise import Cards
from charpoly_edu.panels.widgets import ExercisesWidget
from tests.support.kit_page import page
chosen = list(page.exercises.values())
ExercisesWidget("kit", chosen, Cards().html(chosen))
"""
ORDER = kit.question("order")
DEGREE, ZEROS, ZERO = map(ORDER.options.index, ORDER.proof)


@pytest.fixture(scope="module")
def address(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("exercises")
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(CELL)])
    nbformat.write(notebook, folder / "kit.ipynb")
    with Server.custom(root_dir=str(folder)) as server:
        yield server.page_url("kit")


def test_a_proof_is_built_and_mended_by_keyboard(address, new_visit):
    visit = new_visit().open(address)
    card, keys = Driver(visit.page).exercise("order"), visit.page.keyboard

    def press(target):
        for _ in range(40):
            if target.evaluate("node => node === document.activeElement"):
                return keys.press("Enter")
            after = "node => document.activeElement.compareDocumentPosition(node) & 4"
            keys.press("Tab" if target.evaluate(after) else "Shift+Tab")
        pytest.fail("The keyboard never got there.")

    for line in DEGREE, ZERO, ZEROS:
        press(card.locator(f'[data-option="{line}"]'))
    press(card.get_by_role("button", name="Check", exact=True))
    expect(card.locator(".cp-feedback")).to_contain_text("Line 2 does not follow yet")
    expect(card.locator(".cp-proof li").nth(1)).to_have_class("cp-faulty")
    press(card.get_by_role("button", name="Move down").nth(1))
    expect(card.locator(".cp-feedback")).to_be_empty()
    press(card.get_by_role("button", name="Check", exact=True))
    expect(card).to_have_attribute("data-verdict", "right")
    assert visit.problems() == []


def test_a_proof_is_built_by_touch_and_all_its_lines_print(address, new_visit):
    visit = new_visit(width=390, height=800, touch=True).open(address)
    card = Driver(visit.page).exercise("order")
    for line in ZERO, ZEROS, DEGREE:
        card.locator(f'[data-option="{line}"]').tap()
    card.get_by_role("button", name="Take out").first.tap()
    card.locator(f'[data-option="{ZERO}"]').tap()
    card.get_by_role("button", name="Check", exact=True).tap()
    expect(card).to_have_attribute("data-verdict", "right")
    flaw = Driver(visit.page).exercise("flaw")
    flaw.locator('[data-option="1"]').tap()
    expect(flaw).to_contain_text("Never.")

    expect(card.locator("[data-option]:visible")).to_have_count(1)
    visit.page.emulate_media(media="print")
    expect(card.locator("[data-option]:visible")).to_have_count(4)
    expect(card.get_by_text("Write down the letters")).to_be_visible()
    expect(card.locator(".cp-proof button:visible")).to_have_count(0)


def test_answers_and_drawn_numbers_come_back(address, new_visit):
    visit = new_visit().open(address)
    driver, seed = Driver(visit.page), kit.exercises["drawn"].another(0)
    driver.exercise("drawn").locator("[data-redraw]").click()
    expect(driver.exercise("drawn")).to_have_attribute("data-seed", str(seed))
    assert driver.answer("drawn", kit.question("drawn", seed).answer) == "right"
    assert driver.answer("order", f"{ZEROS},{ZERO}") == "wrong"
    assert driver.answer("flaw", 1) == "right"
    driver.exercise("gap").locator("input").fill("<b>h</b> +")
    driver.exercise("paper").get_by_label("I have written it").check()

    visit.page.reload()
    visit.wait_until_live()
    verdicts = {"drawn": "right", "order": "wrong", "flaw": "right", "paper": "done"}
    for name, verdict in verdicts.items():
        expect(driver.exercise(name)).to_have_attribute("data-verdict", verdict)
    expect(driver.exercise("drawn")).to_contain_text(kit.question("drawn", seed).prompt)
    expect(driver.exercise("order").locator(".cp-proof li").first).to_contain_text("three roots")
    expect(driver.exercise("gap").locator("input")).to_have_value("<b>h</b> +")
    expect(driver.exercise("gap").locator(".cp-feedback")).to_be_empty()
    assert visit.problems() == []


def test_a_chosen_line_is_announced_and_a_formula_keeps_its_spoken_name(open_page):
    card = Driver(open_page("02-characters").page).exercise("minus-one-order")
    names = card.locator("[data-option] .cp-told")
    before = names.all_text_contents()
    assert before
    card.locator('[data-option="0"]').click()
    expect(card.locator("[aria-live]")).to_have_text("Added as line 1.")
    assert names.all_text_contents() == before
