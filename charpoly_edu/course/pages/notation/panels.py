"""Every symbol, with its colour and the page that explains it."""

# ruff: noqa: E501  (one row of the table to a line)

from charpoly_edu.course import catalogue
from charpoly_edu.course.pages.notation import page
from charpoly_edu.figures import palette
from charpoly_edu.figures.latex import coloured
from charpoly_edu.panels import view
from charpoly_edu.panels.view import View

_INK = palette.INK
# fmt: off
_GROUPS = {
    "Fields and words": [
        (r"\mathbb{F}_q,\ p", _INK, "The field with $q$ elements, and the prime of which $q$ is a power.", "01-whole-trip"),
        (r"\alpha,\ \beta", _INK, r"Elements of the field. $\alpha$ is a position in a word.", "01-whole-trip"),
        (r"g,\ d", palette.MESSAGE, "The message, a polynomial that is hidden from the decoder, and the bound on its degree.", "01-whole-trip"),
        (r"\chi", _INK, "The quadratic character: $+1$ on nonzero squares, $-1$ on the other nonzero elements, $0$ at $0$.", "01-whole-trip"),
        (r"\chi \circ g", palette.MESSAGE, r"The codeword: the value $\chi(g(\alpha))$ at every $\alpha$.", "01-whole-trip"),
        ("r", palette.RECEIVED, "The received word: the codeword with errors in it.", "01-whole-trip"),
        (r"S,\ e", palette.ERROR, "The set of wrong positions, which is hidden, and a bound on its size.", "01-whole-trip"),
        (r"\Delta", _INK, "Distance: the number of positions where two words differ.", "01-whole-trip"),
        ("f", palette.RIVAL, "A second polynomial: a rival to $g$, or the decoder's answer.", "01-whole-trip"),
        (r"\lambda,\ \bar g", _INK, r"A constant factor, and the squarefree core: $g$ is $\lambda \bar g$ times a square.", "02-characters"),
    ],
    "Derivatives and pseudopolynomials": [
        (r"A^{[\ell]}", _INK, r"The $\ell$-th Hasse derivative: the coefficient of $Z^\ell$ in $A(X + Z)$. The ordinary one is $A^{(\ell)}$.", "04-hasse-derivatives"),
        (r"\operatorname{mult}(A, \alpha)", _INK, r"How many times $X - \alpha$ divides $A$.", "04-hasse-derivatives"),
        (r"H_\ell", _INK, r"The small factor in $(g^n)^{[\ell]} = H_\ell\, g^{n - \ell}$.", "04-hasse-derivatives"),
        (r"H,\ \mu", _INK, r"An irreducible polynomial, and its multiplicity: it divides $F$ exactly $\mu_F$ times.", "05-pseudopolynomials"),
        (r"\Lambda", _INK, "$X^q - X$, which vanishes once at every element of the field.", "05-pseudopolynomials"),
        ("A_i", _INK, r"The digits of $A = \sum_i A_i \Lambda^i$. Each has degree below $q$.", "05-pseudopolynomials"),
        (r"A_{\langle \ell \rangle}", _INK, r"The $\ell$-th pseudoderivative: the polynomial of degree below $q$ that equals $A^{[\ell]}$ on the field.", "05-pseudopolynomials"),
        (r"\operatorname{pdeg}", _INK, "Pseudodegree: the largest degree of a pseudoderivative, and also of a digit.", "05-pseudopolynomials"),
        ("R", _INK, "The rate of a code: elements of message for each element sent.", "05-pseudopolynomials"),
    ],
    "The decoder": [
        ("M", _INK, "The number of derivatives, from the 0th up, that are matched at each position.", "04-hasse-derivatives"),
        (r"G,\ w", palette.POWER, "$G = g^w$, where $w = (q - 1)/2 + M$.", "04-hasse-derivatives"),
        (r"W_\ell", palette.COFACTOR, r"The small factor in $G^{[\ell]} = W_\ell\, g^{(q-1)/2}$.", "04-hasse-derivatives"),
        ("Z_S", palette.ERROR, r"$\prod_{\alpha \in S} (X - \alpha)$, which vanishes once at each error.", "03-berlekamp-welch"),
        ("E", palette.LOCATOR, "The error locator: a multiple of $Z_S^M$ with short digits.", "06-error-locator"),
        (r"c,\ h", _INK, r"$E$ has $c$ digits, each of degree at most $h = \lfloor eM/c \rfloor$. For the trace, put $c + 1$ for $c$.", "06-error-locator"),
        (r"F,\ D", palette.SOLUTION, r"The polynomial that the decoder solves for, and the bound on its degree. The intended one is $E \cdot G$.", "07-interpolation-system"),
        (r"U_\ell,\ u", palette.COFACTOR, r"The other unknowns in $F^{[\ell]}(\alpha) = r(\alpha)\, U_\ell(\alpha)$, and the bound $u = h + dM$ on their degrees.", "07-interpolation-system"),
        (r"V_\ell", palette.COFACTOR, r"The $U_\ell$ of the intended solution.", "06-error-locator"),
        (r"\varepsilon", _INK, r"The paper's slack: Theorem 3.1 corrects $(1/8 - \varepsilon)\, q$ errors.", "01-whole-trip"),
    ],
    "Proofs": [
        (r"A,\ B", palette.AUXILIARY, r"Pseudopolynomials that relate two others, as in $A \cdot F = B \cdot G$.", "09-any-solution"),
        (r"t,\ t',\ k", _INK, "The numbers of digits of $A$ and $B$, and the bound on the degree of a digit of $A$.", "09-any-solution"),
        ("I", _INK, r"The interval in which $\mu_F - \mu_G$ lies, mod $q$, when the paper's proof holds.", "08-multiplicities"),
        (r"E',\ c',\ h'", _INK, "The second locator of the alternate analysis, with its own $c$ and $h$. These primes are not derivatives.", "09-any-solution"),
        ("N", _INK, "The number of points to be counted: those where $g$ is a square.", "10-stepanov"),
        ("P", palette.AUXILIARY, "Stepanov's auxiliary polynomial. It vanishes to order $M$ at each of those points.", "10-stepanov"),
        (r"Q_\ell", _INK, r"The polynomial of low degree with $P^{[\ell]} = g^{M - \ell}\, Q_\ell$ at those points.", "10-stepanov"),
    ],
    "Other characters": [
        (r"\operatorname{Tr}", _INK, r"The trace $\beta + \beta^p + \dots + \beta^{q/p}$, which lies in $\mathbb{F}_p$. With it, $G$ is $g + g^p + \dots + g^{q/p}$.", "11-traces"),
        ("a_i", palette.MESSAGE, "The coefficient of $X^i$ in $g$. The trace decoder finds one in each round.", "11-traces"),
        ("K", _INK, r"$F - E \cdot G$: how far a solution of the trace system is from the intended kind.", "11-traces"),
        (r"\chi_m", _INK, r"The $m$-th power residue character $\beta^{(q-1)/m}$, for $m$ dividing $q - 1$.", "12-other-characters"),
        (r"F_\nu", palette.SOLUTION, r"The solution for the word $r^\nu$, where $0 < \nu < m$.", "12-other-characters"),
        ("Y", _INK, r"The polynomial whose values are the character's, such as $g^{(q-1)/m}$, when $P$ is built from its powers.", "12-other-characters"),
        ("L", _INK, "The bit that is $1$ on the nonzero squares mod $q$ and $0$ elsewhere, from which Weil codes are made.", "13-satellites"),
    ],
}
# fmt: on


def _link(slug: str) -> str:
    return f"[{catalogue.find(slug).number}]({slug}.ipynb)"


@page.panel("symbols", "The symbols, in the colours that they have in the pictures")
def symbols() -> View:
    return [
        view.Section(
            title,
            view.Table(
                ["Symbol", "Meaning", "Page"],
                [
                    [f"${coloured(tex, colour)}$", meaning, _link(slug)]
                    for tex, colour, meaning, slug in rows
                ],
                key="notation",
            ),
        )
        for title, rows in _GROUPS.items()
    ]
