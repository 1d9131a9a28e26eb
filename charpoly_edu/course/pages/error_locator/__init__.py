"""Page 6: the error locator E, found by mending one attempt after another."""

from charpoly_edu.course.page import Page

page = Page(
    "06-error-locator",
    main="build",
    needs=(
        "02-characters",
        "03-berlekamp-welch",
        "04-hasse-derivatives",
        "04b-more-equations",
        "05-pseudopolynomials",
    ),
    recap=(
        "An error can spoil all $M$ equations at its position, so a multiplier that silences it "
        "must vanish $M$ times there. The obvious one has degree $eM$, which makes the equations "
        r"say next to nothing. Instead we write $E$ with $c$ digits in base $\Lambda = X^q - X$. "
        r"**The locator lemma** says that digits of degree at most $h = \lfloor eM/c \rfloor$ are "
        "enough for a nonzero $E$ that vanishes $M$ times at every error. On the field, each "
        r"derivative $E^{[\ell]}$ equals a polynomial $E_{\langle \ell \rangle}$ of degree at "
        "most $h$."
    ),
    terms={
        "constraint": "One linear equation that the unknown coefficients have to satisfy.",
        "cofactor": "The polynomial of low degree that the sign multiplies in an equation.",
    },
    moved_exercises={
        "cofactor-degree": "06b-intended-solution",
        "no-rescue": "06b-intended-solution",
    },
)
