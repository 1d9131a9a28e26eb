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
        "09c-one-in-eight",
    ),
    recap="A number of errors is *proved* if a proof covers every word, *counted* if the system "
    "has no more unknowns than equations, and *observed* if some runs succeeded. For "
    "quadratics mod 257, 48 errors are counted, but our proofs stop at 36. Runs usually "
    "succeed as far as the count allows, but no proof of that is known to us.",
    terms={
        "unique-decoding radius": "The number of errors up to which no word has two answers.",
        "exhaustive search": "Scoring every polynomial of the degree against the word.",
    },
)
