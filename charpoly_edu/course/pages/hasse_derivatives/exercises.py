"""Exercises on Hasse derivatives, multiplicity and the powers of g."""

from math import comb, factorial
from random import Random

from charpoly_edu import finite_field, hasse_derivative
from charpoly_edu.algebra.hasse import derivative_table
from charpoly_edu.algebra.powers import power_derivative
from charpoly_edu.course.pages.hasse_derivatives import page
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex
from charpoly_edu.figures.derivatives import value_table
from charpoly_edu.panels import ask


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        r"Over $\mathbb{F}_{101}$, let $g = X^2 + 3X + 7$. The derivative of $g^{50}$ has degree "
        r"99. Multiply its value at each $\alpha$ by $g(\alpha)$, and plot the 101 results. "
        "What will you see?",
        answer="Two straight lines, wrapped round mod 101",
        wrong={
            "A cloud with no pattern": "Most polynomials of degree 99 give one. This is a power.",
            "Only the values 0, 1 and −1": "That is $g^{50}$ itself. The chain rule adds a factor.",
            "One straight line, wrapped round mod 101": "Nearly. What values does $g^{50}$ take?",
        },
        hint="Use the chain rule, and then Euler's criterion.",
        solution=r"The product is $50\,g'(\alpha) \cdot g(\alpha)^{50}$. The first factor is "
        r"linear in $\alpha$ and the second is $\pm 1$, so each point is on one of two lines. "
        "Only the two roots of $g$ are off them, at 0.",
    )


@page.exercise("derivative")
def derivative(rng: Random) -> ask.Question:
    p, n, l = rng.choice([(5, 7, 2), (5, 8, 3), (5, 8, 2), (7, 10, 3), (7, 9, 2), (7, 11, 2)])
    GF, a = finite_field(p), rng.randint(2, p - 1)
    A = Poly.from_ints(GF, [0, 1, *[0] * (l - 1), a, *[0] * (n - l - 2), 1])
    answer = hasse_derivative(A, l)
    return ask.Polynomial(
        rf"Over ${latex.field(p)}$, let $A = {latex.poly(A)}$. Find $A^{{[{l}]}}$.",
        answer=answer,
        slips=[
            (
                answer * factorial(l),
                rf"That is the ordinary derivative, which is ${l}!$ times as large.",
            ),
            (answer.shifted(l), f"The coefficients are right. Now lower each power by {l}."),
        ],
        hint=r"$X^i$ becomes $\binom{i}{\ell} X^{i-\ell}$, and vanishes if $i < \ell$.",
        solution=rf"$\binom{{{n}}}{{{l}}} = {comb(n, l)}$ and ${a}\binom{{{l + 1}}}{{{l}}} = "
        rf"{a * (l + 1)}$, and the term $X$ is lost. Mod {p} that leaves ${latex.poly(answer)}$.",
    )


@page.exercise("table")
def table(rng: Random) -> ask.Question:
    GF = finite_field(5)
    alpha, beta = rng.sample(range(5), 2)
    mu, nu = rng.choice([(5, 1), (5, 2), (6, 1)])
    first, second = (Poly.from_ints(GF, [-root % 5, 1]) for root in (alpha, beta))
    A = first**mu * second**nu
    values = derivative_table(A, A.deg + 1)
    return ask.Polynomial(
        rf"These are the Hasse derivatives of a monic $A$ of degree {A.deg} over "
        r"$\mathbb{F}_5$. Write $A$ as a product.",
        figure=value_table(
            values,
            alt=f"Hasse derivatives by order and element. The rows are {values.tolist()}.",
            caption=r"$A^{[\ell]}(\alpha)$",
        ),
        answer=A,
        slips=[(A // (first * second), r"Row $\ell = 0$ counts too: it is $A$ itself.")],
        hint="In each column, count the zeros above the first nonzero entry.",
        solution=f"Column {alpha} opens with {mu} zeros and column {beta} with {nu}. That accounts "
        rf"for the whole degree, so $A = (X - {alpha})^{{{mu}}}(X - {beta})^{{{nu}}}$. Zeros "
        "further down a column say nothing about multiplicity.",
    )


@page.exercise("survivors")
def survivors(rng: Random) -> ask.Question:
    q = rng.choice([5, 7, 9, 11, 25, 27])
    return ask.Set(
        rf"Over ${latex.field(q)}$, for which $\ell$ is the $\ell$-th Hasse derivative of "
        rf"$X^{{{q}}} - X$ not the zero polynomial?",
        answer={0, 1, q},
        slips=[
            ({0, 1}, "That is true of ordinary derivatives. A Hasse derivative sees the top term."),
            ({1, q}, "The derivative of order 0 is the polynomial itself."),
        ],
        hint="In characteristic $p$, $(X + Z)^q = X^q + Z^q$ whenever $q$ is a power of $p$.",
        solution=rf"$(X+Z)^{{{q}}} - (X+Z) = (X^{{{q}}} - X) - Z + Z^{{{q}}}$, so the orders are "
        f"0, 1 and {q}. The next page is built on this gap.",
    )


@page.exercise("line")
def line(rng: Random) -> ask.Question:
    q, b, c = rng.choice([11, 13, 17, 19]), rng.choice([2, 4, 6, 8]), rng.randint(1, 9)
    g, n = Poly.from_ints(finite_field(q), [c, b, 1]), (q - 1) // 2
    return ask.Polynomial(
        rf"Over ${latex.field(q)}$, let $g = {latex.poly(g)}$. Find the $H$ with "
        rf"$(g^{{{n}}})^{{[1]}} = H \cdot g^{{{n - 1}}}$.",
        answer=power_derivative(g, n, 1).H,
        slips=[(hasse_derivative(g, 1), "That is $g'$. The chain rule also brings down $n$.")],
        hint=rf"In ${latex.field(q)}$, ${n}$ is $-1/2$.",
        solution=rf"$H = {n}\,g' = -\tfrac12 (2X + {b}) = -X - {b // 2}$.",
    )


@page.exercise("enough")
def enough(rng: Random) -> ask.Question:
    q, d = rng.choice([257, 503, 1009]), rng.randint(4, 8)

    def spare(M: int) -> int:
        return M * q - (d * ((q - 1) // 2 + M) + 1) - M * (d * M + 1)

    M = next(M for M in range(1, q) if spare(M) >= 0)
    return ask.Integer(
        rf"Let $q = {q}$ and $d = {d}$. Allow degree $dw$ for $G$ and $dM$ for each $W_\ell$. "
        "What is the least $M$ that gives at least as many equations as unknown coefficients?",
        answer=M,
        slips={d // 2: r"That leaves no room for the coefficients of the $W_\ell$."},
        hint="There are $Mq$ equations and $(dw + 1) + M(dM + 1)$ unknowns, with "
        "$w = (q-1)/2 + M$. Start near $M = d/2$.",
        solution=f"At $M = {M - 1}$ the equations fall short by {-spare(M - 1)}. At $M = {M}$ "
        f"there are {spare(M)} to spare.",
    )


@page.exercise("zeros")
def zeros() -> ask.Question:
    return ask.Proof(
        r"Let $A \ne 0$, and suppose that $A^{[\ell]}(\alpha) = 0$ for all $\ell < M$ at each of "
        r"$N$ different points $\alpha$. Prove that $N \le \deg(A)/M$. Then show that this is "
        "false for ordinary derivatives.",
        hint="Turn the derivatives into divisibility. For the second part, try $X^p$.",
        solution=r"Each $(X - \alpha)^M$ divides $A$. These powers are coprime, so their product "
        r"divides $A$ too, and it has degree $NM$. Since $A \ne 0$, $NM \le \deg A$. This line is "
        r"how Stepanov's method counts points. On the other hand, every ordinary derivative of "
        r"$X^p$ vanishes at 0, so $N = 1$ with any $M > p$ would be a counterexample.",
    )
