"""Mixed exercises on derivatives, digits and multiplicities."""

from math import comb
from random import Random

from charpoly_edu import finite_field
from charpoly_edu.course.pages.review_tools import page
from charpoly_edu.course.reviews import reread
from charpoly_edu.figures import latex
from charpoly_edu.panels import ask, reasoning


@page.exercise("possible")
def possible(rng: Random) -> ask.Question:
    q, k = rng.choice([23, 29, 31]), rng.randint(3, 7)
    reached, late = [k + 2, q + 1, 2 * q + 1], [k + 3, q + k + 5]
    listed = ", ".join(map(str, sorted([*reached, *late, 3 * q])))
    return ask.Set(
        f"A nonzero $A$ over ${latex.field(q)}$ has 3 digits of degree at most {k}. Which of these "
        f"can be the multiplicity of $X$ in $A$: {listed}?",
        answer=reached,
        slips=[
            ([*reached, 3 * q], f"The hour of {3 * q} is fine. But how large is $A$'s degree?"),
            ([k + 2], "Only the hour is bounded. The hand may go round first."),
            (reached[1:], r"Each factor $\Lambda$ has an $X$ in it too."),
        ],
        hint="There are two different ways to rule a number out. For the rest, find an example.",
        solution=f"The clock lemma allows hours up to {k + 2}, which rules out {late[0]} and "
        f"{late[1]}. The degree is at most {2 * q + k}, which rules out {3 * q}. Passing both "
        "tests is not enough, so we give examples. The others occur "
        rf"in $X^{k}\Lambda^2$, $X(X + \Lambda)$ and $X(X + \Lambda)^2$. {reread('5b')}",
    )


@page.exercise("square")
def square(rng: Random) -> ask.Question:
    a, b, c = rng.sample(range(2, 8), 3)
    answer = (2 * a * c + b * b) % 11
    return ask.Element(
        rf"At some point of ${latex.field(11)}$, the values of $A$, $A^{{[1]}}$ and $A^{{[2]}}$ "
        f"are {a}, {b} and {c}. What is the value of $(A^2)^{{[2]}}$ there?",
        answer=answer,
        field=finite_field(11),
        slips=[
            (
                (2 * a * c + 2 * b * b) % 11,
                "The middle term has a 2 only for ordinary derivatives.",
            ),
            (2 * a * c % 11, "The two derivatives can also be shared, one to each factor."),
            (c * c % 11, "The derivative of a square is not the square of the derivative."),
        ],
        hint=r"You know how $A(\alpha + Z)$ begins.",
        solution=rf"We want the coefficient of $Z^2$ in $({a} + {b}Z + {c}Z^2 + \cdots)^2$. As the "
        rf"product rule says, it is ${a} \cdot {c} + {b} \cdot {b} + {c} \cdot {a}$, which is "
        f"{answer} mod 11. {reread('4')}",
    )


@page.exercise("short-power")
def short_power() -> ask.Question:
    return reasoning.Flaw(
        r"Over $\mathbb{F}_{101}$ take $g = X$ and $M = 3$, so that $G = X^{53}$. This argument "
        "ends in nonsense. Which is the first wrong line?",
        lines={
            r"For $\ell < 3$, $G^{[\ell]}(\alpha) = \chi(\alpha)\,W_\ell(\alpha)$, where $W_\ell$ "
            "has degree at most 3.": "Sound: these are the sign equations.",
            r"Wherever $\alpha \ne 0$, the value $G^{[\ell]}(\alpha)$ is $W_\ell(\alpha)$ or "
            r"$-W_\ell(\alpha)$.": r"Sound: there the sign is $\pm 1$.",
            "The first three pseudoderivatives of $G$ have degree at most 3.": "The sign changes "
            r"from point to point, so neither $W_\ell$ nor $-W_\ell$ has all the right values.",
            r"As $\deg G < 3 \cdot 101$, it has at most 3 digits, of degree at most 3.": "False, "
            "but it would follow: short derivatives give short digits.",
            "The factor $X$ stands at hour 5 or earlier in $X^{53}$.": "False, but it would follow "
            "by the clock lemma.",
        },
        flaw=2,
        hint=r"What is the remainder of $X^{53}$ on division by $\Lambda$?",
        solution="A sign times a short polynomial is not short. Here the sign is $X^{50}$, and "
        "the first pseudoderivative, of order 0, is $X^{53}$ itself. Only the signs keep $G$ from "
        f"being a pseudopolynomial, and the decoder's proof will use that. {reread('4b', '5')}",
    )


@page.exercise("slope")
def slope(rng: Random) -> ask.Question:
    q, w = 23, 13
    value, rise = rng.choice([5, 7, 10, 11]), rng.randint(2, 6)
    answer = -w * rise * value % q
    return ask.Element(
        rf"Over ${latex.field(q)}$, a polynomial has $g(\alpha) = {value}$, which is not a square, "
        rf"and $g'(\alpha) = {rise}$. Without a calculator, what is $(g^{{{w}}})^{{[1]}}(\alpha)$?",
        answer=answer,
        field=finite_field(q),
        slips=[
            (-answer % q, "Eleven of the factors make the sign, and here it is $-1$."),
            (answer * value % q, "Differentiating uses up one factor $g$."),
            (-w * value % q, "The chain rule brings a factor $g'$ too."),
        ],
        hint="Differentiate. How many of the remaining factors $g$ make a sign?",
        solution="The derivative is $13 g' g^{12}$. By Euler's criterion, eleven factors make the "
        rf"sign $-1$, and one is spare. So the value is $-13 \cdot {rise} \cdot {value}$, which is "
        f"{answer} mod 23. This is a sign equation, with $M = 2$. {reread('4b')}",
    )


@page.exercise("double-root")
def double_root(rng: Random) -> ask.Question:
    q, (a, b) = rng.choice([11, 13, 17]), rng.sample(range(1, 9), 2)
    answer = (a - b) % q
    return ask.Element(
        rf"Over ${latex.field(q)}$, for which constant $\beta$ does $(X - {a})^2$ divide "
        rf"$(X - {a})(X - {b}) + \beta\,(X^{{{q}}} - X)$?",
        answer=answer,
        field=finite_field(q),
        slips=[
            (-answer % q, r"The derivative of $\Lambda$ is $-1$."),
            (0, f"That leaves only a simple root at {a}."),
        ],
        hint="Do not divide. Which two numbers must be zero?",
        solution=f"By the multiplicity test, the value and the first derivative must vanish at {a}"
        rf". The value does already. By the digit rule the derivative is $({a} - {b}) - \beta$, so "
        rf"$\beta = {answer}$. {reread('4', '5')}",
    )


@page.exercise("everywhere")
def everywhere() -> ask.Question:
    return reasoning.Order(
        r"Let $A$ have at most $t$ digits, and let $A^{[\ell]}(\alpha) = 0$ for every $\ell < t$ "
        r"and every $\alpha$ in $\mathbb{F}_q$. Build a proof that $A = 0$.",
        lines={
            "each": reasoning.Line(r"For each $\alpha$, $(X - \alpha)^t$ divides $A$."),
            "all": reasoning.Line(
                r"$\Lambda^t$, which has degree $tq$, divides $A$.",
                after=("each",),
                why="First turn the vanishing derivatives into factors.",
            ),
            "degree": reasoning.Line(
                "Each digit has degree below $q$, so $A$ has degree below $tq$."
            ),
            "zero": reasoning.Line(
                "$A$ has too many zeros, so $A = 0$.",
                after=("all", "degree"),
                why="That compares a number of zeros with a degree, and needs both.",
            ),
        },
        false_friends={
            "$A$ has $q$ roots, which is more than its degree.": "Its degree may be far above $q$.",
            "$A'$ vanishes on the field, so $A$ is a constant.": r"Think of $\Lambda^2$, or $X^q$.",
        },
        hint="Count the roots with their repeats.",
        solution="The multiplicity test gives $tq$ zeros, counted with their repeats, and $t$ "
        "digits cannot reach that degree. So $t$ derivatives on the field determine a polynomial "
        f"with $t$ digits, just as its values determine one with a single digit. "
        f"{reread('4', '5')}",
    )


@page.exercise("binomial")
def binomial(rng: Random) -> ask.Question:
    q, turns, a = rng.choice([31, 37, 41]), rng.randint(2, 4), rng.randint(4, 6)
    top, bottom, answer = turns * q + a, q + 2, turns * comb(a, 2) % q
    return ask.Integer(
        rf"This one needs an idea. What is the binomial coefficient $\binom{{{top}}}{{{bottom}}}$ "
        f"mod {q}? No long arithmetic is needed.",
        answer=answer,
        modulus=q,
        slips=[
            (
                comb(a, 2),
                "That takes care of the hours. In how many ways can you get a whole turn?",
            ),
            (0, f"The factors {q} above and below the line cancel."),
        ],
        hint=f"It is a Hasse derivative of $X^{{{top}}}$, at 1. Take the whole turns out of "
        f"$(1 + Z)^{{{top}}}$ before you multiply out.",
        solution=f"Mod {q}, $(1 + Z)^{{{top}}} = (1 + Z^{{{q}}})^{turns} (1 + Z)^{a}$. To reach "
        f"$Z^{{{bottom}}}$, take one whole turn from the first factor, in {turns} ways, and two "
        f"hours from the second, in {comb(a, 2)} ways. The product is {answer} mod {q}. This is "
        f"the step that proves the clock lemma, and it is known as Lucas's theorem. {reread('5b')}",
    )
