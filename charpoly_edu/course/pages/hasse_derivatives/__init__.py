"""Page 4: Hasse derivatives and multiplicity."""

from charpoly_edu.course.page import Page

page = Page(
    "04-hasse-derivatives",
    main="surprise",
    needs=("00-before-you-start", "02-characters", "03-berlekamp-welch"),
    recap=r"The *Hasse derivative* $A^{[\ell]}$ is the coefficient of $Z^\ell$ in $A(X + Z)$: for "
    r"$A = X^3$ the orders 0 to 3 give $X^3$, $3X^2$, $3X$ and $1$. It is the ordinary derivative "
    r"without its factor $\ell!$, which may be zero in a finite field. So it counts repeated roots "
    r"in any field: $(X - \alpha)^M$ divides $A$ exactly when the orders below $M$ all vanish at "
    r"$\alpha$.",
    terms={
        "multiplicity": "The number of times that a factor divides a polynomial. For a root α, "
        "the factor is X − α.",
        "hasse derivative": r"$A^{[\ell]}$ is the coefficient of $Z^\ell$ in $A(X + Z)$: the "
        r"ordinary derivative, without its factor $\ell!$.",
        "product rule": r"$(AB)^{[\ell]}$ is the sum of $A^{[j]} B^{[\ell - j]}$ for $j$ from 0 "
        r"to $\ell$.",
        "multiplicity test": r"$(X - \alpha)^M$ divides $A$ exactly when the Hasse derivatives of "
        r"$A$ of orders 0 to $M - 1$ vanish at $\alpha$.",
    },
    moved_exercises={"line": "04b-more-equations", "enough": "04b-more-equations"},
)
