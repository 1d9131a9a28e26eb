"""Mixed exercises on signs, distance and locators."""

from random import Random

from charpoly_edu import finite_field
from charpoly_edu.course.pages.review_problem import page
from charpoly_edu.course.reviews import reread
from charpoly_edu.figures import latex
from charpoly_edu.panels import ask, reasoning


def _non_square(rng: Random, q: int) -> int:
    return rng.choice([beta for beta in range(2, q - 1) if pow(beta, (q - 1) // 2, q) != 1])


@page.exercise("positions")
def positions(rng: Random) -> ask.Question:
    d, e = rng.randint(3, 12), rng.randint(4, 15)
    return ask.Integer(
        f"I send you the values of a polynomial of degree at most {d}, at some positions of a "
        f"large field. Up to {e} of them will arrive wrong. What is the least number of positions "
        "that is sure to let you recover it?",
        answer=d + 2 * e + 1,
        bound="≥",
        slips=[
            (d + e + 1, "That would do if you knew which values were wrong. An error costs twice."),
            (d + 2 * e, "The roots must outnumber the degree. A tie is not enough."),
        ],
        hint=r"With $n$ positions, how many roots has $F - E \cdot g$, and what is its degree?",
        solution=rf"With $n$ positions, $F - E \cdot g$ has at least $n - {e}$ roots and degree at "
        f"most {d + e}. That is too many zeros from $n = {d + 2 * e + 1}$ on. With fewer, two "
        f"messages can agree at {d} positions and differ at no more than {2 * e}, and a word "
        f"halfway between them fits both. {reread('3')}",
    )


@page.exercise("power")
def power(rng: Random) -> ask.Question:
    q = rng.choice([19, 23, 29, 31])
    beta, half = _non_square(rng, q), (q - 1) // 2
    return ask.Element(
        f"In ${latex.field(q)}$, the element {beta} is not a square. Without a calculator, what is "
        f"${beta}^{{{3 * half + 2}}}$?",
        answer=-(beta**2) % q,
        field=finite_field(q),
        slips=[
            (beta**2 % q, f"For a non-square, each {half} factors make $-1$. How many such sets?"),
            (q - 1, "That accounts for all but two of the factors."),
        ],
        hint=f"You know one large power of {beta} without any work.",
        solution=rf"By Euler's criterion, ${beta}^{{{half}}} = -1$. The exponent is $3 \cdot "
        rf"{half} + 2$, so the power is $(-1)^3 \cdot {beta}^2 = {-(beta**2) % q}$. {reread('2')}",
    )


@page.exercise("roots-of-e")
def roots_of_e() -> ask.Question:
    return reasoning.Flaw(
        r"A word of values has at most $e$ errors, $d + 2e < q$, and $(F, E)$ is a nonzero "
        r"solution of $F(\alpha) = r(\alpha)\,E(\alpha)$ within the usual degrees. This argument "
        "claims that $E$ tells us exactly where the errors are. Which is the first wrong line?",
        lines={
            r"$F = E \cdot g$, as polynomials.": "Sound: the difference has too many zeros.",
            r"So $E(\alpha)\,(g(\alpha) - r(\alpha)) = 0$ at every position.": "Sound: put "
            r"$E \cdot g$ for $F$ in the equations.",
            r"At an error, $E(\alpha) = 0$.": "Sound: there the bracket is not zero.",
            r"At a correct position, $E(\alpha) \ne 0$.": "There the bracket is zero already, so "
            r"$E(\alpha)$ may be anything, zero included.",
            "So the roots of $E$ are exactly the errors.": "False, but it follows from the lines "
            "above it.",
        },
        flaw=3,
        hint="What if there are fewer errors than we allowed for?",
        solution="With fewer than $e$ errors, $E$ has room for spare roots, and they may fall "
        f"anywhere. To find the errors, compare $r$ with the values of $F/E$. {reread('3')}",
    )


@page.exercise("disguise")
def disguise(rng: Random) -> ask.Question:
    q, a = rng.choice([19, 23, 29, 31]), rng.randint(4, 12)
    scale = _non_square(rng, q)
    return ask.Integer(
        rf"Over ${latex.field(q)}$, let $g = (X - 1)(X - 2)(X - 3)$ and $f = {scale}\,(X - {a})^2"
        rf"\, g$. The element {scale} is not a square. In how many positions do the codewords of "
        "$f$ and $g$ differ?",
        answer=q - 3,
        slips=[
            (1, f"That is what the square does. What does the constant {scale} do?"),
            (q, "Flipping the sign 0 does not change it."),
            (q - 4, f"At {a} one word has the sign 0, and the other does not."),
        ],
        hint="Take the factors one at a time, and look at the roots separately.",
        solution=f"Signs multiply. The constant flips every nonzero sign, and the square only puts "
        f"a 0 at position {a}. So the words agree just at the three roots of $g$, and differ in "
        f"{q - 3} positions. {reread('2')}",
    )


@page.exercise("lost")
def lost() -> ask.Question:
    return reasoning.Gap(
        "Of the $q$ values of $g$, a number $n$ never arrive, and we know which. Up to $e$ of the "
        "others are wrong. Fill the box, using $e$ and $n$.",
        lines=[
            r"Solve $F(\alpha) = r(\alpha)\,E(\alpha)$ at the positions that arrived, with "
            r"$\deg E \le e$ and $\deg F \le d + e$.",
            r"$F - E \cdot g$ vanishes at every position that arrived and is right.",
            r"So $F = E \cdot g$, provided that $d + \boxed{?} < q$.",
        ],
        answer="2e + n",
        slips=[
            ("2e + 2n", "A lost value takes away a root, but $E$ need not vanish there."),
            ("e + n", "That counts the roots that are lost. The errors raise the degree too."),
            ("2e", "The lost positions give no roots."),
        ],
        hint="Count the roots, count the degree, and compare.",
        solution="There are at least $q - n - e$ roots, against a degree of at most $d + e$. So we "
        f"need $d + 2e + n < q$. A lost value costs half as much as a wrong one. {reread('3')}",
    )


@page.exercise("agreements")
def agreements(rng: Random) -> ask.Question:
    root = rng.choice([11, 13, 17, 19, 23])
    q = root**2
    return ask.Integer(
        f"Let $q = {q} = {root}^2$. Two different monic quadratics have no root in the field. By "
        "Weil's bound, at how many positions at most are their signs equal?",
        answer=(q + 3 * root) // 2,
        bound="≤",
        slips=[
            (2, "That bounds the equal *values*. Different values can share a sign."),
            (3 * root, "That bounds $N_+ - N_-$. Now use $N_+ + N_- = q$."),
            ((q + root) // 2, "The polynomial whose signs are added up is $fg$, of degree 4."),
        ],
        hint="Multiply the two words, and add up the result.",
        solution=r"The product $fg$ has degree 4 and is not a constant times a square. By the Weil "
        rf"bound, $N_+ - N_- \le 3 \cdot {root}$. No sign is 0, so $N_+ + N_- = {q}$. Add the two "
        rf"and halve: $N_+ \le {(q + 3 * root) // 2}$. {reread('2b')}",
    )


@page.exercise("same-word")
def same_word() -> ask.Question:
    return reasoning.Order(
        "Two monic quadratics $f$ and $g$ have the same codeword. Put $P = f^{(q-1)/2} - "
        "g^{(q-1)/2}$, and build a proof that $f = g$ which takes nothing on trust.",
        lines={
            "roots": reasoning.Line("A sign is a power, so $P$ vanishes at all $q$ positions."),
            "degree": reasoning.Line("The degree of $P$ is at most $q - 1$."),
            "zero": reasoning.Line(
                "$P$ is the zero polynomial.",
                after=("roots", "degree"),
                why="Too many zeros needs both a number of roots and a degree.",
            ),
            "equal": reasoning.Line(
                "The two powers have the same irreducible factors, equally often, so $f = g$.",
                after=("zero",),
                why="Equal values do not give equal factors. Equal polynomials do.",
            ),
        },
        false_friends={
            "$f - g$ vanishes at all $q$ positions.": "We know only that the signs are equal.",
            "A polynomial that vanishes at every position is zero.": "Think of $X^q - X$.",
        },
        hint="Compare the roots of $P$ with its degree.",
        solution="Euler's criterion gives $q$ roots, which is too many zeros for degree $q - 1$. "
        "For cubics the degree is about $3q/2$, and this proof fails just as interpolation does. "
        f"{reread('2', '3')}",
    )


@page.exercise("neighbours")
def neighbours(rng: Random) -> ask.Question:
    q = rng.choice([1019, 1031, 1039, 1051, 1063])
    return ask.Integer(
        rf"This one needs an idea. For how many $\alpha$ in ${latex.field(q)}$ are $\alpha$ and "
        r"$\alpha + 1$ both nonzero squares? You may use that $-1$ is not a square here, and that "
        r"the signs of $X(X + 1)$ add up to $-1$.",
        answer=(q - 3) // 4,
        slips=[
            (
                (q - 1) // 2,
                "That is the number of nonzero squares. About half have such a partner.",
            ),
            (
                (q + 1) // 4,
                r"Nearly. Look again at what $\alpha = 0$ and $\alpha = -1$ contribute.",
            ),
        ],
        hint=r"What values can $(1 + \chi(\alpha))(1 + \chi(\alpha + 1))$ take? Add it up over the "
        "field in two ways.",
        solution=r"Add up $(1 + \chi(\alpha))(1 + \chi(\alpha + 1))$. Each $\alpha$ that we want "
        r"gives 4, $\alpha = 0$ gives 2, and all others give 0. Now multiply out instead. The "
        "signs of $X$ add up to 0, as do those of $X + 1$, so the total is $q + 0 + 0 - 1$. The "
        f"number is therefore $(q - 3)/4 = {(q - 3) // 4}$: almost exactly what coins would give. "
        f"{reread('2b')}",
    )
