"""What each letter and term means, from the page that introduces it onward."""

# ruff: noqa: E501  (one symbol to a line)

import re
from collections.abc import Iterator
from functools import cache
from html import escape

from charpoly_edu.course import catalogue
from charpoly_edu.course.catalogue import Entry
from charpoly_edu.course.page import Symbol
from charpoly_edu.figures import palette
from charpoly_edu.figures.prose import formula, inline_html

# These hold to the end of the course, unless a later part declares the letter for itself.
# fmt: off
LASTING = {
    "00-before-you-start": (
        Symbol(r"\mathbb{F}", r"$\mathbb{F}_q$ is the field with $q$ elements."),
        Symbol("q", "The number of elements of the field."),
        Symbol("p", "The prime of which $q$ is a power. In the field, $p = 0$."),
        Symbol("X", "The variable of a polynomial."),
        Symbol("Z", "A second variable, by which $X$ is shifted to $X + Z$."),
        Symbol(r"\alpha", "An element of the field. In a word, it names a position."),
        Symbol(r"\beta", "Any element of a field."),
    ),
    "01-whole-trip": (
        Symbol("g", "The message: the polynomial that is hidden from the decoder.", palette.MESSAGE),
        Symbol("d", "The degree of the message $g$, or a bound on it.", palette.MESSAGE),
        Symbol(r"\chi", "The quadratic character: $+1$ on nonzero squares, $-1$ on non-squares, $0$ at $0$."),
        Symbol("r", "The received word: the codeword with errors in it.", palette.RECEIVED),
        Symbol("S", "The set of wrong positions, which is hidden from the decoder.", palette.ERROR),
        Symbol("e", "The number of errors, or a bound on it.", palette.ERROR),
        Symbol(r"\Delta", "Distance: the number of positions where two words differ."),
        Symbol("f", "A second polynomial: a rival to $g$, or the decoder's answer.", palette.RIVAL),
    ),
    "03-berlekamp-welch": (
        Symbol(r"\Pi_S", r"The product of $X - \alpha$ over the wrong positions $\alpha$. The paper calls it $Z_S$.", palette.ERROR),
        Symbol("E", "An error locator: a nonzero polynomial that vanishes at every wrong position.", palette.LOCATOR),
        Symbol("F", "The polynomial that a decoder solves for. It is meant to be $E$ times what is hidden.", palette.SOLUTION),
    ),
    "04-hasse-derivatives": (
        Symbol("A", "Any polynomial. Later, usually one with short digits.", palette.AUXILIARY),
        Symbol("B", "A second polynomial beside $A$.", palette.AUXILIARY),
        Symbol(r"A^{[\ell]}", r"The $\ell$-th Hasse derivative: the coefficient of $Z^\ell$ in $A(X + Z)$."),
        Symbol(r"\ell", "The order of a derivative."),
        Symbol("M", "The number of derivatives used at each position: those of order $0$ to $M - 1$."),
        Symbol(r"\mu", "A multiplicity: how many times a factor divides a polynomial."),
    ),
    "04b-more-equations": (
        Symbol(r"H_\ell", r"The short factor in $(g^n)^{[\ell]} = H_\ell\, g^{n - \ell}$."),
        Symbol("w", "The exponent $(q - 1)/2 + M$, a little above $q/2$."),
        Symbol("G", "The power $g^w$ of the message.", palette.POWER),
        Symbol(r"W_\ell", r"The short polynomial in $G^{[\ell]}(\alpha) = \chi(g(\alpha))\, W_\ell(\alpha)$.", palette.COFACTOR),
    ),
    "05-pseudopolynomials": (
        Symbol(r"\Lambda", "$X^q - X$, which vanishes once at every element of the field."),
        Symbol("t", r"The number of digits of $A$ in base $\Lambda$."),
        Symbol("k", "A bound on the degree of each digit of $A$."),
        Symbol(r"A_{\langle \ell \rangle}", r"The $\ell$-th pseudoderivative: the polynomial of degree below $q$ that equals $A^{[\ell]}$ on the field."),
    ),
    "05b-windows": (
        Symbol(r"\varphi", "An irreducible polynomial: one factor, followed through an argument."),
    ),
    "06-error-locator": (
        Symbol("c", "The number of digits of the locator $E$."),
        Symbol("h", r"The bound $\lfloor eM/c \rfloor$ on the degree of each digit of the locator $E$."),
        Symbol(r"U_\ell", r"A short polynomial that the decoder solves for, in $F^{[\ell]}(\alpha) = r(\alpha)\, U_\ell(\alpha)$.", palette.COFACTOR),
    ),
    "06b-intended-solution": (
        Symbol(r"V_\ell", r"The $U_\ell$ of the intended solution $F = E \cdot G$.", palette.COFACTOR),
        Symbol("D", "The bound on the degree of $F$."),
        Symbol("u", r"The bound $h + dM$ on the degree of each $U_\ell$."),
    ),
}
# fmt: on
_BRACKETS = "[⟨"


def introduced(entry: Entry) -> list[Symbol]:
    return [*LASTING.get(entry.slug, ()), *catalogue.outline(entry.slug).symbols]


def symbols_on(slug: str) -> dict[str, tuple[Symbol, Entry]]:
    """The symbols in force on a page, by their letters, each with the page that explains it."""
    part = next((part for part in catalogue.PARTS.values() if catalogue.find(slug) in part), ())
    found: dict[str, tuple[Symbol, Entry]] = {}
    for entry in _up_to(slug):
        symbols = introduced(entry) if entry in part else LASTING.get(entry.slug, ())
        found |= {symbol.letter: (symbol, entry) for symbol in symbols}
    return found


@cache
def meanings_html(slug: str) -> str:
    """The page's colours, and the notes that `static/meanings.js` shows beside its words."""
    symbols = {_key(symbol): (symbol, entry) for symbol, entry in symbols_on(slug).values()}
    # A letter with an index, such as W_ℓ, also speaks for W_0 and W_j.
    indexed = {key[0]: found for key, found in symbols.items() if key[1:] in ("ℓ", "i", "j", "S")}
    symbols = indexed | symbols
    notes = [
        _note(f'data-letter="{escape(key)}"', f"${symbol.letter}$", symbol.meaning, entry)
        for key, (symbol, entry) in symbols.items()
    ] + [
        _note(f'data-term="{escape(term)}"', f"**{term}**", meaning, entry)
        for entry in _up_to(slug)
        for term, meaning in catalogue.outline(entry.slug).terms.items()
    ]
    colours = "".join(
        _colour_rule(slug, key, symbol.colour)
        for key, (symbol, _) in symbols.items()
        if len(key) == 1 and symbol.colour != palette.INK
    )
    return f'<style>{colours}</style><template data-meanings="{slug}">{"".join(notes)}</template>'


def _up_to(slug: str) -> Iterator[Entry]:
    for entry in catalogue.LESSONS:
        yield entry
        if entry.slug == slug:
            return


def _key(symbol: Symbol) -> str:
    """The symbol as it is typeset. The two kinds of derivative are known by their brackets."""
    shown = re.sub(r"<[^>]*>|&\w+;|\s", "", formula(symbol.letter))
    return shown[1] if shown[1:2] and shown[1] in _BRACKETS else shown


def _note(attribute: str, name: str, meaning: str, entry: Entry) -> str:
    return (
        f"<div {attribute}><span>{inline_html(name)}</span><span>{inline_html(meaning)} "
        f"<small>Page {entry.number}</small></span></div>"
    )


def _colour_rule(slug: str, letter: str, colour: str) -> str:
    """JupyterLab sets Markdown with MathJax, which names a glyph by its code, italic or upright."""
    alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
    code = 0x1D434 + alphabet.index(letter) if letter in alphabet else ord(letter)
    glyphs = f'[data-glyph="{letter}"], .mjx-c{code:X}'
    return f':where([data-lesson="{slug}"]) :is({glyphs}) {{ color: {colour}; }}'
