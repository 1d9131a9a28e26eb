"""Page 6b: E·G satisfies every equation, and its degrees fix D and u."""

from charpoly_edu.course.page import Page

page = Page(
    "06b-intended-solution",
    main="mend",
    needs=(
        "04-hasse-derivatives",
        "04b-more-equations",
        "05-pseudopolynomials",
        "06-error-locator",
    ),
    recap=(
        r"The decoder's equations are $F^{[\ell]}(\alpha) = r(\alpha)\, U_\ell(\alpha)$, for every "
        r"position $\alpha$ and every $\ell < M$. **The intended solution** is $F = E \cdot G$, "
        r"the locator times the power $G = g^w$, with cofactors $U_\ell = V_\ell$ from the "
        "product rule. At a correct position the equations hold because the sign is right, and at "
        r"an error they read $0 = 0$. The degrees are at most $D = dw + (c-1)q + h$ for $F$, and "
        r"$u = h + dM$ for each cofactor, wherever the errors are."
    ),
    terms={
        "intended solution": r"The solution $F = E \cdot G$ of the decoder's equations. It is "
        "built from the message and the errors, so it only shows that a solution exists."
    },
)
