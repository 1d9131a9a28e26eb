"""The index that `static/search.js` looks through: every section, folded note and term."""

import json
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from functools import cache

from charpoly_edu.course import catalogue
from charpoly_edu.course.catalogue import Entry
from charpoly_edu.course.notebooks import sources
from charpoly_edu.figures.lesson_text import FOLD, anchor

_HEADING = re.compile(r"^#{1,3} +(.+)$", re.M)
_FORMULA = re.compile(r"\$\$?(.+?)\$\$?", re.S)
# fmt: off
_SIGNS = {
    "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ne": "≠", "neq": "≠", "in": "∈", "notin": "∉",
    "cdot": "·", "times": "×", "pm": "±", "equiv": "≡", "approx": "≈", "to": "→", "mapsto": "↦",
    "sum": "Σ", "prod": "Π", "sqrt": "√", "dots": "…", "cdots": "…", "ldots": "…", "mid": "|",
    "ell": "ℓ", "varphi": "φ", "lambda": "λ", "Lambda": "Λ", "langle": "⟨", "rangle": "⟩",
    "lfloor": "⌊", "rfloor": "⌋", "lceil": "⌈", "rceil": "⌉", "quad": " ", "qquad": " ",
    "deg": " deg ", "gcd": "gcd", "log": " log ", "max": "max", "min": "min", "dim": " dim ",
    "bmod": " mod ", "pmod": " mod ",
}
# fmt: on


@dataclass(frozen=True)
class Passage:
    slug: str
    page: str
    kind: str  # "page" for its opening, "section", "fold" or "term"
    anchor: str
    title: str
    text: str


@cache
def index_json() -> str:
    """Safe within a script element."""
    found = [asdict(passage) for entry in catalogue.LESSONS for passage in passages(entry)]
    return json.dumps(found, ensure_ascii=False, separators=(",", ":")).replace("<", r"\u003c")


def passages(entry: Entry) -> Iterator[Passage]:
    slug, page = entry.slug, f"{entry.number}. {entry.title}"
    _, *rest = _HEADING.split("\n\n".join(sources(slug, "markdown")))
    sections = list(zip(rest[::2], rest[1::2], strict=True))
    for place, (heading, body) in enumerate(sections):
        kind, blurb = ("section", "") if place else ("page", entry.blurb)
        text = plain(f"{FOLD.sub('', body)} {blurb}")
        yield Passage(slug, page, kind, anchor(heading), plain(heading), text)
        for summary, note in FOLD.findall(body):
            yield Passage(slug, page, "fold", anchor(heading), plain(summary), plain(note))
    for term, meaning in catalogue.outline(slug).terms.items():
        # A term is set in bold where it is defined.
        wordings = f"**{term.lower()}", term.lower(), ""
        homes = (title for words in wordings for title, body in sections if words in body.lower())
        yield Passage(slug, page, "term", anchor(next(homes, "")), term, plain(meaning))


def plain(markdown: str) -> str:
    r"""The words of some Markdown, with its formulas roughly as one would type them.

    >>> plain(r"> **Rule.** $\chi(\alpha) \le \frac{q-1}{2}$, on [page 2](02-characters.ipynb).")
    'Rule. χ(α) ≤ (q-1)/2, on page 2.'
    """
    text = re.sub(r"^[ >]*(?:[-*] |\d+\. )?|^[-|: ]+$|\*|`", "", markdown, flags=re.M)
    pieces = _FORMULA.split(text)
    pieces[::2] = [prose.replace("|", " ") for prose in pieces[::2]]
    pieces[1::2] = map(_typed, pieces[1::2])
    text = re.sub(
        r"\[((?:[^][]|\[[^][]*\])*)\]\([^)\s]*(?:ipynb|[?#]|://)[^)\s]*\)", r"\1", "".join(pieces)
    )
    return " ".join(text.split())


def _typed(tex: str) -> str:
    tex = re.sub(r"\\(?:begin|end)\{\w+\*?\}|\\[\\,;:! ]|&", " ", tex)
    tex = re.sub(r"\\[dt]?frac(\d)(\d)", r"\1/\2", tex)
    tex = re.sub(r"\\([a-zA-Z]+)", lambda command: _sign(command[1]), tex)
    tex = tex.replace(r"\{", "｛").replace(r"\}", "｝")
    # Innermost braces first, so that what is left of a fraction or an index keeps its brackets.
    innermost = re.compile(r"\\(frac|binom)\{([^{}]*)\}\{([^{}]*)\}|(?<=[_^√])\{([^{}]*)\}")
    for _ in range(3):
        tex = innermost.sub(_unbraced, tex)
    tex = re.sub(r"\\(?:frac|binom)?|[{}]", "", tex)
    return tex.replace("｛", "{").replace("｝", "}")


def _sign(command: str) -> str:
    if command.endswith(("frac", "binom")):
        return "\\" + command.removeprefix("d").removeprefix("t")
    case = "CAPITAL" if command[0].isupper() else "SMALL"
    try:
        return _SIGNS.get(command) or unicodedata.lookup(f"GREEK {case} LETTER {command}")
    except KeyError:
        return ""  # a font or a size


def _unbraced(group: re.Match[str]) -> str:
    command, top, bottom, index = group.groups()
    if command == "binom":
        return f"C({top}, {bottom})"
    parts = (top, bottom) if command else (index,)
    return "/".join(part if re.fullmatch(r"\w*|\[.*\]", part) else f"({part})" for part in parts)
