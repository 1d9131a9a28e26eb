"""Markdown with LaTeX, turned into HTML and MathML. The reader's browser has nothing to fetch."""

import re
from functools import lru_cache
from html import escape

import mistune
from math_core import LatexError, LatexToMathML

_converter = LatexToMathML(fancy_error=False, allow_unreliable_rendering=True)
_markdown = mistune.create_markdown(escape=True, plugins=["table"])

# Escapes and code are matched only so that a dollar sign inside them is passed over.
_FORMULA = re.compile(
    r"\\.|(?P<ticks>`+).+?(?P=ticks)"
    r"|\$\$(?P<display>.+?)\$\$|\$(?P<inline>(?:\\.|[^$\\])+)\$",
    re.DOTALL,
)
_SLOT = "\ue000"  # a private-use character, which Markdown leaves alone
_COLOUR = re.compile(r"\\color\[RGB\]\{[\d,]+\}")
_LETTER = re.compile(r"<mi([^>]*)>(\w)</mi>")  # named, so that a page's styles can colour it
_QUOTE_MARK = re.compile(r"\n[ \t]*>")
_LONGEST_UNBROKEN = 48  # characters of LaTeX


def formula(tex: str, *, display: bool = False) -> str:
    """MathML that remembers its LaTeX, so that a click can copy it."""
    source = escape(_COLOUR.sub("", tex).strip())
    try:
        if display:
            mathml = _converter.convert_with_local_state(tex, displaystyle=True)
        else:
            mathml = "<wbr>".join(
                _converter.convert_with_local_state(piece, displaystyle=False)
                for piece in _breakable(tex)
            )
    except LatexError as error:
        raise ValueError(f"Cannot typeset {tex!r}: {error}") from None
    # A strut keeps the root sign over a low letter, as in √q, from hanging below the line.
    mathml = mathml.replace("<msqrt>", '<msqrt><mspace height="0.58em"></mspace>')
    mathml = _LETTER.sub(r'<mi\1 data-glyph="\2">\2</mi>', mathml)
    if display:
        return f'<span class="cp-math cp-display" data-tex="{source}" tabindex="0">{mathml}</span>'
    return f'<span class="cp-math" data-tex="{source}">{mathml}</span>'


def to_html(text: str) -> str:
    """Paragraphs, lists and tables. HTML in the text stays text.

    >>> to_html("<b>Half</b> is $1/2$")[:50]
    '<p>&lt;b&gt;Half&lt;/b&gt; is <span class="cp-math'
    """
    return _short_to_html(text) if len(text) < 400 else _to_html(text)


def inline_html(text: str) -> str:
    """A label or a cell: Markdown that is never a list, a heading or a paragraph."""
    if re.fullmatch(r"[\w ,.−-]*", text) and "_" not in text:
        return text
    # A word joiner in front stops Markdown from reading "- 1" or "1. x" as a list.
    html = to_html("\u2060" + " ".join(text.split("\n"))).strip()
    return html.removeprefix("<p>\u2060").removesuffix("</p>")


def literal(text: str) -> str:
    r"""Markdown that shows `text` exactly as it is.

    >>> inline_html(literal("*$x$* <i>"))
    '*$x$* &lt;i&gt;'
    """
    return re.sub(r"[!-/:-@\[-`{-~]", r"\\\g<0>", " ".join(text.replace(_SLOT, "").split()))


def _to_html(text: str) -> str:
    formulas: list[str] = []

    def set_aside(match: re.Match[str]) -> str:
        if not (tex := match["display"] or match["inline"]):
            return match[0]
        formulas.append(formula(_QUOTE_MARK.sub("\n", tex), display=bool(match["display"])))
        return _SLOT

    def put_back(slot: re.Match[str]) -> str:
        opening, closing = slot.groups()
        html = opening + formulas.pop(0) + closing
        # Browsers would part a formula from the bracket before it and the full stop after it.
        if (opening or closing) and "<wbr>" not in html and "cp-display" not in html:
            return f'<span class="cp-unbroken">{html}</span>'
        return html

    marked_up = str(_markdown(_FORMULA.sub(set_aside, text.replace(_SLOT, ""))))
    marked_up = marked_up.replace("<table>", '<table tabindex="0">')  # a wide one scrolls
    return re.sub(rf"([(\[]?){_SLOT}([.,;:?)\]]*)", put_back, marked_up)


_short_to_html = lru_cache(maxsize=512)(_to_html)


def _breakable(tex: str) -> list[str]:
    """Cut a long formula after its outermost signs, since browsers never wrap MathML."""
    if len(tex) <= _LONGEST_UNBROKEN:
        return [tex]
    pieces, start, depth = [], 0, 0
    for token in re.finditer(r"\\(?:left|right|begin|end)\b|\\.|[{}]|(?<![_^])[+=,]", tex):
        if token[0] in ("{", r"\left", r"\begin"):
            depth += 1
        elif token[0] in ("}", r"\right", r"\end"):
            depth -= 1
        elif token[0] in "+=," and depth == 0 and token.end() - start > 8:
            pieces.append(tex[start : token.end()] + "{}")
            start = token.end()
    return [*pieces, tex[start:]]
