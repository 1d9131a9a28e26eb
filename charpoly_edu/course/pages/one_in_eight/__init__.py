"""Page 9c: how many errors the proof can pay for, and the decoding theorem."""

from charpoly_edu.course.page import Page, Symbol

page = Page(
    "09c-one-in-eight",
    main="share",
    needs=(
        "05b-windows",
        "06-error-locator",
        "06b-intended-solution",
        "07-interpolation-system",
        "08-multiplicities",
        "09-any-solution",
        "09b-paying-for-errors",
    ),
    recap="Each error lengthens the two arcs that hold the multiplicities of a solution. In a "
    "large field they stay apart up to nearly $q/8$ errors, so Algorithm A returns a message of "
    "small degree with no repeated factor: that is the decoding theorem. A small field falls "
    "short, and for a quadratic mod 257 the same proof stops at 13 errors.",
    symbols=(Symbol(r"\varepsilon", "How far the share of errors stays below $1/8$."),),
)
