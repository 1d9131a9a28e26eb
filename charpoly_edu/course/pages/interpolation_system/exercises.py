"""The exercises of page 7."""

from dataclasses import replace
from math import comb, perm
from random import Random

from charpoly_edu import Parameters, encode, finite_field
from charpoly_edu.course.pages.interpolation_system import page
from charpoly_edu.course.pages.interpolation_system.figures import system_map
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.running_example import counted_errors
from charpoly_edu.figures import latex
from charpoly_edu.panels import ask


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        r"From a codeword over $\mathbb{F}_{31}$ with three errors, the decoder makes 93 linear "
        "equations in 78 unknowns. Every right-hand side is 0. Which solutions do you expect?",
        answer="A whole space of them, of several dimensions.",
        wrong={
            "Only zero, since the equations outnumber the unknowns.": (
                "That is what a random word gives. But this word is near a codeword, and the "
                "previous page built a nonzero solution for every such word."
            ),
            "The intended solution and its constant multiples, and no others.": (
                "That would make the proof easier. But other powers of $g$ have short derivatives "
                "too, and the degree bounds leave room for some of them."
            ),
        },
        hint=r"Recall $E \cdot G$. Was every choice in its construction forced?",
        solution="The rank is only 73, so the solutions form a space of dimension 5. That the "
        "equations are so dependent is the trace that the message leaves in them.",
    )


@page.exercise("read")
def read(rng: Random) -> ask.Question:
    q = 7
    r = encode(Poly.from_ints(finite_field(q), [rng.randrange(q), 1]))
    plus, minus = ([a for a in range(q) if int(r[a]) == value] for value in (1, q - 1))
    picture = system_map(r, Parameters(q, 1, 0, 2, 1))
    first = ", ".join(str(-value % q) for value in r.tolist())
    return ask.Set(
        f"This is the matrix of a word over ${latex.field(q)}$, with $M = 2$. At which positions "
        r"is $r(\alpha) = +1$?",
        figure=replace(picture, alt=f"{picture.alt} The first column of U_0 reads {first}."),
        answer=plus,
        field=type(r),
        slips=[(minus, r"The entry is $-r(\alpha)$, since $U_\ell$ has moved to the left side.")],
        hint=r"The first column of the $U_0$ block holds $-r(\alpha)\, \alpha^0$. Rows start at "
        r"$\alpha = 0$.",
        solution=f"In the top band that column reads {first}. The entry $6 = -1$ means "
        rf"$r(\alpha) = +1$, and it stands at ${latex.integers(plus)}$.",
    )


@page.exercise("entry")
def entry(rng: Random) -> ask.Question:
    q, l, alpha = rng.choice([11, 13, 31]), 2, rng.randint(2, 4)
    i = rng.randint(4, 6)
    value = comb(i, l) * alpha ** (i - l)
    return ask.Element(
        rf"Over ${latex.field(q)}$, what stands in the row of $\ell = {l}$ and $\alpha = {alpha}$, "
        f"in the column of $a_{i}$?",
        field=finite_field(q),
        answer=value % q,
        slips={
            perm(i, l) * alpha ** (i - l) % q: "That is the ordinary derivative, not Hasse's.",
            comb(i, l) * alpha**i % q: r"Each derivative lowers the power of $\alpha$.",
            alpha ** (i - l) % q: "The binomial coefficient is missing.",
        },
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
        slips={
            p.D + p.M * p.u: "A polynomial of degree at most $n$ has $n + 1$ coefficients.",
            p.unknowns - p.M: r"Each $U_\ell$ has a constant term too.",
            p.D + p.u + 2: r"There is one $U_\ell$ for each derivative.",
            p.unknowns - p.u - 1: r"$\ell$ runs from $0$ to $M - 1$.",
        },
        hint=r"There is a column for each coefficient of $F$, and of each $U_\ell$.",
        solution=rf"$(D + 1) + M(u + 1) = {p.D + 1} + {p.M} \cdot {p.u + 1} = {p.unknowns}$.",
    )


@page.exercise("threshold")
def threshold(rng: Random) -> ask.Question:
    q, M, c = rng.choice([61, 81, 101]), rng.choice([4, 6]), 2
    e = counted_errors(q, 1, M, c)
    last, past = Parameters(q, 1, e, M, c), Parameters(q, 1, e + 1, M, c)
    return ask.Integer(
        f"Take $q = {q}$, $d = 1$, $M = {M}$ and $c = {c}$. What is the largest $e$ at which these "
        "parameters are counted? Work it out, or use the first panel.",
        answer=e,
        slips={e + 1: "There the unknowns are already ahead."},
        hint=f"Each error raises $h$ by {M // c}, and so lengthens $F$ and all {M} of the "
        r"$U_\ell$ by that much.",
        solution=f"There are {last.equations} equations. Without errors there are "
        f"{Parameters(q, 1, 0, M, c).unknowns} unknowns, and each error adds "
        f"{past.unknowns - last.unknowns}. That makes {last.unknowns} at $e = {e}$, and "
        f"{past.unknowns} at $e = {e + 1}$.",
    )


@page.exercise("nonzero")
def nonzero() -> ask.Question:
    return ask.Proof(
        r"The decoder needs $F \ne 0$, but a nonzero solution might be nonzero only in its "
        r"$U_\ell$. Show that this cannot happen when $u < q - e - d$.",
        hint=r"If $F = 0$, where must each $U_\ell$ vanish? How often can $r$ be zero?",
        solution=r"Let $F = 0$. Then $r(\alpha)\, U_\ell(\alpha) = 0$ everywhere. The word $r$ is "
        r"zero only at roots of $g$ or errors, so each $U_\ell$ has $q - e - d$ roots or more. "
        "That is more than its degree, so it is zero. (The paper allows it $h$ roots at this "
        "point. The right bound is $u$, which is still small enough.)",
    )
