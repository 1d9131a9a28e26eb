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
from charpoly_edu.panels import ask, reasoning


def _over_11(*coefficients: int) -> Poly:
    return Poly.from_ints(finite_field(11), [a % 11 for a in coefficients])


@page.your_turn("unlucky")
def unlucky() -> ask.Question:
    return ask.Set(
        r"Over $\mathbb{F}_7$ the errors are at 1 and 4, and a careless friend multiplies by "
        r"$E = (X - 1)(X - 3)$. At which positions do $E \cdot g$ and $E \cdot r$ still differ?",
        answer={4},
        slips=[
            ({3, 4}, "At 3 both sides are 0. A root at a right value does no harm."),
            ({1, 4}, "What is $E(1)$?"),
        ],
        hint="They differ where the word is wrong and $E$ is not zero.",
        solution="Only at 4. The root at 1 silences that error, and the root at 3 is harmless.",
    )


@page.your_turn("entry")
def entry() -> ask.Question:
    return ask.Element(
        r"Suppose that $r(5)$ had been 2. In the row for $\alpha = 5$, what would stand in the "
        "column of $E_1$?",
        field=finite_field(7),
        answer=-2 * 5 % 7,
        slips=[(-2 % 7, r"That is the entry for $E_0$. The unknown $E_1$ comes with an $\alpha$.")],
        hint=r"The equation is $F_0 + 5F_1 + 25F_2 - 2\,(E_0 + 5E_1) = 0$.",
        solution=r"It is $-r(5) \cdot 5 = -10$, which is 4 mod 7.",
    )


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        "Our word has one wrong value, and we tell the decoder to allow for two. The equations "
        "then have many solutions, not all multiples of one another. The decoder takes whichever "
        "comes first, and divides $F$ by $E$. What happens?",
        answer="Every nonzero solution gives the right polynomial.",
        wrong={
            "Only one special solution gives the right polynomial.": "That would leave us with a "
            "search again. Draw a few solutions in the next figure.",
            "It changes a correct value too, and returns a wrong polynomial.": "A spare root of "
            "$E$ may well sit on a correct value. In the next figure, watch what becomes of it.",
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
        figure=word_grid(r, kind="numbers", alt=f"The values {r.tolist()}."),
        answer=S,
        slips=[([alpha + 1 for alpha in S], "The first position is 0.")],
        hint="From one position to the next, a line rises by the same amount mod 11.",
        solution=f"Most steps rise by {g.lead} mod 11, and the line ${latex.poly(g)}$ fits nine "
        f"values. It misses the word at ${latex.integers(S)}$.",
    )


@page.exercise("locator")
def locator(rng: Random) -> ask.Question:
    a, b = sorted(rng.sample(range(1, 6), 2))
    E = _over_11(-a, 1) * _over_11(-b, 1)
    return ask.Polynomial(
        rf"Over $\mathbb{{F}}_{{11}}$ the error set is $S = \{{{a}, {b}\}}$. Give a locator of "
        "the least possible degree.",
        answer=E,
        up_to_scalar=True,
        slips=[(_over_11(a, 1) * _over_11(b, 1), f"$X + {a}$ vanishes at $-{a}$, not at ${a}$.")],
        hint="It needs a root at each error, and nothing else.",
        solution=rf"$\Pi_S = (X - {a})(X - {b}) = {latex.poly(E)}$, or that times any nonzero "
        "constant.",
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
        bound="≤",
        slips=[
            (e + 1, "Then $d + 2e = q$, and the zeros only equal the degree. They must exceed it."),
            (q - d - 1, "Each error costs twice: it takes away a zero, and adds to the degree."),
        ],
        hint="The proof needs $d + 2e < q$.",
        solution=f"${d} + 2e < {q}$ holds up to $e = {e}$.",
    )


@page.exercise("dimension")
def dimension(rng: Random) -> ask.Question:
    wrong, spare = rng.randint(2, 6), rng.randint(2, 5)
    e = wrong + spare
    return ask.Integer(
        f"Take $q = 31$, $d = 2$ and $e = {e}$. The word has just {wrong} errors. What is the "
        "dimension of the solution space? Work it out, and then check it under Explore.",
        answer=spare + 1,
        slips=[
            (spare, f"A polynomial of degree at most {spare} has {spare + 1} coefficients."),
            (1, r"$\Pi_S$ is not the only locator. Its multiples vanish on $S$ too."),
        ],
        hint="In every solution $F = E \\cdot g$, so $E$ decides everything. Which $E$ can occur?",
        solution=r"With $F = E \cdot g$ the equations say "
        r"$E(\alpha)\,(g(\alpha) - r(\alpha)) = 0$, "
        rf"so $E$ vanishes on $S$. It is $\Pi_S$ times any polynomial of degree at most "
        f"${e} - {wrong} = {spare}$, and those form a space of dimension {spare + 1}.",
    )


@page.exercise("cheap")
def cheap() -> ask.Question:
    return reasoning.Flaw(
        "This argument claims to correct twice as many errors: it assumes only that $d + e < q$ "
        "and that the word has at most $e$ errors. Which is the first wrong line?",
        lines={
            r"The system has a nonzero solution. Let $(F, E)$ be any one.": "Sound: "
            r"$E = \Pi_S$ and $F = \Pi_S \cdot g$ is a solution.",
            r"$F - E \cdot g$ has degree at most $d + e$.": "Sound: both of its terms do.",
            r"$F - E \cdot g$ vanishes outside $S$.": "Sound: there $r$ and $g$ agree.",
            r"$F - E \cdot g$ vanishes on $S$, because $E$ is a locator.": "Nothing so far "
            r"shows that it is one. In the lesson we deduced that from $F = E \cdot g$, which is "
            "the very thing to be proved here.",
            r"With $q$ roots, $F - E \cdot g$ is zero.": "That would follow, if it had $q$ roots.",
        },
        flaw=3,
        hint="Which of these facts come from the equations, and which from what we intended?",
        solution="An arbitrary solution satisfies the equations and nothing more. That $E$ "
        r"vanishes on $S$ is a consequence of $F = E \cdot g$, so it cannot be used to prove it.",
    )


@page.exercise("divisor")
def divisor() -> ask.Question:
    return reasoning.Order(
        "Let $d + e < q$, and let $(F, E)$ be a solution in which $E$ is the zero polynomial. "
        "Show that $F$ is zero too, however many errors there are.",
        lines={
            "right": reasoning.Line(r"$r(\alpha)\,E(\alpha) = 0$ at every position."),
            "roots": reasoning.Line(
                "$F$ has $q$ roots.", after=("right",), why="What do the equations make $F$ equal?"
            ),
            "degree": reasoning.Line("The degree allowed for $F$ is less than $q$."),
            "zero": reasoning.Line(
                "$F$ has too many zeros, so it is the zero polynomial.",
                after=("roots", "degree"),
                why="That takes both a count of roots and a bound on the degree.",
            ),
        },
        false_friends={
            r"$F = E \cdot g$, by the Berlekamp–Welch theorem.": "The theorem needs few errors "
            "and $d + 2e < q$. We have neither.",
            "Only the zero polynomial vanishes on the whole field.": "$X^q - X$ does too.",
        },
        hint="Count the roots of $F$, and compare them with its degree.",
        solution="The equations give $F$ a root at each of the $q$ positions, and its degree is "
        "at most $d + e < q$.",
    )


@page.exercise("nonzero")
def nonzero() -> ask.Question:
    return ask.Proof(
        "The decoder never divides by zero, however many errors there are. Prove it: if "
        "$d + e < q$ and $(F, E)$ is a solution other than $(0, 0)$, then $E \\ne 0$. Then show "
        "that this can fail if $d + e = q$.",
        hint="If $E = 0$, how many roots does $F$ have?",
        solution=r"If $E = 0$, the equations say $F(\alpha) = 0$ at all $q$ positions. But "
        r"$\deg F \le d + e < q$, and a nonzero polynomial has no more roots than its degree. "
        "So $F = 0$ as well. If $d + e = q$, then $F = X^q - X$ and $E = 0$ is a solution.",
    )


@page.exercise("between")
def between() -> ask.Question:
    return reasoning.Gap(
        "How far apart are two lists of values? Fill the gap, using $q$ and $d$.",
        lines=[
            "Let $f$ and $g$ be different polynomials of degree at most $d < q$.",
            "They agree exactly at the roots of $f - g$, which is not the zero polynomial.",
            r"So their values differ in at least $\boxed{?}$ positions, and this can be exact.",
        ],
        answer="q - d",
        slips=[
            ("d", "That is the most positions at which they can agree."),
            ("q - d - 1", "A nonzero polynomial of degree $d$ has at most $d$ roots, not $d + 1$."),
        ],
        hint="How many roots can $f - g$ have?",
        solution="At most $d$ of the $q$ positions are roots, which leaves $q - d$. That is exact "
        "when $f - g$ is a product of $d$ different linear factors.",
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
