"""Exercises on digits, the digit rule and pseudodegree."""

from random import Random

from charpoly_edu import digits, finite_field, from_digits, pseudoderivative
from charpoly_edu.algebra.hasse import hasse_derivative
from charpoly_edu.course.pages.pseudopolynomials import page
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex
from charpoly_edu.panels import ask, reasoning


@page.your_turn("digit")
def digit(rng: Random) -> ask.Question:
    q, j, a = rng.choice([7, 11, 13]), rng.randint(2, 4), rng.randint(2, 6)
    GF = finite_field(q)
    A = Poly.from_ints(GF, [a, *[0] * (q + j - 1), 1])
    low = digits(A)[0]
    return ask.Polynomial(
        rf"Over ${latex.field(q)}$, what is the remainder of ${latex.poly(A)}$ on division by "
        rf"$\Lambda = X^{{{q}}} - X$?",
        answer=low,
        slips=[
            (
                Poly.from_ints(GF, [a]),
                r"You divided by $X^q$, not by $\Lambda$.",
            ),
            (Poly.from_ints(GF, [a, *[0] * (j - 1), 1]), "On the field $X^q$ is $X$, not 1."),
            (digits(A)[1], "That is the quotient."),
        ],
        hint=r"$X^q = \Lambda + X$.",
        solution=rf"$X^{{{q + j}}} = X^{j}(\Lambda + X)$, so the quotient is $X^{j}$ "
        f"and the remainder is ${latex.poly(low)}$.",
    )


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        r"Over $\mathbb{F}_7$, the polynomial $A = 2X^2 + 1 + X^5 \Lambda$ has degree 12, and it "
        r"takes the same values as $2X^2 + 1$. What degree does its derivative $A'$ have on the "
        "field?",
        answer="5",
        wrong={
            "1, like the derivative of $2X^2 + 1$": r"$\Lambda$ vanishes on the field, but its "
            "derivative does not. Equal values do not make equal derivatives.",
            "11": r"That is the true degree of $A'$. A remainder mod $\Lambda$ has degree below 7.",
            "4, like the derivative of $X^5$": r"That derivative is still multiplied by $\Lambda$.",
        },
        hint=r"Use the product rule on $X^5 \Lambda$, and only then put $\Lambda = 0$.",
        solution=r"$A' = 4X + 5X^4 \Lambda + X^5 \Lambda'$, and $\Lambda' = -1$. On the field this "
        "is $4X - X^5$.",
    )


@page.your_turn("pseudoderivative")
def first_pseudoderivative(rng: Random) -> ask.Question:
    GF = finite_field(11)
    parts = [Poly.from_ints(GF, [rng.randint(1, 5) for _ in range(n)]) for n in (3, 2, 2)]
    answer = pseudoderivative(from_digits(parts), 1)
    low, middle, high = map(latex.poly, parts)
    slope = answer + parts[1]
    return ask.Polynomial(
        rf"Over $\mathbb{{F}}_{{11}}$, let $A = ({low}) + ({middle})\Lambda + ({high})\Lambda^2$. "
        r"Find $A_{\langle 1 \rangle}$.",
        answer=answer,
        slips=[
            (slope + parts[1], r"Check the sign of $\Lambda'$."),
            (slope, r"$A_1 \Lambda$ vanishes on the field, but its derivative does not."),
        ],
        hint=r"Use row 1 of the table. The digit $A_2$ takes no part in it.",
        solution=rf"$A_0' - A_1 = ({latex.poly(slope)}) - ({middle}) = {latex.poly(answer)}$.",
    )


@page.exercise("recover")
def recover(rng: Random) -> ask.Question:
    GF = finite_field(11)
    low, seen = (Poly.from_ints(GF, [rng.randint(1, 5) for _ in range(n)]) for n in (3, 2))
    slope = hasse_derivative(low, 1)
    return ask.Polynomial(
        rf"Over $\mathbb{{F}}_{{11}}$, a polynomial has $A_{{\langle 0 \rangle}} = "
        rf"{latex.poly(low)}$ and $A_{{\langle 1 \rangle}} = {latex.poly(seen)}$. "
        "Find its digit $A_1$.",
        answer=slope - seen,
        slips=[
            (seen - slope, r"That is $-A_1$: row 1 is $A_0' - A_1$."),
            (-seen, "Row 1 also holds the derivative of $A_0$."),
            (low - seen, "Row 1 holds the derivative of $A_0$, not $A_0$ itself."),
        ],
        hint="Row 0 gives $A_0$. Then row 1 has only one unknown.",
        solution=rf"$A_0 = A_{{\langle 0 \rangle}}$, so $A_1 = A_0' - A_{{\langle 1 \rangle}} = "
        rf"({latex.poly(slope)}) - ({latex.poly(seen)}) = {latex.poly(slope - seen)}$.",
    )


@page.exercise("freedom")
def freedom() -> ask.Question:
    return reasoning.Gap(
        r"Let $k < q$ and $M \le q$. How much freedom is there in a polynomial $A$ of degree below "
        "$Mq$ whose first $M$ pseudoderivatives have degree at most $k$? Fill the box.",
        lines=[
            r"Since $\deg A < Mq$, its digits are $A_0, \dots, A_{M-1}$.",
            "The first $M$ pseudoderivatives have degree at most $k$ exactly when these digits do.",
            r"So $A$ has $\boxed{?}$ coefficients that may be chosen freely.",
        ],
        answer="M(k + 1)",
        slips=[
            ("Mk", "A digit of degree at most $k$ also has a constant term."),
            ("k + 1", "That is one digit. Each of them is free."),
            ("Mq", "That counts all polynomials of degree below $Mq$, with digits of any length."),
            ("(M - 1)q + k", "That bounds the degree, but most coefficients are not free."),
        ],
        hint="Count the coefficients of one digit, and then the digits.",
        solution="There are $M$ digits, each with $k + 1$ coefficients: $M(k + 1)$ in all.",
    )


@page.exercise("flaw")
def flaw() -> ask.Question:
    return reasoning.Flaw(
        r"This argument claims that a polynomial $A$ has short digits as soon as its *values* look "
        "short. Which is the first wrong line?",
        lines={
            r"Suppose that $A_{\langle 0 \rangle}$ has degree at most $k$. Then so has $A_0$.": (
                "This is sound: row 0 of the table says that they are equal."
            ),
            r"$A$ and $A_0$ take the same value at each element of $\mathbb{F}_q$.": (
                r"This is sound: their difference is a multiple of $\Lambda$."
            ),
            r"So $A'$ and $A_0'$ take the same value at each element of $\mathbb{F}_q$.": (
                r"A derivative belongs to the polynomial, not to its values. $\Lambda$ and 0 have "
                r"the same values, but $\Lambda' = -1$."
            ),
            r"So $A_1 = A_0' - A_{\langle 1 \rangle}$ is zero, and likewise each later digit.": (
                "This is false, but it only uses a mistake that was made above it."
            ),
        },
        flaw=2,
        hint=r"Try each line on $A = \Lambda$.",
        solution=r"Line 3. On the field $A' = A_0' - A_1$, and the values of $A$ say nothing about "
        "$A_1$.",
    )


@page.exercise("roots")
def roots(rng: Random) -> ask.Question:
    q, t, k = 101, rng.randint(3, 6), rng.randint(7, 20)
    return ask.Integer(
        rf"This one needs an idea. A nonzero $A$ over ${latex.field(q)}$ has {t} digits of degree "
        f"at most {k}. At how many elements, at most, can it have a root of multiplicity {t} or "
        "more?",
        answer=k,
        bound="≤",
        slips=[
            (((t - 1) * q + k) // t, "The degree allows that many, but the digits allow fewer."),
            (k // t, f"That is the answer for a true polynomial of degree {k}."),
        ],
        hint="Look at the first digit that is not zero. What does its row of the table say?",
        solution=r"Let $A_\ell$ be the first nonzero digit. Its row says that "
        rf"$A_{{\langle \ell \rangle}} = \pm A_\ell$. Since $\ell < {t}$, this vanishes at each of "
        f"the roots in question, by the multiplicity test. So there are at most {k}. To have that "
        rf"many, multiply $\Lambda^{t - 1}$ by {k} different linear factors.",
    )


@page.exercise("sums")
def sums() -> ask.Question:
    return reasoning.Order(
        r"Let $A$ and $B$ have pseudodegree at most 3, over $\mathbb{F}_{11}$. Build a proof that "
        "$(AB)'$ has degree at most 6 on the field. Some lines do not belong.",
        lines={
            "rule": reasoning.Line("$(AB)' = A'B + AB'$, by the product rule."),
            "short": reasoning.Line(
                "On the field, each of $A$, $A'$, $B$ and $B'$ agrees with a polynomial of degree "
                "at most 3."
            ),
            "terms": reasoning.Line(
                "On the field, $A'B$ and $AB'$ agree with polynomials of degree at most 6.",
                after=("short",),
                why="First say what the single factors look like on the field.",
            ),
            "sum": reasoning.Line(
                "On the field, $(AB)'$ agrees with a polynomial of degree at most 6.",
                after=("rule", "terms"),
                why="You need to know the terms of $(AB)'$, and what each looks like on the field.",
            ),
        },
        false_friends={
            "$AB$ has degree at most 6.": "Its true degree may be huge.",
            "The digits of $AB$ are the products $A_i B_i$.": r"$A_i \Lambda^i$ meets every "
            r"$B_j \Lambda^j$, as in long multiplication.",
        },
        hint="Differentiate first, and go to the field afterwards.",
        solution="The product rule gives two terms. On the field each is a product of two "
        "polynomials of degree at most 3, so their sum has degree at most 6.",
    )


@page.exercise("product")
def product() -> ask.Question:
    return ask.Proof(
        r"Write $\operatorname{pdeg}$ for the pseudodegree. Prove, for all nonzero $A$ and $B$, "
        r"that $\operatorname{pdeg}(AB) \le \operatorname{pdeg} A + \operatorname{pdeg} B$.",
        hint="Use pseudoderivatives rather than digits, and the product rule.",
        solution=r"On the field, $(AB)^{[\ell]}$ equals $\sum_j A_{\langle j \rangle} "
        r"B_{\langle \ell - j \rangle}$, by the product rule. This polynomial has degree at most "
        r"$\operatorname{pdeg} A + \operatorname{pdeg} B$. Its remainder mod $\Lambda$ is "
        r"$(AB)_{\langle \ell \rangle}$, and taking a remainder never raises a degree.",
    )
