"""Page 1: encode a polynomial, damage its word, and get it back."""

from random import Random

from charpoly_edu.algebra.characters import encode
from charpoly_edu.algebra.cores import canonical
from charpoly_edu.algebra.fields import Word, finite_field
from charpoly_edu.course.page import Page
from charpoly_edu.course.pages.whole_trip.figures import between_codewords
from charpoly_edu.decoding.channel import corrupt, differences
from charpoly_edu.decoding.decode import decode
from charpoly_edu.decoding.reach import reach
from charpoly_edu.decoding.result import Result
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.exceptions import DecodingFailure
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.factors import factors_by_multiplicity
from charpoly_edu.figures.words import word_grid
from charpoly_edu.panels import ask, controls, view

page = Page("01-whole-trip")


@page.panel(
    "trip",
    "From a polynomial to noisy signs, and back",
    controls.Field(101, choices=(31, 61, 81, 101, 125, 243, 257, 503, 1009)),
    controls.Polynomial(
        "g", "Message $g$", "x^2+3x+7", max_degree=6, legend="Any polynomial of degree 1 to 6."
    ),
    controls.Slider(
        "e",
        "Errors $e$",
        8,
        0,
        lambda q: q // 2,
        legend="How many cells the noise changes.",
        why="with half of the cells wrong, nothing of the message is left",
    ),
    controls.Choice(
        "noise",
        "Where the errors fall",
        "random",
        {"random": "scattered", "burst": "in one burst"},
        legend="The decoder is not told.",
    ),
    controls.Button("seed", "Draw other errors", legend="The same number, in other places."),
    controls.Picks(
        "flips",
        "Flipped by hand",
        lambda q: q,
        reset_by=("q",),
        legend="Click a cell of $r$ to flip it, or use the arrow keys and Enter.",
    ),
)
def trip(q: int, g: Poly, e: int, noise: str, seed: int, flips: tuple[int, ...]) -> view.View:
    codeword = encode(g)
    r = corrupt(corrupt(codeword, e, seed, kind=noise), positions=flips, seed=seed)
    S = differences(codeword, r)
    message = latex.coloured("g = " + latex.poly(g), palette.MESSAGE)
    try:
        result = decode(r, g.deg)
        stages, verdict = _stages(result), _verdict(g, result)
    except DecodingFailure as failure:
        stages = view.Facts(_answer(None))
        verdict = _gave_up(q, g.deg, len(S), failure)
    return [
        view.Hidden(
            word_grid(
                codeword,
                marks=S,
                mark_label=f"changed by the noise: {len(S)} of {q}",
                caption=rf"**[Encode](02-characters.ipynb)** ${message}$ as $\chi \circ g$",
                alt=f"The {q} signs of the codeword, with the {len(S)} that get changed ringed.",
            )
        ),
        view.Known(
            word_grid(
                r,
                pick="flips",
                caption=f"**Receive** $r$, and the degree bound $d = {g.deg}$",
                alt=f"The {q} received signs. Nothing shows which of them are wrong.",
            ),
            stages,
        ),
        verdict,
    ]


def _stages(result: Result) -> view.Block:
    run, parameters = result.run, result.run.parameters
    return view.Row(
        factors_by_multiplicity(
            run.parts,
            parameters.window,
            "**[Solve](07-interpolation-system.ipynb)** for $F$, "
            "then **[factor](08-multiplicities.ipynb)** it",
        ),
        view.Facts(
            view.Fact("equations", f"Equations, with $M = {parameters.M}$", parameters.equations),
            view.Fact("degree", "Degree of $F$", run.solution.F.deg, palette.SOLUTION),
            _answer(result),
            view.Fact("distance", "Cells that it contradicts", result.distance, palette.ERROR),
        ),
    )


def _answer(result: Result | None) -> view.Fact:
    return view.Fact("answer", "Answer", f"${latex.poly(result.polynomial)}$" if result else "none")


def _verdict(g: Poly, result: Result) -> view.Note:
    if result.polynomial == g:
        return view.Note("**$g$ is back,** and every error is found.", "good")
    if result.polynomial == canonical(g):
        return view.Note(
            "**This is $g$ without its constant and its square factors,** which is "
            "[all that the signs can show](02-characters.ipynb).",
            "good",
        )
    return view.Note("**This is not $g$.** The noise has moved $r$ near another codeword.", "bad")


def _gave_up(q: int, d: int, errors: int, failure: DecodingFailure) -> view.Note:
    radius = reach(q, d, 0).counted_radius
    if radius < 0:
        why = f"Degree {d} is too high for a field this small. Try a larger $q$."
    elif errors > radius:
        why = f"Here it corrects up to {radius} errors, and there are {errors}. Try a larger $q$."
    else:
        why = view.literal(failure.reason)
    return view.Note(f"**The decoder gives up.** {why}", "warning")


@page.panel(
    "rival",
    "Errors with a purpose",
    controls.Polynomial(
        "f", "Rival $f$", "x^2+2", max_degree=6, legend="The polynomial that the noise imitates."
    ),
    controls.Slider(
        "e",
        "Cells copied $e$",
        25,
        0,
        lambda g, f: len(differences(encode(g), encode(f))),
        legend=r"How many cells of $\chi \circ g$ are overwritten from $\chi \circ f$.",
        why="the two codewords differ in no more cells than that",
    ),
    follows=("q", "g"),
)
def rival(q: int, g: Poly, f: Poly, e: int) -> view.View:
    d, apart = max(g.deg, f.deg), len(differences(encode(g), encode(f)))
    r = corrupt(encode(g), e, seed=1, toward=f)
    result = _decoded(r, d)
    if result is None:
        verdict = view.Note("The decoder finds no codeword near $r$, and says so.", "warning")
    elif result.polynomial == canonical(g):
        verdict = view.Note("The decoder returns the message.", "good")
    else:
        verdict = view.Note("The answer passes its check, and it is not the message.", "bad")
    return [
        view.Hidden(
            between_codewords(apart, e, max(reach(q, d, 0).counted_radius, 0)),
            view.Facts(
                view.Fact("g", "Message $g$", f"${latex.poly(g)}$", palette.MESSAGE),
                view.Fact("to-g", r"$\Delta(r, \chi \circ g)$", e, palette.MESSAGE),
                view.Fact("to-f", r"$\Delta(r, \chi \circ f)$", apart - e, palette.RIVAL),
            ),
        ),
        view.Known(view.Facts(_answer(result))),
        verdict,
    ]


def _decoded(r: Word, d: int) -> Result | None:
    try:
        return decode(r, d)
    except DecodingFailure:
        return None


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
