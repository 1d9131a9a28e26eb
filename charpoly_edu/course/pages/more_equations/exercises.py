"""Exercises on the derivatives of a power, and on the equations that they give."""

from random import Random

from charpoly_edu import finite_field, hasse_derivative
from charpoly_edu.algebra.powers import power_derivative
from charpoly_edu.course.pages.more_equations import page
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.sign_equations import SignEquations
from charpoly_edu.figures import latex
from charpoly_edu.panels import ask, reasoning


@page.your_turn("next")
def next_row() -> ask.Question:
    return ask.Element(
        r"At $\alpha = 4$ the sign is $-1$. Without working out $g(4)$, find the entry in the "
        "last column.",
        field=finite_field(7),
        answer=4,
        slips=[(3, r"That is $-\alpha$. Now multiply by the sign.")],
        hint=r"The last column is $-\alpha$ times the sign.",
        solution=r"It is $-4 \cdot (-1) = 4$. The sign was all that you needed.",
    )


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        r"Back in $\mathbb{F}_{101}$ with $g = X^2 + 3X + 7$, the third Hasse derivative of "
        "$g^{50}$ has degree 97. Divide it by $g$ as often as it will go. What degree is left?",
        answer="3",
        wrong={
            "97: it does not go even once": "The first derivative is $50\\,g'\\,g^{49}$. Could two "
            "more derivatives destroy 49 factors?",
            "49: about half of the factors survive": "The first derivative used up only one.",
            "1, as for the first derivative": "Each further derivative uses up one more factor.",
        },
        hint="How many factors $g$ does one derivative use up?",
        solution="Three derivatives use up three of the 50 factors. The other 47 account for "
        "degree 94, which leaves 3.",
    )


@page.your_turn("cofactor")
def cofactor() -> ask.Question:
    g = Poly.from_ints(finite_field(7), [3, 0, 1])
    derivative = hasse_derivative(g**6, 1)
    return ask.Polynomial(
        r"Take $g = X^2 + 3$ over $\mathbb{F}_7$ and $M = 3$, so that $G = g^6$. Find the $W_1$ "
        r"with $G^{[1]} = W_1 \cdot g^3$. You may use $g$ in your answer.",
        answer=derivative // g**3,
        names={"g": g},
        slips=[(derivative // g**5, "That is $H_1$. There are spare factors $g$ as well.")],
        hint=r"By the chain rule, $G^{[1]} = 6\,g'\,g^5$.",
        solution=r"Three of the five factors make the sign, so $W_1 = 6\,g'\,g^2$. Mod 7 that is "
        r"$5X\,(X^2 + 3)^2$.",
    )


@page.exercise("line")
def line(rng: Random) -> ask.Question:
    q, b, c = rng.choice([11, 13, 17, 19]), rng.choice([2, 4, 6, 8]), rng.randint(1, 9)
    g, n = Poly.from_ints(finite_field(q), [c, b, 1]), (q - 1) // 2
    return ask.Polynomial(
        rf"Over ${latex.field(q)}$, let $g = {latex.poly(g)}$. Find the $H_1$ with "
        rf"$(g^{{{n}}})^{{[1]}} = H_1 \cdot g^{{{n - 1}}}$.",
        answer=power_derivative(g, n, 1).H,
        names={"g": g},
        slips=[(hasse_derivative(g, 1), "That is $g'$. The chain rule also brings down $n$.")],
        hint=rf"In ${latex.field(q)}$, ${n}$ is $-1/2$.",
        solution=rf"$H_1 = {n}\,g' = -\tfrac12 (2X + {b}) = -X - {b // 2}$.",
    )


@page.exercise("leftover")
def leftover(rng: Random) -> ask.Question:
    d, n, l = rng.randint(3, 6), rng.choice([50, 128, 251]), rng.randint(3, 7)
    return ask.Integer(
        f"Let $g$ have degree {d}. Divide $(g^{{{n}}})^{{[{l}]}}$ by $g^{{{n - l}}}$. What bound "
        "does the power rule give for the degree of the quotient?",
        answer=(d - 1) * l,
        bound="≤",
        slips=[
            (d * l, f"Differentiating also lowers the degree, by {l}."),
            (d * n - l, "That is the degree before dividing."),
        ],
        hint="Subtract the degree of the divisor from that of the derivative.",
        solution=f"$({d * n} - {l}) - {d * (n - l)} = {(d - 1) * l}$. The exponent {n} cancels.",
    )


@page.exercise("enough")
def enough(rng: Random) -> ask.Question:
    q, d = rng.choice([257, 503, 1009]), rng.randint(4, 8)

    def spare(M: int) -> int:
        return SignEquations(q, d, M).spare

    M = next(M for M in range(1, q) if spare(M) >= 0)
    return ask.Integer(
        rf"Let $q = {q}$ and $d = {d}$. Allow degree $dw$ for $G$ and $dM$ for each $W_\ell$. "
        "What is the least $M$ that gives at least as many equations as unknown coefficients?",
        answer=M,
        bound="≥",
        slips=[(d // 2, r"That leaves no room for the coefficients of the $W_\ell$.")],
        hint="There are $Mq$ equations and $(dw + 1) + M(dM + 1)$ unknowns, with "
        "$w = (q-1)/2 + M$. Start near $M = d/2$.",
        solution=f"At $M = {M - 1}$ the equations fall short by {-spare(M - 1)}. At $M = {M}$ "
        f"there are {spare(M)} to spare.",
    )


@page.exercise("cancel")
def cancel() -> ask.Question:
    return reasoning.Flaw(
        "This argument claims that the exponent $n = (q-1)/2$ needs no repair, because the "
        "denominators can be cleared. Which is the first wrong line?",
        lines={
            r"$(g^n)^{[1]} = H_1\, g^{n-1}$.": "Sound: this is the power rule.",
            r"So $g(\alpha)\,(g^n)^{[1]}(\alpha) = \chi(g(\alpha))\,H_1(\alpha)$ everywhere.": (
                "Sound: multiply by $g$, and use Euler's criterion. It even holds at the roots."
            ),
            "Given the signs, that is linear in the coefficients of $g$, $g^n$ and $H_1$.": (
                "The left side multiplies unknown coefficients of $g$ by unknown ones of $g^n$."
            ),
            "So Gaussian elimination solves these equations.": "It would, if they were linear.",
        },
        flaw=2,
        hint="Which of the polynomials does the decoder know?",
        solution="The equation is true, but it is not linear, since the decoder does not know $g$. "
        "Naming the product makes it linear, but brings in a whole new long polynomial of "
        "unknowns.",
    )


@page.exercise("induction")
def induction() -> ask.Question:
    return reasoning.Gap(
        r"Here is the heart of another proof of the power rule. Fill the gap, using $n$, $\ell$ "
        "and $j$.",
        lines=[
            r"Suppose that $g^{n-i}$ divides $(g^n)^{[i]}$ for each $i \le n$. Let $\ell \le n$.",
            r"By the product rule, $(g \cdot g^n)^{[\ell]}$ is the sum of the terms "
            r"$g^{[j]}\,(g^n)^{[\ell - j]}$.",
            r"In term $j$, the supposition shows that the second factor is divisible by $g$ to "
            r"the power $\boxed{?}$.",
        ],
        answer="n - ell + j",
        slips=[
            ("n - ell - j", r"Mind the brackets: it is $n - (\ell - j)$."),
            ("n - ell", r"That factor is differentiated only $\ell - j$ times."),
        ],
        hint=r"Put $i = \ell - j$.",
        solution=r"It is $n - \ell + j$, which is at least $n + 1 - \ell$ once $j \ge 1$.",
    )


@page.exercise("roots")
def roots() -> ask.Question:
    return ask.Proof(
        r"Finish that induction: prove that $g^{n-\ell}$ divides $(g^n)^{[\ell]}$ whenever "
        r"$\ell \le n$. Then show that no higher power of $g$ divides it, if $g$ has a root "
        r"$\alpha$ of multiplicity 1 and $\binom{n}{\ell}$ is not zero in the field.",
        hint=r"The term with $j = 0$ needs its first factor. For the second part, write "
        r"$g = (X - \alpha)\,A$ and use the product rule.",
        solution=r"The case $n = 0$ is trivial, and so is $\ell = n + 1$ in the step. For "
        r"$\ell \le n$, each term with $j \ge 1$ is divisible by $g^{n + 1 - \ell}$. So is the "
        r"term with $j = 0$, because its first factor is $g$ itself. Next, "
        r"$g^n = (X - \alpha)^n A^n$ with $A(\alpha) \ne 0$. In the product rule, the term that "
        r"leaves $A^n$ alone is $\binom{n}{\ell} (X - \alpha)^{n - \ell} A^n$, and all the others "
        r"are divisible by $(X - \alpha)^{n - \ell + 1}$. So the multiplicity at $\alpha$ is "
        r"exactly $n - \ell$, and $g^{n - \ell + 1}$ cannot divide.",
    )
