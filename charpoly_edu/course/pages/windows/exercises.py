"""Exercises on the clock lemma, and one on zeros of high order."""

from random import Random

from charpoly_edu import finite_field
from charpoly_edu.course.pages.windows import page
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.strips import Strip, coefficient_strips
from charpoly_edu.panels import ask, reasoning
from charpoly_edu.stepanov.pseudo.zeros import prescribable, zero_bound


@page.your_turn("longest")
def longest(rng: Random) -> ask.Question:
    q, hour = rng.choice([11, 13]), rng.randint(1, 7)
    return ask.Integer(
        rf"Over ${latex.field(q)}$, what is the largest degree of a digit of "
        f"$X^{{{2 * q + hour}}}$?",
        answer=hour + 2,
        slips=[
            (
                hour,
                r"That is the degree of the top digit. Each $X^q = X + \Lambda$ also has an $X$.",
            ),
            (hour + 1, "The hand has gone round twice, and each turn adds 1."),
        ],
        hint=r"Take out $X^q$ twice, and replace each by $X + \Lambda$.",
        solution=rf"It is $X^{hour}(X + \Lambda)^2 = X^{{{hour + 2}}} + 2X^{hour + 1}\Lambda + "
        rf"X^{hour}\Lambda^2$. The longest digit has degree {hour + 2}.",
    )


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        r"Over $\mathbb{F}_{11}$, let $A = A_0 + A_1 \Lambda$ be nonzero, with both digits of "
        "degree at most 2, and suppose that $X^5$ divides it. What is the least that the "
        "multiplicity of $X$ can be?",
        answer="11",
        wrong={
            "5": "The count promises *at least* 5. It does not promise that the next one survives.",
            "6": r"Multiply out $A_1 (X^{11} - X)$, and look for a term in $X^6$.",
            "There is no such $A$": "Six unknowns and five equations always leave a solution.",
        },
        hint=r"Which powers of $X$ occur in $A_0 + A_1 (X^{11} - X)$?",
        solution=r"No power from $X^4$ to $X^{10}$ occurs in $A$. The least is 11, for "
        r"$A = X + \Lambda = X^{11}$.",
    )


@page.your_turn("residue")
def residue(rng: Random) -> ask.Question:
    q, t, k = rng.choice([101, 257]), rng.randint(3, 6), rng.randint(5, 20)
    return ask.Integer(
        rf"A nonzero polynomial over ${latex.field(q)}$ has {t} digits of degree at most {k}. "
        r"What is the latest hour $\mu \bmod q$ that the lemma allows an irreducible factor?",
        answer=k + t - 1,
        modulus=q,
        bound="≤",
        slips=[
            (k, r"Each factor $\Lambda$ adds one more root at every element."),
            (k + t, rf"With {t} digits, the highest power of $\Lambda$ is {t - 1}."),
            ((t - 1) * q + k, r"That bounds the degree, and so $\mu$ itself. We want its hour."),
        ],
        hint="How many hours can the digit supply, and how many brackets are there?",
        solution=rf"The digit supplies at most {k} hours and the brackets {t - 1}, which makes "
        rf"{k + t - 1}. And $X^{{{k}}} \Lambda^{t - 1}$ is divisible by $X$ exactly that often.",
    )


@page.exercise("spot")
def spot() -> ask.Question:
    GF = finite_field(23)
    factor = Poly.from_ints(GF, [1, 1])
    strips = [
        Strip(name, factor**mu, palette.AUXILIARY) for name, mu in (("A", 34), ("B", 48), ("C", 20))
    ]
    return ask.Choice(
        r"These are three powers of $X + 1$ over $\mathbb{F}_{23}$. "
        "Which has the shortest digits?",
        figure=coefficient_strips(
            strips,
            alt="A has two runs of 12 coefficients, B three runs of 3, and C one run of 21.",
            marks={22: "q", 45: "2q"},
        ),
        answer="B",
        wrong={
            "A": "Its exponent is near $q/2$ mod $q$, and its runs are half as long as $q$.",
            "C": "It has the least degree, but it is a single long digit.",
        },
        hint=r"$(X + 1)^q = \Lambda + (X + 1)$. Look for short runs.",
        solution=r"$B = (X+1)^2 (\Lambda + X + 1)^2$ has digits of degree at most 4. "
        r"$A = (X+1)^{11} (\Lambda + X + 1)$ reaches 12, and $C = (X+1)^{20}$ reaches 20.",
    )


@page.exercise("read")
def read(rng: Random) -> ask.Question:
    q, w = 101, 55
    roots = sorted(rng.sample(range(1, 20), 4))
    in_A, in_g = zip(*rng.sample([(q + 1, 0), (3, 0), (q, 1), (1, 1)], 4), strict=True)
    exponents = {root: a + w * b for root, a, b in zip(roots, in_A, in_g, strict=True)}
    answer = {root for root, b in zip(roots, in_g, strict=True) if b}
    product = "".join(f"(X - {root})^{{{mu}}}" for root, mu in exponents.items())
    hours = ", ".join(str(mu % q) for mu in exponents.values())
    return ask.Set(
        rf"Over ${latex.field(q)}$, $A$ has 3 digits of degree at most 10, and $g$ is squarefree. "
        rf"The product $A \cdot g^{{{w}}}$ is ${product}$. What are the roots of $g$?",
        answer=answer,
        field=finite_field(q),
        slips=[
            (
                {root for root, mu in exponents.items() if mu >= w},
                "A large multiplicity proves nothing: $A$ can have one too. Look at the hour.",
            )
        ],
        hint=f"Reduce each exponent mod {q}. Which hours can $A$ reach on its own?",
        solution=f"The hours are {hours}. On its own $A$ reaches only 0 to 12, and a factor of $g$ "
        f"stands between {w} and {w + 12}. So the roots are ${latex.integers(answer)}$.",
    )


@page.exercise("flaw")
def flaw() -> ask.Question:
    return reasoning.Flaw(
        r"This argument claims that no multiplicity in $A = A_0 + A_1 \Lambda$ exceeds $k + 1$, "
        "if the digits have degree at most $k$. Which is the first wrong line?",
        lines={
            r"For $\alpha$ in $\mathbb{F}_q$, its multiplicity is the lowest power of $Z$ in "
            r"$A(\alpha + Z)$.": "This is sound: it is the multiplicity test.",
            r"$A(\alpha + Z) = A_0(\alpha + Z) + A_1(\alpha + Z)(Z^q - Z)$.": (
                r"This is sound, since $\Lambda(\alpha) = 0$."
            ),
            "Each power of $Z$ in it is at most $k + 1$, or else at least $q$.": (
                "This is sound: a term either takes $Z^q$ from the bracket, or does not."
            ),
            "So the lowest power that occurs is at most $k + 1$.": (
                r"All the low terms may cancel, as they do in $X + \Lambda = X^q$."
            ),
        },
        flaw=3,
        hint=r"Try each line on $A = X + \Lambda$ at $\alpha = 0$.",
        solution=r"Line 4. For $X + \Lambda$ the low terms $Z$ and $-Z$ cancel, and the "
        "multiplicity is $q$. Only its hour is small.",
    )


@page.exercise("leap")
def leap() -> ask.Question:
    return ask.Integer(
        r"This one needs an idea. Over $\mathbb{F}_{101}$, a polynomial $A$ of degree 202 has 3 "
        "digits of degree at most 20. It is divisible by $(X^2 + 2)^{23}$, and $X^2 + 2$ is "
        "irreducible. What exactly is the multiplicity of that factor?",
        answer=101,
        slips=[
            (23, "Which hours does the clock lemma allow?"),
            (202, "The factor has degree 2, so that would need degree 404."),
        ],
        hint="The clock lemma pushes the multiplicity up. What holds it down?",
        solution="The hours allowed are 0 to 22, so a multiplicity of 23 or more is at least 101. "
        "The degree allows at most $202/2 = 101$. So $A$ is a constant times $(X^2 + 2)^{101}$.",
    )


@page.exercise("hours")
def hours() -> ask.Question:
    return reasoning.Order(
        r"Over $\mathbb{F}_{11}$, let $A$ and $B$ be nonzero, each with 2 digits of degree at most "
        r"2. Build a proof that $A \ne B \cdot X^5$. Some lines do not belong.",
        lines={
            "A": reasoning.Line("In $A$, the factor $X$ stands at an hour from 0 to 3."),
            "B": reasoning.Line("In $B$, the factor $X$ stands at an hour from 0 to 3."),
            "product": reasoning.Line(
                r"In $B \cdot X^5$, the factor $X$ stands at an hour from 5 to 8.",
                after=("B",),
                why="Multiplying by $X^5$ moves the hand on by 5, but from where?",
            ),
            "differ": reasoning.Line(
                "The two sides have $X$ at different hours, so they are different polynomials.",
                after=("A", "product"),
                why="You need the possible hours on both sides.",
            ),
        },
        false_friends={
            "$X^5$ does not divide $A$.": r"It may: $A = X + \Lambda = X^{11}$.",
            r"$B \cdot X^5$ has a higher degree than $A$.": r"Not if $B = 1$ and $A = \Lambda$.",
        },
        hint="Use the clock lemma once for each side.",
        solution="The clock lemma puts $X$ at an hour from 0 to 3 in both $A$ and $B$. Five more "
        "factors move it to an hour from 5 to 8, which $A$ cannot match.",
    )


@page.exercise("separate")
def separate() -> ask.Question:
    return ask.Proof(
        r"Let $q$ be odd, and $g$ squarefree and not constant. "
        r"Let $A$ and $B$ be nonzero, each with $t$ digits "
        r"of degree at most $k$, where $k + t - 1 < (q-1)/2$. Prove that "
        r"$A \ne B \cdot g^{(q-1)/2}$.",
        hint="Follow one irreducible factor of $g$ through both sides, mod $q$.",
        solution=r"Suppose that they are equal, and let $\varphi$ be an irreducible factor of $g$. "
        r"Its multiplicities satisfy $\mu_A = \mu_B + (q-1)/2$. By the clock lemma, "
        r"$\mu_A \bmod q$ is below $(q-1)/2$. "
        r"So is $\mu_B \bmod q$, which puts the right side, mod $q$, at $(q-1)/2$ or "
        "more, without wrapping round. The two sides differ. Both the decoder and Stepanov's proof "
        "rest on this argument.",
    )


@page.your_turn("force")
def force(rng: Random) -> ask.Question:
    c, M = rng.choice([(2, 6), (2, 8), (3, 9), (3, 12), (4, 12)])
    n = M // c * rng.randint(8, 15)
    most = prescribable(c, n, M)
    return ask.Integer(
        rf"Over $\mathbb{{F}}_{{101}}$, a polynomial may have {c} digits with {n} coefficients "
        f"each. At how many points, at most, does counting unknowns force a zero of order {M}?",
        answer=most,
        bound="≤",
        slips=[
            (most + 1, "With as many conditions as unknowns, zero may be the only solution."),
            ((n - 1) // M, f"All {c} digits supply unknowns."),
            (zero_bound(c, n, M), "That is the upper bound on zeros, not what counting forces."),
        ],
        hint="You need strictly more unknowns than conditions.",
        solution=rf"There are ${c} \cdot {n} = {c * n}$ unknowns, and each point brings {M} "
        f"conditions. {most} points bring {most * M}, and one more would bring {c * n}.",
    )
