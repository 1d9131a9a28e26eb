"""Exercises on signs as powers, on square factors and on interpolation."""

from random import Random

from charpoly_edu import finite_field
from charpoly_edu.algebra.sums import signs
from charpoly_edu.course.pages.characters import page
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex
from charpoly_edu.figures.labelled_rows import LabelledRow, labelled_rows
from charpoly_edu.figures.signs import sign_row
from charpoly_edu.panels import ask, reasoning


@page.your_turn("exponent")
def exponent() -> ask.Question:
    return ask.Expression(
        "Find the exponent for $q = 11$ and for $q = 13$ in the figure. What do you expect it to "
        "be for any odd $q$? Give a formula in $q$.",
        answer="(q-1)/2",
        slips=[
            ("q-1", "That power is 1 at every nonzero element, square or not."),
            ("(q+1)/2", "For $q = 7$ that gives 4, and the exponent was 3."),
            ("q/2", "$q$ is odd, and the exponent must be a whole number."),
        ],
        hint="Compare each exponent with the number of nonzero elements.",
        solution="The exponents are 3, 5 and 6 for $q = 7$, $11$ and $13$. Each is $(q-1)/2$.",
    )


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        r"Over $\mathbb{F}_{101}$, we multiply $g = X^2 + 3X + 7$ by $(X + 1)^2$, which doubles "
        "its degree. How many of its 101 signs change?",
        answer="Exactly one",
        wrong={
            "None": r"Nearly. Look at $\alpha = -1$.",
            "About half": r"That is what $X + 1$ would do. What is the sign of $(\alpha + 1)^2$?",
            "Nearly all": "Nearly all the values change, but a new value may have the old sign.",
        },
        hint="The sign of a product is the product of the signs.",
        solution=r"$(\alpha + 1)^2$ has the sign $+1$, and so changes nothing, except at "
        r"$\alpha = -1$. There it is 0, while $g(-1) = 5$ is not.",
    )


@page.your_turn("too-few")
def too_few() -> ask.Question:
    return ask.Integer(
        "A larger field gives more values. Does that help? Take $q = 101$ and $d = 3$. How many "
        "coefficients has $g^{(q-1)/2}$, counting the leading one and any that are zero?",
        answer=151,
        slips=[
            (150, "That is its degree. The constant term is a coefficient too."),
            (54, "Raising to a power multiplies the degree."),
        ],
        hint="The exponent is 50. Find the degree first.",
        solution=r"The degree is $3 \cdot 50 = 150$, so there are 151 coefficients, against 101 "
        "values. The exponent has grown as fast as the field.",
    )


@page.your_turn("not-a-field")
def not_a_field() -> ask.Question:
    return ask.Set(
        "List all the numbers from 0 to 14 whose square is 1 mod 15.",
        answer={x for x in range(15) if x * x % 15 == 1},
        slips=[({1, 14}, "In a field those would be all. Keep squaring.")],
        hint="Square 1 to 7. The others are their negatives.",
        solution="They are 1, 4, 11 and 14. So $X^2 - 1$ has four roots, and line 2 of the proof "
        "fails. So does line 1: $2^{14}$ is 4 mod 15.",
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
    q = rng.choice([11, 13])
    GF, a = finite_field(q), rng.randint(2, q - 2)
    return ask.Polynomial(
        rf"This is the word of a monic $g$ of degree 1 over ${latex.field(q)}$. Find $g$.",
        figure=labelled_rows(
            [
                LabelledRow("α", range(q), heading=True),
                sign_row("the signs of g", signs(Poly.from_ints(GF, [q - a, 1]))),
            ],
            alt=f"A word of {q} signs, with 0 at {a}.",
            labels_above=True,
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
        solution=rf"$\lambda = {scale}$ and $s = {latex.factored([(a, odd // 2), (b, even // 2)])}$"
        rf" leave $\bar g = {latex.factored([(a, 1), (c, 1)])}$.",
    )


@page.exercise("factor-it")
def factor_it(rng: Random) -> ask.Question:
    q = rng.choice([101, 149, 173, 197])  # Neither 2 nor 3 is a square mod any of these.
    i, j = rng.randint(3, 9), rng.randint(2, 5)
    return ask.Integer(
        rf"Mod {q}, neither 2 nor 3 is a square. Without a calculator, what is "
        rf"$\chi({2**i * 3**j})$?",
        answer=(-1) ** (i + j),
        hint="Do not reduce the number. Factor it.",
        solution=rf"It is $2^{i} \cdot 3^{j}$. Signs multiply, so its sign is "
        f"$(-1)^{i} (-1)^{j} = {(-1) ** (i + j):+}$.",
    )


@page.exercise("same-values")
def same_values() -> ask.Question:
    return reasoning.Flaw(
        r"This argument claims that interpolation recovers $g^{5}$ for a cubic $g$ over "
        r"$\mathbb{F}_{11}$, if there are no errors. Which is the first wrong line?",
        lines={
            r"The sign at each $\alpha$ is $g(\alpha)^5$.": "That is Euler's criterion.",
            "Some $R$ of degree at most 10 takes these 11 values.": "That is interpolation.",
            "$g^5 - R$ has 11 roots.": "True: the two agree at every element.",
            "$g^5 - R$ is the zero polynomial.": (
                "Eleven roots force that only up to degree 10, and $g^5 - R$ has degree 15."
            ),
            "$R = g^5$.": "This is false, but it would follow from the line above.",
        },
        flaw=3,
        hint="How many roots can a nonzero polynomial have? Work out the degree.",
        solution="$g^5 - R$ has degree 15, so it has room for 11 roots. It is a nonzero multiple "
        "of $X^{11} - X$.",
    )


@page.exercise("minus-one-order")
def minus_one_order() -> ask.Question:
    return reasoning.Order(
        r"Let $q = 4n + 3$. Build a proof that $X^2 + 1$ has no root in $\mathbb{F}_q$.",
        lines={
            "euler": reasoning.Line(r"By Euler's criterion, $\chi(-1) = (-1)^{(q-1)/2}$."),
            "odd": reasoning.Line("$(q-1)/2 = 2n + 1$ is odd."),
            "sign": reasoning.Line(
                r"$\chi(-1) = -1$.",
                after=("euler", "odd"),
                why="You need a formula for the sign, and to know whether its exponent is odd.",
            ),
            "end": reasoning.Line(
                r"No $\gamma$ has $\gamma^2 = -1$, so $X^2 + 1$ has no root.",
                after=("sign",),
                why="First find the sign of $-1$.",
            ),
        },
        false_friends={
            "$-1$ is negative, and squares are never negative.": (
                "A finite field has no negative numbers: mod 5, $-1 = 2^2$."
            ),
            r"$\chi(-\beta) = -\chi(\beta)$ in every field.": "Mod 5, both 1 and $-1$ are squares.",
        },
        hint="A root would be a square root of $-1$. Find the sign of $-1$.",
        solution=r"Euler's criterion gives $\chi(-1) = (-1)^{2n+1} = -1$, so $-1$ is not a square.",
    )


@page.exercise("minus-one")
def minus_one() -> ask.Question:
    return ask.Proof(
        r"Prove that $-1$ is a square in $\mathbb{F}_q$ exactly when $q \equiv 1 \pmod 4$. For the "
        "other odd $q$, how does the codeword of $-g$ compare with that of $g$?",
        hint="When is $(q-1)/2$ even?",
        solution=r"By Euler's criterion $\chi(-1) = (-1)^{(q-1)/2}$. Since $q$ is odd, "
        r"$1 \ne -1$, so this is $+1$ exactly when $(q-1)/2$ is even, that is, when 4 divides "
        r"$q - 1$. Otherwise $\chi(-g(\alpha)) = \chi(-1)\,\chi(g(\alpha)) = -\chi(g(\alpha))$: "
        "every nonzero sign flips.",
    )
