"""A letter or a term explains itself where it stands."""

from playwright.sync_api import expect

from charpoly_edu.figures import palette

SLUG = "06-error-locator"
LOCATOR = '.cp-prose > p [data-glyph="E"]'


def test_a_letter_has_its_colour_and_explains_itself_on_hover_and_focus(open_page):
    page = open_page(SLUG).page
    letter, note = page.locator(LOCATOR).first, page.get_by_role("tooltip")
    expect(letter).to_have_css("color", f"rgb{palette.channels(palette.LOCATOR)}")
    letter.hover()
    expect(note).to_contain_text("error locator")
    page.keyboard.press("Escape")
    expect(note).to_be_hidden()

    page.locator('.cp-prose > p .cp-math[tabindex]:has([data-glyph="M"])').first.focus()
    expect(note).to_contain_text("number of derivatives")
    page.locator('.cp-prose > p [data-term="codeword"]').first.focus()
    expect(note).to_contain_text("codeword")
    expect(note).not_to_contain_text("number of derivatives")


def test_a_tap_explains_a_formula_within_the_window_and_another_tap_ends_that(open_page):
    page = open_page(SLUG, width=390, height=800, touch=True).page
    note = page.get_by_role("tooltip")
    page.locator(LOCATOR).first.tap()
    expect(note).to_contain_text("error locator")
    expect(note).to_be_in_viewport(ratio=1)
    expect(page.locator(".cp-toast")).to_have_count(0)
    page.locator(".cp-bar").tap(position={"x": 1, "y": 1})
    expect(note).to_be_hidden()
