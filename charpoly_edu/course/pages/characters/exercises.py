"""Exercises on the quadratic character and on distances."""

from random import Random

from charpoly_edu import finite_field
from charpoly_edu.algebra.sums import least_distance, signs, weil_bound
from charpoly_edu.course.pages.characters import page
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex
from charpoly_edu.figures.words import word_grid
from charpoly_edu.panels import ask


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        r"Over $\mathbb{F}_{101}$, the messages $X^2 + 3X + 7$ and $X^2 + 3X + 8$ differ by 1 in a "
        "single coefficient. In how many of the 101 positions do their words differ?",
        answer="In about half of them",
        wrong={
            "In one or two": "The change moves every value of the polynomial, not just one.",
            "In all of them": "Every value changes, but a new value often has the old sign.",
        },
        hint=r"Does knowing that $\beta$ is a square tell you anything about $\beta + 1$?",
        solution="About half, as if the two words had been made by tossing coins. The panel "
        "opens on this pair.",
    )


@page.exercise("squares")
def squares(rng: Random) -> ask.Question:
    q = rng.choice([7, 11, 13, 17, 19])
    found = [x * x % q for x in range(1, (q + 1) // 2)]
    return ask.Set(
        rf"List the $\beta \in {latex.field(q)}$ with $\chi(\beta) = +1$.",
        answer=set(found),
        field=finite_field(q),
        slips=[
            ({0, *found}, r"Zero is a square, but $\chi(0) = 0$."),
            (set(range(1, q)) - set(found), r"Those are the elements with $\chi = -1$."),
        ],
        hint=rf"$\gamma$ and $-\gamma$ have the same square, so square 1 to {(q - 1) // 2} only.",
        solution=f"The squares of 1 to {(q - 1) // 2}, mod {q}, are {', '.join(map(str, found))}.",
    )


@page.exercise("shift")
def shift(rng: Random) -> ask.Question:
    q = rng.choice([19, 23, 29])
    GF, a = finite_field(q), rng.randint(2, q - 2)
    return ask.Polynomial(
        rf"This is the word of a monic $g$ of degree 1 over ${latex.field(q)}$. Find $g$.",
        figure=word_grid(
            signs(Poly.from_ints(GF, [q - a, 1])), alt=f"A word of {q} signs, with 0 at {a}."
        ),
        answer=Poly.from_ints(GF, [q - a, 1]),
        hint="One cell is neither $+1$ nor $-1$. Positions are counted from 0.",
        solution=rf"The 0 at position {a} is the root of $g$, so $g = X - {a}$. A decoder cannot "
        "rely on this trick: one error can hide the zero, and an irreducible $g$ of higher degree "
        "has none.",
    )


@page.exercise("core")
def core(rng: Random) -> ask.Question:
    GF, scale = finite_field(101), rng.randint(2, 9)
    a, b, c = (Poly.from_ints(GF, [n, 1]) for n in rng.sample(range(1, 10), 3))
    odd, even = rng.choice([3, 5]), rng.choice([2, 4])
    written = latex.factored([(a, odd), (b, even), (c, 1)])
    return ask.Polynomial(
        rf"Over $\mathbb{{F}}_{{101}}$, what is the squarefree core of ${scale}\,{written}$?",
        answer=a * c,
        slips=[
            (a * b * c, "A factor of even multiplicity is a square, and goes completely."),
            (c, "An odd power is a square times one more copy, and that copy stays."),
            ((a * c).scaled(scale), r"The core is monic. The constant goes into $\lambda$."),
        ],
        hint="Reduce each multiplicity mod 2.",
        solution=rf"$\lambda = {scale}$ and $h = {latex.factored([(a, odd // 2), (b, even // 2)])}$"
        rf" leave $\bar g = {latex.factored([(a, 1), (c, 1)])}$.",
    )


@page.exercise("distance")
def distance(rng: Random) -> ask.Question:
    q, total = rng.choice([101, 257, 503]), rng.choice([-1, 1]) * rng.randrange(3, 20, 2)
    return ask.Integer(
        rf"Neither $f$ nor $g$ has a root in ${latex.field(q)}$, and "
        rf"$\sum_\alpha \chi(f(\alpha) g(\alpha)) = {total}$. "
        r"What is $\Delta(\chi \circ f, \chi \circ g)$?",
        answer=(q - total) // 2,
        slips={
            (q + total) // 2: "That is the number of positions where the words agree.",
            q - total: "Each disagreement lowers the sum by 2, since $+1$ becomes $-1$.",
        },
        hint=r"$q - \Delta$ terms are $+1$, and $\Delta$ terms are $-1$.",
        solution=rf"The sum is $q - 2\Delta$, so $\Delta = ({q} - ({total}))/2 = "
        f"{(q - total) // 2}$.",
    )


@page.exercise("radius")
def radius(rng: Random) -> ask.Question:
    q, d = rng.choice([31, 37, 41, 43, 47]) ** 2, rng.randint(2, 4)
    apart, weil = least_distance(q, 2 * d), weil_bound(q, 2 * d)
    e = (apart - 1) // 2
    return ask.Integer(
        rf"Let $q = {q} = {round(q**0.5)}^2$ and $d = {d}$. For which largest $e$ does the bound "
        r"on $\Delta$ above show that at most one codeword lies within $e$ of any word?",
        answer=e,
        slips={
            apart: "That is the distance between codewords. Errors may cover less than half of it.",
            (q - 1) // 4: "A quarter of $q$ is the limit for huge fields. Subtract Weil's term.",
        },
        hint=r"Two codewords within $e$ of one word are within $2e$ of each other.",
        solution=rf"$\Delta \ge ({q} - {2 * d} - {weil})/2$, so the whole number $\Delta$ is at "
        f"least {apart}. We need $2e < {apart}$, which gives $e = {e}$.",
    )


@page.exercise("quadratic")
def quadratic() -> ask.Question:
    return ask.Proof(
        r"Prove the first real case of the Weil bound: if $a \ne b$, then "
        r"$\sum_\alpha \chi((\alpha - a)(\alpha - b)) = -1$.",
        hint=r"Dividing by the square $(\alpha - b)^2$ changes no sign. Which values does "
        r"$(\alpha - a)/(\alpha - b)$ take?",
        solution=r"The term $\alpha = b$ is 0. For any other $\alpha$, divide by $(\alpha - b)^2$: "
        r"the term is $\chi(\beta)$ with $\beta = (\alpha - a)/(\alpha - b)$. Solving gives "
        r"$\alpha\,(\beta - 1) = \beta b - a$, so each $\beta \ne 1$ comes from exactly one "
        r"$\alpha$, and $\beta = 1$ from none. Over the whole field $\chi$ sums to 0, as squares "
        r"and non-squares are equally many. So our sum is $0 - \chi(1) = -1$.",
    )
