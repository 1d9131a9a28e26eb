"""The exercises of page 7."""

from math import comb, perm
from random import Random

from charpoly_edu import Parameters, finite_field
from charpoly_edu.course.pages.interpolation_system import page, views
from charpoly_edu.course.pages.interpolation_system.figures import written_matrix
from charpoly_edu.experiments.running_example import counted_errors
from charpoly_edu.figures import latex
from charpoly_edu.panels import ask, reasoning


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        "The small matrix makes 14 equations in 12 unknowns, and every right side is 0. Which "
        "solutions do you expect?",
        answer="The intended one, and some that are not a constant times it.",
        wrong={
            "Only zero, since the equations outnumber the unknowns.": (
                "That is what random equations would give. But these come from a codeword, so "
                "the intended solution satisfies all 14."
            ),
            "The intended one and its constant multiples, and no others.": (
                "That would be convenient. But other powers of $g$ have short cofactors too, and "
                "the degree bounds leave room for one of them."
            ),
        },
        hint="Is $g^5$ the only power of $g$ that is the sign times something short?",
        solution="Only 10 of the equations are independent, so the solutions form a space of "
        "dimension 2. It holds $g^4$ as well as $g^5$.",
    )


@page.your_turn("other-band")
def other_band() -> ask.Question:
    return ask.Element(
        r"Suppose that $F$ had one more term, $a_6 X^6$. What would stand in its column, in the "
        r"band $\ell = 1$ and the row of $\alpha = 2$?",
        field=finite_field(7),
        answer=3,
        slips=[
            (1, "That is $2^6$. Differentiate $X^6$ first."),
            (4, "The factor 6 is missing."),
            (6, "The derivative lowers the exponent to 5."),
        ],
        hint="Differentiate $X^6$, put $X = 2$, and reduce mod 7.",
        solution=r"The derivative of $X^6$ is $6X^5$, and $6 \cdot 32 \equiv 6 \cdot 4 \equiv 3$.",
    )


@page.your_turn("columns")
def columns() -> ask.Question:
    return ask.Integer(
        "Work down the table again, with room for $e = 5$ errors. How many unknowns are there?",
        answer=90,
        slips=[
            (86, "Count the constant terms too."),
            (68, "There are three cofactors, not one."),
            (94, "Round $h$ down, to 7."),
        ],
        hint="Find $h$ first. Then $D = 18 + 31 + h$ and $u = h + 3$.",
        solution=r"$h = 7$, so $D = 56$ and $u = 10$. That makes $57 + 3 \cdot 11 = 90$, still "
        "just below the 93 equations.",
    )


@page.exercise("read")
def read(rng: Random) -> ask.Question:
    run = views.clean_word(views.SMALLEST, rng.choice([0, 2, 3, 4, 5, 6]))
    q = run.parameters.q
    plus, minus = ([a for a in range(q) if int(run.r[a]) == value] for value in (1, q - 1))
    return ask.Set(
        f"This is the matrix of another word over ${latex.field(q)}$. At which positions "
        r"is $r(\alpha) = +1$?",
        figure=written_matrix(run.r, run.parameters),
        answer=plus,
        field=type(run.r),
        slips=[(minus, r"The entry is $-r(\alpha)$, since $U_\ell$ has moved to the left side.")],
        hint=r"The first column of the $U_0$ block holds $-r(\alpha)\, \alpha^0$.",
        solution=r"In the first column of $U_0$, the entry $-1$ means $r(\alpha) = +1$. It stands "
        f"at ${latex.integers(plus)}$.",
    )


@page.exercise("entry")
def entry(rng: Random) -> ask.Question:
    q, l, alpha = rng.choice([11, 13, 31]), 2, rng.randint(2, 4)
    i = rng.randint(4, 6)
    value = comb(i, l) * alpha ** (i - l)
    return ask.Element(
        rf"Over ${latex.field(q)}$, what stands in the row of $\ell = {l}$ and $\alpha = {alpha}$, "
        f"in the column of $a_{i}$, the coefficient of $X^{i}$ in $F$?",
        field=finite_field(q),
        answer=value % q,
        slips=[
            (perm(i, l) * alpha ** (i - l) % q, "That is the ordinary derivative, not Hasse's."),
            (comb(i, l) * alpha**i % q, r"Each derivative lowers the power of $\alpha$."),
            (alpha ** (i - l) % q, "The binomial coefficient is missing."),
        ],
        hint=rf"It is the Hasse derivative of order {l} of $X^{i}$, at $\alpha$.",
        solution=rf"$\binom{{{i}}}{{{l}}} \cdot {alpha}^{i - l} = {value}$, which is {value % q} "
        f"mod {q}.",
    )


@page.exercise("unknowns")
def unknowns(rng: Random) -> ask.Question:
    p = Parameters(rng.choice([101, 151, 211]), 2, rng.randint(4, 12), rng.choice([4, 6]), 2)
    return ask.Integer(
        f"Let $M = {p.M}$, $D = {p.D}$ and $u = {p.u}$. How many columns has the matrix?",
        answer=p.unknowns,
        slips=[
            (p.D + p.M * p.u, "A polynomial of degree at most $n$ has $n + 1$ coefficients."),
            (p.unknowns - p.M, r"Each $U_\ell$ has a constant term too."),
            (p.D + p.u + 2, r"There is one $U_\ell$ for each derivative."),
            (p.unknowns - p.u - 1, r"$\ell$ runs from $0$ to $M - 1$."),
        ],
        hint=r"There is a column for each coefficient of $F$, and of each $U_\ell$.",
        solution=rf"$(D + 1) + M(u + 1) = {p.D + 1} + {p.M} \cdot {p.u + 1} = {p.unknowns}$.",
    )


@page.exercise("threshold")
def threshold(rng: Random) -> ask.Question:
    q, M, c = rng.choice([61, 81, 101]), rng.choice([4, 6]), 2
    e = counted_errors(q, 1, M, c)
    last, past = Parameters(q, 1, e, M, c), Parameters(q, 1, e + 1, M, c)
    return ask.Integer(
        f"Take $q = {q}$, $d = 1$, $M = {M}$ and $c = {c}$. What is the largest $e$ at which the "
        "unknowns do not outnumber the equations? Use the table in the lesson.",
        answer=e,
        bound="≤",
        slips=[(e + 1, "There the unknowns are already ahead.")],
        hint=f"Each error raises $h$ by {M // c}, and so lengthens $F$ and all {M} of the "
        r"$U_\ell$ by that much.",
        solution=f"There are {last.equations} equations. Without errors there are "
        f"{Parameters(q, 1, 0, M, c).unknowns} unknowns, and each error adds "
        f"{past.unknowns - last.unknowns}. That makes {last.unknowns} at $e = {e}$, and "
        f"{past.unknowns} at $e = {e + 1}$.",
    )


@page.exercise("too-many")
def too_many() -> ask.Question:
    return reasoning.GapChoice(
        "Why can the decoder not simply leave plenty of room? Fill the gap.",
        lines=[
            "Let the unknowns outnumber the equations, and let $r$ be a word of coin tosses.",
            "Every right side is 0, so there is a nonzero solution.",
            r"$\boxed{?}$",
            "So being a solution does not, by itself, tie $F$ to a nearby codeword.",
        ],
        answer="We found that solution without assuming that any codeword is near $r$.",
        wrong={
            "With so much room, the intended solution no longer satisfies the equations.": (
                "More room never removes a solution: put 0 for the new coefficients."
            ),
            r"That solution must be $E \cdot G$ for some message.": (
                "Nothing says so. The count gives a solution and tells us nothing of its form."
            ),
            "With more unknowns than equations, the equations contradict each other.": (
                "They cannot: zero satisfies them all."
            ),
        },
        hint="What did the second line use about $r$?",
        solution="The count works for every word alike, so it cannot be evidence of a message.",
    )


@page.exercise("vanishing")
def vanishing() -> ask.Question:
    return reasoning.Flaw(
        r"The decoder can do nothing with $F = 0$. Here is a proof that whenever $u < q$, a "
        r"solution with $F = 0$ is zero altogether. Which is the first wrong line?",
        lines={
            "If $F = 0$, then all its derivatives are zero.": "Sound: it is the zero polynomial.",
            r"So $r(\alpha)\, U_\ell(\alpha) = 0$ at every position.": (
                "Sound: that is what the equations now say."
            ),
            r"So each $U_\ell$ vanishes at all $q$ positions.": (
                r"Where $r(\alpha) = 0$, the equation says nothing about $U_\ell(\alpha)$."
            ),
            r"A polynomial of degree below $q$ with $q$ roots is zero, so $U_\ell = 0$.": (
                "This would follow from the line before it. The mistake is earlier."
            ),
        },
        flaw=2,
        hint=r"Look at the rows for $\alpha = 6$ in the small matrix.",
        solution="A word can hold zeros, and we cannot divide by those.",
    )


@page.exercise("nonzero")
def nonzero() -> ask.Question:
    return ask.Proof(
        r"This one needs an idea. Mend that proof: let $r$ be the codeword of some $g \ne 0$ of "
        r"degree at most $d$, with at most $e$ errors. If $u < q - e - d$, show that every nonzero "
        r"solution has $F \ne 0$.",
        hint=r"If $F = 0$, where must each $U_\ell$ vanish? How often can $r$ be zero?",
        solution=r"Let $F = 0$. Then $r(\alpha)\, U_\ell(\alpha) = 0$ everywhere. The word $r$ is "
        r"zero only at roots of $g$ or errors, so each $U_\ell$ has $q - e - d$ roots or more. "
        "That is more than its degree, so it is zero.",
    )
