"""Telling proof from observation, and the two arguments behind the radii."""

import math
from random import Random

from charpoly_edu import Parameters
from charpoly_edu.course.pages.how_far import page
from charpoly_edu.experiments.sweeps import radii
from charpoly_edu.panels import ask, reasoning


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        "Keep the degree at 2, make the field far larger, and let the decoder use more "
        "derivatives. What happens to the *share* of random errors at which it stops working?",
        answer="It rises toward a quarter.",
        wrong={
            "It falls to an eighth, as the theorem says.": "The theorem promises success below an "
            "eighth. It says nothing about what happens above.",
            "It stays where it is.": "Part of the room goes to the message, whose degree does not "
            "grow with the field.",
            "It rises toward a half.": "A search could go that far with random errors. The "
            "linear system runs out of equations first.",
        },
        hint="A theorem gives a sufficient condition. What really limits a linear system?",
        solution="In runs, the edge is near where the unknowns come to outnumber the equations. "
        "That is at 19% for $q = 257$ and 23% for $q = 4001$. The count below shows why.",
    )


@page.your_turn("room")
def room() -> ask.Question:
    most = max(e for e in range(25) if Parameters(101, 2, e, 4, 2).counted)
    return ask.Integer(
        "What is the largest $e$ for which these unknowns are no more than the equations?",
        answer=most,
        bound="≤",
        slips=[(most + 1, "That gives 406 unknowns, which is two too many.")],
        hint=r"Solve $246 + 10e \le 404$.",
        solution=f"$10e \\le 158$, so $e = {most}$.",
    )


@page.exercise("read")
def read(rng: Random) -> ask.Question:
    q, d = rng.choice([257, 503]), rng.randint(1, 3)
    found = radii(q, d)
    return ask.Integer(
        f"Use the success diagram. At $q = {q}$ and $d = {d}$, up to how many errors is it "
        "*certain* that the decoder succeeds on every word?",
        answer=found.proved,
        slips=[
            (
                found.counted,
                "That is the counted radius. Runs succeed there, but no proof says so.",
            ),
            (found.unique, "Up to there the answer is unique. That does not say that we find it."),
            (found.by_paper, "The relation's proof stops there, but another proof goes further."),
            (q // 8, "The theorem's $q/8$ needs a much larger field."),
        ],
        hint="Two rows of the table are theorems about the decoder. Take the stronger.",
        solution=f"The row *Proved, either way* gives {found.proved}. From there to "
        f"{found.counted} we have only a count and some runs.",
    )


@page.exercise("evidence")
def evidence() -> ask.Question:
    return ask.Choice(
        "A run in the counted region returns $f$, which is encoded again and found within $e$ of "
        "the word. The point $(d, e)$ is below the line of unique decoding. What is certain?",
        answer="$f$ is the only possible answer for this word.",
        wrong={
            "Nothing, since the run was not proved.": "The check and the Weil bound do not depend "
            "on how $f$ was found.",
            "The decoder succeeds on every word with $e$ errors.": "One word, or a million, says "
            "nothing certain about the others.",
        },
        hint="Separate the claim about this answer from the claim about the method.",
        solution="The check shows that $f$ is within $e$, and the Weil bound that no other "
        "polynomial is. What is unproved is only that the decoder always *finds* such an $f$.",
    )


@page.exercise("count")
def count(rng: Random) -> ask.Question:
    P = Parameters(101, 2, rng.randint(5, 15), 4, 2)
    return ask.Integer(
        f"Take $q = 101$, $d = 2$, $M = 4$, $c = 2$ and $e = {P.e}$, so that $D = {P.D}$ and "
        f"$u = {P.u}$. By how many do the equations outnumber the unknowns?",
        answer=P.equations - P.unknowns,
        slips=[
            (P.equations - P.D - P.M * P.u, "A polynomial of degree $u$ has $u + 1$ coefficients."),
            (P.equations - P.D - P.u - 2, "There are $M$ polynomials $U_\\ell$."),
        ],
        hint="The unknowns are the coefficients of $F$ and of $U_0, \\dots, U_{M-1}$.",
        solution=f"There are {P.equations} equations and ${P.D + 1} + 4 \\cdot {P.u + 1} = "
        f"{P.unknowns}$ unknowns. The difference is {P.equations - P.unknowns}, which is not "
        "negative, so these parameters are counted.",
    )


@page.exercise("unique")
def unique(rng: Random) -> ask.Question:
    q, d = rng.choice([361, 529, 625, 729, 961]), rng.randint(2, 4)
    twice_apart = q - 2 * d - (2 * d - 1) * math.isqrt(q)
    e = (twice_apart - 1) // 4
    return ask.Integer(
        f"Take $q = {q}$ and $d = {d}$. What is the largest $e$ for which the Weil bound shows "
        "the answer to be unique?",
        answer=e,
        bound="≤",
        slips=[
            (q // 4, "That is the limit for large $q$. Subtract Weil's term."),
            (twice_apart // 2, "That is the distance between codewords. Halve it."),
        ],
        hint=r"Twice $e$ must be less than $(q - 2d - (2d - 1)\sqrt{q})/2$.",
        solution=rf"With $\sqrt{{q}} = {math.isqrt(q)}$, codewords differ in at least "
        f"${twice_apart}/2$ places. So we need $4e < {twice_apart}$, and $e = {e}$.",
    )


@page.exercise("shadow-flaw")
def shadow_flaw() -> ask.Question:
    return reasoning.Flaw(
        "This argument claims that, for odd $q$, the curves $y^2 + y = g(x)$ and $y^2 = g(x)$ have "
        "the same shadow. Which line fails first?",
        lines={
            "Put $y - 1/2$ in place of $y$. That does not change the shadow.": "It moves each "
            "point up or down, and keeps its $x$.",
            "The equation becomes $y^2 = g(x)$.": "Multiply out $(y - 1/2)^2 + (y - 1/2)$. The "
            "linear terms cancel, but a constant is left.",
            "So there is a point above $x$ exactly when $g(x)$ is a square or 0.": "This would "
            "follow from the line above it.",
        },
        flaw=1,
        hint="Carry out the substitution yourself.",
        solution="The left side becomes $y^2 - 1/4$, so the second line has lost a constant.",
    )


@page.exercise("shadow")
def shadow() -> ask.Question:
    return ask.Proof(
        "In Question 3, Algorithm A finds something for the curve $y^2 + y = g(x)$, but it is not "
        "$g$. Say what it is, and why.",
        hint="Complete the square.",
        solution=r"The equation is $(y + \tfrac12)^2 = g(x) + \tfrac14$. It has a solution above "
        r"$x$ just when $g(x) + \tfrac14$ is a square or 0. So the shadow is the codeword of "
        r"$g + \tfrac14$, with an error at each of its roots. In $\mathbb{F}_{151}$, "
        r"$\tfrac14 = 38$.",
    )


@page.exercise("johnson-gap")
def johnson_gap() -> ask.Question:
    return reasoning.Gap(
        r"Take $n$ words $v_i$ of $q$ signs each, as real vectors. Any two have a dot product of "
        r"at most $\varepsilon q$. How long can their sum $v$ be? You may type `epsilon`.",
        lines=[
            r"$v \cdot v$ is the sum of all the products $v_i \cdot v_j$.",
            r"Each product with $i = j$ is $q$, and each of the others is at most $\varepsilon q$.",
            r"So $v \cdot v \le \boxed{?}$",
        ],
        answer="n*q + n*(n - 1)*ε*q",
        slips=[
            ("n*q + n*(n - 1)*ε*q/2", r"Both $v_i \cdot v_j$ and $v_j \cdot v_i$ occur."),
            ("n*q + n^2*ε*q", "The $n$ products with $i = j$ have been counted already."),
        ],
        hint="Of the $n^2$ products, how many have $i = j$?",
        solution=r"There are $n$ products of the first kind and $n(n - 1)$ of the second, which "
        r"gives $nq + n(n - 1)\varepsilon q$.",
    )


@page.exercise("johnson")
def johnson() -> ask.Question:
    return ask.Proof(
        r"Treat words as real vectors, and write $\langle r, v \rangle$ for their dot product. "
        r"Every word $r$ has $\langle r, r \rangle \le q$. Suppose that $n$ "
        r"codewords $v_i$ have $\langle v_i, v_j \rangle \le \varepsilon q$ for $i \ne j$, and "
        r"that $\langle r, v_i \rangle \ge \rho q$ for each, where $\rho > \sqrt{\varepsilon}$. "
        r"Prove that $n \le (1 - \varepsilon)/(\rho^2 - \varepsilon)$.",
        hint=r"Apply the Cauchy–Schwarz inequality to $r$ and $v = v_1 + \dots + v_n$.",
        solution=r"We have $\langle r, v \rangle \ge n \rho q$ and $\langle v, v \rangle \le nq + "
        r"n(n - 1)\varepsilon q$. Cauchy–Schwarz gives $$(n \rho q)^2 \le \langle r, r \rangle "
        r"\langle v, v \rangle \le q^2 n\,(1 + (n - 1)\varepsilon).$$ Divide by $q^2 n$, and "
        r"collect the terms in $n$: $n(\rho^2 - \varepsilon) \le 1 - \varepsilon$. For signs, "
        r"$\rho = 1 - 2e/q$, so the list is short up to about $e = (1 - \sqrt{\varepsilon})\,q/2$, "
        r"the Johnson radius. Weil gives $\varepsilon = (2d - 1)/\sqrt{q}$.",
    )
