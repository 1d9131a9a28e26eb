"""What a page shows, without a browser."""

import re
from html.parser import HTMLParser

import nbformat

from charpoly_edu import limits
from charpoly_edu.app.lessons import as_page
from charpoly_edu.course import catalogue
from charpoly_edu.course.notebooks import notebook_folder
from charpoly_edu.panels.controls import File
from charpoly_edu.panels.view import as_text, render


def shown(slug, panel, /, **values):
    """The HTML of a panel with these settings. Those that it follows go to the main panel."""
    panel = catalogue.load(slug).panels[panel]
    files = {name: value for name, value in values.items() if isinstance(value, File)}
    texts = {name: as_text(value) for name, value in values.items() if name not in files}
    known = {control.name for control in panel.controls} | set(panel.follows)
    assert set(values) <= known, f"{panel.name} has only {known}"
    shared = {name: texts.pop(name) for name in panel.follows if name in texts}
    with limits.applied(limits.SERVED):
        settings = panel.settings(texts, shared, files)
        assert not settings.problem, settings.problem
        return render(panel.view(settings.values))


def facts(slug, panel, /, **values):
    """The panel's facts as text, by key."""
    found = tags(shown(slug, panel, **values))
    return {tag["data-fact"]: tag["data-value"] for tag in found if "data-fact" in tag}


def counts(slug, panel, **values):
    return {key: int(n) if n.isdigit() else n for key, n in facts(slug, panel, **values).items()}


def described(slug, panel, **values):
    """The text alternatives of the panel's pictures."""
    found = tags(shown(slug, panel, **values))
    return " ".join(tag["aria-label"] for tag in found if tag["tag"] == "svg" and "role" in tag)


def table(html, key):
    body = re.search(rf'data-table="{key}".*?<tbody>(.*?)</tbody>', html, re.DOTALL)[1]
    rows = re.findall(r"<tr.*?</tr>", body, re.DOTALL)
    return [[text_of(cell) for cell in re.findall(r"<td>.*?</td>", row, re.DOTALL)] for row in rows]


def prose(slug):
    """The Markdown of a lesson."""
    cells = nbformat.read(notebook_folder() / f"{slug}.ipynb", as_version=4).cells
    return "\n".join(cell.source for cell in cells if cell.cell_type == "markdown")


def main_path(slug):
    """The cells of a page, up to the dashboards that are there to explore."""
    cells = as_page(nbformat.read(notebook_folder() / f"{slug}.ipynb", as_version=4)).cells
    for place, cell in enumerate(cells):
        cell.source, heading, _ = cell.source.partition("## Explore")
        if heading:
            return cells[: place + 1]
    return cells


def tags(html):
    """The attributes of each element, with its name under "tag"."""
    return _Parsed(html).tags


def text_of(html):
    """What a reader sees."""
    return "".join(_Parsed(html).texts)


class _Parsed(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.texts = [], []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.append({**dict(attributes), "tag": tag})

    def handle_data(self, data):
        if self.cdata_elem is None:
            self.texts.append(data)


def raw_latex(html):
    """LaTeX that a reader would see untypeset, with a little of its context."""
    visible = text_of(re.sub(r"<(code|desc|title)>.*?</\1>", "", html, flags=re.DOTALL))
    return re.findall(
        r".{0,20}(?:\$|\\[a-zA-Z]{2}|[_^]\{|\*\*|[\x07\x08\x0b\x0c\r]).{0,20}", visible
    )


def without_folds(text):
    return re.sub(r"^<details>.*?^</details>", "", text, flags=re.DOTALL | re.MULTILINE)
