"""Page 1 in a browser, and through it the links, downloads and layout that every page has."""

import io
import re
from xml.etree import ElementTree

from PIL import Image
from playwright.sync_api import expect

from tests.support.driver import Driver

SLUG = "01-whole-trip"


def clipboard(page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    expect(page.locator(".cp-toast")).to_be_visible()
    return page.evaluate("navigator.clipboard.readText()")


def test_the_polynomial_comes_back_until_there_are_too_many_errors(open_page):
    visit = open_page(SLUG)
    driver = Driver(visit.page)
    trip = driver.panel("trip")
    assert (trip.facts()["answer"], trip.facts()["distance"]) == ("$X^{2} + 3X + 7$", "8")
    trip.set("e", 0)
    for count, cell in enumerate([0, 57, 100], start=1):
        trip.pick("flips", cell)
        assert trip.facts()["distance"] == str(count)
    grid = trip.root.locator("[data-pick=flips]")
    with trip.redrawing():
        grid.press("ArrowLeft")
        grid.press("Enter")
    assert trip.value("flips") == "0,57,99,100"
    expect(grid).to_be_focused()
    trip.set("e", 40)
    assert trip.facts()["answer"] == "none"
    trip.set("q", 257)
    trip.set("g", "(x-1)(x+1)")
    assert (trip.facts()["answer"], trip.facts()["distance"]) == ("$X^{2} + 256$", "40")
    assert driver.panel("rival").facts()["g"] == "$X^{2} + 256$"

    visit.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    visit.page.locator(".cp-prose [data-tex='0, 1, \\\\dots, 10']").click()
    assert clipboard(visit.page) == r"0, 1, \dots, 10"
    saved = {}
    for kind in "svg", "png":
        with visit.page.expect_download() as download:
            trip.root.locator(f"[data-save={kind}]").first.click()
        saved[kind] = download.value.path().read_bytes()
    assert "257 signs" in ElementTree.fromstring(saved["svg"]).get("aria-label")
    assert len(Image.open(io.BytesIO(saved["png"])).getcolors(10**6)) > 10
    visit.page.locator("[data-notation]").click()
    expect(visit.page.locator("dialog")).to_contain_text("The received word")
    assert visit.problems() == []


def test_a_newcomer_decodes_by_hand_lies_and_follows_the_map(open_page):
    visit = open_page(SLUG)
    driver = Driver(visit.page)
    puzzle = driver.panel("puzzle")
    puzzle.set("b", 4)
    assert puzzle.facts()["misses"] == "0"
    scores = driver.panel("scores")
    for position in 3, 4, 8, 9:  # X and X + 4 have opposite signs here.
        scores.pick("lies", position)
    assert scores.facts() == {"errors": "4", "nearest": "$X + 0$"}
    expect(driver.panel("black-box").root).to_contain_text("is back")
    route = driver.panel("map")
    with route.redrawing():
        route.root.get_by_role("button", name="Page 2b").click()
    expect(route.root.get_by_role("link")).to_have_attribute("href", re.compile("02b-distance"))
    assert visit.problems() == []


def test_moving_a_slider_opens_no_socket_for_each_move(open_page, server):
    trip = Driver(open_page(SLUG).page).panel("trip")
    kernel = server.kernels()[-1]
    trip.set("e", 0)
    before = kernel.num_fds()
    for e in range(1, 21):
        trip.set("e", e)
    assert kernel.num_fds() - before < 5  # the page's other panels may open one each


def test_the_example_travels_by_copied_link_by_reload_and_to_the_next_lesson(open_page, new_visit):
    teacher = open_page(SLUG, "q=61&g=x^2+5&rival.e=3")
    driver = Driver(teacher.page)
    trip = driver.panel("trip")
    trip.press("seed")
    trip.pick("flips", 7)
    expect(teacher.page).to_have_url(re.compile("flips=7"))
    teacher.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    teacher.page.locator("[data-copy-link]").click()
    assert clipboard(teacher.page) == teacher.page.url  # so a reload opens it too

    student = new_visit(width=768, height=1024).open(teacher.page.url)
    theirs = Driver(student.page)
    assert theirs.panel("trip").root.locator(".cp-view").inner_html().count("<path") > 5
    assert [theirs.panel("trip").value(name) for name in ("q", "g", "seed", "flips")] == [
        "61",
        "x^2+5",
        "2",
        "7",
    ]
    assert theirs.panel("trip").facts() == trip.facts()
    rival = theirs.panel("rival").facts()
    assert (rival["g"], rival["to-g"]) == ("$X^{2} + 5$", "3")

    student.page.locator("a[rel=next]").click()
    student.page.wait_for_url("**/02-characters.ipynb?*")
    student.wait_until_live()
    onward = theirs.panel("pair")
    assert (onward.value("q"), onward.value("g")) == ("61", "x^2+5")
    assert teacher.problems() == student.problems() == []


def test_a_damaged_link_opens_the_default_and_its_text_stays_text(open_page):
    visit = open_page(SLUG, "q=61&g=<img src=x onerror=alert(1)>")
    trip = Driver(visit.page).panel("trip")
    assert "default example" in trip.notice() and "<img" in trip.notice()
    assert (trip.value("q"), trip.facts()["distance"]) == ("101", "8")
    assert visit.page.locator("#rendered_cells img").count() == 0
    assert visit.problems() == []
