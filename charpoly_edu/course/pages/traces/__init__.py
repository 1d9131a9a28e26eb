"""Page 11: traces and dual-BCH codes."""

from charpoly_edu.course.page import Page, Symbol
from charpoly_edu.figures import palette

page = Page(
    "11-traces",
    main="peel",
    needs=(
        "00-before-you-start",
        "04-hasse-derivatives",
        "05-pseudopolynomials",
        "06-error-locator",
    ),
    recap="When $q$ is a power of 2, the trace turns each element into one bit: in "
    r"$\mathbb{F}_8$ it is $\beta + \beta^2 + \beta^4$. It respects sums, so the word of "
    "$3X^3 + 4X$ is the word of $3X^3$ plus that of $4X$. The decoder finds the top term "
    "with one linear system, peels its bits off, and repeats.",
    symbols=(
        Symbol(
            r"\operatorname{Tr}",
            r"The trace $\beta + \beta^p + \dots + \beta^{q/p}$, which lies in $\mathbb{F}_p$.",
        ),
        Symbol(
            "G",
            r"The polynomial of huge degree behind the codeword: $g + g^p + \dots + g^{q/p}$ for "
            r"the trace, and $g^w$ for $\chi$.",
            palette.POWER,
        ),
        Symbol("a_i", "The coefficient of $X^i$ in $g$.", palette.MESSAGE),
        Symbol(
            "a",
            "With an index, a coefficient of $g$. Alone, the coefficient that a round of peeling "
            "reads from $F$.",
        ),
        Symbol("b", "The leading coefficient of $E$, in a round of the trace decoder."),
        Symbol("z", "The fixed element whose powers build an extension field."),
        Symbol("K", r"$F - E \cdot G$: how far a solution is from the intended kind."),
    ),
    terms={
        "trace": r"The sum $\beta + \beta^p + \dots + \beta^{q/p}$: an additive map from the field "
        r"to $\mathbb{F}_p$.",
        "peeling": "Finding the top term of $g$, subtracting its trace from the word, and "
        "repeating.",
    },
)
