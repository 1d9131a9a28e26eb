"""The course as static HTML, which reads offline and prints."""

import ast
import re
from collections.abc import Iterator
from html import escape
from pathlib import Path

import nbformat

from charpoly_edu import progress
from charpoly_edu.app.landing import landing_page
from charpoly_edu.app.lessons import as_page, notebook_folder
from charpoly_edu.course import catalogue, navigation
from charpoly_edu.exceptions import InputError
from charpoly_edu.figures.lesson_text import lesson_html
from charpoly_edu.panels import assets
from charpoly_edu.panels.exercise import Cards
from charpoly_edu.panels.static_panel import static_panel

_GENERATOR = '<meta name="generator" content="charpoly-edu">'
_LESSON_LINK = re.compile(r'href="([\w-]+)\.ipynb(?:\?[^"#]*)?')
_STILL = (
    '<p class="cp-still">This is a still copy, with each panel at its opening example. To move the '
    "controls and have answers checked, run <code>charpoly-edu</code>.</p>"
)
# Paper cannot unfold anything, so the hints and solutions are opened for printing, if wanted.
_UNFOLD_TO_PRINT = """
let turned = [];
const turn = () => turned.forEach((fold) => (fold.open = !fold.open));
addEventListener("beforeprint", () => {
  const wanted = document.querySelector("[data-print-solutions]")?.checked;
  turned = [...document.querySelectorAll(".cp-exercise details")].filter((f) => f.open !== wanted);
  turn();
});
addEventListener("afterprint", turn);
"""


def export_course(folder: Path) -> None:
    """Write `index.html` and one self-contained file for each page. Other files are left alone."""
    names = ["index", *catalogue.ENTRIES]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name in names:
            _require_ours(folder / f"{name}.html")
        for done, name in enumerate(names):
            progress.report(f"Writing {name}.html", done / len(names))
            with progress.heading(name):
                html = landing_page("{}.html") if name == "index" else static_page(name)
            (folder / f"{name}.html").write_text(html, encoding="utf-8")
    except OSError as error:
        raise InputError(f"Cannot write to {folder}: {error.strerror}.") from error


def static_page(slug: str) -> str:
    """One page, with each panel at its opening example."""
    body = _LESSON_LINK.sub(r'href="\1.html', "\n".join(_parts(slug)))
    return (
        f'<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">{_GENERATOR}'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f'<link rel="icon" href="data:,"><title>{escape(catalogue.find(slug).title)}</title>'
        f'<style>{assets.page_style()}</style></head><body><main class="cp-page">{body}</main>'
        f'<script type="module">{assets.joined("tools.js")}{_UNFOLD_TO_PRINT}</script>'
        "</body></html>"
    )


def lesson_call(source: str) -> tuple[str, list[str]]:
    """The method and the names in the call that ends a cell.

    >>> lesson_call('lesson.exercises("read", "count")')
    ('exercises', ['read', 'count'])
    """
    match ast.parse(source).body[-1]:
        case ast.Expr(ast.Call(ast.Attribute(ast.Name("lesson"), method), arguments)):
            return method, [ast.literal_eval(argument) for argument in arguments]
    raise ValueError(f"A page's cell must end with a call to `lesson`, unlike {source!r}.")


def _parts(slug: str) -> Iterator[str]:
    entry, page, cards = catalogue.find(slug), catalogue.load(slug), Cards(live=False)
    text = (notebook_folder() / f"{slug}.ipynb").read_text(encoding="utf-8")
    for cell in as_page(nbformat.reads(text, as_version=4)).cells:
        if cell.cell_type == "markdown":
            tags = "".join(f" celltag_{tag}" for tag in cell.metadata.get("tags", ()))
            yield f'<div class="cp-prose{escape(tags)}">{lesson_html(cell.source)}</div>'
            continue
        match lesson_call(cell.source):
            case "header", _:
                html = navigation.header_html(entry, live=False) + (_STILL if entry.number else "")
            case "footer", _:
                html = navigation.footer_html(entry, live=False)
            case "panel", [name]:
                html = static_panel(page.panels[name])
            case _, names:
                html = cards.html([page.exercises[name] for name in names])
        yield f'<div class="cp">{html}</div>'


def _require_ours(path: Path) -> None:
    if path.exists():
        with path.open("rb") as file:
            if _GENERATOR.encode() not in file.read(500):
                raise InputError(f"{path} is not from an export. Move it, or use another folder.")
