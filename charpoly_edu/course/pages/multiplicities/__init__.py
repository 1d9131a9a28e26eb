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
        "05b-windows",
        "06-error-locator",
        "06b-intended-solution",
        "07-interpolation-system",
    ),
    recap=r"Algorithm A solves a linear system, factors a solution $F$, and reads each "
    "multiplicity mod $q$, like an hour on a clock. It keeps the factors in a window on the far "
    "side, from $3q/8$ to $7q/8$ as standard, and multiplies them. With $q = 31$, multiplicities "
    "18 and 48 (hour 17) are kept, while 4 and 32 (hour 1) are dropped.",
    moved_exercises={"window": "09b-paying-for-errors"},
    terms={
        "filler": "The factors of a solution that belong to neither the message nor an error.",
        "window": "The arc of hours that the decoder keeps. The standard one is $3q/8$ to $7q/8$.",
    },
)
