"""Page 4b: how one sign gives M linear equations."""

from charpoly_edu.course.page import Page

page = Page(
    "04b-more-equations",
    main="equations",
    needs=("02-characters", "03-berlekamp-welch", "04-hasse-derivatives"),
    recap=r"Each derivative of a power uses up only one factor: the power rule says that "
    r"$(g^n)^{[\ell]} = H_\ell\, g^{n - \ell}$ for $\ell \le n$, where $H_\ell$ has degree at most "
    r"$(d - 1)\ell$. Choose a number $M$ of derivatives, and put $w = (q-1)/2 + M$ and $G = g^w$. "
    r"For $\ell < M$, the derivative $G^{[\ell]}$ is $g^{(q-1)/2}$ times a polynomial $W_\ell$ of "
    r"degree at most $dM$, so at every $\alpha$ we have the sign equations "
    r"$G^{[\ell]}(\alpha) = \chi(g(\alpha))\, W_\ell(\alpha)$. Given the signs, these are $Mq$ "
    r"linear equations in the coefficients of $G$ and the $W_\ell$, which number only about "
    "$dq/2 + dM^2$.",
    terms={
        "power rule": r"$(g^n)^{[\ell]} = H_\ell\, g^{n - \ell}$, where $H_\ell$ has degree at "
        r"most $(d - 1)\ell$, however large $n$ is.",
        "sign equation": r"$G^{[\ell]}(\alpha) = \chi(g(\alpha))\, W_\ell(\alpha)$: one linear "
        r"equation for each position $\alpha$ and each order $\ell < M$.",
    },
)
