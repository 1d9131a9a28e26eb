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
    recap=r"Even with errors, every solution obeys $A \cdot F = B \cdot G$, where $A$ and $B$ have "
    "short digits. So each multiplicity in $F$ stays in an arc round its hour in $G$: with 8 "
    "errors in 257, hours 99 to 194 for the factors of $g$. In a large field that arc and the one "
    "for all other factors stay apart up to nearly $q/8$ errors, which is the decoding theorem.",
    symbols=(
        Symbol("E'", "A second error locator. The prime is not a derivative.", palette.LOCATOR),
        Symbol(
            r"R_\ell",
            r"The short polynomial that is left of $(AF - BG)^{[\ell]}$ at the good positions, "
            "when the sign is taken out.",
        ),
        Symbol(r"\varepsilon", "How far the share of errors stays below $1/8$."),
    ),
)
