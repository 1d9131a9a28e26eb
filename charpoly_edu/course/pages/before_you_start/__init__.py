"""Page 0: the algebra that the course assumes."""

from charpoly_edu.course.page import Page, Symbol

page = Page(
    "00-before-you-start",
    main="opening",
    recap=r"A finite field $\mathbb{F}_q$ has $q$ elements, where $q$ is a power of a prime $p$, "
    r"and each of them satisfies $\alpha^q = \alpha$. They are written as the numbers 0 to "
    "$q - 1$, but only for prime $q$ is the arithmetic that of the integers mod $q$. Homogeneous "
    "linear equations with more unknowns than equations have a nonzero solution. Over "
    r"$\mathbb{F}_q$ we have $(X + Z)^q = X^q + Z^q$.",
    symbols=(Symbol(r"\theta", "The new element with which an extension field is built."),),
    terms={
        "extension field": "A larger field that contains a given one, such as "
        r"$\mathbb{F}_9$ around $\mathbb{F}_3$.",
        "characteristic": r"The prime $p$ for which $p$ copies of 1 add up to 0 in the field.",
        "nullity": "The dimension of the space of solutions: the unknowns minus the rank.",
        "irreducible": "Not constant, and not a product of two polynomials of lower degree.",
    },
)
