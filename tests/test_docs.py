"""The manual points at things that exist, and its examples run."""

import ast
import doctest
import inspect
import re
import sys
from dataclasses import fields, is_dataclass
from pathlib import Path

import mistune
import pytest

import charpoly_edu as ce
from tests.support.manual import PUBLIC, REFERENCE, documented_attributes, reference

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
every_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def read(path):
    return path.read_text(encoding="utf-8")


def anchors(page):
    titles = re.findall(r"^#+ (.*)", read(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


@every_page
def test_links_lead_somewhere(page):
    for target in re.findall(r'(?:href|src)="(?!https?:)([^"]+)"', mistune.html(read(page))):
        name, _, anchor = target.partition("#")
        path = page.parent / name.partition("?")[0] if name else page
        assert path.exists(), target
        assert not anchor or anchor in anchors(path), target


@every_page
def test_examples_print_what_they_show(page):
    assert doctest.testfile(str(page), module_relative=False, encoding="utf-8").failed == 0


def test_the_readme_lists_every_page():
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in read(PAGES[0])] == []


def test_the_paper_map_names_real_functions_and_tests():
    rows = re.findall(r"`(\S+)::(\w+)` \| `(\S+)::(\w+)`", read(ROOT / "docs/paper-map.md"))
    assert len(rows) > 40
    for source, function, tests, test in rows:
        for path, name in ((f"charpoly_edu/{source}", function), (f"tests/{tests}", test)):
            assert name in {getattr(node, "name", "") for node in ast.parse(read(ROOT / path)).body}


def test_the_reference_has_every_public_name_and_only_real_attributes():
    text = read(REFERENCE)
    assert [name for name in ce.__all__ if f"`{name}" not in text] == []
    library = [module for name, module in sys.modules.items() if name.startswith("charpoly_edu.")]
    rows = documented_attributes()
    assert len(rows) > 20
    for name, attributes in rows:
        kinds = filter(is_dataclass, (getattr(module, name, None) for module in library))
        known = [{*dir(kind), *(field.name for field in fields(kind))} for kind in kinds]
        known += [set(vars(ce.DecodingFailure("")))] * (name == "DecodingFailure")
        assert any(set(attributes) <= names for names in known), name


def test_the_reference_is_what_the_docstrings_say():
    assert read(REFERENCE) == reference(), "Run: python -m tests.support.manual"


@pytest.mark.parametrize("thing", PUBLIC, ids=lambda thing: thing.__name__)
def test_help_names_each_argument_and_has_an_example(thing):
    text, _, example = inspect.getdoc(thing).partition(">>>")
    assert example
    if inspect.isfunction(thing):
        assert re.search(r"([Ss]ection|Lemma|Theorem|Definition)s? \d|Algorithm A", text)
        named = " ".join(map("".join, re.findall(r"`(\w+)`|^    ([\w, ]+): ", text, re.MULTILINE)))
        assert set(inspect.signature(thing).parameters) <= set(re.findall(r"\w+", named))
