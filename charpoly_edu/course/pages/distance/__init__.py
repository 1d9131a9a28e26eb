"""Page 2b: sums of signs cancel, so codewords are far apart."""

from charpoly_edu.course.page import Page, Symbol

page = Page(
    "02b-distance",
    main="compare",
    needs=("01-whole-trip", "02-characters"),
    recap=(
        "**The Weil bound** says that the $q$ signs of a polynomial of degree $n$ add up to at "
        r"most $(n-1)\sqrt{q}$ in size, unless it is a constant times a square. Applied to the "
        r"product of two messages, it shows that **codewords are far apart**: for $d$ far below "
        r"$\sqrt{q}$, any two differ in about $q/2$ positions. So the message is determined as "
        "long as somewhat fewer than $q/4$ signs are wrong, and no decoder can promise much more."
    ),
    symbols=(
        Symbol("P", "A polynomial whose signs are added up. To compare two messages, $P = fg$."),
        Symbol("N", "A count of positions: $N_+$ with equal signs, $N_-$ with opposite ones."),
    ),
    terms={"character sum": "The total of the signs of a polynomial over the field, as integers."},
)
