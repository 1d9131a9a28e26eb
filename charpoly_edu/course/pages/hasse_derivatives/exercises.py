"""Exercises on Hasse derivatives and multiplicity."""

from math import comb, factorial
from random import Random

from charpoly_edu import finite_field, hasse_derivative
from charpoly_edu.algebra.hasse import derivative_table
from charpoly_edu.course.pages.hasse_derivatives import page
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex
from charpoly_edu.figures.derivatives import value_table
from charpoly_edu.panels import ask, reasoning


@page.exercise("third")
def third() -> ask.Question:
    return ask.Prediction(
        r"Perhaps that polynomial was unlucky. Take $X^{100} + X^{99} + \cdots + X + 1$ over "
        r"$\mathbb{F}_3$, and differentiate it three times. How many of its 101 terms survive?",
        answer="None",
        wrong={
            "98": "That is the answer over the real numbers. What do the exponents do mod 3?",
            "About a third": "That many survive two derivatives. What does the next one do?",
            "About two thirds": "That many survive one derivative.",
        },
        hint="Three derivatives multiply $X^i$ by $i(i-1)(i-2)$.",
        solution="One of any three consecutive integers is a multiple of 3, so every term dies.",
    )


@page.your_turn("fifth")
def fifth() -> ask.Question:
    GF = finite_field(5)
    A = Poly.from_ints(GF, [*[0] * 7, 1])
    return ask.Polynomial(
        r"Over $\mathbb{F}_5$ the fifth ordinary derivative of $X^7$ is zero. What is its fifth "
        "Hasse derivative?",
        answer=hasse_derivative(A, 5),
        slips=[(A * 0, r"That is $5!$ times the answer. Work out $\binom{7}{5}$ as an integer.")],
        hint="Find the coefficient of $Z^5$ in $(X + Z)^7$.",
        solution=r"It is $\binom{7}{5} X^2 = 21X^2$, which is $X^2$ mod 5.",
    )


@page.your_turn("column")
def column() -> ask.Question:
    return ask.Integer(
        "At some point, the Hasse derivatives of a polynomial of orders 0 to 5 have the values "
        "$0, 0, 1, 0, 0, 2$. What is the multiplicity there?",
        answer=2,
        slips=[
            (4, "Only the zeros before the first nonzero value count."),
            (1, "Order 0 counts too: it is the polynomial itself."),
        ],
        hint="Write out Taylor's formula. What is its lowest term?",
        solution=r"The lowest term is $(X - \alpha)^2$, so the multiplicity is 2.",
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
        rf"Work over ${latex.field(q)}$. [Page 0](00-before-you-start.ipynb) showed that there "
        rf"$(X + Z)^{{{q}}} = X^{{{q}}} + Z^{{{q}}}$, since the middle binomial coefficients "
        r"vanish. For which $\ell$ is the $\ell$-th Hasse derivative of "
        rf"$X^{{{q}}} - X$ not the zero polynomial?",
        answer={0, 1, q},
        slips=[
            ({0, 1}, "That is true of ordinary derivatives. A Hasse derivative sees the top term."),
            ({1, q}, "The derivative of order 0 is the polynomial itself."),
        ],
        hint="Put $X + Z$ in place of $X$, in both terms. Which powers of $Z$ occur?",
        solution=rf"$(X+Z)^{{{q}}} - (X+Z) = (X^{{{q}}} - X) - Z + Z^{{{q}}}$, so the orders are "
        f"0, 1 and {q}. Page 5 is built on this gap.",
    )


@page.exercise("twice")
def twice() -> ask.Question:
    return reasoning.Flaw(
        r"Here is a proof that $A^{[3]} = 0$ for every $A$ over $\mathbb{F}_3$. But $X^3$ has "
        "$A^{[3]} = 1$. Which is the first wrong line?",
        lines={
            "$A^{[1]}$ is the ordinary derivative $A'$.": "Sound: $1! = 1$.",
            "Taking the first Hasse derivative three times therefore gives $A'''$.": "Sound, "
            "by the line before.",
            "Taking the first Hasse derivative three times gives $A^{[3]}$.": "It gives "
            r"$3!\,A^{[3]}$. A Hasse derivative of high order is not a repeated one.",
            "Mod 3, $A'''$ is zero, and so $A^{[3]}$ is zero.": "The third ordinary derivative "
            "is indeed zero. The mistake came earlier.",
        },
        flaw=2,
        hint="Follow each line with $A = X^3$.",
        solution=r"Orders do not simply add: $(A^{[i]})^{[j]} = \binom{i + j}{i} A^{[i + j]}$, and "
        "that binomial coefficient can be zero in the field.",
    )


@page.exercise("counted")
def counted() -> ask.Question:
    return reasoning.Order(
        r"A nonzero $A$ has $A^{[\ell]}(\alpha) = 0$ for all $\ell < 4$, both at $\alpha = 0$ and "
        r"at $\alpha = 1$. Show that its degree is at least 8.",
        lines={
            "each": reasoning.Line("$X^4$ and $(X - 1)^4$ each divide $A$."),
            "coprime": reasoning.Line("$X^4$ and $(X - 1)^4$ have no common factor."),
            "both": reasoning.Line(
                "$X^4 (X - 1)^4$ divides $A$.",
                after=("each", "coprime"),
                why="A product of two divisors need not be a divisor: 4 and 6 both divide 12.",
            ),
            "degree": reasoning.Line(
                "$A$ is a nonzero multiple of a polynomial of degree 8.",
                after=("both",),
                why="Which polynomial of degree 8?",
            ),
        },
        false_friends={
            "$A$ has 8 different roots.": "We know only two roots. They are repeated.",
            "$X^5$ divides $A$.": "The orders 0 to 3 are four conditions, which give $X^4$.",
        },
        hint="Turn the derivatives into divisibility first.",
        solution="The multiplicity test gives two divisors. They are coprime, so their product "
        "divides $A$ too, and a nonzero multiple of it has degree at least 8.",
    )


@page.exercise("zeros")
def zeros() -> ask.Question:
    return ask.Proof(
        r"Let $A \ne 0$, and suppose that $A^{[\ell]}(\alpha) = 0$ for all $\ell < M$ at each of "
        r"$n$ different points $\alpha$. Prove that $n \le \deg(A)/M$. Then show that this is "
        "false for ordinary derivatives.",
        hint="Turn the derivatives into divisibility. For the second part, try $X^p$.",
        solution=r"Each $(X - \alpha)^M$ divides $A$. These powers are coprime, so their product "
        r"divides $A$ too, and it has degree $nM$. Since $A \ne 0$, $nM \le \deg A$. This line is "
        r"how Stepanov's method counts points. On the other hand, every ordinary derivative of "
        r"$X^p$ vanishes at 0, so $n = 1$ with any $M > p$ would be a counterexample.",
    )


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
        hint="Use the chain rule. What values can a 50th power take mod 101?",
        solution=r"The product is $50\,g'(\alpha) \cdot g(\alpha)^{50}$. The first factor is "
        r"linear in $\alpha$ and the second is $\pm 1$, so each point is on one of two lines. "
        "Only the two roots of $g$ are off them, at 0.",
    )
