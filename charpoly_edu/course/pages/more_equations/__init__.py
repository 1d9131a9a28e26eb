"""Page 4b: how one sign gives M linear equations."""

from charpoly_edu.course.page import Page

page = Page(
    "04b-more-equations",
    main="equations",
    needs=("02-characters", "03-berlekamp-welch", "04-hasse-derivatives"),
    recap=r"A derivative uses up only one factor of a power, as in $(g^5)' = 5g' \cdot g^4$. So we "
    r"give $g^{(q-1)/2}$, whose values are the signs, $M$ spare factors, and call the result "
    r"$G = g^w$. Each of its first $M$ derivatives is then the sign times a polynomial of low "
    r"degree, $G^{[\ell]}(\alpha) = \chi(g(\alpha))\, W_\ell(\alpha)$, and one sign gives $M$ "
    "linear equations.",
    terms={
        "power rule": r"$(g^n)^{[\ell]} = H_\ell\, g^{n - \ell}$, where $H_\ell$ has degree at "
        r"most $(d - 1)\ell$, however large $n$ is.",
        "sign equation": r"$G^{[\ell]}(\alpha) = \chi(g(\alpha))\, W_\ell(\alpha)$: one linear "
        r"equation for each position $\alpha$ and each order $\ell < M$.",
    },
)
