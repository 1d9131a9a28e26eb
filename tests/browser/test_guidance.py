"""Finding one's way in a served lesson: the place, links, routes and search."""

import json
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from charpoly_edu.course import catalogue
from tests.support import screens

PAGE = "03-berlekamp-welch"
ADD_LINK = """href => document.querySelector(".cp-prose p").insertAdjacentHTML(
    "afterbegin", `<a id="added" href="${href}">link</a> `)"""


def expect_at_top(part):
    """Just below the bar."""
    near = "box => Math.abs(box.getBoundingClientRect().top - 85) < 40"
    part.page.wait_for_function(near, arg=part.element_handle(), timeout=20_000)


def test_the_place_comes_back_unless_the_address_asks_for_another(open_page, server):
    visit = open_page(PAGE, "e=3")
    page, heading = visit.page, visit.page.locator(".cp-prose h2").nth(2)
    expect_at_top(page.locator("[data-panel=decoder]"))

    page.keyboard.press("Shift")
    heading.evaluate("heading => scrollBy(0, heading.getBoundingClientRect().top - 85)")
    page.wait_for_timeout(400)
    page.reload()
    expect_at_top(heading)
    visit.open(server.page_url(PAGE))
    expect_at_top(heading)

    visit.open(server.page_url(PAGE, "q=13&from=02-characters"))
    assert page.evaluate("scrollY") == 0
    other = page.locator(".cp-prose h2").nth(1)
    page.goto(f"{server.page_url(PAGE)}#{quote(other.get_attribute('id'))}")
    expect_at_top(other)
    assert visit.problems() == []


def test_a_link_sets_a_panel_in_place_and_back_returns_to_the_sentence(open_page):
    visit = open_page(PAGE)
    page = visit.page
    page.evaluate("window.neverReloaded = true")
    for href, name, control, value in (
        (f"{PAGE}.ipynb?e=3", "decoder", "e", "3"),
        ("?signs.d=2", "signs", "d", "2"),
        ("?e=2", "decoder", "e", "2"),
    ):
        page.evaluate(ADD_LINK, href)
        page.locator("#added").first.press("Enter")
        panel = page.locator(f"[data-panel={name}]")
        expect(panel.locator(f"[data-control={control}]")).to_have_attribute("data-value", value)
        expect_at_top(panel)
        expect(panel).to_be_focused()
        page.wait_for_function("pair => location.search.includes(pair)", arg=href.split("?")[1])
        page.go_back()
        expect(page.locator("h1")).to_be_in_viewport()
    assert page.evaluate("window.neverReloaded")

    expect(page.locator(".cp-aside[open]")).to_have_count(0)
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    expect(page.locator(".cp-aside:not([open])")).to_have_count(0)
    assert visit.problems() == []


@pytest.mark.parametrize(
    ("slug", "query", "name"),
    [
        ("02-characters", "q=13&sums.q=61", "sums"),
        ("05-pseudopolynomials", "zeros.q=11&view=present&slide=zeros", "zeros"),
    ],
)
def test_an_old_link_finds_a_panel_that_has_moved(server, new_visit, slug, query, name):
    page = new_visit().page
    page.goto(server.page_url(slug, query), wait_until="commit")
    panel = page.locator(f"[data-panel={name}]")
    expect(panel).to_be_in_viewport(timeout=60_000)
    value = query.partition(f"{name}.q=")[2][:2]
    expect(panel.locator("[data-control=q]")).to_have_attribute("data-value", value)
    assert catalogue.outline(slug).moved_panels[name] in page.url
    assert panel.evaluate("box => box.matches(':popover-open')") == ("present" in query)
    expect(page.locator("[data-notice]")).to_have_count(0)


def test_a_route_is_followed_recapped_and_left_on_a_phone(open_page):
    visit = open_page("01-whole-trip", "route=decoder", width=390, height=844)
    page, onward = visit.page, visit.page.locator("a[rel=next]")
    assert "route" not in page.url
    onward.click()
    page.wait_for_url("**/06-error-locator.ipynb*")
    visit.wait_until_live()
    expect(page.locator(".cp-bar")).to_contain_text("2 of 5")
    assert page.locator(".cp-bar").bounding_box()["height"] < 56
    expect(page.locator("a[rel=prev]")).to_contain_text("1. ")
    expect(onward).to_contain_text("6b. ")
    page.locator(".cp-recap summary").click()
    expect(page.locator(".cp-recap a[href^='05-pseudopolynomials']").first).to_be_visible()

    page.get_by_role("button", name="More", exact=True).click()
    expect(page.locator("[data-panel][data-state=busy]")).to_have_count(0)  # those are dimmed
    assert not screens.AXE.exists() or screens.axe_faults(page) == []
    page.get_by_role("button", name="Leave route").click()
    expect(page.locator("a[rel=prev]")).to_contain_text("5r. ")
    expect(page.locator(".cp-recap")).to_be_hidden()
    assert visit.problems() == []


def test_search_leads_to_a_heading_and_its_index_is_fetched_only_then(server, new_visit):
    visit, asked = new_visit(), []
    page = visit.page
    page.on("request", lambda request: "search.json" in request.url and asked.append(request))
    visit.open(server.page_url(PAGE))
    assert (asked, page.locator(".cp-search script").count()) == ([], 0)
    for slug in PAGE, "04-hasse-derivatives":
        index = json.loads(page.request.get(f"{server.url}search.json").text())
        section = next(p for p in index if (p["slug"], p["kind"]) == (slug, "section"))
        page.get_by_role("button", name="Search").press("Enter")
        page.get_by_role("searchbox").fill(section["title"])
        page.locator(".cp-search a", has_text=section["title"]).first.press("Enter")
        expect(heading := page.locator(f'h2[id="{section["anchor"]}"]')).to_be_visible()
        expect_at_top(heading)
    assert (len(asked), visit.problems()) == (1, [])


def test_a_lesson_works_and_says_so_when_nothing_can_be_saved(server, new_visit):
    visit = new_visit()
    visit.context.add_init_script("Storage.prototype.setItem = () => { throw new Error() }")
    page = visit.open(server.page_url(PAGE)).page
    page.locator("[data-exercise=predict] [data-option]").first.click()
    expect(page.locator("[data-exercise=predict] .cp-feedback")).not_to_be_empty()
    page.get_by_role("button", name="Not saving").click()
    expect(page.get_by_role("dialog", name="Progress")).to_contain_text("not being saved")
    with page.expect_download():
        page.get_by_role("button", name="Save to a file").click()
    expect(page.locator("[data-progress-status]")).to_contain_text("1 answer on 1 page")
    assert visit.problems() == []
