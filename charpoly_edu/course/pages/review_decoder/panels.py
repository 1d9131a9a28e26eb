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
            "The relation",
            "9b",
            r"Every solution with $F \ne 0$ obeys $A \cdot F = B \cdot G$, for some nonzero "
            "$A$ and $B$ with short digits.",
            "Spare unknowns give $A$ and $B$. The good positions alone then give $AF - BG$ "
            "too many zeros.",
            built_on=("The sign equations",),
        ),
        Landmark(
            "The clock lemma",
            "5b",
            "If a nonzero polynomial has $t$ digits of degree at most $k$, each of its "
            "multiplicities stands between hours $0$ and $k + t - 1$.",
            "It is our only tool that says where a hand stands. It does not help with $F$ "
            "itself, whose digits are long.",
        ),
        Landmark(
            "The signs cancel",
            "9",
            r"With no errors, each term of a derivative of $F \cdot G$ holds the same sign "
            "twice. So that product has short digits.",
            "One wrong sign spoils this, which is why we need the relation.",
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
            r"$\mu_F = \mu_G + \mu_B - \mu_A$. So each hand stands at most $k + t - 1$ hours "
            "before its hour in $G$, and at most $k + h + t' - 1$ after.",
            "While the arcs are apart, the far one holds just the factors of $g$. In a huge "
            "field, at the limit of $q/8$ errors, the two bounds are about $e$ and $3e$.",
            built_on=("The relation", "The clock lemma"),
        ),
        Landmark(
            "The clean-word theorem",
            "9",
            r"With no errors, the hands of $F \cdot G$ stand near noon. Taking $G$ away sends "
            "the factors of $g$, and only those, to the far side.",
            "It shows in the easiest case why *any* solution works.",
            built_on=("The clock lemma", "The signs cancel"),
        ),
    ),
    (
        Landmark(
            "The decoding theorem",
            "9c",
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
