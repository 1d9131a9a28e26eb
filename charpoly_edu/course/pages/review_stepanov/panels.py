"""The map of Stepanov's method."""

from charpoly_edu.course.pages.review_stepanov import page
from charpoly_edu.course.reviews import Landmark, chooser, recalled
from charpoly_edu.panels.view import View

MAP = (
    (
        Landmark(
            "Choose the shape",
            "10",
            r"$P = A\,g^M - B\,g^w$, where the coefficients of the digits of $A$ and $B$ are "
            "unknowns.",
            "Where $g$ is a nonzero square, the huge factor $g^{(q-1)/2}$ is 1, so the two "
            "terms can cancel.",
        ),
        Landmark(
            "The digit rule",
            "5",
            "If the digits have degree at most $k$, then on the field so has every derivative.",
            "More digits bring more unknowns, and no more equations.",
        ),
        Landmark(
            "The power rule",
            "4b",
            r"The derivative of order $\ell$ of $g^n$ is $g^{n - \ell}$ times a polynomial "
            r"of degree at most $(d-1)\ell$.",
            "So the huge factor $g^{(q-1)/2}$ comes out whole from each of the first $M$ "
            "derivatives of $g^w$.",
        ),
    ),
    (
        Landmark(
            "Make P vanish",
            "10b",
            r"At a nonzero square, $P^{[\ell]}$ is $g^{M - \ell}$ times a short $Q_\ell$. "
            r"Ask for each $Q_\ell$ to be the zero polynomial.",
            "That demand names no point, yet it gives a zero of order $M$ at all $N$ of them.",
            built_on=("Choose the shape", "The digit rule", "The power rule"),
        ),
        Landmark(
            "The clock lemma",
            "5b",
            "With $t$ digits of degree at most $k$, each irreducible factor of a nonzero "
            r"polynomial has $\mu \bmod q \le k + t - 1$.",
            "Short digits cannot imitate the power $g^{(q-1)/2}$, whose factors stand half "
            "a lap away.",
        ),
    ),
    (
        Landmark(
            "Count the unknowns",
            "10b",
            "There are $2t(k + 1)$ unknowns, and a little over $M(k + 1)$ equations. So $t$ "
            "just above $M/2$ gives a solution.",
            "$A$ and $B$ share the digits. That is where the half in $q/2$ comes from.",
            built_on=("Make P vanish",),
        ),
        Landmark(
            "P is not zero",
            "10b",
            r"Otherwise $A = B\,g^{(q-1)/2}$, and a factor of $g$ would stand at different "
            "hours on the two sides.",
            "The zero polynomial vanishes everywhere, and bounds nothing. Only this step "
            "needs $g$ to be squarefree.",
            built_on=("The clock lemma",),
        ),
    ),
    (
        Landmark(
            "Compare zeros with degree",
            "10b",
            r"$MN \le \deg P$. With $M$ near $\sqrt{q}$, this gives $N \le q/2 + "
            r"3d\sqrt{q}/2$.",
            "The same bound for a non-square times $g$ gives the other side of the Weil bound.",
            built_on=("Count the unknowns", "P is not zero"),
        ),
    ),
)


@page.figure("opening", "Stepanov's proof on one map", chooser(MAP))
def opening(result: int | None) -> View:
    return recalled(MAP, result)
