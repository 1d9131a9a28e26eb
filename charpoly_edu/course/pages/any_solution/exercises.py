"""The exercises of page 9."""

from random import Random

from charpoly_edu import finite_field
from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.course.pages.any_solution import page
from charpoly_edu.course.pages.any_solution.figures import windows_picture
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex
from charpoly_edu.panels import ask


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        "A factor of $g$ divides $G = g^w$ exactly $w$ times. How often will it divide the $F$ "
        "that the decoder finds?",
        answer="Close to $w$ times, mod $q$, but perhaps a little fewer or more.",
        wrong={
            "Exactly $w$ times.": "Even the intended $E \\cdot G$ could have more, from $E$.",
            "At least $w$ times.": "That is true of $E \\cdot G$. The panel opens on "
            "an $F$ for which it is false.",
            "Any number of times.": "Then the decoder could not read $g$ from $F$.",
        },
        hint="The decoder accepts a whole window of multiplicities. Why would it need to?",
        solution="$F$ need not be a multiple of $G$. It is $G$ times a quotient $B/A$ of "
        "pseudopolynomials, and such a quotient moves each multiplicity only a little, mod $q$.",
    )


@page.exercise("read")
def read(rng: Random) -> ask.Question:
    q, others = 257, Window(-35, 60, 257)
    factors = others.shifted(134)
    kept = [rng.randint(105, 130), q + rng.randint(135, 185)]
    rest = [rng.randint(1, 9), rng.randint(235, 250), q + rng.randint(20, 50)]
    listed = ", ".join(map(str, sorted(kept + rest)))
    return ask.Set(
        f"With $q = {q}$, five irreducible factors of $F$ have the multiplicities {listed}. "
        "Which of these multiplicities belong to factors of $g$?",
        figure=windows_picture(others, factors, kept + rest),
        answer=kept,
        slips=[(kept[:1], "Reduce each multiplicity mod $q$ before you look it up.")],
        hint=f"The axis shows residues mod {q}. Subtract {q} from the large ones.",
        solution=f"The window of $g$ is $[{factors.low}, {factors.high}]$. It holds {kept[0]}, and "
        f"${kept[1]} \\equiv {kept[1] - q}$. The other three are congruent to {rest[0]}, "
        f"${rest[1] - q}$ and {rest[2] - q}.",
    )


@page.exercise("follow")
def follow(rng: Random) -> ask.Question:
    q, M = 257, rng.randint(4, 8)
    w, mu_A, mu_B = (q - 1) // 2 + M, rng.randint(2, 9), q + rng.randint(10, 30)
    mu_F = w + mu_B - mu_A
    return ask.Integer(
        rf"Let $q = {q}$, $M = {M}$ and $A \cdot F = B \cdot G$. A factor of $g$ divides $A$ "
        rf"exactly {mu_A} times and $B$ exactly {mu_B} times. What is $\mu_F \bmod q$?",
        answer=mu_F % q,
        modulus=q,
        slips={
            (mu_F + 2 * mu_A) % q: "$A$ is on the same side as $F$, so its share is taken away.",
            (mu_F - M) % q: "The exponent of $G$ is $(q-1)/2 + M$.",
        },
        hint=r"Multiplicities add in a product: $\mu_A + \mu_F = \mu_B + \mu_G$.",
        solution=rf"$\mu_G = w = 128 + {M} = {w}$. So $\mu_F = {w} + {mu_B} - {mu_A} = {mu_F} "
        rf"\equiv {mu_F % q}$.",
    )


@page.exercise("find-a")
def find_a(rng: Random) -> ask.Question:
    GF, b, missing = finite_field(257), rng.randint(2, 9), rng.randint(2, 3)
    g, B = Poly.from_ints(GF, [b, 1]), Poly.from_ints(GF, [rng.randint(10, 20), 1])
    return ask.Polynomial(
        rf"Over ${latex.field(257)}$, let $g = {latex.poly(g)}$ and $G = g^{{134}}$. A decoder "
        rf"finds $F = ({latex.poly(B)})\,g^{{{134 - missing}}}$. Which $A$ gives $A \cdot F = B "
        rf"\cdot G$ "
        f"with $B = {latex.poly(B)}$?",
        answer=g**missing,
        slips=[(B * g**missing, "$F$ already contains the factor $B$.")],
        hint="Cancel $B$, and compare the powers of $g$.",
        solution=f"$A = g^{{{missing}}} = ({latex.poly(g)})^{{{missing}}}$. It is a single short "
        "digit, so it is a pseudopolynomial.",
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
        slips={t - 1: r"With $t$ digits, the highest power of $\Lambda$ is $t - 1$."},
        hint="Solve $(t - 1)q + k + D < M(q - e)$ for $t$.",
        solution=f"There are ${M} \\cdot {q - e} = {zeros}$ zeros. So we need ${q}(t - 1) < "
        f"{zeros - k - D}$, and the largest such $t$ is {t}.",
    )


@page.exercise("nonzero")
def nonzero() -> ask.Question:
    return ask.Proof(
        "Counting gives $A$ and $B$ that are not *both* zero. Lemma 3.3 needs *neither* to be "
        "zero. Close the gap.",
        hint="A product of two nonzero polynomials is not zero.",
        solution=r"We know that $A \cdot F = B \cdot G$, that $F \ne 0$ and that $G \ne 0$. If "
        r"$A = 0$, then $B \cdot G = 0$, so $B = 0$. If $B = 0$, then $A \cdot F = 0$, so $A = 0$. "
        "Either way both would be zero.",
    )


@page.exercise("zeros-of-g")
def zeros_of_g() -> ask.Question:
    return ask.Proof(
        r"For the alternate analysis, the paper assumes that $g$ has no root in $\mathbb{F}_q$, so "
        r"that $\chi(g(\alpha))^2 = 1$. Show that a root $\alpha$ does no harm: there too, for "
        r"$\ell < M$, $(F \cdot G)^{[\ell]}(\alpha) = \sum_j U_{\ell-j}(\alpha)\,W_j(\alpha)$.",
        hint="Both sides are zero. How often does $g$ divide $W_j$?",
        solution=r"$G = g^w$ vanishes to order $w \ge M$ at $\alpha$, so the left side is zero. By "
        r"Lemma 3.2, $g^{w-j}$ divides $G^{[j]} = g^{(q-1)/2}\,W_j$. So $g^{M-j}$ divides $W_j$, "
        r"and $M - j \ge 1$. Hence every $W_j(\alpha)$ is zero, and so is the right side.",
    )
