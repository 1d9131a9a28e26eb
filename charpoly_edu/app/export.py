"""The course as static HTML, which reads offline and prints."""

import re
from collections.abc import Iterator
from html import escape
from pathlib import Path

import nbformat

from charpoly_edu import progress
from charpoly_edu.app.landing import landing_page
from charpoly_edu.app.lessons import as_page, lesson_call
from charpoly_edu.course import catalogue, navigation, search
from charpoly_edu.course.notebooks import notebook_folder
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


def export_course(folder: Path) -> None:
    """Write `index.html`, a file for each page and one for search. Other files are left alone."""
    names = ["index", *catalogue.ENTRIES]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        index = folder / navigation.EXPORTED_INDEX
        for path in (index, *(folder / f"{name}.html" for name in names)):
            _require_ours(path)
        script = f"// {_GENERATOR}\nwindow.charpolySearchIndex = {search.index_json()};\n"
        index.write_text(script, encoding="utf-8")
        for done, name in enumerate(names):
            progress.report(f"Writing {name}.html", done / len(names))
            with progress.heading(name):
                html = landing_page(live=False) if name == "index" else static_page(name)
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
        f"{assets.script_html('still.js')}</body></html>"
    )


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
