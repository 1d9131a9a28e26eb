"""A page's life in a real browser: offline, private, and honest when its kernel is gone."""

import re
import signal
import time

import psutil
import pytest
from playwright.sync_api import expect

from tests.support.driver import Driver
from tests.support.probe import write_probe
from tests.support.server import Server, is_running, wait_until

GRACE = 4


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("notebooks")


@pytest.fixture(scope="module")
def small(browser, folder):
    """A room for two under a prefix, whose kernels wait only seconds for a lost page."""
    with Server.custom(
        root_dir=write_probe(folder), base_url="/a/b/", max_kernels=2, grace_seconds=GRACE * 3
    ) as server:
        yield server


@pytest.fixture
def url(small):
    wait_until(lambda: not small.kernels(), what="earlier kernels to end")
    return small.page_url("probe", "q=101")


def kernel_of(visit):
    return psutil.Process(int(visit.page.get_by_text(re.compile(r"^process")).inner_text()[8:]))


def step_slider(visit, to):
    visit.page.get_by_role("slider").press("ArrowRight")
    expect(visit.page.get_by_text(f"square {to * to}", exact=True)).to_be_visible()


def test_a_page_is_live_offline_and_shows_no_code(url, new_visit, folder):
    visit = new_visit().open(url)
    step_slider(visit, 4)
    for fact in ("query [q=101]", "served limits True"):
        expect(visit.page.get_by_text(fact)).to_be_visible()
    assert visit.page.title() == "A probe"
    assert visit.page.locator("math").count() == 1
    assert "SOURCE_IS_HIDDEN" not in visit.page.content()
    assert "JupyterLab alone" not in visit.page.content()
    assert not (folder / "lab-cell-ran").exists()
    assert visit.problems() == []


def test_closing_a_tab_opened_by_a_direct_link_ends_its_kernel_at_once(url, new_visit):
    visit = new_visit().open(url)
    kernel = kernel_of(visit)
    visit.page.close(run_before_unload=True)
    visit.context.new_page()  # lets the browser's events through
    wait_until(lambda: not is_running(kernel), GRACE * 2, "the kernel to end")


def test_an_idle_tab_outlives_a_vanished_one_and_a_third_visitor_waits(url, new_visit):
    idle, vanishing, third = new_visit().open(url), new_visit().open(url), new_visit()
    step_slider(vanishing, 4)
    expect(idle.page.get_by_text("square 9")).to_be_visible()

    assert third.page.goto(url).status == 503
    expect(third.page.get_by_role("heading")).to_have_text("The room is full")
    step_slider(vanishing, 5)

    kernel = kernel_of(vanishing)
    vanishing.page.evaluate("navigator.sendBeacon = () => true")  # as when a lid is shut
    left = time.monotonic()
    vanishing.page.goto("about:blank")
    wait_until(lambda: not is_running(kernel), 40, "the kernel to be culled")
    assert time.monotonic() - left > GRACE * 3 - 1

    step_slider(idle, 4)
    expect(third.page.get_by_text("square 9")).to_be_visible(timeout=60_000)  # came in by itself


def test_a_dead_kernel_is_announced_and_a_reload_restores_the_example(url, new_visit):
    visit = new_visit().open(url)
    kernel_of(visit).kill()
    expect(visit.page.get_by_role("alert")).to_contain_text("has stopped")
    with visit.page.expect_navigation():
        visit.page.get_by_role("button", name="Reload").click()
    expect(visit.page.get_by_text("query [q=101]")).to_be_visible()
    step_slider(visit, 4)


def test_a_lost_connection_is_announced_and_the_page_carries_on_after_it(url, new_visit):
    visit = new_visit().open(url)
    step_slider(visit, 4)
    visit.context.set_offline(True)
    expect(visit.page.get_by_role("alert")).to_contain_text("connection to the server is lost")
    visit.context.set_offline(False)
    expect(visit.page.get_by_role("alert")).to_be_hidden()
    step_slider(visit, 5)


def test_a_page_lives_on_while_the_next_is_slow_to_open_or_never_does(url, new_visit):
    visit = new_visit().open(url)
    kernel, held, said = kernel_of(visit), [], []
    visit.page.route("**/*slow*", lambda route: held.append(route))
    visit.page.on("console", lambda message: said.append(message.text))
    visit.page.evaluate("""() => {
        const notice = document.getElementById("connection-notice");
        setInterval(() => console.log(`notice [${notice.firstChild.textContent}]`), 500);
        setTimeout(() => (location.search = "slow"));
    }""")
    visit.context.new_page().wait_for_timeout(7000)  # two checks of the connection
    held[0].fulfill(status=204)  # the browser stays where it is
    assert {text for text in said if text.startswith("notice")} == {"notice []"}
    assert is_running(kernel)
    step_slider(visit, 4)


def test_turning_the_page_in_a_full_room_keeps_the_place(small, url, new_visit):
    staying, turning = new_visit().open(url), new_visit().open(url)
    with turning.page.expect_navigation() as navigation:
        turning.page.evaluate("location.search = 'q=7'")
    assert navigation.value.status == 200
    expect(turning.page.get_by_text("query [q=7]")).to_be_visible()
    assert len(small.kernels()) == 2
    step_slider(staying, 4)


def test_a_slide_without_its_kernel_is_dimmed_and_the_notice_is_on_top(server, open_page):
    visit = open_page("06-error-locator", "view=present&slide=build")
    page, notice = visit.page, visit.page.locator("#connection-notice")
    panel = Driver(page).panel("build").root
    server.kernels()[-1].kill()
    expect(notice).to_contain_text("Reload")
    for key in "ArrowLeft", "ArrowRight", "ArrowRight":  # each new slide rises to the top
        page.keyboard.press(key)
    page.wait_for_timeout(1000)
    expect(panel.locator(".cp-view")).to_have_css("opacity", "0.3")
    expect(panel.locator(".cp-progress")).to_be_hidden()
    with page.expect_navigation():
        notice.get_by_role("button").click()  # which nothing may cover
    expect(Driver(page).panel("build").root.locator(".cp-view")).to_have_css("opacity", "1")


def test_a_kernel_that_is_slow_to_answer_dims_the_picture_until_it_does(server, open_page):
    panel = Driver(open_page("06-error-locator").page).panel("build")
    kernel, view = server.kernels()[-1], panel.root.locator(".cp-view")
    kernel.suspend()
    try:
        panel.root.locator('[data-step="2"]').click()
        expect(view).to_have_css("opacity", "0.3")
        expect(panel.root).to_contain_text("not answering")
    finally:
        kernel.resume()
    expect(view).to_have_css("opacity", "1")
    expect(panel.root).not_to_contain_text("not answering")


@pytest.mark.parametrize(
    ("slug", "main"), [("14-how-far", "diagram"), ("07-interpolation-system", "matrix")]
)
def test_panels_out_of_sight_get_ready_for_printing(open_page, slug, main):
    page = open_page(slug).page
    Driver(page).panel(main).set("q", 61)
    expect(page.locator("[data-panel][data-state=busy]")).to_have_count(0, timeout=60_000)
    expect(page.locator("[data-panel]").last).not_to_be_in_viewport()
    page.emulate_media(media="print")
    for view in page.locator(".cp-view").all():
        expect(view.locator("svg").first).to_be_visible()
        expect(view).to_have_css("opacity", "1")


def test_the_landing_page_starts_no_kernel_and_its_links_keep_the_prefix(small, url, new_visit):
    visit = new_visit()
    visit.page.goto(small.url.rstrip("/"))
    links = visit.page.locator("a[href*='.ipynb']").evaluate_all("all => all.map(a => a.href)")
    assert small.page_url("01-whole-trip") in links
    assert small.kernels() == []
    assert visit.problems() == []


@pytest.mark.parametrize(
    ("stop", "fork"), [(signal.SIGINT, True), (signal.SIGKILL, True), (signal.SIGINT, False)]
)
def test_a_stopped_server_leaves_no_process(new_visit, tmp_path, stop, fork):
    """Without `fork`, kernels start as they do on macOS and Windows."""
    with Server.custom(root_dir=write_probe(tmp_path), fork=fork) as server:
        visit = new_visit().open(server.page_url("probe"))
        step_slider(visit, 4)
        started = server.processes()
        assert kernel_of(visit) in started
        server.process.send_signal(stop)
        assert server.process.wait(30) == (0 if stop == signal.SIGINT else -stop)
        wait_until(lambda: not any(map(is_running, started)), what="every process to end")
        assert "Traceback" not in server.log
        expect(visit.page.get_by_role("alert")).to_contain_text("connection to the server is lost")


def test_a_page_stops_advising_a_reload_once_the_server_is_gone_too(new_visit, tmp_path):
    """A page may see these two events apart during Ctrl-C, which ends the kernels first."""
    with Server.custom(root_dir=write_probe(tmp_path)) as server:
        visit = new_visit().open(server.page_url("probe"))
        kernel_of(visit).kill()
        expect(visit.page.get_by_role("alert")).to_contain_text("has stopped")
        log = server.log
        for _ in range(2):
            visit.page.wait_for_event("response", lambda answer: answer.status == 404)
        assert server.log == log
        server.process.send_signal(signal.SIGINT)
        expect(visit.page.get_by_role("alert")).to_contain_text("connection to the server is lost")


SLOW_SCRIPTS = """{
    const address = URL.createObjectURL, pause = "await new Promise((r) => setTimeout(r, 2500));";
    URL.createObjectURL = (script) => address(new Blob([pause, script], {type: script.type}));
}"""
ONE_FREEZE = """{
    const address = URL.createObjectURL;
    URL.createObjectURL = (script) => {
        for (const end = Date.now() + 2500; Date.now() < end; );
        URL.createObjectURL = address;
        return address(script);
    };
}"""
LATE_TIMERS = """{
    const later = setTimeout;  // ipywidgets looks for a widget's state every 100 ms
    window.setTimeout = (task, wait, ...rest) => later(task, wait === 100 ? 3000 : wait, ...rest);
}"""


@pytest.mark.parametrize(
    "slowness", [SLOW_SCRIPTS, ONE_FREEZE, LATE_TIMERS], ids=["slow", "frozen", "late"]
)
def test_a_page_opens_on_a_slow_machine(server, new_visit, slowness):
    visit = new_visit()
    visit.context.add_init_script(slowness)
    visit.open(server.page_url("01-whole-trip", "e=3"))
    assert Driver(visit.page).panel("trip").facts()["distance"] == "3"
    assert visit.problems() == []
