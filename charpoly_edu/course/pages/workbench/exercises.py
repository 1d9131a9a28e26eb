"""Exercises that need the workbench, and one proof."""

from random import Random

from charpoly_edu import corrupt, encode, finite_field
from charpoly_edu.course.pages.workbench import page
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex
from charpoly_edu.panels import ask, reasoning, view
from charpoly_edu.reading.files.words import format_word


def _mystery(g: Poly, character: str, errors: int, rng: Random) -> view.Download:
    word = corrupt(
        encode(g, character=character), errors, rng.randrange(2**32), character=character
    )
    text = format_word(word, character=character)
    return view.Download("Download the word", f"mystery-{character}.csv", text)


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        r"You encode $g = 2(X+1)^2(X+3)$ over $\mathbb{F}_{101}$ with the quadratic character, "
        "and add no errors. What does the decoder return?",
        answer="$X + 3$, and a sign",
        wrong={
            "$g$ itself": "Every non-square in place of the 2 gives the very same word.",
            "Both factors, $(X+1)(X+3)$": "A squared factor changes no sign, so it drops out.",
            "Nothing, because $g$ is not monic": "The constant only multiplies the word by a sign.",
        },
        hint=r"$\chi(\beta\gamma) = \chi(\beta)\chi(\gamma)$. What is $\chi$ of a square?",
        solution=r"Away from $\alpha = -1$, the word is $\chi(2)$ times that of $X + 3$, and "
        r"$\chi(2) = -1$ in this field. Type `2(x+1)^2(x+3)` below and see.",
    )


@page.exercise("erasures")
def erasures(rng: Random) -> ask.Question:
    given = rng.sample(range(7), 5)
    rows = [(x, rng.choice([1, -1])) for x in given[:3]] + [(given[3], 0), (given[4], "?")]
    rng.shuffle(rows)
    absent = set(range(7)) - set(given)
    return ask.Set(
        r"This is a whole word file over $\mathbb{F}_7$. Which positions are erasures?",
        figure=view.Table(["x", "value"], rows),
        answer=absent | {given[4]},
        slips=[
            (absent, "A question mark is an erasure too."),
            (absent | set(given[3:]), "A 0 is a value: it claims that $g$ has a root there."),
        ],
        hint="The positions are 0 to 6. For which of them does the file give no value?",
        solution=f"The positions ${latex.integers(sorted(absent))}$ have no row, and the row for "
        f"{given[4]} has no value.",
    )


@page.exercise("canonical")
def canonical_form(rng: Random) -> ask.Question:
    a, b, c = (Poly.from_ints(finite_field(211), [n, 1]) for n in rng.sample(range(1, 10), 3))
    return ask.Polynomial(
        r"Over $\mathbb{F}_{211}$, with the power character of order 3, what is the canonical form "
        f"of ${latex.factored([(a, 4), (b, 3), (c, 2)])}$? You may type a product.",
        answer=a * c**2,
        slips=[
            (b, "That drops squares. This character is blind to cubes."),
            (a * c, "A square is not a cube, so it stays."),
        ],
        hint="Reduce each multiplicity mod 3.",
        solution="Mod 3 the multiplicities 4, 3 and 2 become 1, 0 and 2, which leaves "
        f"${latex.factored([(a, 1), (c, 2)])}$.",
    )


@page.exercise("mystery")
def mystery(rng: Random) -> ask.Question:
    roots = rng.sample(range(257), 3)
    a, b, c = (Poly.from_ints(finite_field(257), [-root % 257, 1]) for root in roots)
    g = a * b * c
    return ask.Polynomial(
        r"This file holds the quadratic character of a monic polynomial over $\mathbb{F}_{257}$, "
        "with 30 errors. Its degree is at most 4. Upload it and find the polynomial.",
        figure=_mystery(g, "quadratic", 30, rng),
        answer=g,
        hint="Choose **a file**, set $q$ to 257, and raise $d$ until something is found.",
        solution=f"It is ${latex.poly(g)}$. With $d = 2$ the decoder finds nothing. With $d = 3$ "
        "it finds this, at distance 30.",
    )


@page.exercise("mystery-trace")
def mystery_trace(rng: Random) -> ask.Question:
    coefficients = [rng.randrange(1, 256) * (degree % 2) for degree in range(6)]
    g = Poly.from_ints(finite_field(256), coefficients)
    return ask.Polynomial(
        r"This file holds the trace of a polynomial of degree 5 over $\mathbb{F}_{256}$, with "
        "15 errors. Leave **Modulus** empty, and find the polynomial's canonical form.",
        figure=_mystery(g, "trace", 15, rng),
        answer=g,
        hint="Choose the character first, since that resets $q$. Then set $d = 5$.",
        solution=f"It is ${latex.poly(g)}$. The stage **Read off** shows the three rounds.",
    )


@page.exercise("half-price-gap")
def half_price_gap() -> ask.Question:
    return reasoning.Gap(
        "A word has $n$ erasures. Each of two codewords contradicts at most $e$ of its values. In "
        "how many positions can the two codewords differ?",
        lines=[
            "Where the word has a value that neither contradicts, the two codewords agree.",
            "At an erasure, nothing is known about either of them.",
            r"So they differ in at most $\boxed{?}$ positions.",
        ],
        answer="2e + n",
        slips=[
            ("2e + 2n", "The erasures are the same positions for both codewords."),
            ("e + n", "The two may contradict the word in different places."),
            ("2e", "They may also differ at the erasures."),
        ],
        hint="Count the positions that the first line does not cover.",
        solution="There are $n$ erasures, and at most $e$ contradictions for each codeword.",
    )


@page.exercise("half-price")
def half_price() -> ask.Question:
    return ask.Proof(
        r"Suppose that any two different codewords differ in more than $2e + n$ positions. A word "
        "has $n$ erasures. Prove that at most one codeword contradicts $e$ or fewer of its values.",
        hint="Take two such codewords. Sort the positions where they differ into three kinds.",
        solution="Where the two differ, the position is erased, or the word contradicts the first, "
        "or it contradicts the second: a received value cannot equal both. That makes at most "
        "$n + e + e$ positions, so the two codewords are the same. For uniqueness an erasure costs "
        "half an error.",
    )
