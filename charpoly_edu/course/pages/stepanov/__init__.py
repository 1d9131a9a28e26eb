"""Page 10: Stepanov's method."""

from charpoly_edu.course.page import Page, Symbol
from charpoly_edu.figures import palette

page = Page(
    "10-stepanov",
    main="build",
    needs=(
        "02-characters",
        "04-hasse-derivatives",
        "04b-more-equations",
        "05-pseudopolynomials",
        "05b-windows",
    ),
    recap=r"If $P \ne 0$ vanishes $M$ times at each of $N$ points, then $N \le (\deg P)/M$. To "
    "count where $g$ is a square, Stepanov takes $P = A g^M - B g^w$, where $A$ and $B$ have short "
    "digits. A few linear conditions on the digits make $P$ vanish at all those places, without "
    "knowing them. The clock lemma shows that $P$ is not zero. The two terms share the digits, so "
    "$P$ has degree about $Mq/2$, and $N$ is at most about $q/2$.",
    symbols=(
        Symbol("N", "The number of points to be counted: those where $g$ is a square."),
        Symbol(
            "P",
            "Stepanov's auxiliary polynomial. It vanishes to order $M$ at each counted point.",
            palette.AUXILIARY,
        ),
        Symbol(
            r"Q_\ell",
            r"The polynomial of low degree with $P^{[\ell]} = g^{M - \ell}\, Q_\ell$ at the "
            "counted points.",
        ),
    ),
    terms={
        "auxiliary polynomial": "A polynomial of small degree with a deep zero at each point that "
        "is to be counted.",
        "certificate": "An auxiliary polynomial, with which anyone can check a bound by division.",
    },
)
