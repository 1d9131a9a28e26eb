"""Page 2b: sums of signs cancel, so codewords are far apart."""

from charpoly_edu.course.page import Page, Symbol

page = Page(
    "02b-distance",
    main="compare",
    needs=("01-whole-trip", "02-characters"),
    recap=(
        "Add up the $q$ signs of a polynomial of degree $n$, and nearly all of them cancel. **The "
        r"Weil bound** says that the total is at most $(n-1)\sqrt{q}$ in size, unless the "
        "polynomial is a constant times a square. For $n = 4$ and $q = 101$, that is 30. It "
        "follows that two messages of small degree differ in about half of their signs. So the "
        "message is determined while somewhat fewer than a quarter of the signs are wrong."
    ),
    symbols=(
        Symbol("P", "A polynomial whose signs are added up. To compare two messages, $P = fg$."),
        Symbol("N", "A count of positions: $N_+$ where $P$ has the sign $+$, $N_-$ where $-$."),
    ),
    terms={"character sum": "The total of the signs of a polynomial over the field, as integers."},
)
