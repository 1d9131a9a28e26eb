"""The exercises of page 6."""

from random import Random

from charpoly_edu import finite_field, hasse_derivative
from charpoly_edu.algebra.hasse import derivative_table
from charpoly_edu.course.pages.error_locator import page
from charpoly_edu.course.pages.error_locator.figures import zeros_grid
from charpoly_edu.engine.polynomial import Poly, product
from charpoly_edu.figures import latex, palette
from charpoly_edu.panels import ask


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        r"Over $\mathbb{F}_{101}$, a nonzero polynomial vanishes six times at each of 8 points. "
        "Can it and its derivatives agree, on the field, with polynomials of degree at most 24?",
        answer="Yes, if its own degree may be far above 48.",
        wrong={
            "No: 48 zeros need degree 48.": (
                "The polynomial itself does need degree 48 or more. But $X^{101}$ and $X$ are the "
                "same function on the field, so a high degree can hide."
            ),
            "Only if the 8 points are specially placed.": (
                "The argument below only counts unknowns, so it works for any 8 points."
            ),
        },
        hint="What are the values of $X^{101} - X$ on the field? And those of its derivative?",
        solution=r"Take $E_0 + E_1 \cdot (X^{101} - X)$ with $E_0$ and $E_1$ of degree 24. That is "
        "50 free coefficients, and the zeros are 48 linear conditions on them.",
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
        slips={
            e * M: f"That is for one digit. Here {c} digits share the work.",
            e // c: f"Each error adds {M} constraints, not one.",
            h + 1: "A digit of degree at most $h$ has $h + 1$ coefficients.",
            h - 1: "The unknowns must be strictly more, or zero may be the only solution.",
        },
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
        rf"and $E_1 = {latex.poly(E_1)}$. What is $E_{{\langle 2 \rangle}}$?",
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
        "The digits have degree at most 2, where $Z_S^2$ has degree 4.",
    )


@page.exercise("cofactor-degree")
def cofactor_degree() -> ask.Question:
    return ask.Proof(
        r"Finish the proof: show that $\deg V_\ell \le h + dM$ for every $\ell < M$.",
        hint=r"Bound the three factors of one term. Lemma 3.2 gives $\deg H_j \le (d - 1)j$.",
        solution=r"A term of $V_\ell$ is $E_{\langle \ell - j \rangle} \cdot H_j \cdot g^{M - j}$. "
        r"Its degree is at most $$h + (d - 1)j + d(M - j) = h + dM - j \le h + dM,$$ and a sum has "
        "no higher degree than its highest term.",
    )


@page.exercise("no-rescue")
def no_rescue() -> ask.Question:
    return ask.Proof(
        r"Perhaps $F = G$ only needs better $U_\ell$. Suppose that $dM \le u < q - e - d$, and "
        r"that some error $\beta$ has $g(\beta) \ne 0$. Prove that no $U_0$ of degree at most $u$ "
        r"has $G(\alpha) = r(\alpha)\, U_0(\alpha)$ at every $\alpha$.",
        hint=r"$G(\alpha) = \chi(g(\alpha))\, g(\alpha)^M$. Compare $U_0$ with $g^M$ off $S$.",
        solution=r"At least $q - e - d$ positions are neither errors nor roots of $g$. There "
        r"$r(\alpha) = \chi(g(\alpha)) \ne 0$, so the equation says $U_0(\alpha) = g(\alpha)^M$. "
        "Two polynomials of degree at most $u$ that agree at more than $u$ points are equal, so "
        r"$U_0 = g^M$. At $\beta$, divide the equation by $g(\beta)^M$. It says "
        r"$\chi(g(\beta)) = r(\beta)$, and so $\beta$ is no error after all.",
    )
