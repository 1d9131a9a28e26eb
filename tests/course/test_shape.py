"""Every page is wired in the one way that docs/code-map.md teaches."""

import re
import sys
import textwrap
from pathlib import Path

import pytest

from charpoly_edu.course import catalogue, pages
from charpoly_edu.course.page import Page
from charpoly_edu.panels import controls
from tests.support.pages import facts

FOLDER = Path(pages.__file__).parent
CODE_MAP = (Path(__file__).parents[2] / "docs" / "code-map.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("slug", catalogue.ENTRIES)
def test_a_page_declares_each_thing_in_its_own_file(slug):
    module, page = catalogue.find(slug).module, catalogue.load(slug)
    assert page.slug == slug
    assert {panel.draw.__module__ for panel in page.panels.values()} == {f"{module}.panels"}
    assert {each.make.__module__ for each in page.exercises.values()} <= {f"{module}.exercises"}
    files = list((FOLDER / module.rpartition(".")[2]).glob("*.py"))
    assert {file.stem for file in files} <= {"__init__", "panels", "exercises", "figures", "views"}
    source = "".join(file.read_text(encoding="utf-8") for file in files)
    assert set(re.findall(r"charpoly_edu\.course\.pages\.\w+", source)) == {module}


def test_the_main_panel_is_the_one_that_is_named_wherever_it_is_declared():
    page = Page("test", main="second")
    page.panel("first", "First", follows=("n",))(lambda n: [])
    page.panel("second", "Second", controls.Slider("n", "n", 3, 0, 9, legend="A number."))(list)
    assert page.panels["second"].main is None
    assert page.panels["first"].settings({}, shared={"n": "7"}).values == {"n": 7}


def test_the_lesson_in_the_code_map_works(tmp_path, monkeypatch):
    (tmp_path / "squares").mkdir()
    for name, code in re.findall(r"```python\n *# (\S+)\n(.*?) *```", CODE_MAP, re.DOTALL):
        (tmp_path / "squares" / name).write_text(textwrap.dedent(code), encoding="utf-8")
    entry = catalogue.Entry("16-squares", "Squares", 5, 5, "A test.")
    monkeypatch.setattr(pages, "__path__", [*pages.__path__, str(tmp_path)])
    monkeypatch.setattr(catalogue, "LESSONS", (*catalogue.LESSONS, entry))
    monkeypatch.setitem(catalogue.ENTRIES, entry.slug, entry)
    try:
        assert facts(entry.slug, "powers", q=31, m=3) == {"count": "11"}  # 0, and 30/3 cubes
        assert catalogue.load(entry.slug).question("count").answer in (3, 5, 6)
    finally:
        for name in [name for name in sys.modules if name.startswith(entry.module)]:
            del sys.modules[name]
