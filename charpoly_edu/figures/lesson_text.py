"""A notebook's Markdown on a page: prose, with folded notes and headings that have an address."""

import re
from urllib.parse import quote

from charpoly_edu.figures.prose import inline_html, to_html

# JupyterLab folds these too. Any other HTML stays text.
FOLD = re.compile(r"^<details>\s*<summary>(.*?)</summary>(.*?)^</details>", re.S | re.M)
_HEADING = re.compile(r"^(#{1,3}) +(.+)$", re.M)


def lesson_html(text: str) -> str:
    """One Markdown cell.

    >>> lesson_html("## Why?")
    '<h2 id="Why?"><a class="cp-anchor" href="#Why%3F">Why?</a></h2>'
    """
    before, *folds = FOLD.split(text)
    html = _with_headings(before)
    for title, inside, after in zip(folds[::3], folds[1::3], folds[2::3], strict=True):
        summary = f"<summary>{inline_html(title)}</summary>"
        html += f'<details class="cp-aside">{summary}{to_html(inside)}</details>'
        html += _with_headings(after)
    return html


def anchor(heading: str) -> str:
    """The name that JupyterLab gives a heading, so that one link serves in both places."""
    return heading.strip().replace("$", "").replace(" ", "-").replace('"', "")


def _with_headings(text: str) -> str:
    before, *rest = _HEADING.split(text)
    html = to_html(before)
    for marks, title, body in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        tag, name = f"h{len(marks)}", anchor(title)
        link = f'<a class="cp-anchor" href="#{quote(name)}">{inline_html(title)}</a>'
        html += f'<{tag} id="{name}">{link}</{tag}>{to_html(body)}'
    return html
