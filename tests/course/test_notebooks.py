"""The notebooks hold prose and short calls, and each runs in a kernel of its own."""

import ast
import re

import nbformat
import pytest
from nbclient import NotebookClient

from charpoly_edu.app.lessons import as_page, lesson_call
from charpoly_edu.course import catalogue
from charpoly_edu.course.notebooks import notebook_folder
from charpoly_edu.figures.lesson_text import lesson_html
from charpoly_edu.panels import links
from tests.support.pages import raw_latex

every_page = pytest.mark.parametrize("slug", catalogue.ENTRIES)


def read(slug):
    return nbformat.read(notebook_folder() / f"{slug}.ipynb", as_version=4)


def sources(notebook, kind):
    return [cell.source for cell in notebook.cells if cell.cell_type == kind]


@every_page
def test_a_page_shows_each_of_its_parts_once_and_has_no_logic(slug):
    page, code = catalogue.load(slug), sources(as_page(read(slug)), "code")
    calls = [lesson_call(source) for source in code]
    assert (calls[0][0], calls[-1][0]) == ("header", "footer")
    assert f'Lesson("{slug}")' in code[0]
    assert all(len(ast.parse(source).body) == 1 for source in code[1:])

    def named(wanted):
        return [name for method, names in calls if method == wanted for name in names]

    assert sorted(named("panel")) == sorted(page.panels)
    assert sorted(named("exercises")) == sorted(page.exercises)


@every_page
def test_a_notebook_has_no_outputs_and_imports_only_what_is_public(slug):
    notebook = read(slug)
    assert not any(cell.get("outputs") or cell.get("execution_count") for cell in notebook.cells)
    for node in ast.walk(ast.parse("\n".join(sources(notebook, "code")))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            names = (
                [node.module] if isinstance(node, ast.ImportFrom) else [n.name for n in node.names]
            )
            for name in names:
                assert name in ("charpoly_edu", "charpoly_edu.course") or "charpoly" not in name


@every_page
def test_the_prose_typesets_and_its_links_lead_to_working_examples(slug):
    for text in sources(read(slug), "markdown"):
        assert raw_latex(lesson_html(text)) == []
        assert not re.search("&lt;/?(details|summary)", lesson_html(text))
        for target in re.findall(r"\]\(([\w-]+\.ipynb)", text):
            assert (notebook_folder() / target).exists()
        for target, name in re.findall(r"\]\(([\w-]+)\.ipynb[^)#]*#([^)]+)", text):
            assert f'id="{name}"' in "".join(map(lesson_html, sources(read(target), "markdown")))
    for text in sources(as_page(read(slug)), "markdown"):
        for target, query in re.findall(r"\]\(([\w-]+)\.ipynb(\?[^)#]*)?", text):
            main, *others = catalogue.load(target).panels.values()
            arrival = links.read(main, query)
            notices = [links.read(panel, query, arrival.texts).notice for panel in others]
            assert not any([arrival.notice, *notices]), (target, query)


@every_page
def test_a_notebook_runs_in_a_fresh_kernel(slug, tmp_path):
    notebook = read(slug)
    client = NotebookClient(notebook, timeout=300, store_widget_state=False)
    client.execute(cwd=tmp_path)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    assert [output.text for output in outputs if output.get("name") == "stderr"] == []
    widget = "application/vnd.jupyter.widget-view+json"
    shown = [output for output in outputs if widget in output.get("data", {})]
    assert len(shown) == len(sources(as_page(notebook), "code"))
