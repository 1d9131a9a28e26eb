"""From reading a word to proving that the answer is unique."""

from random import Random

from charpoly_edu import corrupt, encode, finite_field, reach
from charpoly_edu.algebra.fields import Word
from charpoly_edu.course.pages.whole_trip import page
from charpoly_edu.decoding.channel import differences
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex
from charpoly_edu.figures.words import word_grid
from charpoly_edu.panels import ask


@page.exercise("predict")
def predict() -> ask.Question:
    return ask.Prediction(
        "A quadratic over $\\mathbb{F}_{101}$, with no repeated root, gives 101 values. We keep "
        "only whether each is a square, and then falsify 8 of those answers in secret. What can "
        "be recovered?",
        answer="The quadratic, up to a constant factor, and which 8 answers are false.",
        wrong={
            "Nothing: no value of the quadratic is known, so there is nothing to interpolate.": (
                "With errors, interpolation does fail. But up to a constant factor there are only "
                "about 10,000 quadratics, and 101 answers are plenty to tell them apart."
            ),
            "The quadratic, but only if we are told which 8 answers are false.": (
                "Different quadratics disagree in about half of the answers. Changing 8 leaves "
                "the true one far closer than any other."
            ),
        },
        hint="How many answers of yes or no single out one of 10,000 candidates?",
        solution="Fourteen answers have enough outcomes, since $2^{14} > 101^2$. We have 101, "
        "and the surplus pays for the false ones. The hard part is to find the quadratic without "
        "trying them all.",
    )


@page.exercise("read")
def read(rng: Random) -> ask.Question:
    codeword = encode(Poly.from_ints(finite_field(19), [rng.randrange(1, 19), 0, 1]))
    r = corrupt(codeword, 3, seed=rng.randrange(1000))
    S = differences(codeword, r)
    return ask.Set(
        "Here are a codeword and a received word over $\\mathbb{F}_{19}$. What is the error set "
        "$S$?",
        figure=[
            word_grid(word, caption=caption, alt=f"{name}: {_spoken(word)}.", width=620)
            for word, caption, name in [(codeword, r"$\chi \circ g$", "Codeword"), (r, "$r$", "r")]
        ],
        answer=S,
        slips=[([alpha + 1 for alpha in S], "Positions are field elements: the first is 0.")],
        hint="Compare the rows cell by cell. The numbers above them are the positions.",
        solution=f"The rows differ at $S = {latex.integers(S)}$. A decoder sees only the second.",
    )


def _spoken(word: Word) -> str:
    return " ".join({0: "0", 1: "+"}.get(value, "−") for value in word.tolist())


@page.exercise("encode")
def encode_one(rng: Random) -> ask.Question:
    q = rng.choice([7, 11])
    a, b = rng.randrange(1, q), rng.randrange(1, q)
    g = Poly.from_ints(finite_field(q), [b, a, 1])
    values, squares = g.values().tolist(), {x * x % q for x in range(1, q)}
    plus = [alpha for alpha in range(q) if values[alpha] in squares]
    with_zeros = [alpha for alpha in range(q) if values[alpha] in squares | {0}]
    return ask.Set(
        f"Let $g = {latex.poly(g)}$ over ${latex.field(q)}$. "
        r"At which positions $\alpha$ is $\chi(g(\alpha)) = +1$?",
        answer=plus,
        field=g.GF,
        slips=[
            (with_zeros, r"$\chi(0) = 0$, so a root of $g$ does not count."),
            (squares, r"Those are the squares. The question is where $g(\alpha)$ is one of them."),
        ],
        hint=f"First list the nonzero squares mod {q}. Then work out $g(0), g(1), \\dots$",
        solution=f"The nonzero squares are ${latex.integers(squares)}$. The values of $g$ at "
        f"$0, 1, \\dots, {q - 1}$ are {', '.join(map(str, values))}. They are among those squares "
        f"at ${latex.integers(plus)}$.",
    )


@page.exercise("radius")
def radius() -> ask.Question:
    most = reach(257, 2, 0).counted_radius
    return ask.Integer(
        "In the first panel, take $q = 257$ and a quadratic $g$, with no cell flipped by hand. "
        "What is the largest $e$ at which $g$ still comes back?",
        answer=most,
        slips={257 // 8: "That is the paper's $q/8$. Keep sliding: the decoder goes further."},
        hint="Raise $e$ until the decoder gives up, then step back with the arrow keys.",
        solution=f"It comes back up to $e = {most}$, which is {most / 257:.0%} of the cells. That "
        "it passes $q/8$ is an observation about these runs. The paper does not prove it.",
    )


@page.exercise("search")
def search(rng: Random) -> ask.Question:
    q, d = rng.choice([7, 11, 31, 101]), rng.randint(3, 5)
    return ask.Integer(
        f"One could decode by trying every monic polynomial of degree exactly {d} over "
        f"${latex.field(q)}$. How many are there? You may type a power, such as `5^3`.",
        answer=q**d,
        slips={
            q ** (d + 1): "Monic means that the leading coefficient is 1, so it is not free.",
            (q - 1) * q**d: "That counts every leading coefficient. A monic one is 1.",
            q * d: "The choices for the coefficients multiply.",
        },
        hint="How many coefficients are free, and how many values can each take?",
        solution=f"Each of the {d} lower coefficients takes {q} values, which gives "
        f"${q}^{d} = {latex.number(q**d)}$. Each further degree multiplies the work by $q$.",
    )


@page.exercise("read-off")
def read_off(rng: Random) -> ask.Question:
    GF = finite_field(101)
    a, b, c, s = (Poly.from_ints(GF, [n, 1]) for n in rng.sample(range(1, 12), 4))
    factors = [(c, 1), (a, 56), (s, 107), (b, 157)]
    return ask.Polynomial(
        f"Over ${latex.field(101)}$, suppose that the decoder has found "
        f"$$F = {latex.factored(factors)}.$$ What does it return?",
        answer=a * b,
        slips=[
            (a, "One more factor counts. Reduce every multiplicity mod 101 first."),
            (a * b * s, "107 is large, but mod 101 it is only 6."),
        ],
        hint="Keep the factors whose multiplicity mod $q$ lies between $3q/8$ and $7q/8$.",
        solution="Mod 101 the multiplicities are 1, 56, 6 and 56, and the window runs from 38 to "
        f"88. The answer is ${latex.factored([(a, 1), (b, 1)])} = {latex.poly(a * b)}$.",
    )


@page.exercise("unique")
def unique() -> ask.Question:
    return ask.Proof(
        "Suppose that any two different codewords differ in more than $2e$ positions. Prove that "
        "no word $r$ is within $e$ errors of two of them.",
        hint="If two codewords differ at a position, can both agree with $r$ there?",
        solution=r"Let $r$ be within $e$ of both $\chi \circ f$ and $\chi \circ g$. Wherever these "
        "two differ, at least one of them differs from $r$. So "
        r"$$\Delta(\chi \circ f, \chi \circ g) \le \Delta(\chi \circ f, r) + "
        r"\Delta(r, \chi \circ g) \le 2e,$$ and by the assumption they are the same codeword.",
    )
