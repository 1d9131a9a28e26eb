"""Page 9: why any solution works, when the word has no errors."""

from charpoly_edu.course.page import Page, Symbol

page = Page(
    "09-any-solution",
    main="relation",
    needs=(
        "04-hasse-derivatives",
        "04b-more-equations",
        "05-pseudopolynomials",
        "05b-windows",
        "07-interpolation-system",
        "08-multiplicities",
    ),
    recap="Each early derivative of a solution $F$ is a sign times a short polynomial, and so is "
    r"each of $G = g^w$. With no errors the signs cancel in $F \cdot G$, which traps the "
    "multiplicities of $F$ in two arcs: with $q = 31$, say, hours 13 to 21 for the factors of $g$ "
    "and 0 to 8 for all others. One wrong sign spoils this proof.",
    symbols=(
        Symbol(
            r"Q_\ell",
            r"The short polynomial that is left of $(F \cdot G)^{[\ell]}$ when the signs cancel.",
        ),
    ),
    terms={"clean word": "A received word that has no errors."},
    moved_exercises=dict.fromkeys(
        ("follow", "find-a", "digits", "nonzero"), "09b-paying-for-errors"
    ),
)
