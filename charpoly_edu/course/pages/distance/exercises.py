"""Exercises on sums of signs, and on the distances that they give."""

from random import Random

from charpoly_edu.algebra.sums import least_distance, weil_bound
from charpoly_edu.course.pages.distance import page
from charpoly_edu.figures import latex
from charpoly_edu.panels import ask, reasoning


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        r"Now count mod 101. The message $X^2 + 3X + 7$ has about ten thousand quadratic rivals, "
        "but each has 101 signs to match. In how many positions does the very best imitator "
        "differ from it?",
        answer="About 40",
        wrong={
            "About 4": "Even among ten thousand tries, matching 97 of 101 tosses is unheard of.",
            "About 99": "The values differ in at least 100 places, but their signs often agree.",
        },
        hint="Imagine that each rival tosses 101 coins. How many does a typical one get wrong?",
        solution="The nearest rival differs in 42 places. Choose $q = 101$ in the next figure.",
    )


@page.your_turn("piles")
def piles() -> ask.Question:
    return ask.Integer(
        "Two other codewords of length 11 have no zeros, and their products add up to 3. At how "
        "many positions are their signs opposite?",
        answer=4,
        slips=[
            (7, "That is the number of equal signs."),
            (8, "Eight products cancel, but only half of those are $-1$."),
        ],
        hint="Three plus signs are left over. The other products cancel in pairs.",
        solution="The other 8 products make 4 pairs, and each pair holds one $-1$.",
    )


@page.your_turn("allowed")
def allowed() -> ask.Question:
    return ask.Integer(
        "Let $f$ and $g$ be different monic squarefree cubics, and $q = 121$. What bound does Weil "
        "give on the size of the sum of the signs of $fg$?",
        answer=55,
        bound="≤",
        slips=[
            (22, "The polynomial whose signs we add is $fg$. What is its degree?"),
            (66, "The factor is one less than the degree."),
            (88, "Degrees add when polynomials are multiplied."),
        ],
        hint=r"Find the degree $n$ of $fg$. Here $\sqrt{q} = 11$.",
        solution=r"$fg$ has degree 6, so the bound is $5 \cdot 11 = 55$.",
    )


@page.exercise("distance")
def distance(rng: Random) -> ask.Question:
    q, total = rng.choice([101, 257, 503]), rng.choice([-1, 1]) * rng.randrange(3, 20, 2)
    return ask.Integer(
        rf"Neither $f$ nor $g$ has a root in ${latex.field(q)}$, and "
        rf"$\sum_\alpha \chi(f(\alpha) g(\alpha)) = {total}$. "
        r"What is $\Delta(\chi \circ f, \chi \circ g)$?",
        answer=(q - total) // 2,
        slips=[
            ((q + total) // 2, "That is the number of positions where the words agree."),
            (q - total, "Each disagreement lowers the sum by 2, since $+1$ becomes $-1$."),
        ],
        hint=r"$q - \Delta$ terms are $+1$, and $\Delta$ terms are $-1$.",
        solution=rf"The sum is $q - 2\Delta$, so $\Delta = ({q} - ({total}))/2 = "
        f"{(q - total) // 2}$.",
    )


@page.exercise("radius")
def radius(rng: Random) -> ask.Question:
    q, d = rng.choice([31, 37, 41, 43, 47]) ** 2, rng.randint(2, 4)
    apart, weil = least_distance(q, 2 * d), weil_bound(q, 2 * d)
    e = (apart - 1) // 2
    return ask.Integer(
        rf"Let $q = {q} = {round(q**0.5)}^2$ and $d = {d}$. For which largest $e$ does the bound "
        r"on $\Delta$ above show that at most one codeword lies within $e$ of any word?",
        answer=e,
        bound="≤",
        slips=[
            (apart, "That is the distance between codewords. Errors must stay under half of it."),
            ((q - 1) // 4, "A quarter of $q$ is the limit for huge fields. Subtract Weil's term."),
        ],
        hint=r"Two codewords within $e$ of one word are within $2e$ of each other.",
        solution=rf"$\Delta \ge ({q} - {2 * d} - {weil})/2$, so the whole number $\Delta$ is at "
        f"least {apart}. We need $2e < {apart}$, which gives $e = {e}$.",
    )


@page.exercise("too-close")
def too_close() -> ask.Question:
    return reasoning.Flaw(
        r"Over $\mathbb{F}_{1009}$, take $g = X$ and $f = X(X + 1)^2$. This argument claims that "
        "their codewords are far apart. Which is the first wrong line?",
        lines={
            "$fg$ has degree 4.": "True: $1 + 3 = 4$.",
            r"Since $f \ne g$, the product $fg$ is not a constant times a square.": (
                "It is $(X(X+1))^2$. This step needs $f$ and $g$ to be squarefree."
            ),
            r"The signs of $fg$ add up to at most $3\sqrt{1009}$, which is below 96.": (
                "This is false, but the Weil bound would give it if the line above were true."
            ),
            "The codewords differ in more than 450 places.": (
                "This is false, but it would follow from the line above."
            ),
        },
        flaw=1,
        hint="Multiply $f$ by $g$, and look at the result.",
        solution="$fg = (X(X+1))^2$ is a square, so the Weil bound does not apply. The two "
        r"codewords differ only at $\alpha = -1$.",
    )


@page.exercise("plus-signs")
def plus_signs() -> ask.Question:
    return reasoning.Gap(
        r"The Weil bound also counts squares. Let $P$ be a squarefree quartic with no root in "
        r"$\mathbb{F}_q$, and let $N_+$ of its values be squares. Fill the box with a formula in "
        "$q$, as large as these lines justify.",
        lines=[
            "The signs of $P$ add up to $N_+ - (q - N_+)$.",
            "The Weil bound limits how negative that sum can be.",
            r"So $N_+ \ge \boxed{?}$.",
        ],
        answer="(q - 3*sqrt(q))/2",
        slips=[
            ("(q + 3*sqrt(q))/2", "That is the upper bound. Use the other side."),
            ("(q - 4*sqrt(q))/2", "The factor is one less than the degree."),
            ("q - 3*sqrt(q)", "That is a bound on $2N_+$."),
        ],
        hint=r"The sum is at least $-(n-1)\sqrt{q}$. Type a root as `sqrt(q)`.",
        solution=r"$2N_+ - q \ge -3\sqrt{q}$, so $N_+ \ge (q - 3\sqrt{q})/2$.",
    )


@page.exercise("quadratic-gap")
def quadratic_gap() -> ask.Question:
    return reasoning.GapChoice(
        r"Let us add up $\chi(\alpha(\alpha + 1))$ over the field, exactly. Which line is missing?",
        lines=[
            r"The term with $\alpha = 0$ is 0.",
            r"Divide each other $\alpha(\alpha + 1)$ by the square $\alpha^2$. The term becomes "
            r"$\chi(1 + 1/\alpha)$.",
            r"$\boxed{?}$",
            r"The signs of all the elements add up to 0, so our sum is $-1$.",
        ],
        answer=r"$1 + 1/\alpha$ takes every value once, except 1.",
        wrong={
            r"$1 + 1/\alpha$ takes every value once, except 0.": r"It is 0 at $\alpha = -1$.",
            r"$\chi(1 + 1/\alpha) = \chi(1) + \chi(1/\alpha)$.": "Signs multiply. They do not add.",
            r"$1 + 1/\alpha$ is never a square.": r"Mod 7, $\alpha = 1$ gives $2 = 3^2$.",
        },
        hint=r"Which values does $1/\alpha$ take?",
        solution=r"$1/\alpha$ takes each nonzero value once, so $1 + 1/\alpha$ misses only 1. The "
        r"sum is $0 - \chi(1) = -1$.",
    )


@page.exercise("quadratic")
def quadratic() -> ask.Question:
    return ask.Proof(
        r"Prove the first real case of the Weil bound: if $a \ne b$, then "
        r"$\sum_\alpha \chi((\alpha - a)(\alpha - b)) = -1$.",
        hint=r"Dividing by the square $(\alpha - b)^2$ changes no sign. Which values does "
        r"$(\alpha - a)/(\alpha - b)$ take?",
        solution=r"The term $\alpha = b$ is 0. For any other $\alpha$, divide by $(\alpha - b)^2$: "
        r"the term is $\chi(\beta)$ with $\beta = (\alpha - a)/(\alpha - b)$. Solving gives "
        r"$\alpha\,(\beta - 1) = \beta b - a$, so each $\beta \ne 1$ comes from exactly one "
        r"$\alpha$, and $\beta = 1$ from none. Over the whole field $\chi$ sums to 0, as squares "
        r"and non-squares are equally many. So our sum is $0 - \chi(1) = -1$.",
    )
