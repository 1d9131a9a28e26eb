"""Page 4: Hasse derivatives and multiplicity."""

from charpoly_edu.course.page import Page

page = Page(
    "04-hasse-derivatives",
    main="surprise",
    needs=("00-before-you-start", "02-characters", "03-berlekamp-welch"),
    recap="In a field of characteristic $p$, every ordinary derivative of order $p$ or more is "
    r"zero. The Hasse derivative $A^{[\ell]}$ does better: it is the coefficient of $Z^\ell$ in "
    r"$A(X + Z)$, so it turns $X^i$ into $\binom{i}{\ell} X^{i - \ell}$, and $A^{[1]} = A'$. The "
    r"product rule is $(AB)^{[\ell]} = \sum_j A^{[j]} B^{[\ell - j]}$. The multiplicity test says "
    r"that $(X - \alpha)^M$ divides $A$ exactly when $A^{[\ell]}(\alpha) = 0$ for all $\ell < M$, "
    "which is $M$ linear conditions on the coefficients of $A$. A nonzero $A$ can pass that test "
    r"at no more than $\deg(A)/M$ points.",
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
