"""Algorithm C round by round, the windows behind its proof, and what the trace cannot see."""

from dataclasses import replace
from functools import lru_cache
from itertools import count

from charpoly_edu import DecodingFailure, Result, encode, finite_field
from charpoly_edu.algebra.characters import trace_polynomial
from charpoly_edu.algebra.cores import prime_to_p_core
from charpoly_edu.algebra.fields import Word
from charpoly_edu.course.pages.traces import page
from charpoly_edu.course.pages.traces.figures import degree_windows, top_digits
from charpoly_edu.course.shared import NOISE, SEED, decoded, gave_up, noisy_trace, status
from charpoly_edu.decoding.channel import differences
from charpoly_edu.decoding.trace.algorithm_b import Round, leading_pair, read_coefficient
from charpoly_edu.decoding.trace.parameters import RoundParameters, degrees_prime_to
from charpoly_edu.decoding.trace.system import TraceSpace, solve_trace_system
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.canvas import Picture
from charpoly_edu.figures.words import word_grid
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View


def bits(word: Word, caption: str, alt: str, width: int = 720) -> Picture:
    columns = min(len(word), 32 if width > 500 else 16) if len(word) <= 256 else None
    return word_grid(word, kind="classes", caption=caption, alt=alt, width=width, columns=columns)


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
            Fact("status", f"$M = {P.M}$, $c = {P.c}$", status(P)),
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
        why = "The bands overlap" if P.relation else "Step 2 finds no room for $A$ and $B$"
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
