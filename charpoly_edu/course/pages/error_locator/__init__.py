"""Page 6: the error locator E, found by mending one attempt after another."""

from charpoly_edu.course.page import Page

page = Page(
    "06-error-locator",
    main="build",
    needs=(
        "00-before-you-start",
        "02-characters",
        "03-berlekamp-welch",
        "04-hasse-derivatives",
        "04b-more-equations",
        "05-pseudopolynomials",
    ),
    recap=(
        "An error can spoil all $M$ equations at its position. To silence it, we multiply by a "
        r"locator $E$ that vanishes $M$ times there. We write $E = E_0 + E_1 \Lambda + \cdots$ "
        r"with $c$ digits, where $\Lambda = X^q - X$. **The locator lemma** says that digits of "
        r"degree at most $h = \lfloor eM/c \rfloor$ are enough: for two errors, $M = 3$ and "
        "$c = 2$, that is degree 3. On the field, $E$ and its derivatives look no longer than "
        "a digit."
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
