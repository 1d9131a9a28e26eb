"""Page 8: reading g from the multiplicities of F mod q, and the whole of Algorithm A."""

from charpoly_edu.course.page import Page

page = Page(
    "08-multiplicities",
    main="histogram",
    needs=(
        "02-characters",
        "03-berlekamp-welch",
        "04-hasse-derivatives",
        "04b-more-equations",
        "05-pseudopolynomials",
        "06-error-locator",
        "06b-intended-solution",
        "07-interpolation-system",
    ),
    recap=r"Algorithm A solves a linear system, takes a solution with $F \ne 0$, and factors $F$. "
    "It reads each factor's multiplicity mod $q$, like an hour on a clock. The factors of the "
    "message $g$ stand near $q/2$ and all others near $0$. So it keeps the factors between $3q/8$ "
    "and $7q/8$, and returns their product.",
    moved_exercises={"window": "09b-paying-for-errors"},
    terms={"filler": "The factors of a solution that belong to neither the message nor an error."},
)
