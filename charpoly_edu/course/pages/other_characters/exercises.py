"""Exercises on m-th powers and on traces in odd characteristic."""

from random import Random

from charpoly_edu import canonical, finite_field
from charpoly_edu.course.pages.other_characters import page
from charpoly_edu.course.pages.other_characters.figures import marks_by_power
from charpoly_edu.decoding.power.parameters import PowerParameters
from charpoly_edu.decoding.trace.parameters import degrees_prime_to
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex
from charpoly_edu.panels import ask, reasoning


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        "The quadratic character cannot see a squared factor. Take instead a character with five "
        "nonzero values, which respects products and is 1 exactly on the nonzero fifth powers. "
        "What can it see of the exponents in $g = (X + 1)^2 (X + 2)$?",
        answer="The exponent of each factor, mod 5.",
        wrong={
            "Only whether each exponent is odd.": "That is what it means to work up to squares.",
            "Each exponent exactly, however large.": (
                "Multiply $g$ by $(X + 1)^5$. Does the word change, away from $-1$?"
            ),
        },
        hint="Which factors can you put into $g$ without changing the word, except at their roots?",
        solution="A fifth power multiplies the word by 1 wherever it is not zero, so exponents are "
        "known mod 5 at best. The decoder below recovers exactly that.",
    )


@page.your_turn("mark")
def mark() -> ask.Question:
    q, m, mu, nu = 31, 5, 3, 2
    exponent = mu * nu * (q - 1) // m
    return ask.Integer(
        r"Take $q = 31$ and $m = 5$, and let $\varphi$ divide $g$ three times. At which hour, from "
        r"0 to 30, is its mark for the word $r^2$?",
        answer=exponent % q,
        modulus=q,
        slips=[(exponent // nu, "That is the mark for $r$. Squaring the word doubles it.")],
        hint="The word $r^2$ comes from $g^{12}$.",
        solution=rf"$\varphi$ divides $g^{{12}}$ exactly {exponent} times, which is {exponent % q} "
        "mod 31.",
    )


@page.exercise("read")
def read(rng: Random) -> ask.Question:
    P, mu = PowerParameters(q=631, m=5, d=3, e=19, M=8, c=2, n=2), rng.randrange(1, 5)
    # An end of each window, so that a neighbouring mark fits as well.
    ends = [P.window(1).high - rng.randrange(20), P.window(2).low + rng.randrange(20)]
    seen = tuple(int(system.mark(mu)) + end for system, end in zip(P.systems, ends, strict=True))
    return ask.Integer(
        r"Here $m = 5$, and these are the bands of one factor $\varphi$ for $\nu = 1$ and "
        r"$\nu = 2$. How many times does $\varphi$ divide $g$, mod 5?",
        figure=marks_by_power(seen, P, 2),
        answer=mu,
        slips=[((mu + 1) % 5, "That mark is nearest in the first row. Is it in the second band?")],
        hint="The nearest mark can be wrong. The right one lies in every band.",
        solution=f"Only the mark of $\\mu = {mu}$ lies in both bands.",
    )


@page.exercise("roots")
def roots(rng: Random) -> ask.Question:
    q, m = rng.choice([(7, 3), (13, 3), (19, 3), (11, 5), (31, 5)])
    values = {pow(beta, (q - 1) // m, q) for beta in range(1, q)}
    return ask.Set(
        f"Which values does $\\chi_{m}$ take on the nonzero elements of ${latex.field(q)}$?",
        answer=values,
        field=finite_field(q),
        slips=[
            (
                {pow(beta, m, q) for beta in range(1, q)},
                f"Those are the elements where $\\chi_{m} = 1$. The question asks for its values.",
            ),
            (values | {0}, "Only 0 has the value 0."),
        ],
        hint=f"They are the solutions of $\\gamma^{m} = 1$. Take the powers of one besides 1.",
        solution=f"$\\chi_{m}(\\beta) = \\beta^{{{(q - 1) // m}}}$ runs through the {m} "
        f"solutions of $\\gamma^{m} = 1$, which are ${latex.integers(values)}$.",
    )


@page.exercise("core")
def core(rng: Random) -> ask.Question:
    GF = finite_field(31)
    a, b, c = (Poly.from_ints(GF, [n, 1]) for n in rng.sample(range(1, 9), 3))
    g = a**4 * b**2 * c**3
    return ask.Polynomial(
        f"Over ${latex.field(31)}$, what does the decoder for $\\chi_3$ aim to return for "
        f"$g = {latex.factored([(a, 4), (b, 2), (c, 3)])}$? You may type a product.",
        answer=canonical(g, character="power", order=3),
        slips=[
            (c, "That removes squares. This character removes cubes."),
            (a * b, r"$\chi_3$ can tell a factor from its square."),
            (a * b**2 * c**3, "An exponent of 3 is 0 mod 3."),
        ],
        hint="Reduce each exponent mod 3.",
        solution=f"The exponents become 1, 2 and 0: ${latex.factored([(a, 1), (b, 2)])}$.",
    )


@page.exercise("separate")
def separate(rng: Random) -> ask.Question:
    m = rng.choice([7, 11, 13])
    delta = rng.choice([n for n in range(1, m) if not m <= 3 * n <= 2 * m])
    good = [nu for nu in range(1, m) if m <= 3 * (nu * delta % m) <= 2 * m]
    return ask.Integer(
        f"Let $m = {m}$. Give a power $\\nu$ from 1 to {m - 1} for which the marks of $\\mu = 0$ "
        f"and $\\mu = {delta}$ are at least a third of the way round from each other. Ignore $M$.",
        answer=good[0],
        accept=lambda nu: nu in good,
        slips=[(1, f"Then they are only ${min(delta, m - delta)}/{m}$ of the way round apart.")],
        hint=f"You need ${delta}\\nu \\bmod {m}$ to lie between ${m}/3$ and ${2 * m}/3$.",
        solution=f"Any of ${latex.integers(good)}$ will do. For instance "
        f"${delta} \\cdot {good[0]} \\equiv {delta * good[0] % m}$ mod {m}.",
    )


@page.exercise("rounds")
def rounds(rng: Random) -> ask.Question:
    p = rng.choice([3, 5, 7])
    d = rng.randint(2 * p, 4 * p)
    return ask.Integer(
        f"How many rounds does the peeling take over ${latex.field(p**6)}$, of characteristic {p}, "
        f"for the degree bound $d = {d}$?",
        answer=len(degrees_prime_to(p, d)),
        slips=[
            (d, f"A term whose degree is a multiple of {p} has the trace of a lower term."),
            ((d + 1) // 2, "That is the count in characteristic 2."),
        ],
        hint=r"$\operatorname{Tr}(\beta^p) = \operatorname{Tr}(\beta)$.",
        solution=f"There is one for each degree from 1 to {d} that is prime to {p}: "
        f"${d} - {d // p} = {d - d // p}$.",
    )


@page.exercise("distance-flaw")
def distance_flaw() -> ask.Question:
    return reasoning.Flaw(
        r"Suppose that the trace is 0 in at most $N < q$ places for every nonzero polynomial of "
        "degree at most $d$ whose terms all have degree prime to $p$. This argument claims that "
        r"*any* two polynomials $f \ne g$ of degree at most $d$ have words far apart. Which line "
        "fails first?",
        lines={
            r"The words agree exactly where $\operatorname{Tr}((f - g)(\alpha)) = 0$.": "The trace "
            "respects sums, so this is sound.",
            "$f - g$ is not zero, and has degree at most $d$.": r"That follows from $f \ne g$.",
            "The trace of $f - g$ is therefore 0 in at most $N$ places.": "The bound needs degrees "
            r"prime to $p$. For $f = X^p$ and $g = X$, the trace of $f - g$ is 0 everywhere.",
            "The words differ in at least $q - N$ places.": "This would follow from the lines "
            "above it.",
        },
        flaw=2,
        hint="Try $f = X^p$ and $g = X$.",
        solution="The third line uses the bound on a polynomial that need not meet its hypothesis. "
        "Indeed $X^p$ and $X$ have the same word.",
    )


@page.exercise("distance")
def distance() -> ask.Question:
    return ask.Proof(
        "Let $f \\ne g$ have degree at most $d$, and only terms of degree prime to $p$. "
        "Suppose that the trace of every nonzero polynomial of this kind is 0 in at most $N$ "
        "places. Prove that "
        r"$\operatorname{Tr} \circ f$ and $\operatorname{Tr} \circ g$ differ in at least $q - N$ "
        "places. For large $q$, what share of errors could the best decoder correct?",
        hint="Where do the two words agree? Use that the trace is additive.",
        solution=r"They agree exactly where $\operatorname{Tr}((f - g)(\alpha)) = 0$, and $f - g$ "
        r"is a nonzero polynomial of the same kind. That is at most $N$ places. With $N$ about "
        "$q/p$, half the distance is a share of $(1 - 1/p)/2$. This grows with $p$, while the "
        "$1/(4p)$ of peeling shrinks.",
    )
