"""Telling proof from observation, and the two arguments behind the radii."""

import math
from random import Random

from charpoly_edu import Parameters
from charpoly_edu.course.pages.how_far import page
from charpoly_edu.experiments.sweeps import radii
from charpoly_edu.panels import ask


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        "The paper proves its theorem for fewer than $q/8$ errors, and for fields with more than "
        "16,000 elements. We run the algorithm at $q = 257$, on quadratics. Where does it stop "
        "working?",
        answer="Well above $q/8$, and abruptly.",
        wrong={
            "At once: the field is far too small.": "The constants in a proof are chosen to make "
            "the proof short. The algorithm does not know about them.",
            "At $q/8$ errors, as the theorem says.": "The theorem promises success below $q/8$. "
            "It says nothing about what happens above.",
            "Nowhere in particular: success fades slowly.": "A linear system does not fade. It "
            "has room for the errors, or it has not.",
        },
        hint="A theorem gives a sufficient condition. What really limits a linear system?",
        solution="In runs it works up to about 19% errors, and fails a few errors later. The edge "
        "is near where the unknowns come to outnumber the equations.",
    )


@page.exercise("read")
def read(rng: Random) -> ask.Question:
    q, d = rng.choice([257, 503]), rng.randint(1, 3)
    found = radii(q, d)
    return ask.Integer(
        f"Use the first panel. At $q = {q}$ and $d = {d}$, up to how many errors is it *certain* "
        "that the decoder succeeds on every word?",
        answer=found.proved,
        slips={
            found.counted: "That is the counted radius. Runs succeed there, but no proof says so.",
            found.unique: "Up to there the answer is unique. That does not say that we find it.",
            found.by_paper: "The paper's argument stops there, but another proof goes further.",
            q // 8: "The paper's $q/8$ needs a much larger field.",
        },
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
        slips={
            P.equations - P.D - P.M * P.u: "A polynomial of degree $u$ has $u + 1$ coefficients.",
            P.equations - P.D - P.u - 2: "There are $M$ polynomials $U_\\ell$.",
        },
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
        slips={
            q // 4: "That is the limit for large $q$. Subtract Weil's term.",
            twice_apart // 2: "That is the distance between codewords. Halve it.",
        },
        hint=r"Twice $e$ must be less than $(q - 2d - (2d - 1)\sqrt{q})/2$.",
        solution=rf"With $\sqrt{{q}} = {math.isqrt(q)}$, codewords differ in at least "
        f"${twice_apart}/2$ places. So we need $4e < {twice_apart}$, and $e = {e}$.",
    )


@page.exercise("shadow")
def shadow() -> ask.Question:
    return ask.Proof(
        "In Question 3, Algorithm A finds something for the curve $Y^2 + Y = g(X)$, but it is not "
        "$g$. Say what it is, and why.",
        hint="Complete the square.",
        solution=r"The equation is $(Y + \tfrac12)^2 = g(X) + \tfrac14$. It has a solution above "
        r"$x$ just when $g(x) + \tfrac14$ is a square or 0. So the shadow is the codeword of "
        r"$g + \tfrac14$, with an error at each of its roots. In $\mathbb{F}_{151}$, "
        r"$\tfrac14 = 38$.",
    )


@page.exercise("johnson")
def johnson() -> ask.Question:
    return ask.Proof(
        r"Treat words as real vectors, and write $\langle u, v \rangle$ for their dot product. "
        r"Every word $r$ has $\langle r, r \rangle \le q$. Suppose that $L$ "
        r"codewords $v_i$ have $\langle v_i, v_j \rangle \le \theta q$ for $i \ne j$, and that "
        r"$\langle r, v_i \rangle \ge \rho q$ for each, where $\rho > \sqrt{\theta}$. Prove that "
        r"$L \le (1 - \theta)/(\rho^2 - \theta)$.",
        hint=r"Apply the Cauchy–Schwarz inequality to $r$ and $v = v_1 + \dots + v_L$.",
        solution=r"We have $\langle r, v \rangle \ge L \rho q$ and $\langle v, v \rangle \le Lq + "
        r"L(L - 1)\theta q$. Cauchy–Schwarz gives $$(L \rho q)^2 \le \langle r, r \rangle "
        r"\langle v, v \rangle \le q^2 L\,(1 + (L - 1)\theta).$$ Divide by $q^2 L$, and collect "
        r"the terms in $L$: $L(\rho^2 - \theta) \le 1 - \theta$. For signs, $\rho = 1 - 2e/q$, so "
        r"the list is short up to about $e = (1 - \sqrt{\theta})\,q/2$. Weil gives "
        r"$\theta = (2d - 1)/\sqrt{q}$.",
    )
