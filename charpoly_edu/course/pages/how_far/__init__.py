"""Page 14: what is proved, what is observed, and what is open."""

from charpoly_edu.course.page import Page

page = Page(
    "14-how-far",
    main="diagram",
    needs=(
        "02b-distance",
        "03-berlekamp-welch",
        "06b-intended-solution",
        "07-interpolation-system",
        "08-multiplicities",
        "09b-paying-for-errors",
    ),
    recap="A number of errors is *proved* if the inequalities of a proof hold exactly, *counted* "
    "if the system has no more unknowns than equations, and *observed* if some runs succeeded. In "
    "a large field the decoding theorem proves nearly $q/8$, and the count allows nearly $q/4$. "
    "For a prime $q$, the Wronskian argument, which has not been peer reviewed, reaches nearly "
    "$q/5$. Runs usually succeed as far as the count allows, but no proof of that is known to us.",
    terms={
        "unique-decoding radius": "The number of errors up to which no word has two answers.",
        "exhaustive search": "Scoring every polynomial of the degree against the word.",
    },
)
