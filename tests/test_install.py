"""The wheel, installed where nothing can be written, and used from an empty folder."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import requests

from charpoly_edu.course.catalogue import ENTRIES
from tests.support.server import Server

ROOT = Path(__file__).resolve().parents[1]
NOTEBOOKS = sorted(path.name for path in (ROOT / "notebooks").glob("*.ipynb"))
WARM_UP = "from charpoly_edu.engine.warm import warm_up; warm_up()"


def get(url):
    with requests.Session() as session:
        session.trust_env = False
        answer = session.get(url, timeout=120)
    answer.raise_for_status()
    return answer.text


def install_read_only(folder):
    """Build the wheel and install it alone; its dependencies are this environment's."""
    pip = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
    offline = ["--no-deps", "--no-index"]
    subprocess.check_call([*pip, "wheel", *offline, "--no-build-isolation", "-w", folder, ROOT])
    (wheel,) = folder.glob("*.whl")
    site = folder / "site"
    subprocess.check_call([*pip, "install", *offline, "--no-compile", "--target", site, wheel])
    # Permissions do not stop root. A file in the cache folder's place stops everyone.
    for package in list(site.rglob("__init__.py")):
        package.with_name("__pycache__").touch()
    return site


def test_the_wheel_works_from_an_empty_folder(tmp_path):
    site = install_read_only(tmp_path / "install")
    installed = set(site.rglob("*"))
    empty, home = tmp_path / "empty", tmp_path / "home"
    empty.mkdir()
    home.mkdir()
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("XDG_", "NUMBA_"))}
    environment |= {"PYTHONPATH": str(site), "HOME": str(home)}
    there = {"cwd": empty, "env": environment}
    program = str(site / "bin" / "charpoly-edu")

    def output(*command, **more):
        return subprocess.check_output(command, text=True, **there | more)

    where = "from charpoly_edu.course.notebooks import notebook_folder; print(notebook_folder())"
    assert output(sys.executable, "-c", where).strip() == str(site / "charpoly_edu" / "notebooks")

    with Server([program, "--no-browser", "--port", "0"], **there) as server:
        landing = get(server.url)
        assert [slug for slug in ENTRIES if f"{slug}.ipynb" not in landing] == []
        page = get(server.page_url("01-whole-trip"))
        assert "application/vnd.jupyter.widget-view+json" in page
        assert "Traceback" not in server.log

    # That server compiled the engine. The next process finds all of it in the user's cache.
    cache = output(sys.executable, "-c", WARM_UP, env=environment | {"NUMBA_DEBUG_CACHE": "1"})
    assert re.search(f"data loaded from '{re.escape(str(home))}", cache)
    assert "data saved" not in cache

    word = output(program, "encode", "x^2+3x+7", "--q", "101", "--errors", "10", "--seed", "1")
    answer = output(program, "decode", "-", "--q", "101", "--degree", "2", "--json", input=word)
    assert json.loads(answer)["coefficients"] == [7, 3, 1]

    output(program, "export", "static")
    exported = {path.stem for path in (empty / "static").glob("*.html")}
    assert exported >= set(ENTRIES)

    with Server([program, "lab", "mine", "--no-browser", "--port", "0"], **there) as lab:
        listing = json.loads(get(lab.link.replace("/lab?", "/api/contents?")))
        assert sorted(entry["name"] for entry in listing["content"]) == NOTEBOOKS
        assert '"news": {"disabled": true}' in get(lab.link)

    assert set(site.rglob("*")) == installed
