"""Page 12: m-th powers, and traces in odd characteristic."""

from charpoly_edu.course.page import Page, Symbol
from charpoly_edu.figures import palette

page = Page(
    "12-other-characters",
    main="powers",
    needs=(
        "02-characters",
        "04b-more-equations",
        "05b-windows",
        "06b-intended-solution",
        "08-multiplicities",
        "09b-paying-for-errors",
        "09c-one-in-eight",
        "10b-stepanov-proof",
        "11-traces",
    ),
    recap=r"A power character has $m$ nonzero values in place of two: mod 7, $\chi_3(\beta) = "
    r"\beta^2$ is 1, 2 or 4. It sees each multiplicity mod $m$, so $\chi_3$ can see a "
    "squared factor but not a cubed one. Its decoder solves the usual system for several "
    "powers of the word, and keeps the multiplicity that fits them all.",
    symbols=(
        Symbol("m", "The order of a power character: how many nonzero values it has."),
        Symbol(r"\chi_m", r"The power character $\beta^{(q-1)/m}$, for $m$ dividing $q - 1$."),
        Symbol(r"\nu", r"The power to which the received word is raised, with $0 < \nu < m$."),
        Symbol(r"F_\nu", r"The solution for the word $r^\nu$.", palette.SOLUTION),
        Symbol("N", "The number of positions at which the character has one chosen value."),
        Symbol(
            "P",
            "Stepanov's auxiliary polynomial, which vanishes $M$ times at each counted position.",
            palette.AUXILIARY,
        ),
        Symbol(
            "Y",
            "The polynomial whose values are the character's, such as $g^{(q-1)/m}$, when $P$ is "
            "built from its powers.",
        ),
    ),
    terms={
        "power character": r"The map $\chi_m(\beta) = \beta^{(q-1)/m}$, which is 1 exactly on the "
        "nonzero $m$-th powers."
    },
)
