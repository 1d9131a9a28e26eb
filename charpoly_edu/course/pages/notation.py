"""The table of notation. It is a page of its own, and opens over every other."""

# ruff: noqa: E501  (one row of the table to a line)

from charpoly_edu.course.page import Page
from charpoly_edu.figures import palette
from charpoly_edu.figures.latex import coloured
from charpoly_edu.panels import view

page = Page("notation")

_INK = palette.INK
# fmt: off
_GROUPS = {
    "Fields and words": [
        (r"\mathbb{F}_q", _INK, "The field with $q = p^b$ elements. Its elements are written as the numbers $0$ to $q - 1$.", "01-whole-trip"),
        (r"\alpha", _INK, "An element of the field, and so a position in a word.", "01-whole-trip"),
        ("g", palette.MESSAGE, "The message: a polynomial of degree at most $d$. It is hidden from the decoder.", "01-whole-trip"),
        (r"\chi", _INK, "The quadratic character: $+1$ on nonzero squares, $-1$ on the other nonzero elements, $0$ at $0$.", "02-characters"),
        (r"\chi \circ g", palette.MESSAGE, r"The codeword: the value $\chi(g(\alpha))$ at every $\alpha$.", "01-whole-trip"),
        ("r", palette.RECEIVED, "The received word: the codeword with errors in it.", "01-whole-trip"),
        (r"S,\ e", palette.ERROR, "The set of wrong positions, which is hidden, and a bound on its size.", "01-whole-trip"),
        (r"\Delta", _INK, "Distance: the number of positions where two words differ.", "02-characters"),
        ("f", palette.RIVAL, "A second polynomial: a rival to $g$, or the decoder's answer.", "02-characters"),
    ],
    "Derivatives and pseudopolynomials": [
        (r"F^{[\ell]}", _INK, r"The $\ell$-th Hasse derivative: the coefficient of $Z^\ell$ in $F(X + Z)$.", "04-hasse-derivatives"),
        (r"\mu", _INK, "A multiplicity: how many times a factor divides a polynomial.", "04-hasse-derivatives"),
        (r"\Lambda", _INK, "$X^q - X$, which vanishes once at every element of the field.", "05-pseudopolynomials"),
        ("E_i", _INK, r"The digits of $E = \sum_i E_i \Lambda^i$. Each has degree below $q$.", "05-pseudopolynomials"),
        (r"E_{\langle \ell \rangle}", _INK, r"The $\ell$-th pseudoderivative: the polynomial of degree below $q$ that equals $E^{[\ell]}$ on the field.", "05-pseudopolynomials"),
        (r"\operatorname{pdeg}", _INK, "Pseudodegree: the largest degree of a pseudoderivative, and also of a digit.", "05-pseudopolynomials"),
    ],
    "The decoder": [
        ("M", _INK, "The number of derivatives, from the 0th up, that are matched at each position.", "06-error-locator"),
        (r"G,\ w", palette.POWER, "$G = g^w$, where $w = (q - 1)/2 + M$.", "04-hasse-derivatives"),
        ("Z_S", palette.ERROR, r"$\prod_{\alpha \in S} (X - \alpha)$, which vanishes once at each error.", "03-berlekamp-welch"),
        ("E", palette.LOCATOR, "The error locator: a multiple of $Z_S^M$ with short digits.", "06-error-locator"),
        (r"c,\ h", _INK, r"$E$ has $c$ digits, each of degree at most $h = \lfloor eM/c \rfloor$.", "06-error-locator"),
        (r"F,\ D", palette.SOLUTION, r"The polynomial that the decoder solves for, and the bound on its degree. The intended one is $E \cdot G$.", "07-interpolation-system"),
        (r"U_\ell,\ u", palette.COFACTOR, r"The other unknowns in $F^{[\ell]}(\alpha) = r(\alpha)\, U_\ell(\alpha)$, and the bound $u = h + dM$ on their degrees.", "07-interpolation-system"),
        (r"V_\ell", palette.COFACTOR, r"The $U_\ell$ of the intended solution.", "06-error-locator"),
        (r"\varepsilon", _INK, r"The paper's slack: Theorem 3.1 corrects $(1/8 - \varepsilon)\, q$ errors.", "14-how-far"),
    ],
    "Proofs, and other characters": [
        (r"A,\ B", palette.AUXILIARY, r"Pseudopolynomials that relate two others, as in $A \cdot F = B \cdot G$.", "09-any-solution"),
        (r"t,\ t',\ k", _INK, "The numbers of digits of $A$ and $B$, and the size of those digits.", "09-any-solution"),
        ("P", palette.AUXILIARY, "Stepanov's auxiliary polynomial. It vanishes to order $M$ at the points to be counted.", "10-stepanov"),
        ("N", _INK, "The number of those points.", "10-stepanov"),
        (r"\operatorname{Tr}", _INK, r"The trace $\alpha + \alpha^p + \dots + \alpha^{q/p}$, which lies in $\mathbb{F}_p$.", "11-traces"),
        (r"\chi_m", _INK, r"The $m$-th power residue character $\alpha^{(q-1)/m}$, for $m$ dividing $q - 1$.", "12-other-characters"),
    ],
}
# fmt: on


@page.panel("symbols", "Every symbol, in the colour that it has in the pictures")
def symbols() -> view.View:
    return [
        view.Section(
            title,
            view.Table(
                ["Symbol", "Meaning", "Page"],
                [
                    [f"${coloured(tex, colour)}$", meaning, f"[{int(slug[:2])}]({slug}.ipynb)"]
                    for tex, colour, meaning, slug in rows
                ],
                key="notation",
            ),
        )
        for title, rows in _GROUPS.items()
    ]
