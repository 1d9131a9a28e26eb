"""From reading off the errors to proving that any solution will do."""

from random import Random

import numpy as np

from charpoly_edu import finite_field
from charpoly_edu.course.pages.berlekamp_welch import page
from charpoly_edu.decoding.baselines.berlekamp_welch import damaged_values, unique_radius
from charpoly_edu.engine.arithmetic import ints
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex
from charpoly_edu.figures.words import word_grid
from charpoly_edu.panels import ask


def _over_11(*coefficients: int) -> Poly:
    return Poly.from_ints(finite_field(11), [a % 11 for a in coefficients])


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        "The decoder on this page solves linear equations. A word has 3 wrong values, and we "
        "tell it to allow for 4. The equations then have many solutions, and it takes whichever "
        "comes first. What happens?",
        answer="Every nonzero solution gives the right polynomial.",
        wrong={
            "Only one special solution gives the right polynomial.": "That would leave us with a "
            "search again. Go to the last step of the panel and draw a few solutions.",
            "It changes a correct value too, and returns a wrong polynomial.": "The spare "
            "allowance is harmless. In the last step of the panel, watch it cancel.",
        },
        hint="The answer will be a quotient of two polynomials. What does a common factor do?",
        solution="The solutions differ by a factor that occurs in both numerator and denominator, "
        "so they all have the same quotient.",
    )


@page.exercise("read")
def read(rng: Random) -> ask.Question:
    g = _over_11(rng.randrange(11), rng.randint(2, 4))
    r = ints(damaged_values(g, 2, rng.randrange(1000)))
    S = np.flatnonzero(r != g.values()).tolist()
    return ask.Set(
        r"These are the values of a polynomial of degree 1 over $\mathbb{F}_{11}$, with two "
        "errors. At which positions are the errors?",
        figure=word_grid(r, kind="numbers", width=480, alt=f"The values {r.tolist()}."),
        answer=S,
        slips=[([alpha + 1 for alpha in S], "The first position is 0.")],
        hint="From one position to the next, a line rises by the same amount mod 11.",
        solution=f"Most steps rise by {g.lead} mod 11, and the line ${latex.poly(g)}$ fits nine "
        f"values. It misses the word at ${latex.integers(S)}$.",
    )


@page.exercise("locator")
def locator(rng: Random) -> ask.Question:
    a, b = sorted(rng.sample(range(1, 6), 2))
    Z = _over_11(-a, 1) * _over_11(-b, 1)
    return ask.Polynomial(
        rf"Over $\mathbb{{F}}_{{11}}$ the error set is $S = \{{{a}, {b}\}}$. Give a locator of "
        "the least possible degree.",
        answer=Z,
        up_to_scalar=True,
        slips=[(_over_11(a, 1) * _over_11(b, 1), f"$X + {a}$ vanishes at $-{a}$, not at ${a}$.")],
        hint="It needs a root at each error, and nothing else.",
        solution=f"$Z_S = (X - {a})(X - {b}) = {latex.poly(Z)}$, or any nonzero multiple of it "
        "by a constant.",
    )


@page.exercise("divide")
def divide(rng: Random) -> ask.Question:
    g, root = _over_11(rng.randint(1, 10), rng.randint(2, 10)), rng.randint(1, 10)
    E = _over_11(-root, 1)
    return ask.Polynomial(
        rf"Over $\mathbb{{F}}_{{11}}$ the decoder finds $F = {latex.poly(E * g)}$ and "
        f"$E = {latex.poly(E)}$. What was the message?",
        answer=g,
        slips=[(E * g, "That is $F$, which stands for $E \\cdot g$.")],
        hint="Divide. The leading terms give one coefficient, and the constant terms the other.",
        solution=f"$F = ({latex.poly(E)})({latex.poly(g)})$ mod 11, so $g = {latex.poly(g)}$. "
        f"The only value that can be wrong is at the root of $E$, which is {root}.",
    )


@page.exercise("radius")
def radius(rng: Random) -> ask.Question:
    q, d = rng.choice([17, 19, 23, 31, 101]), rng.choice([3, 5, 7])
    e = unique_radius(q, d)
    return ask.Integer(
        f"With $q = {q}$ and $d = {d}$, what is the largest $e$ for which the decoder is sure to "
        "succeed?",
        answer=e,
        slips={
            e + 1: f"Then $d + 2e = q$. A nonzero polynomial of degree {q} can have {q} roots.",
            q - d - 1: "Each error costs twice: once in $F$ and once in $E$.",
        },
        hint="The proof needs $d + 2e < q$.",
        solution=f"${d} + 2e < {q}$ holds up to $e = {e}$.",
    )


@page.exercise("dimension")
def dimension(rng: Random) -> ask.Question:
    wrong, spare = rng.randint(2, 6), rng.randint(2, 5)
    e = wrong + spare
    return ask.Integer(
        f"Take $q = 31$, $d = 2$ and $e = {e}$. The word has just {wrong} errors. What is the "
        "dimension of the solution space? Work it out, and then check it in the panel.",
        answer=spare + 1,
        slips={
            spare: f"A polynomial of degree at most {spare} has {spare + 1} coefficients.",
            1: "$Z_S$ is not the only locator. Its multiples vanish on $S$ too.",
        },
        hint="In every solution $F = E \\cdot g$, so $E$ decides everything. Which $E$ can occur?",
        solution=r"With $F = E \cdot g$ the equations say "
        r"$E(\alpha)\,(g(\alpha) - r(\alpha)) = 0$, "
        f"so $E$ vanishes on $S$. It is $Z_S$ times any polynomial of degree at most "
        f"${e} - {wrong} = {spare}$, and those form a space of dimension {spare + 1}.",
    )


@page.exercise("nonzero")
def nonzero() -> ask.Question:
    return ask.Proof(
        "The decoder never divides by zero, however many errors there are. Prove it: if "
        "$d + e < q$ and $(F, E)$ is a solution other than $(0, 0)$, then $E \\ne 0$.",
        hint="If $E = 0$, how many roots does $F$ have?",
        solution=r"If $E = 0$, the equations say $F(\alpha) = 0$ at all $q$ positions. But "
        r"$\deg F \le d + e < q$, and a nonzero polynomial has no more roots than its degree. "
        "So $F = 0$ as well.",
    )


@page.exercise("sharp")
def sharp() -> ask.Question:
    return ask.Proof(
        r"Let $d < q \le d + 2e$. Build a word that is within $e$ errors of two different "
        "polynomials of degree at most $d$. So no decoder can do better than this one.",
        hint="Take $g = 0$, and a polynomial $f$ with $d$ roots.",
        solution="Let $f$ be the product of $d$ different factors $X - a$, and $g = 0$. They agree "
        r"at the $d$ roots and differ at the other $q - d \le 2e$ positions. Split those into two "
        "groups of at most $e$. Let $r$ follow $f$ on the first group, and be 0 everywhere else. "
        "It differs from $g$ only on the first group, and from $f$ only on the second.",
    )
