"""The map of derivatives, digits and multiplicities."""

from charpoly_edu.course.pages.review_tools import page
from charpoly_edu.course.reviews import Landmark, chooser, recalled
from charpoly_edu.panels.view import View

MAP = (
    (
        Landmark(
            "The Hasse derivative",
            "4",
            r"$A^{[\ell]}$ is the coefficient of $Z^\ell$ in $A(X + Z)$.",
            r"The ordinary derivative has an extra factor $\ell!$, which is zero once $\ell "
            r"\ge p$.",
        ),
    ),
    (
        Landmark(
            "The product rule",
            "4",
            r"$(AB)^{[\ell]}$ is the sum of $A^{[j]} B^{[\ell - j]}$ over $j = 0, \dots, "
            r"\ell$.",
            "It is just the product of two shifts, multiplied out. No binomial coefficients "
            "appear.",
            built_on=("The Hasse derivative",),
        ),
        Landmark(
            "The multiplicity test",
            "4",
            r"$(X - \alpha)^M$ divides $A$ exactly when $A^{[\ell]}(\alpha) = 0$ for every "
            r"$\ell < M$.",
            "So a repeated root can be asked for with $M$ linear conditions.",
            built_on=("The Hasse derivative",),
        ),
    ),
    (
        Landmark(
            "The power rule",
            "4b",
            r"$(g^n)^{[\ell]} = H_\ell \cdot g^{n - \ell}$, where $H_\ell$ has degree at "
            r"most $(d-1)\ell$.",
            r"However large $n$ is, $H_\ell$ stays short.",
            built_on=("The product rule",),
        ),
        Landmark(
            "The digit rule",
            "5",
            r"On the field, for $\ell < q$, $A^{[\ell]}$ equals $A_0^{[\ell]} - A_1^{[\ell - "
            r"1]} + \cdots$, made from the digits of $A$.",
            r"All the length is gone, because there $\Lambda$ is 0 and its derivative is "
            "$-1$.",
            built_on=("The product rule",),
        ),
        Landmark(
            "The clock lemma",
            "5b",
            r"If $A \ne 0$ has $t$ digits of degree at most $k$, each irreducible factor has "
            r"$\mu \bmod q \le k + t - 1$.",
            r"A whole turn is cheap, since $X^q = X + \Lambda$. The hours left over are "
            "dear.",
            built_on=("The multiplicity test",),
        ),
    ),
    (
        Landmark(
            "The sign equations",
            "4b",
            r"With $G = g^w$, $G^{[\ell]}(\alpha) = \chi(g(\alpha))\,W_\ell(\alpha)$ for "
            r"$\ell < M$, and $W_\ell$ has degree at most $dM$.",
            "One sign gives $M$ linear equations. The $M$ spare factors in $w$ keep the "
            "sign whole.",
            built_on=("The power rule",),
        ),
        Landmark(
            "Short digits, short derivatives",
            "5",
            "Digits of degree at most $k$ give pseudoderivatives of degree at most $k$. If "
            r"$\deg A < Mq$ and $M \le q$, the first $M$ of these force the digits in turn.",
            "We get $t$ times as many free coefficients, and nothing looks longer on the field.",
            built_on=("The digit rule",),
        ),
        Landmark(
            "Two arcs",
            "5b",
            r"In $A \cdot G$, the factors of a squarefree $g$ stand just after hour $w$, and "
            "all others just after noon.",
            "So while $k + t$ is small, we can pick out the factors of $g$ without knowing $A$.",
            built_on=("The clock lemma",),
        ),
    ),
)


@page.figure("opening", "Two tools on one map", chooser(MAP))
def opening(result: int | None) -> View:
    return recalled(MAP, result)
