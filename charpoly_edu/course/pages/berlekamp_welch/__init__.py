"""Page 3: the Berlekamp–Welch decoder, on whose plan the decoder for signs is built."""

from charpoly_edu.course.page import Page

page = Page(
    "03-berlekamp-welch",
    main="decoder",
    needs=("00-before-you-start", "02-characters"),
    recap="Suppose that a word $r$ holds the values of a polynomial $g$ of degree at most $d$, "
    "except on an unknown set $S$ of at most $e$ positions. An error locator is a nonzero "
    r"polynomial $E$ that vanishes on $S$, so that $E(\alpha)\,g(\alpha) = r(\alpha)\,E(\alpha)$ "
    "at every position, right or wrong. Berlekamp and Welch give the product $E \\cdot g$ a name "
    r"of its own, $F$, which makes the equations $F(\alpha) = r(\alpha)\,E(\alpha)$ linear in the "
    "coefficients of $F$ and $E$. If $d + 2e < q$, any nonzero solution has $F/E = g$, because "
    "$F - E \\cdot g$ has too many zeros for its degree. On signs this fails once $d$ is 2 or "
    "more, since they are the values of $g^{(q-1)/2}$, whose degree is too high.",
    terms={
        "error locator": "A nonzero polynomial that vanishes at every wrong position, so that "
        "multiplying by it turns each false equation into 0 = 0.",
        "linearise": "To make equations linear by treating a product of unknowns as one new "
        "unknown.",
        "too many zeros": "A polynomial with more roots than its degree is the zero polynomial.",
    },
)
