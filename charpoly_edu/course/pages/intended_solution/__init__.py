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
        r"The decoder asks for $F$ and short cofactors $U_\ell$ with "
        r"$F^{[\ell]}(\alpha) = r(\alpha)\, U_\ell(\alpha)$, at every position and for every "
        r"$\ell < M$. **The intended solution** is $F = E \cdot G$, the locator times the power "
        r"$G = g^w$, with cofactors called $V_\ell$. At a correct position its equations hold "
        "because the sign is right, and at an error they read $0 = 0$. Wherever the errors are, "
        "the degrees are at most $D = dw + (c-1)q + h$ for $F$, and $u = h + dM$ for a cofactor. "
        "For two errors in eleven signs, we had $D = 22$ and $u = 6$."
    ),
    terms={
        "intended solution": r"The solution $F = E \cdot G$ of the decoder's equations. It is "
        "built from the message and the errors, so it only shows that a solution exists."
    },
)
