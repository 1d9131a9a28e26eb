"""Page 2: a sign is a power, what that hides, and why interpolation is not enough."""

from charpoly_edu.course.page import Page, Symbol
from charpoly_edu.figures import palette

page = Page(
    "02-characters",
    main="pair",
    needs=("00-before-you-start", "01-whole-trip"),
    recap=(
        r"A sign is a power: $\chi(\beta) = \beta^{(q-1)/2}$, which is **Euler's criterion**. Mod "
        "7, the square 2 has $2^3 = 1$, and the non-square 3 has $3^3 = -1$. So the signs of $g$ "
        "are the values of the polynomial $g^{(q-1)/2}$. From degree $d = 3$ on, that power has "
        "more coefficients than we have signs. Signs barely see a square factor, so we take $g$ "
        "to be squarefree: no factor is repeated."
    ),
    symbols=(
        Symbol(
            "R",
            "The polynomial of degree below $q$ that takes the received values.",
            palette.RECEIVED,
        ),
        Symbol(r"\lambda", "A constant factor: the leading coefficient of a polynomial."),
        Symbol(r"\bar g", "The squarefree core of $g$: its factors that cannot be paired off."),
        Symbol("s", r"The polynomial whose square is split off in $g = \lambda \bar g s^2$."),
    ),
    terms={
        "squarefree": "Having no repeated factor.",
        "squarefree core": "What is left of a polynomial when its leading coefficient and every "
        "pair of equal factors are taken out.",
    },
    moved_panels={"sums": "02b-distance"},
    moved_exercises=dict.fromkeys(("distance", "radius", "quadratic"), "02b-distance"),
)
