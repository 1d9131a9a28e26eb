"""For each piece of algebra, a question before the reminder and another after it."""

from random import Random

from charpoly_edu import finite_field
from charpoly_edu.course.pages.before_you_start import page
from charpoly_edu.engine.arithmetic import arithmetic
from charpoly_edu.figures import latex
from charpoly_edu.panels import ask


@page.your_turn("multiply")
def multiply() -> ask.Question:
    GF = finite_field(9)
    return ask.Element(
        r"The field $\mathbb{F}_9$ consists of all $a + b\theta$, with $a$ and $b$ taken mod 3 and "
        r"$\theta^2 = 1 + \theta$. We write $a + b\theta$ as the number $a + 3b$. Which number is "
        "the product of the elements written 3 and 8?",
        answer=int(arithmetic(GF).mul(3, 8)),
        field=GF,
        slips=[
            (6, "That is 24 mod 9. The numbers are only names: turn them into elements first."),
            (0, "That is 24 mod 3. In a field, nonzero elements have a nonzero product."),
        ],
        hint=r"3 stands for $\theta$, and 8 for $2 + 2\theta$.",
        solution=r"$\theta(2 + 2\theta) = 2\theta + 2(1 + \theta) = 2 + \theta$, "
        "which is written 5.",
    )


@page.exercise("power")
def power(rng: Random) -> ask.Question:
    GF, alpha, n = finite_field(9), rng.randint(4, 8), rng.choice([10, 18])
    b, a = divmod(alpha, 3)
    square = int(arithmetic(GF).mul(alpha, alpha))
    return ask.Element(
        rf"In $\mathbb{{F}}_9$, let $\alpha$ be the element written {alpha}. Which number is "
        rf"$\alpha^{{{n}}}$?",
        answer=square,
        field=GF,
        slips=[(alpha, r"$\alpha^9$ is $\alpha$, not 1.")],
        hint=r"Replace $\alpha^9$ by $\alpha$ as often as you can.",
        solution=rf"Since $\alpha^9 = \alpha$, it is $\alpha^2$. Square ${a} + {b}\theta$ and use "
        rf"$\theta^2 = 1 + \theta$, to get ${square % 3} + {square // 3}\theta$. That is written "
        f"{square}.",
    )


@page.your_turn("kernel")
def kernel(rng: Random) -> ask.Question:
    q, equations = rng.choice([5, 7]), rng.randint(3, 6)
    unknowns = equations + 2
    return ask.Integer(
        rf"Over ${latex.field(q)}$, take {equations} linear equations in {unknowns} unknowns, each "
        "with 0 on the right. What is the least number of solutions that they can have?",
        answer=q**2,
        bound="≥",
        slips=[
            (1, "Zero is always a solution, but here there must be others."),
            (2, "That is the dimension of the space of solutions. How many elements has it?"),
            (2 * q, "The free unknowns are chosen independently, so their choices multiply."),
        ],
        hint="How many of the unknowns are still free, at least?",
        solution=rf"The rank is at most {equations}, so at least 2 unknowns are free. That gives "
        f"at least ${q}^2 = {q**2}$ solutions.",
    )


@page.exercise("afford")
def afford(rng: Random) -> ask.Question:
    degree = rng.randint(8, 30)
    return ask.Integer(
        f"You want a nonzero polynomial of degree at most {degree} whose coefficients satisfy some "
        "homogeneous linear equations. What is the largest number of equations for which such a "
        "polynomial is sure to exist?",
        answer=degree,
        bound="≤",
        slips=[
            (degree + 1, "With as many equations as unknowns, zero may be the only solution."),
            (degree - 1, "Count the constant term among the unknowns."),
        ],
        hint="The unknowns are the coefficients. How many are there?",
        solution=f"There are {degree + 1} coefficients, and they must outnumber the equations. So "
        f"{degree} equations are safe.",
    )


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        r"Over $\mathbb{F}_{25}$, for which of $n = 5$, $10$ and $25$ are $(X + Z)^n$ and "
        "$X^n + Z^n$ the same polynomial?",
        answer="5 and 25",
        wrong={
            "Only 25": "In this field five ones add up to 0. What does that do to $5X^4 Z$?",
            "All three": "Square $X^5 + Z^5$: a middle term survives.",
            "None of them": "That is so over the real numbers. Here, multiples of 5 vanish.",
        },
        hint="Expand the fifth power first, with $5 = 0$. Then build the other two from it.",
        solution="$(X + Z)^5 = X^5 + Z^5$, and the fifth power of that is $X^{25} + Z^{25}$. But "
        "$(X + Z)^{10} = X^{10} + 2X^5 Z^5 + Z^{10}$.",
    )


@page.exercise("expand")
def expand(rng: Random) -> ask.Question:
    q, a = rng.choice([11, 13, 17]), rng.randint(2, 5)
    return ask.Element(
        rf"Over ${latex.field(q)}$, what is the coefficient of $X$ in $(X + {a})^{{{q + 2}}}$?",
        answer=2 * a * a % q,
        field=finite_field(q),
        slips=[
            (2 * a % q, f"That is its coefficient in $(X + {a})^2$. There is another factor."),
            (0, "The middle terms vanish for the exponent $q$, but not for $q + 2$."),
        ],
        hint=f"Split the exponent as ${q} + 2$.",
        solution=rf"$(X + {a})^{{{q}}} = X^{{{q}}} + {a}$, because ${a}^{{{q}}} = {a}$. Multiply "
        rf"by $X^2 + {2 * a}X + {a * a}$. The coefficient of $X$ is ${a} \cdot {2 * a}$, which is "
        f"{2 * a * a % q} mod {q}.",
    )


@page.exercise("agree")
def agree(rng: Random) -> ask.Question:
    degree = rng.randint(4, 20)
    return ask.Integer(
        rf"Two different polynomials over $\mathbb{{F}}_{{101}}$ have degree at most {degree}. At "
        "how many elements, at most, can they take the same value?",
        answer=degree,
        bound="≤",
        slips=[
            (degree + 1, "With that many agreements they would be the same polynomial."),
            (2 * degree, "Subtracting two polynomials does not add their degrees."),
        ],
        hint="Look at their difference.",
        solution=f"Their difference is nonzero and has degree at most {degree}, so it has at most "
        f"{degree} roots.",
    )
