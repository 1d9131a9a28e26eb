"""The map of signs, distance and locators."""

from charpoly_edu.course.pages.review_problem import page
from charpoly_edu.course.reviews import Landmark, chooser, recalled
from charpoly_edu.panels.view import View

MAP = (
    (
        Landmark(
            "The Weil bound",
            "2b",
            r"The signs of a polynomial of degree $n$ add up to at most $(n-1)\sqrt{q}$ in "
            "size, unless it is a constant times a square.",
            "Counting roots cannot replace it, because different values can share a sign.",
        ),
        Landmark(
            "Euler's criterion",
            "2",
            r"For odd $q$, the sign $\chi(\beta)$ is the power $\beta^{(q-1)/2}$.",
            "So signs multiply, squares are all but invisible, and a codeword lists the "
            "values of $g^{(q-1)/2}$.",
        ),
        Landmark(
            "Too many zeros",
            "3",
            "A polynomial with more roots than its degree is the zero polynomial.",
            "It turns agreement at many positions into an equation between polynomials.",
        ),
    ),
    (
        Landmark(
            "Codewords are far apart",
            "2b",
            "The codewords of two monic squarefree messages of small degree differ in about "
            "$q/2$ positions.",
            "The product of the two words is the word of $fg$, whose signs nearly cancel.",
            built_on=("The Weil bound", "Euler's criterion"),
        ),
        Landmark(
            "Interpolation fails",
            "2",
            "The power $g^{(q-1)/2}$ has about $dq/2$ coefficients. From $d = 3$ on, our "
            "$q$ values are too few.",
            r"High terms are folded onto low ones, because $\alpha^q = \alpha$.",
            built_on=("Euler's criterion",),
        ),
        Landmark(
            "Berlekamp–Welch",
            "3",
            r"Given *values*, solve $F(\alpha) = r(\alpha)\,E(\alpha)$. If $d + 2e < q$, "
            "every nonzero solution has $F/E = g$.",
            r"The locator $E$ silences the errors, and naming $F = E \cdot g$ makes the "
            "equations linear.",
            built_on=("Too many zeros",),
        ),
    ),
    (
        Landmark(
            "A quarter may be wrong",
            "2b",
            "Nearly $q/4$ errors, half of the distance, leave the message determined.",
            "This says that there is only one answer. It gives no fast way to find it.",
            built_on=("Codewords are far apart",),
        ),
        Landmark(
            "We need more equations",
            "3",
            "On signs, Berlekamp–Welch must decode a polynomial of degree $d(q-1)/2$. From "
            "$d = 2$ on, not one error fits.",
            "The field has no more positions, so each sign will have to give several equations.",
            built_on=("Interpolation fails", "Berlekamp–Welch"),
        ),
    ),
)


@page.figure("opening", "The problem on one map", chooser(MAP))
def opening(result: int | None) -> View:
    return recalled(MAP, result)
