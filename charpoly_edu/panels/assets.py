"""The styles, scripts and font in `static/`. They are sent inline, so nothing is fetched."""

import base64
import json
import os
import re
from functools import cache
from importlib.resources import files

_STATIC = files("charpoly_edu.panels") / "static"


@cache
def joined(*names: str) -> str:
    """These files as one text."""
    return "\n".join((_STATIC / name).read_text(encoding="utf-8") for name in names)


def modules(script: str) -> dict[str, str]:
    """The text of a script and of all that it imports, by name, for `static/loader.js`."""
    found = {script: joined(script)}
    for used in re.findall(r'"\./(\w+\.js)"', found[script]):
        found |= modules(used)
    return found


def import_map(*scripts: str) -> str:
    """An element that lets a document import these scripts, as `charpoly/NAME`."""
    addresses = {}
    for script in scripts:
        for name, text in modules(script).items():
            source = re.sub(r'"\./(\w+\.js)"', r'"charpoly/\1"', text)
            encoded = base64.b64encode(source.encode()).decode()
            addresses[f"charpoly/{name}"] = f"data:text/javascript;base64,{encoded}"
    return f'<script type="importmap">{json.dumps({"imports": addresses})}</script>'


def script_html(script: str) -> str:
    """Elements that run a script in a document that has no widgets, even from a file."""
    return f'{import_map(script)}<script type="module">import "charpoly/{script}";</script>'


def is_in_page() -> bool:
    """Whether the course's own server made the page, and so has put the styles in it."""
    return bool(os.environ.get("CHARPOLY_EDU_SERVED"))


@cache
def kit_style() -> str:
    """The look of panels and exercises, with the font for formulas."""
    font = base64.b64encode((_STATIC / "math.woff2").read_bytes()).decode()
    face = f'@font-face{{font-family:"Course Math";src:url(data:font/woff2;base64,{font})}}'
    return face + joined(
        "blocks.css", "panel.css", "steps.css", "exercises.css", "lesson.css", "guide.css"
    )


def page_style() -> str:
    """The look of a whole page, where the course has the window to itself."""
    return kit_style() + joined("page.css")
