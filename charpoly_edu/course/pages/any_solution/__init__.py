"""Page 9: why any solution works, when the word has no errors."""

from charpoly_edu.course.page import Page, Symbol

page = Page(
    "09-any-solution",
    main="relation",
    needs=(
        "04-hasse-derivatives",
        "04b-more-equations",
        "05-pseudopolynomials",
        "05b-windows",
        "07-interpolation-system",
        "08-multiplicities",
    ),
    recap="On the field, each of the first $M$ derivatives of a solution $F$ is a sign times a "
    "polynomial of low degree, and the same holds for $G = g^w$. With no errors the two signs "
    r"agree, so in $F \cdot G$ they square to 1 and the product has short digits. The clock lemma "
    "then puts the factors of $g$ near $q/2$ in $F$, and all others near $0$. An error makes the "
    "signs disagree, and spoils this argument.",
    symbols=(
        Symbol(
            r"Q_\ell",
            r"The polynomial of low degree that the product rule leaves, once the signs are taken "
            r"out of the $\ell$-th derivative.",
        ),
    ),
    terms={"clean word": "A received word that has no errors."},
    moved_exercises=dict.fromkeys(
        ("follow", "find-a", "digits", "nonzero"), "09b-paying-for-errors"
    ),
)
