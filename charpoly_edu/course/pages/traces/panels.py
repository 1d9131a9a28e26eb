"""The trace by hand, peeling round by round, the bands of the proof, and even degrees."""

from dataclasses import replace
from functools import lru_cache
from itertools import count

from charpoly_edu import DecodingFailure, Result, encode, finite_field
from charpoly_edu.algebra.characters import trace_polynomial
from charpoly_edu.algebra.cores import prime_to_p_core
from charpoly_edu.algebra.fields import Word
from charpoly_edu.algebra.hasse import hasse_derivative
from charpoly_edu.course.pages.traces import page
from charpoly_edu.course.pages.traces.figures import degree_windows, top_digits, trace_sum
from charpoly_edu.course.shared import NOISE, SEED, decoded, gave_up, noisy_trace, status
from charpoly_edu.decoding.channel import differences
from charpoly_edu.decoding.trace.algorithm_b import Round, leading_pair, read_coefficient
from charpoly_edu.decoding.trace.parameters import RoundParameters, degrees_prime_to
from charpoly_edu.decoding.trace.system import TraceSpace, solve_trace_system
from charpoly_edu.engine.arithmetic import arithmetic, ints
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex, palette, room
from charpoly_edu.figures.canvas import Picture
from charpoly_edu.figures.labelled_rows import BITS, LabelledRow, labelled_rows
from charpoly_edu.figures.words import word_grid
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View


def bits(word: Word, caption: str, alt: str, width: int | None = None) -> Picture:
    width = width or room.width()
    columns = min(len(word), 32 if width > 500 else 16) if len(word) <= 256 else None
    return word_grid(word, kind="classes", caption=caption, alt=alt, width=width, columns=columns)


@page.figure(
    "sum",
    "Three powers, added up",
    controls.Pick("beta", r"Element $\beta$", 2, 8, legend="Tap a number in the top row."),
)
def sum_of_powers(beta: int) -> View:
    field = arithmetic(finite_field(8))
    terms = field.power(beta, [1, 2, 4])
    total = int(field.sum(terms))
    return [
        trace_sum(terms.tolist(), total),
        Facts(Fact("sum", r"$\beta + \beta^2 + \beta^4$", total)),
    ]


@page.figure(
    "layers",
    "Peeling eight bits",
    controls.Stepper(["The received word", "Take off $3X^3$", "Take off $4X$"]),
)
def layers(step: int) -> View:
    GF, wrong = finite_field(8), 5
    terms = {"Tr(3α^3)": Poly.from_ints(GF, [0, 0, 0, 3]), "Tr(4α)": Poly.from_ints(GF, [0, 4])}
    words = {name: ints(encode(term, character="trace")) for name, term in terms.items()}
    left = ints(encode(Poly.from_ints(GF, [0, 4, 0, 3]), character="trace")).copy()
    left[wrong] ^= 1
    rows = [
        LabelledRow("α", range(8), heading=True),
        LabelledRow("received r", left.tolist(), palette.RECEIVED, fills=BITS, ringed=[wrong]),
    ]
    for name, word in list(words.items())[: step - 1]:
        left = left ^ word
        rows += [
            LabelledRow(f"− {name}", word.tolist(), palette.MESSAGE),
            LabelledRow("leaves", left.tolist(), fills=BITS, ringed=[wrong]),
        ]
    alt = f"What is left is {' '.join(map(str, left))}."
    return [labelled_rows(rows, alt=alt, caption="$g = 3X^3 + 4X$. The ring marks the error.")]


@page.figure(
    "derivatives",
    "A huge $G$ with small derivatives",
    controls.Field(8, choices=(8, 16, 64, 256, 1024), accepts="even", largest=1024),
)
def derivatives(q: int) -> View:
    G = trace_polynomial(Poly.from_ints(finite_field(q), [0, 0, 0, 1]))
    degrees = [hasse_derivative(G, l).deg for l in range(5)]
    rows = [
        LabelledRow("ℓ", range(5), heading=True),
        LabelledRow("deg G^{[ℓ]}", degrees, palette.POWER, ringed=[0], accent=palette.POWER),
        LabelledRow("3ℓ", ["", *range(3, 15, 3)], heading=True),
    ]
    alt = f"G has degree {G.deg}. Its next derivatives have the degrees {degrees[1:]}."
    return [
        view.Formula(f"G = {latex.poly(G, 4)}"),
        labelled_rows(rows, alt=alt, caption="For $g = X^3$"),
    ]


@page.panel(
    "peel",
    "One coefficient at a time",
    controls.Field(128, choices=(32, 64, 128, 256, 512), accepts="even", largest=512),
    controls.Polynomial(
        "g",
        "Message $g$",
        "9x^5+4x^3+7x",
        max_degree=9,
        legend="Degree 1 to 9. Coefficients go by their names, from 0 to $q - 1$.",
        carry=False,
    ),
    controls.Slider(
        "e",
        "Errors $e$",
        14,
        0,
        lambda q: q // 4,
        legend="How many bits are flipped. The decoder is told this bound.",
        why="past a quarter of the word, another codeword can be closer",
        carry=False,
    ),
    replace(
        NOISE, label="Where they fall", legend="A burst is easy to spot once it shows through."
    ),
    SEED,
    controls.Stepper(
        lambda g: [*(f"Find $a_{d}$" for d in degrees_prime_to(2, g.deg)), "What is left"],
        legend="One round for each odd degree, from the top down.",
    ),
)
def peel(g: Poly, e: int, noise: str, seed: int, step: int) -> View:
    try:
        result, run = decoded(g, e, seed, noise)
    except DecodingFailure as failure:
        return gave_up(failure, g, e)
    rounds, f = run.rounds, result.polynomial
    message = latex.coloured("g = " + latex.poly(g), palette.MESSAGE)
    truth = view.Hidden(rf"${message}$, and {e} bits of $\operatorname{{Tr}} \circ g$ are flipped.")
    if step > len(rounds):
        return [truth, *_what_is_left(g, result, run.residue)]
    d = rounds[step - 1].parameters.d
    so_far = Poly.from_ints(g.GF, f.ints[d:]).shifted(d)
    return [truth, _one_round(rounds[step - 1], so_far, first=step == 1)]


def _one_round(found: Round, so_far: Poly, first: bool) -> view.Block:
    P, solution = found.parameters, found.solution
    assert solution  # One solve always leaves one.
    a, b = leading_pair(solution, P)
    caption = "The received word $r$" if first else "$r$, less the traces of the terms found"
    return view.Known(
        bits(found.word, caption, f"The {P.q} bits that this round starts from."),
        top_digits(solution, P),
        Facts(
            Fact("a", "$a$, from $F$", a.lead, palette.SOLUTION),
            Fact("b", "$b$, from $E$", b.lead, palette.LOCATOR),
            Fact("coefficient", f"$a_{P.d} = (a/b)^2$", found.coefficient, palette.MESSAGE),
            Fact("found", "Found so far", f"${latex.poly(so_far)}$"),
            Fact("status", f"$M = {P.M}$, $c = {P.c + 1}$", status(P)),
        ),
    )


def _what_is_left(g: Poly, result: Result, residue: Word) -> View:
    constant, f = int(result.constant), result.polynomial
    if f == g:
        verdict = Note(f"**$g$ is back.** Every {1 - constant} that is left is an error.", "good")
    elif f == prime_to_p_core(g).core:
        verdict = Note("**This is the core of $g$,** which is all that the trace shows.", "good")
    else:
        verdict = Note("**This is not $g$,** although its codeword is close enough.", "bad")
    alt = f"All bits are {constant} but {result.distance}, which are the errors."
    return [
        view.Known(
            bits(residue, "$r$, less the traces of all the terms", alt),
            Facts(
                Fact("found", "Answer", f"${latex.poly(f)}$"),
                Fact("constant", "Commonest bit", constant),
                Fact("distance", "Errors", result.distance, palette.ERROR),
            ),
        ),
        verdict,
    ]


def window_parameters(e: int) -> RoundParameters:
    return RoundParameters(q=256, p=2, d=3, e=e, M=8, c=3)


@lru_cache(maxsize=4)
def _solved(top: int, e: int) -> tuple[Poly, TraceSpace]:
    g = Poly.from_ints(finite_field(256), [0, 7, 0, top])
    return g, solve_trace_system(noisy_trace(g, e, seed=1), window_parameters(e))


@page.panel(
    "windows",
    "Any solution gives the same coefficient",
    controls.Slider("top", "Coefficient $a_3$", 9, 0, 255, legend="Of $g = a_3 X^3 + 7X$."),
    controls.Slider("e", "Errors $e$", 28, 0, 50, legend="More errors widen both bands."),
    controls.Button("seed", "Draw another solution", legend="A random one, of the same system."),
)
def windows(top: int, e: int, seed: int) -> View:
    g, space = _solved(top, e)
    P = space.parameters
    solution = next(s for n in count() if (s := space.random(seed + n)).E_digits[-1])
    K, n = solution.F - solution.E * trace_polynomial(g), solution.E.deg + P.degree_of_G
    a, b = leading_pair(solution, P)
    if P.proved:
        verdict = Note("**Proved.** The bands are apart, so no solution can mislead.", "good")
    else:
        why = "The bands overlap" if P.relation else "There is no room for $A$ and $B$"
        verdict = Note(f"**Not proved.** {why}. A right answer is only observed.", "warning")
    return [
        view.Known(
            Facts(
                Fact("a", "$a$", a.lead, palette.SOLUTION),
                Fact("b", "$b$", b.lead, palette.LOCATOR),
                Fact("coefficient", "$(a/b)^2$", read_coefficient(solution, P)),
                Fact("h", "$h$", P.h),
                Fact("u", "$u$", P.u),
                Fact("k", "$k$", P.relation.k if P.relation else "none"),
                Fact("proved", "Proved", P.proved),
            )
        ),
        view.Hidden(degree_windows(P, K.deg, n)),
        verdict,
    ]


@page.panel(
    "even",
    "Two polynomials, one word",
    controls.Polynomial(
        "g",
        "Polynomial $g$",
        "x^6+3x^2",
        max_degree=24,
        min_degree=0,
        legend="Give it terms of even degree, or a constant term.",
    ),
    follows=("q",),
)
def even(q: int, g: Poly) -> View:
    core = prime_to_p_core(g).core
    word, word_of_core = encode(g, character="trace"), encode(core, character="trace")
    apart = len(differences(word, word_of_core))
    return [
        view.Row(
            bits(word, f"$g = {latex.poly(g, 4)}$", "The word of g.", 350),
            bits(
                word_of_core,
                f"Its core, ${latex.poly(core, 4)}$",
                f"The word of the core: {'the opposite' if apart else 'the same'} in every bit.",
                350,
            ),
        ),
        Facts(
            Fact("core", "Core", f"${latex.poly(core)}$", palette.MESSAGE),
            Fact("distance", "Bits that differ", f"{apart} of {q}"),
        ),
    ]
