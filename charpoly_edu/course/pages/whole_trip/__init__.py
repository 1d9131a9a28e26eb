"""Page 1: find a polynomial from its signs by hand, watch the decoder do it, and see the route."""

from charpoly_edu.course.page import Page

page = Page(
    "01-whole-trip",
    main="trip",
    recap=(
        r"The sign $\chi$ of an element is $+1$ for a nonzero square, $-1$ for a non-square, and 0 "
        "for zero. A secret monic polynomial $g$ of small degree $d$, the message, is evaluated at "
        "all $q$ elements of a field, and only the signs are kept. Mod 5, $X + 1$ has the values "
        "1, 2, 3, 4, 0, and so the codeword $+, -, -, +, 0$. We receive a copy $r$ in which $e$ "
        "signs are wrong. A decoder must find $g$ from $r$, without trying every candidate."
    ),
    terms={
        "quadratic character": r"The sign $\chi$ of an element: $+1$ for a nonzero square, $-1$ "
        "for a non-square, $0$ for zero.",
        "codeword": r"The list of the signs $\chi(g(\alpha))$ of a message $g$, one for each "
        r"element $\alpha$ of the field.",
        "received word": "The codeword as it arrives, with some entries changed.",
        "monic": "Having 1 as the coefficient of its highest power.",
    },
)
