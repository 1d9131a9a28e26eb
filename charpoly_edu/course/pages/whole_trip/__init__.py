"""Page 1: find a polynomial from its signs by hand, watch the decoder do it, and see the route."""

from charpoly_edu.course.page import Page

page = Page(
    "01-whole-trip",
    main="trip",
    recap=(
        r"A message is a monic polynomial $g$ of small degree $d$ over $\mathbb{F}_q$, with $q$ "
        r"odd and no repeated factor in $g$. Its codeword lists the sign $\chi(g(\alpha))$ at "
        r"every element $\alpha$: $+1$ for a nonzero square, $-1$ for a non-square, and $0$ for "
        "zero. The received word $r$ is that list with wrong entries on a set $S$ of $e$ "
        "positions. A decoder sees only $r$ and $d$, and must find $g$ without trying all $q^d$ "
        "candidates."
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
