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
    recap=r"When $q$ is a power of 2, the trace $\operatorname{Tr}(\beta) = \beta + \beta^2 + "
    r"\dots + \beta^{q/2}$ turns each element into one bit. It is additive, and cannot tell "
    r"$\beta^2$ from $\beta$, so messages have only terms of odd degree. One linear system finds "
    r"the top coefficient $a_d$ of $g$ from the noisy bits $\operatorname{Tr}(g(\alpha))$, because "
    "the degree of $G = g + g^2 + \\dots + g^{q/2}$ is $q/2$ mod $q$. The decoder subtracts that "
    "term's bits and repeats, which corrects nearly $q/8$ errors in a large field.",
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
