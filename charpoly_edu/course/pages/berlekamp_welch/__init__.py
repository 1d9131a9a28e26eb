"""Page 3: the Berlekamp–Welch decoder, on whose plan the decoder for signs is built."""

from charpoly_edu.course.page import Page

page = Page(
    "03-berlekamp-welch",
    main="decoder",
    needs=("00-before-you-start", "02-characters"),
    recap="A false equation turns true when both sides are multiplied by 0. If the value at "
    "position 4 should be 6 and arrives as 3, multiply by $E = X - 4$, and $6 = 3$ becomes "
    "$0 = 0$. A nonzero $E$ that vanishes at every error is an **error locator**. We do not know "
    "one, so we take its coefficients as unknowns, with those of its product $F$ with the "
    "message, and solve linear equations. If the errors are few, any nonzero solution gives the "
    "message as $F/E$. That is the Berlekamp–Welch decoder, which needs whole values, not signs.",
    terms={
        "error locator": "A nonzero polynomial that vanishes at every wrong position, so that "
        "multiplying by it turns each false equation into 0 = 0.",
        "linearise": "To make equations linear by treating a product of unknowns as one new "
        "unknown.",
        "too many zeros": "A polynomial with more roots than its degree is the zero polynomial.",
    },
)
