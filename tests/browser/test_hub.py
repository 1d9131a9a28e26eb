"""The shipped JupyterHub configuration, on loopback, with two students."""

import os
import shutil
import socket
import sys
from contextlib import ExitStack
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.support.driver import Driver
from tests.support.server import Server, wait_until

CONFIG = Path(__file__).resolve().parents[2] / "hub" / "jupyterhub_config.py"
PASSWORD = "a password for one test"
LESSON = "voila/render/01-whole-trip.ipynb"


def free_addresses(count):
    with ExitStack() as stack:
        sockets = [
            stack.enter_context(socket.create_server(("127.0.0.1", 0))) for _ in range(count)
        ]
        return [f"http://127.0.0.1:{s.getsockname()[1]}" for s in sockets]


def sign_in(visit, url, name):
    visit.page.goto(url)
    visit.page.get_by_label("Username").fill(name)
    visit.page.get_by_label("Password").fill(PASSWORD)
    visit.page.get_by_role("button", name="Sign in").click()


def test_two_students_each_open_a_lesson(new_visit, tmp_path):
    if not shutil.which("configurable-http-proxy"):
        give_up = pytest.fail if os.environ.get("CI") else pytest.skip
        give_up("The hub needs its proxy: npm install -g configurable-http-proxy")
    public, hub_api, proxy_api = free_addresses(3)
    command = [
        *(sys.executable, "-m", "jupyterhub", "-f", str(CONFIG)),
        f"--JupyterHub.hub_bind_url={hub_api}",
        f"--ConfigurableHTTPProxy.api_url={proxy_api}",
    ]
    environment = os.environ | {"COURSE_URL": public, "COURSE_PASSWORD": PASSWORD}
    with Server(command, address="JupyterHub is now running", cwd=tmp_path, env=environment) as hub:
        try:
            visits = {"first": new_visit(), "second": new_visit()}
            for errors, (name, visit) in enumerate(visits.items(), start=3):
                sign_in(visit, f"{public}/hub/user-redirect/{LESSON}?e={errors}", name)
            for name, visit in visits.items():
                visit.page.wait_for_url(f"{public}/user/{name}/{LESSON}*", timeout=120_000)
                visit.wait_until_live()

            first, second = (Driver(visit.page).panel("trip") for visit in visits.values())
            first.set("e", 7)
            assert [str(panel.value("e")) for panel in (first, second)] == ["7", "4"]
            visits["first"].page.wait_for_timeout(3500)  # the page has asked after its kernel
            expect(visits["first"].page.locator("#connection-notice")).to_be_hidden()

            kernels = set(hub.kernels())
            assert visits["second"].page.goto(f"{public}/user/first/{LESSON}").status == 403
            wait_until(lambda: set(hub.kernels()) < kernels, what="the left page's kernel to end")
            assert [visit.outside_requests for visit in visits.values()] == [[], []]
        finally:
            print(hub.log)
