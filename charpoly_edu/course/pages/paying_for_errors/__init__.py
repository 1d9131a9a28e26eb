"""Page 9b: the relation A·F = B·G, and where one error in eight comes from."""

from charpoly_edu.course.page import Page, Symbol
from charpoly_edu.figures import palette

page = Page(
    "09b-paying-for-errors",
    main="arcs",
    needs=(
        "03-berlekamp-welch",
        "04-hasse-derivatives",
        "04b-more-equations",
        "05-pseudopolynomials",
        "05b-windows",
        "06-error-locator",
        "06b-intended-solution",
        "07-interpolation-system",
        "08-multiplicities",
        "09-any-solution",
    ),
    recap=r"Every solution with $F \ne 0$ obeys a relation $A \cdot F = B \cdot G$, where "
    "$G = g^w$ and $A$ and $B$ have short digits. They exist because there are more unknowns than "
    "equations, and the two sides are equal because their difference has too many zeros. So each "
    "multiplicity in $F$ lies, mod $q$, in an arc of about $4e$ hours round its value in $G$. Two "
    "such arcs fit on the clock while $e$ is below $q/8$. That gives the decoding theorem: in a "
    "large field, Algorithm A corrects nearly one error in eight.",
    symbols=(
        Symbol("E'", "A second error locator. The prime is not a derivative.", palette.LOCATOR),
        Symbol(r"\varepsilon", "How far the share of errors stays below $1/8$."),
    ),
)
