"""Page 5b: the multiplicities that short digits allow."""

from charpoly_edu.course.page import Page, Symbol

page = Page(
    "05b-windows",
    main="opening",
    needs=("04-hasse-derivatives", "04b-more-equations", "05-pseudopolynomials"),
    recap=r"Put the multiplicity $\mu$ of an irreducible factor on a clock with $q$ hours, at "
    r"$\mu \bmod q$. The *clock lemma* says that if a nonzero $A$ has $t$ digits of degree at most "
    r"$k$ in base $\Lambda = X^q - X$, then every factor has $\mu \bmod q \le k + t - 1$. So when "
    "$k + t$ is small beside $q$, all its factors stand just after noon. The factors of a "
    "squarefree $g$ in a power near $g^{q/2}$ stand on the far side of the clock, and multiplying "
    "by $A$ cannot hide them.",
    symbols=(Symbol("R", "The rate of a code: elements of message for each element sent."),),
    terms={
        "hour": r"The remainder $\mu \bmod q$ of a multiplicity, on a clock with 0 at noon.",
        "window": "A run of consecutive hours on the clock of multiplicities mod $q$.",
    },
)
