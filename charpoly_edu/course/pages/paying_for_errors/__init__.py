"""Page 9b: with errors, every solution obeys A·F = B·G, and so keeps to two arcs."""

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
    "errors in 257, hours 99 to 194 for the factors of $g$, and 222 through noon to 60 for all "
    "others. While the two arcs are apart, the decoder is right.",
    symbols=(
        Symbol("E'", "A second error locator. The prime is not a derivative.", palette.LOCATOR),
        Symbol(
            r"R_\ell",
            r"The short polynomial that is left of $(AF - BG)^{[\ell]}$ at the good positions, "
            "when the sign is taken out.",
        ),
    ),
)
