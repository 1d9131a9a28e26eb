"""Page 0: the algebra that the course assumes."""

from charpoly_edu.course.page import Page, Symbol

page = Page(
    "00-before-you-start",
    main="opening",
    recap=r"The field $\mathbb{F}_q$ has $q$ elements, and $q$ is a power of a prime $p$. For "
    r"prime $q$ it is the integers mod $q$. Every element has $\alpha^q = \alpha$, and a $q$-th "
    "power splits over a sum: mod 3, $(X + 2)^3 = X^3 + 2$. Linear equations with 0 on the right "
    "have a nonzero solution whenever there are more unknowns than equations.",
    symbols=(Symbol(r"\theta", "The new element with which an extension field is built."),),
    terms={
        "extension field": "A larger field that contains a given one, such as "
        r"$\mathbb{F}_9$ around $\mathbb{F}_3$.",
        "characteristic": r"The prime $p$ for which $p$ copies of 1 add up to 0 in the field.",
        "nullity": "The dimension of the space of solutions: the unknowns minus the rank.",
        "irreducible": "Not constant, and not a product of two polynomials of lower degree.",
    },
)
