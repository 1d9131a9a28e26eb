"""The exercises of page 9b."""

from random import Random

from charpoly_edu import Parameters, finite_field
from charpoly_edu.course.pages.paying_for_errors import page
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex
from charpoly_edu.panels import ask, reasoning


@page.your_turn("find-a")
def find_a(rng: Random) -> ask.Question:
    GF, b, missing = finite_field(31), rng.randint(3, 9), rng.randint(2, 3)
    g, B = Poly.from_ints(GF, [b, 1]), Poly.from_ints(GF, [rng.randint(10, 20), 1])
    return ask.Polynomial(
        rf"Over ${latex.field(31)}$, let $g = {latex.poly(g)}$ and $G = g^{{19}}$. A decoder "
        rf"finds $F = ({latex.poly(B)})\,g^{{{19 - missing}}}$. Which $A$ gives $A \cdot F = B "
        rf"\cdot G$ with $B = {latex.poly(B)}$?",
        answer=g**missing,
        names={"g": g, "B": B},
        slips=[(B * g**missing, "$F$ already contains the factor $B$.")],
        hint="Cancel $B$, and compare the powers of $g$.",
        solution=f"$A = g^{{{missing}}} = ({latex.poly(g)})^{{{missing}}}$. It is a single short "
        "digit, so it is a pseudopolynomial.",
    )


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        "Suppose that the unknowns only just outnumber these equations. Now give $A$ and $B$ one "
        "more digit each. How long must the digits be, for the unknowns still to win?",
        answer="They can be shorter than before.",
        wrong={
            "Longer: more digits bring more equations.": (
                r"The degree of $R_\ell$ depends on the length of the digits, not on their number."
            ),
            "Just as long: the two effects cancel.": "There is only one. Count the equations.",
        },
        hint="Does the number of equations depend on the number of digits?",
        solution="New digits bring unknowns and no equations. We can spend that gain on shorter "
        "digits, which is what the clock lemma wants.",
    )


@page.your_turn("follow")
def follow(rng: Random) -> ask.Question:
    q, M = 31, rng.randint(3, 5)
    w, mu_A, mu_B = (q - 1) // 2 + M, rng.randint(1, 3), q + rng.randint(4, 6)
    mu_F = w + mu_B - mu_A
    return ask.Integer(
        rf"Let $q = {q}$, $M = {M}$ and $A \cdot F = B \cdot G$. A factor of $g$ divides $A$ "
        rf"exactly {mu_A} times and $B$ exactly {mu_B} times. What is $\mu_F \bmod q$?",
        answer=mu_F % q,
        modulus=q,
        slips=[
            ((mu_F + 2 * mu_A) % q, "$A$ is on the same side as $F$, so its share is taken away."),
            ((mu_F - M) % q, "The exponent of $G$ is $(q-1)/2 + M$."),
        ],
        hint=r"Multiplicities add in a product: $\mu_A + \mu_F = \mu_B + \mu_G$.",
        solution=rf"$\mu_G = w = {w - M} + {M} = {w}$. So $\mu_F = {w} + {mu_B} - {mu_A} = {mu_F} "
        rf"\equiv {mu_F % q}$.",
    )


@page.exercise("digits")
def digits(rng: Random) -> ask.Question:
    q, e, M, k = 257, rng.randint(5, 12), rng.randint(6, 9), rng.randint(30, 45)
    D = 2 * ((q - 1) // 2 + M) + q + e * M // 2
    zeros = M * (q - e)
    t = (zeros - k - D - 1) // q + 1
    return ask.Integer(
        f"Let $q = {q}$, $e = {e}$, $M = {M}$, $D = {D}$ and $k = {k}$. What is the largest number "
        r"$t$ of digits in $A$ for which $A \cdot F - B \cdot G$ still has more zeros than degree?",
        answer=t,
        bound="≤",
        slips=[(t - 1, r"With $t$ digits, the highest power of $\Lambda$ is $t - 1$.")],
        hint="Solve $(t - 1)q + k + D < M(q - e)$ for $t$.",
        solution=f"There are ${M} \\cdot {q - e} = {zeros}$ zeros. So we need ${q}(t - 1) < "
        f"{zeros - k - D}$, and the largest such $t$ is {t}.",
    )


@page.exercise("window")
def window(rng: Random) -> ask.Question:
    p = Parameters(257, 2, rng.randint(2, 13), 5, 2)
    assert p.proof is not None
    t, k, t_B = p.proof.t, p.proof.k, p.proof.t + p.c - 1
    return ask.Integer(
        f"A proved run has $q = {p.q}$, $M = {p.M}$, $h = {p.h}$, $k = {k}$, $t = {t}$ and "
        f"$t' = {t_B}$. The proof puts the multiplicity of each factor of $g$, mod $q$, in the "
        "far arc. What is the upper end of that arc?",
        answer=p.window.high,
        bound="≤",
        slips=[
            (p.proof.window.high, "That is the bound for the other factors. Add $w$."),
            (p.w + k + t - 1, "That uses the bound for $A$, which lowers the multiplicity."),
            (p.window.high - p.M, "The exponent is $w = (q - 1)/2 + M$."),
            (7 * p.q // 8, "That is $7q/8$. Use the exact bounds."),
        ],
        hint=r"Make $\mu_B$ as large as the clock lemma allows, and $\mu_A$ as small.",
        solution=rf"Mod $q$, $\mu_G = w = {p.w}$, $\mu_B \le k + h + t' - 1 = "
        rf"{p.proof.window.high}$ and $\mu_A \ge 0$. So $\mu_F$ is at most {p.window.high}. "
        "That is a bound: the proof does not say that any solution reaches it.",
    )


@page.exercise("cheap-relation")
def cheap_relation() -> ask.Question:
    return reasoning.Flaw(
        "This proof needs no counting, and survives any number of errors. Where does it go wrong?",
        lines={
            r"Take $A = G$ and $B = F$. Then $A \cdot F = B \cdot G$.": "True of any $F$ at all.",
            r"So $\mu_F = \mu_G + \mu_B - \mu_A$ for each irreducible factor.": (
                "True: multiplicities add in a product."
            ),
            r"By the clock lemma, $\mu_A$ and $\mu_B$ stand near noon.": (
                "The clock lemma says that only of polynomials with short digits. These have long "
                "ones: a factor of $g$ divides this $A$ about $q/2$ times."
            ),
            r"So $\mu_F$ stands near $\mu_G$.": "That would follow from the lines above it.",
        },
        flaw=2,
        hint="What does the clock lemma ask of a polynomial?",
        solution="The third line. Some relation always exists. All the work is in finding one "
        "whose digits are short.",
    )


@page.exercise("neither-zero")
def neither_zero() -> ask.Question:
    return reasoning.Order(
        r"We have $A \cdot F = B \cdot G$ with $F \ne 0$, and digits of degree below $q$ that are "
        r"not all zero. Prove that $A \ne 0$.",
        lines={
            "digits": reasoning.Line(
                r"Digits in base $\Lambda$ are unique, so $A$ and $B$ are not both zero."
            ),
            "suppose": reasoning.Line(r"Suppose that $A = 0$. Then $B \cdot G = 0$."),
            "B": reasoning.Line(
                "$G$ is not zero, so $B = 0$.",
                after=("suppose",),
                why=r"That needs $B \cdot G = 0$.",
            ),
            "end": reasoning.Line(
                r"That is a contradiction, so $A \ne 0$.",
                after=("digits", "B"),
                why="Two lines above it must contradict each other.",
            ),
        },
        false_friends={
            "More unknowns than equations gives a solution in which every unknown is nonzero.": (
                "It promises only that *some* unknown is nonzero, and that might be one of $B$'s."
            )
        },
        hint="Argue by contradiction.",
        solution="If $A$ were zero, the relation would make $B$ zero too.",
    )


@page.exercise("nonzero")
def nonzero() -> ask.Question:
    return ask.Proof(
        "Counting gives $A$ and $B$ that are not *both* zero. The clock lemma needs *neither* to "
        r"be zero. Write out both halves. Which half uses $F \ne 0$, and what happens if $F = 0$?",
        hint="A product of two nonzero polynomials is not zero.",
        solution=r"If $A = 0$, then $B \cdot G = 0$, so $B = 0$. If $B = 0$, then $A \cdot F = 0$, "
        r"so $A = 0$ because $F \ne 0$. Either way both would be zero. If $F = 0$, then $A = 1$ "
        "and $B = 0$ is a relation, and it says nothing about $g$.",
    )
