"""Page 7: the decoder's linear system, its solutions, and where they turn to junk."""

from charpoly_edu.course.page import Page

page = Page(
    "07-interpolation-system",
    main="matrix",
    needs=(
        "00-before-you-start",
        "04-hasse-derivatives",
        "04b-more-equations",
        "06-error-locator",
        "06b-intended-solution",
    ),
    recap=(
        r"The decoder's equations are linear in the coefficients of $F$ and the $U_\ell$, so it "
        "solves them by elimination, from $r$ alone. It takes any nonzero solution, and hopes that "
        "$g$ divides $F$ about $q/2$ times: 16 times, in an example with $q = 31$. If the degree "
        "bounds leave too much room there is junk: solutions that do not lead back to $g$. "
        "Parameters are called counted if the unknowns do not outnumber the $Mq$ equations. That "
        "allows nearly $q/4$ errors, but it is no proof."
    ),
    terms={
        "junk": "A solution of the decoder's equations that does not lead back to the message.",
        "interpolation system": "The decoder's linear equations: one for each position and each "
        "order of derivative.",
    },
)
