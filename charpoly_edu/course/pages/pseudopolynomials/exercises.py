"""Exercises on digits, pseudodegree, multiplicities mod q and zeros of high order."""

from random import Random

from charpoly_edu import digits, finite_field, from_digits, pseudoderivative
from charpoly_edu.course.pages.pseudopolynomials import page
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.strips import Strip, coefficient_strips
from charpoly_edu.panels import ask
from charpoly_edu.stepanov.pseudo.zeros import prescribable, zero_bound


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        r"Over $\mathbb{F}_{31}$, take four polynomials $A_i$ of degree 4 and form "
        r"$A = A_0 + A_1 \Lambda + A_2 \Lambda^2 + A_3 \Lambda^3$, of degree 97. What is the least "
        "degree of a polynomial that takes the same values on the field as the derivative $A'$?",
        answer="At most 4",
        wrong={
            "96": r"That is the degree of $A'$. On 31 points, degree 30 is always enough.",
            "About 30": r"That is true of most polynomials. Here, use that $\Lambda$ vanishes.",
            "0, since $A'$ vanishes on the field": r"$\Lambda$ vanishes, but $\Lambda' = -1$.",
        },
        hint=r"Differentiate term by term, then put $\Lambda = 0$.",
        solution=r"Every term of $A'$ keeps a factor $\Lambda$, except $A_0' + A_1 \Lambda'$. So "
        r"on the field $A' = A_0' - A_1$, which has degree at most 4.",
    )


@page.exercise("digit")
def digit(rng: Random) -> ask.Question:
    q, j, a = rng.choice([7, 11, 13]), rng.randint(2, 4), rng.randint(2, 6)
    GF = finite_field(q)
    A = Poly.from_ints(GF, [a, *[0] * (q + j - 1), 1])
    low = digits(A)[0]
    return ask.Polynomial(
        rf"Over ${latex.field(q)}$, write ${latex.poly(A)}$ as $A_0 + A_1 \Lambda$. What is $A_0$?",
        answer=low,
        slips=[
            (
                Poly.from_ints(GF, [a]),
                r"That is the low digit in base $X^q$, not in base $\Lambda$.",
            ),
            (Poly.from_ints(GF, [a, *[0] * (j - 1), 1]), "On the field $X^q$ is $X$, not 1."),
            (digits(A)[1], "That is $A_1$."),
        ],
        hint=r"$X^q = \Lambda + X$.",
        solution=rf"$X^{{{q + j}}} = X^{j}(\Lambda + X)$, so $A_1 = X^{j}$ and "
        f"$A_0 = {latex.poly(low)}$.",
    )


@page.exercise("pseudoderivative")
def first_pseudoderivative(rng: Random) -> ask.Question:
    GF = finite_field(11)
    parts = [Poly.from_ints(GF, [rng.randint(1, 5) for _ in range(n)]) for n in (3, 2, 2)]
    answer = pseudoderivative(from_digits(parts), 1)
    low, middle, high = map(latex.poly, parts)
    slope = answer + parts[1]
    return ask.Polynomial(
        rf"Over $\mathbb{{F}}_{{11}}$, let $A = ({low}) + ({middle})\Lambda + ({high})\Lambda^2$. "
        r"Find $A_{\langle 1 \rangle}$.",
        answer=answer,
        slips=[
            (slope + parts[1], r"Check the sign of $\Lambda'$."),
            (slope, r"$A_1 \Lambda$ vanishes on the field, but its derivative does not."),
        ],
        hint=r"In Lemma 2.4 with $\ell = 1$, only $i = 0$ and $i = 1$ take part.",
        solution=rf"$A_0' - A_1 = ({latex.poly(slope)}) - ({middle}) = {latex.poly(answer)}$.",
    )


@page.exercise("spot")
def spot() -> ask.Question:
    GF = finite_field(23)
    H = Poly.from_ints(GF, [1, 1])
    strips = [
        Strip(name, H**mu, palette.AUXILIARY) for name, mu in (("A", 34), ("B", 48), ("C", 20))
    ]
    return ask.Choice(
        r"These are three powers of $X + 1$ over $\mathbb{F}_{23}$. "
        "Which has the least pseudodegree?",
        figure=coefficient_strips(
            strips,
            alt="A has two runs of 12 coefficients, B three runs of 3, and C one run of 21.",
            marks={22: "q", 45: "2q"},
        ),
        answer="$B$",
        wrong={
            "$A$": "Its exponent is near $q/2$ mod $q$, and its runs are half as long as $q$.",
            "$C$": "It has the least degree, but it is a single long digit.",
        },
        hint=r"$(X + 1)^q = \Lambda + (X + 1)$. Look for short runs.",
        solution=r"$B = (X+1)^2 (\Lambda + X + 1)^2$ has pseudodegree 4. "
        r"$A = (X+1)^{11} (\Lambda + X + 1)$ has 12, and $C = (X+1)^{20}$ has 20.",
    )


@page.exercise("residue")
def residue(rng: Random) -> ask.Question:
    q, t, k = rng.choice([101, 257]), rng.randint(3, 6), rng.randint(5, 20)
    return ask.Integer(
        rf"A nonzero polynomial over ${latex.field(q)}$ has {t} digits of degree at most {k}. "
        r"What is the largest possible value of $\mu \bmod q$, if $\mu$ is the multiplicity of "
        "one of its irreducible factors?",
        answer=k + t - 1,
        modulus=q,
        slips={
            k: r"Each factor $\Lambda$ adds one more root at every element.",
            k + t: rf"With {t} digits, the highest power of $\Lambda$ is {t - 1}.",
            (t - 1) * q + k: "That bounds the degree, and so $\\mu$ itself. We want its residue.",
        },
        hint=r"Lemma 3.3 gives a bound. To reach it, try a single term $X^a \Lambda^b$.",
        solution=rf"Lemma 3.3 allows ${k} + {t} - 1 = {k + t - 1}$, and "
        rf"$X^{{{k}}} \Lambda^{t - 1}$ is divisible by $X$ exactly that often.",
    )


@page.exercise("force")
def force(rng: Random) -> ask.Question:
    c, M = rng.choice([(2, 6), (2, 8), (3, 9), (3, 12), (4, 12)])
    k = M // c * rng.randint(8, 15)
    most = prescribable(c, k, M)
    return ask.Integer(
        rf"Over $\mathbb{{F}}_{{101}}$, a polynomial may have {c} digits of degree below {k}. At "
        f"how many points, at most, does counting unknowns force a zero of order {M}?",
        answer=most,
        slips={
            most + 1: "With as many conditions as unknowns, zero may be the only solution.",
            (k - 1) // M: f"All {c} digits supply unknowns.",
            zero_bound(c, k, M): "That is the upper bound of Theorem 5.4.",
        },
        hint="You need strictly more unknowns than conditions.",
        solution=rf"There are ${c} \cdot {k} = {c * k}$ unknowns, and each point brings {M} "
        f"conditions. {most} points bring {most * M}, and one more would bring {c * k}.",
    )


@page.exercise("product")
def product() -> ask.Question:
    return ask.Proof(
        r"Prove that $\operatorname{pdeg}(AB) \le \operatorname{pdeg} A + \operatorname{pdeg} B$.",
        hint="Use pseudoderivatives rather than digits, and the product rule.",
        solution=r"On the field, $(AB)^{[\ell]}$ equals $\sum_j A_{\langle j \rangle} "
        r"B_{\langle \ell - j \rangle}$, by the product rule. This polynomial has degree at most "
        r"$\operatorname{pdeg} A + \operatorname{pdeg} B$. Its remainder mod $\Lambda$ is "
        r"$(AB)_{\langle \ell \rangle}$, and taking a remainder never raises a degree.",
    )


@page.exercise("separate")
def separate() -> ask.Question:
    return ask.Proof(
        r"Let $g$ be squarefree and not constant. Let $A$ and $B$ be nonzero, each with $t$ digits "
        r"of degree at most $k$, where $k + t - 1 < (q-1)/2$. Prove that "
        r"$A \ne B \cdot g^{(q-1)/2}$.",
        hint="Follow one irreducible factor of $g$ through both sides, mod $q$.",
        solution=r"Suppose that they are equal, and let $H$ be an irreducible factor of $g$. Its "
        r"multiplicities satisfy $\mu_A = \mu_B + (q-1)/2$. By Lemma 3.3, $\mu_A \bmod q$ is below "
        r"$(q-1)/2$. So is $\mu_B \bmod q$, which puts the right side, mod $q$, at $(q-1)/2$ or "
        "more, without wrapping round. The two sides differ. Both the decoder and Stepanov's proof "
        "rest on this argument.",
    )
