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
        r"The equations $F^{[\ell]}(\alpha) = r(\alpha)\, U_\ell(\alpha)$ are linear in the "
        r"coefficients of $F$ and the $U_\ell$, so the decoder solves them by elimination, from "
        r"$r$ alone. The degree bounds $D$ and $u$ leave room for the intended solution, "
        "but the decoder usually finds another. With too much room there is junk: solutions that "
        "do not lead back to $g$. Parameters are called counted if the unknowns do not outnumber "
        "the $Mq$ equations, which is a good sign and no proof."
    ),
    terms={
        "junk": "A solution of the decoder's equations that does not lead back to the message.",
        "interpolation system": "The decoder's linear equations: one for each position and each "
        "order of derivative.",
    },
)
