"""The map of the decoder and its proof."""

from charpoly_edu.course.pages.review_decoder import page
from charpoly_edu.course.reviews import Landmark, chooser, recalled
from charpoly_edu.panels.view import View

MAP = (
    (
        Landmark(
            "The locator lemma",
            "6",
            r"Some nonzero $E$, with $c$ digits of degree at most $h = \lfloor eM/c "
            r"\rfloor$, vanishes $M$ times at each error.",
            r"$\Pi_S^M$ has those zeros too, but it makes the cofactors so long that the "
            "equations say next to nothing.",
        ),
        Landmark(
            "The sign equations",
            "4b",
            r"For $\ell < M$, the derivative $G^{[\ell]}(\alpha)$ is the true sign times a "
            r"short cofactor $W_\ell(\alpha)$.",
            "The decoder copies their shape, with the received sign in place of the true one.",
        ),
    ),
    (
        Landmark(
            "The intended solution",
            "6b",
            r"$F = E \cdot G$ satisfies all $Mq$ equations, with cofactors of degree at most "
            "$u = h + dM$.",
            "At an error they read $0 = 0$. The bounds $D$ and $u$ do not depend on where "
            "the errors are.",
            built_on=("The locator lemma", "The sign equations"),
        ),
        Landmark(
            "The clean-word theorem",
            "9",
            r"With no errors, the signs cancel in $F \cdot G$, so it has short digits. "
            "Taking $G$ away sends the factors of $g$ to the far side.",
            "It shows why *any* solution works. But one wrong sign spoils its proof.",
            built_on=("The sign equations",),
        ),
        Landmark(
            "The relation",
            "9b",
            r"Every solution with $F \ne 0$ obeys $A \cdot F = B \cdot G$, for some nonzero "
            "$A$ and $B$ with short digits.",
            "Spare unknowns give $A$ and $B$. The good positions alone then give $AF - BG$ "
            "too many zeros.",
            built_on=("The sign equations",),
        ),
    ),
    (
        Landmark(
            "The room lemma",
            "7",
            r"With the bounds $D$ and $u$, the system has a solution with $F \ne 0$. For "
            "every word, the nullity is at least the unknowns minus $Mq$.",
            "So we leave room for the intended solution, but no room for junk.",
            built_on=("The intended solution",),
        ),
        Landmark(
            "Algorithm A",
            "8",
            "Set the sizes, solve, and factor $F$. Keep the factors with hours from $3q/8$ "
            "to $7q/8$, and multiply them.",
            "It sees only $r$, $d$ and $e$. It reads hours because a multiplicity can jump by $q$.",
        ),
        Landmark(
            "Two arcs",
            "9b",
            r"$\mu_F = \mu_G + \mu_B - \mu_A$. By the clock lemma, each hand stands between "
            "about $e$ before its hour in $G$ and $3e$ after.",
            "Two arcs of $4e$ hours fit on the clock while $8e < q$.",
            built_on=("The relation",),
        ),
    ),
    (
        Landmark(
            "The decoding theorem",
            "9b",
            r"For $d \le \varepsilon\sqrt{q}/16$ and $e \le (1/8 - \varepsilon)\,q$, "
            "Algorithm A returns the monic squarefree message.",
            "It needs both halves: there is a solution, and every solution can be read.",
            built_on=("The room lemma", "Algorithm A", "Two arcs"),
        ),
    ),
)


@page.figure("opening", "The decoder on one map", chooser(MAP))
def opening(result: int | None) -> View:
    return recalled(MAP, result)
