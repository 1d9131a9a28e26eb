"""Page 5b: the multiplicities that short digits allow."""

from charpoly_edu.course.page import Page, Symbol

page = Page(
    "05b-windows",
    main="opening",
    needs=(
        "00-before-you-start",
        "04-hasse-derivatives",
        "04b-more-equations",
        "05-pseudopolynomials",
    ),
    recap="Count how often an irreducible factor divides a polynomial, and read that number on a "
    "clock with $q$ hours. The *clock lemma* says that $t$ digits of degree at most $k$ keep every "
    "factor on the arc from hour 0 to hour $k + t - 1$. For $q = 11$, two digits of degree at most "
    "2 can have the factor $X$ three times, or twelve times, but never exactly five.",
    symbols=(Symbol("R", "The rate of a code: elements of message for each element sent."),),
    terms={
        "hour": r"The remainder $\mu \bmod q$ of a multiplicity, on a clock with 0 at noon.",
        "arc": "A run of consecutive hours on the clock of multiplicities mod $q$.",
    },
)
