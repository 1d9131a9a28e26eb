"""The exercises of page 6."""

from random import Random

from charpoly_edu import finite_field, hasse_derivative
from charpoly_edu.algebra.hasse import derivative_table
from charpoly_edu.course.pages.error_locator import page
from charpoly_edu.course.pages.error_locator.figures import zeros_grid
from charpoly_edu.engine.polynomial import Poly, product
from charpoly_edu.figures import latex, palette
from charpoly_edu.panels import ask, reasoning


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        "The equations see only values on the field. So we would like a nonzero $E$ that still "
        "vanishes three times at 2 and at 5, but has the same eleven values as some polynomial of "
        "degree at most 3. Where should we look for it?",
        answer="Among the degrees above 10.",
        wrong={
            "Among the degrees below 6.": "Six zeros, with their repeats, need degree 6 or more.",
            "Among the degrees from 6 to 10.": (
                "Two polynomials of degree at most 10 that agree at eleven points are equal. So "
                "$E$ itself would have degree at most 3."
            ),
            "Nowhere: there is no such polynomial.": (
                "$E$ does need degree 6 or more. But $X^{11}$ and $X$ take the same values on the "
                "field, so a high degree can hide."
            ),
        },
        hint="When can two different polynomials take the same values at all eleven points?",
        solution="A cheaper locator has to be longer! We are about to build one of degree 14.",
    )


@page.your_turn("slope")
def slope() -> ask.Question:
    return ask.Element(
        r"Differentiate $\Pi_S = X^2 + 4X - 1$. What is $\Pi_S^{[1]}(2)$, mod 11?",
        field=finite_field(11),
        answer=8,
        slips=[(0, r"That is $\Pi_S(2)$. Differentiate first."), (4, "The term $4X$ counts too.")],
        hint="The first Hasse derivative is the ordinary one.",
        solution="The derivative is $2X + 4$. At 2 it is $8$, or $-3$. It is not zero.",
    )


@page.your_turn("count")
def count() -> ask.Question:
    return ask.Integer(
        "Take 8 errors and $M = 6$, which makes 48 constraints. With two digits of degree at most "
        "24, how many unknowns are there?",
        answer=50,
        slips=[(48, "Count the constant terms too."), (25, "That is one digit. There are two.")],
        hint="Each digit has a coefficient for each of $1, X, \\dots, X^{24}$.",
        solution=r"$2 \cdot 25 = 50$, just ahead of 48. So degree 24 is enough, where "
        r"$\Pi_S^6$ has degree 48.",
    )


@page.exercise("read")
def read(rng: Random) -> ask.Question:
    q, M = 19, 4
    GF, orders = finite_field(q), dict(zip(rng.sample(range(q), 5), (4, 4, 3, 2, 1), strict=True))
    E = product(GF, [Poly.from_ints(GF, [-a % q, 1]) ** order for a, order in orders.items()])
    zero = derivative_table(E, M) == 0
    silenced = [alpha for alpha in range(q) if zero[:, alpha].all()]
    return ask.Set(
        f"The picture shows where the derivatives of some polynomial over ${latex.field(q)}$ are "
        f"zero. With $M = {M}$, at which positions would it silence an error?",
        figure=zeros_grid(E, M, (), name="the polynomial", colour=palette.LOCATOR),
        answer=silenced,
        field=GF,
        slips=[(list(orders), "Those are all its roots. A root silences only the top equation.")],
        hint=f"An error spoils all {M} equations in its column.",
        solution=f"Only the columns at ${latex.integers(silenced)}$ are zero from top to bottom. "
        f"There the polynomial vanishes to order {M}.",
    )


@page.exercise("shortest")
def shortest(rng: Random) -> ask.Question:
    e, M = rng.randint(5, 14), rng.randint(6, 12)
    c = rng.randint(2, M // 2)
    h = e * M // c
    return ask.Integer(
        f"There are {e} errors, $M = {M}$ and $c = {c}$. What is the least $h$ at which the "
        "unknowns outnumber the constraints?",
        answer=h,
        bound="≥",
        slips=[
            (e * M, f"That is for one digit. Here {c} digits share the work."),
            (e // c, f"Each error adds {M} constraints, not one."),
            (h + 1, "A digit of degree at most $h$ has $h + 1$ coefficients."),
            (h - 1, "The unknowns must be strictly more, or zero may be the only solution."),
        ],
        hint="Solve $c(h + 1) > eM$.",
        solution=f"There are {e * M} constraints. With $h = {h}$ there are {c * (h + 1)} unknowns, "
        f"and with $h = {h - 1}$ only {c * h}.",
    )


@page.exercise("pseudoderivative")
def second_pseudoderivative(rng: Random) -> ask.Question:
    GF = finite_field(11)
    E_0 = Poly.from_ints(GF, [rng.randrange(1, 11) for _ in range(3)] + [1])
    E_1 = Poly.from_ints(GF, [rng.randrange(1, 11) for _ in range(3)])
    first, second = hasse_derivative(E_0, 2), hasse_derivative(E_1, 1)
    return ask.Polynomial(
        rf"Over ${latex.field(11)}$, let $E = E_0 + E_1 \Lambda$ with $E_0 = {latex.poly(E_0)}$ "
        rf"and $E_1 = {latex.poly(E_1)}$. Use the digit rule to find $E_{{\langle 2 \rangle}}$, "
        "the short polynomial that equals $E^{[2]}$ on the field.",
        answer=first - second,
        slips=[
            (first + second, r"The derivative of $\Lambda$ is $-1$, so $E_1$ comes with a minus."),
            (first, r"$\Lambda$ is zero on the field, but its derivative is not."),
            (first * 2 - second, "The second Hasse derivative is half of the ordinary one."),
            (first - hasse_derivative(E_1, 2), r"$\Lambda$ uses up one of the two derivatives."),
        ],
        hint=r"It is $E_0^{[2]} - E_1^{[1]}$, and $(X^n)^{[2]} = \binom{n}{2}X^{n-2}$.",
        solution=f"$E_0^{{[2]}} = {latex.poly(first)}$ and $E_1^{{[1]}} = {latex.poly(second)}$. "
        f"Their difference is ${latex.poly(first - second)}$.",
    )


@page.exercise("by-hand")
def by_hand(rng: Random) -> ask.Question:
    q = rng.choice([7, 11, 13])
    GF, (a, b) = finite_field(q), sorted(rng.sample(range(1, q), 2))
    E_0 = Poly.from_ints(GF, [a * b % q, -(a + b) % q, 1])
    E_1 = hasse_derivative(E_0, 1)
    return ask.Polynomial(
        rf"Over ${latex.field(q)}$, let $S = \{{{a}, {b}\}}$ and $E_0 = (X - {a})(X - {b})$. Find "
        r"the $E_1$ of degree at most 1 for which $E_0 + E_1 \Lambda$ vanishes twice on $S$.",
        answer=E_1,
        slips=[
            (-E_1, r"Check the sign: $\Lambda^{[1]} = -1$."),
            (E_0 - E_0, "Then $E = E_0$, whose zeros are simple."),
        ],
        hint=r"The constraint for $\ell = 1$ is $E_0^{[1]}(\alpha) - E_1(\alpha) = 0$.",
        solution=r"The constraints for $\ell = 0$ hold already. Those for $\ell = 1$ make $E_1$ "
        f"agree with $E_0^{{[1]}}$ at two points. Both are linear, so $E_1 = {latex.poly(E_1)}$. "
        r"The digits have degree at most 2, where $\Pi_S^2$ has degree 4.",
    )


@page.exercise("any-length")
def any_length() -> ask.Question:
    return reasoning.Order(
        r"A variant of the locator lemma. Put in order a proof that, if $0 < 2e < q$ and $M$ is "
        r"even, with $4 \le M \le q$, some $E \ne 0$ with digits of degree at most $2e$ vanishes "
        "$M$ times on $S$.",
        lines={
            "form": reasoning.Line("Look for an $E$ with $M/2$ digits of degree at most $2e$."),
            "unknowns": reasoning.Line(
                "The digits have $eM + M/2$ coefficients in all.",
                after=("form",),
                why="Which digits? Say first what form $E$ has.",
            ),
            "constraints": reasoning.Line(
                "Vanishing $M$ times on $S$ is $eM$ linear equations in the coefficients of the "
                "digits, all with right side 0.",
                after=("form",),
                why="Which digits? Say first what form $E$ has.",
            ),
            "solution": reasoning.Line(
                "The equations have a solution in which some digit is not zero.",
                after=("unknowns", "constraints"),
                why="That needs both counts: of the unknowns, and of the equations.",
            ),
            "nonzero": reasoning.Line(
                r"The digits of that solution have degree below $q$, so they give an $E \ne 0$.",
                after=("solution",),
                why="There is no solution to speak of yet.",
            ),
        },
        false_friends={
            "$E$ has $eM$ zeros and degree at most $2e$.": (
                "Only its digits are that short. $E$ itself has degree up to about $Mq/2$."
            ),
            "Each digit vanishes $M$ times on $S$.": (
                "A nonzero digit is too short for that. The digits cancel each other."
            ),
        },
        hint="Fix the form, count twice, solve, and check that the answer is not zero.",
        solution="The two counts may come in either order. The degree $2e$ does not depend on $M$.",
    )


@page.exercise("frobenius")
def frobenius() -> ask.Question:
    return reasoning.Gap(
        "This one needs an idea. Carry the cancelling on, with one digit for each derivative of "
        r"$\Pi_S$. How many times does the result vanish at an error?",
        lines=[
            r"Hasse derivatives are defined by $\sum_i \Pi_S^{[i]}(X)\, Z^i = \Pi_S(X + Z)$.",
            r"Put $Z = \Lambda$. The left side is an $E$ with the digits $\Pi_S^{[i]}$.",
            r"The right side is $\Pi_S(X^q)$, with one factor $X^q - \alpha$ for each error.",
            r"So $E$ vanishes exactly $\boxed{?}$ times at each error.",
        ],
        answer="q",
        slips=[
            ("1", r"$X^q - \alpha$ has only one root, but it is a repeated one."),
            ("e + 1", "That is the number of digits. Look at one factor of the product."),
            ("M", "$M$ plays no part here. Look at one factor of the product."),
        ],
        hint=r"$\alpha^q = \alpha$, and $q$-th powers pass through sums.",
        solution=r"$X^q - \alpha = X^q - \alpha^q = (X - \alpha)^q$, so $E = \Pi_S^q$. Its first "
        "two digits are the ones that you found with the sliders. It is no bargain when there are "
        "many errors: its $e + 1$ digits put $eq$ more unknowns into $F$, against $Mq$ equations.",
    )
