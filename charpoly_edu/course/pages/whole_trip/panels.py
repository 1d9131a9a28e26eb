"""Tiny words to decode by hand, a huge one for the decoder, the map, and two dashboards."""

import numpy as np

from charpoly_edu import (
    DecodingFailure,
    Result,
    canonical,
    corrupt,
    decode,
    encode,
    finite_field,
    reach,
)
from charpoly_edu.algebra.sums import signs
from charpoly_edu.course.pages.whole_trip import page
from charpoly_edu.course.pages.whole_trip.figures import (
    STOPS,
    between_codewords,
    candidate_counts,
    route_map,
    scoreboard,
)
from charpoly_edu.course.shared import FLIPS, NOISE, SEED, attempted
from charpoly_edu.decoding.channel import differences
from charpoly_edu.decoding.quadratic.algorithm_a import RunA
from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.rivals import linear_words
from charpoly_edu.experiments.running_example import noisy_word
from charpoly_edu.figures import latex, palette, room
from charpoly_edu.figures.factors import factors_by_multiplicity
from charpoly_edu.figures.labelled_rows import LabelledRow, labelled_rows
from charpoly_edu.figures.signs import sign_row, spoken
from charpoly_edu.figures.words import MOST_TAPPED, word_grid
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View

TINY_Q, FIRST_SECRET, SECOND_SECRET = 11, 4, 8
LIES = {3: 1, 9: 0}  # They hide the zero of the second secret, and plant a false one.
LARGE_Q, LARGE_DEGREE = 1009, 8
_GUESS = controls.Slider("b", "Your guess $b$", 0, 0, TINY_Q - 1, legend="You are trying $X + b$.")


@page.figure("puzzle", "Which polynomial left these signs?", _GUESS)
def puzzle(b: int) -> View:
    return _try_candidate(linear_words(TINY_Q)[FIRST_SECRET], b, "the signs of my secret")


@page.figure("lies", "A new secret, and two lies", _GUESS)
def two_lies(b: int) -> View:
    r = linear_words(TINY_Q)[SECOND_SECRET].copy()
    r[list(LIES)] = list(LIES.values())
    return _try_candidate(r, b, "what I tell you")


def _try_candidate(r: Ints, b: int, heading: str) -> View:
    f = Poly.from_ints(finite_field(len(r)), [b, 1])
    theirs = signs(f)
    misses = np.flatnonzero(theirs != r).tolist()
    rows = [
        LabelledRow("α", range(len(r)), heading=True),
        sign_row(heading, r, palette.RECEIVED),
        LabelledRow(f"the values of your guess, X + {b}", f.values(), palette.RIVAL),
        sign_row("the signs of those values", theirs, palette.RIVAL, crossed=misses),
    ]
    alt = f"You are told {spoken(r)}. The signs of X + {b} are {spoken(theirs)}."
    return [
        labelled_rows(
            rows, alt=alt, caption="A cross marks a sign that does not match.", labels_above=True
        ),
        Facts(Fact("misses", "Signs that do not match", len(misses))),
        None if misses else Note(f"Every sign matches. The secret is $X + {b}$.", "good"),
    ]


@page.figure(
    "scores",
    f"Lie about $X + {FIRST_SECRET}$",
    controls.Picks("lies", "Lies at", TINY_Q, legend="Tap a sign of $r$ to change it."),
)
def scores(lies: tuple[int, ...]) -> View:
    words = linear_words(TINY_Q)
    r = words[FIRST_SECRET].copy()
    r[list(lies)] = np.where(r[list(lies)] == 1, -1, 1)
    misses = (words != r).sum(axis=1)
    nearest = ", ".join(f"$X + {b}$" for b in np.flatnonzero(misses == misses.min()))
    return [
        scoreboard(r, lies, words, misses),
        Facts(
            Fact("errors", "Lies", len(lies), palette.ERROR),
            Fact("nearest", "Nearest", nearest, palette.RIVAL),
        ),
    ]


@page.figure(
    "growth",
    f"Trying everything, with $q = {LARGE_Q}$",
    controls.Slider("d", "Degree $d$", 2, 1, LARGE_DEGREE, legend="The degree of the message."),
)
def growth(d: int) -> View:
    return [candidate_counts(LARGE_Q, d, LARGE_DEGREE)]


# Lazy, so that a room that opens this page together does not also decode together.
@page.panel(
    "black-box",
    f"The decoder, with $q = {LARGE_Q}$ and $d = {LARGE_DEGREE}$",
    controls.Slider(
        "e", "Errors $e$", 100, 0, 150, legend="How many signs are wrong.", carry=False
    ),
    controls.Button("seed", "Another message", legend="Drawn at random.", carry=False),
    lazy=True,
    small=True,
)
def black_box(e: int, seed: int) -> View:
    lower = np.random.default_rng(seed).integers(0, LARGE_Q, LARGE_DEGREE)
    g = Poly.from_ints(finite_field(LARGE_Q), [*lower, 1])
    codeword = encode(g)
    r = corrupt(codeword, e, seed)
    result = attempted(r, LARGE_DEGREE)
    return [
        word_grid(
            r,
            marks=differences(codeword, r),
            alt=f"{LARGE_Q} received signs, with the {e} wrong ones ringed.",
            caption="The decoder sees these signs and $d$, but not the marks on the errors.",
        ),
        f"The secret: ${latex.poly(g, None)}$",
        f"Its answer: ${latex.poly(result.polynomial, None)}$" if result else None,
        _verdict(g, result) if result else Note("**The decoder gives up.**", "warning"),
    ]


@page.figure(
    "map",
    "The route",
    controls.Choice("stop", "Page", "8", [s.number for s in STOPS], legend="Or tap it on the map."),
)
def route(stop: str) -> View:
    chosen = next(each for each in STOPS if each.number == stop)
    return [route_map(chosen), f"[Page {chosen.number}]({chosen.slug}.ipynb) {chosen.gift}"]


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
    NOISE,
    SEED,
    FLIPS,
)
def trip(q: int, g: Poly, e: int, noise: str, seed: int, flips: tuple[int, ...]) -> View:
    codeword, r = encode(g), noisy_word(g, e, noise, seed, flips)
    S = differences(codeword, r)
    try:
        result = decode(r, g.deg)
    except DecodingFailure as failure:
        found, inside = Facts(_answer(None)), None
        verdict = _gave_up(q, g.deg, len(S), failure)
    else:
        distance = Fact("distance", "Signs that it contradicts", result.distance, palette.ERROR)
        found, inside = Facts(_answer(result), distance), _inside(result)
        verdict = _verdict(g, result)
    # On a phone the word to tap has rows of ten, and the codeword must line up with it.
    columns = min(q, 10) if room.is_narrow() and q <= MOST_TAPPED else None
    sent = word_grid(
        codeword,
        marks=S,
        mark_label=f"errors: {len(S)} of {q}",
        caption=f"The codeword of $g = {latex.poly(g)}$",
        alt=f"The {q} signs of the codeword, with the {len(S)} that get changed ringed.",
        columns=columns,
        width=room.NARROW,
    )
    received = word_grid(
        r,
        pick="flips",
        caption=f"The received word $r$, and $d = {g.deg}$",
        alt=f"The {q} received signs. Nothing shows which of them are wrong.",
        columns=columns,
        width=room.NARROW,
    )
    return [view.Row(view.Hidden(sent), view.Known(received)), found, verdict, inside]


def _inside(result: Result) -> view.Block:
    run = result.run
    assert isinstance(run, RunA)
    parameters = run.parameters
    return view.Folded(
        "Inside the decoder: for after page 8",
        view.Row(
            factors_by_multiplicity(
                run.parts,
                parameters.window,
                "[Solve](07-interpolation-system.ipynb) for $F$, then "
                "[factor](08-multiplicities.ipynb) it. A bar adds up the degrees of the factors "
                "with one multiplicity, and the window is shaded.",
            ),
            Facts(
                Fact("equations", f"Equations, with $M = {parameters.M}$", parameters.equations),
                Fact("degree", "Degree of $F$", run.solution.F.deg, palette.SOLUTION),
            ),
        ),
    )


def _answer(result: Result | None) -> Fact:
    return Fact("answer", "Answer", f"${latex.poly(result.polynomial)}$" if result else "none")


def _verdict(g: Poly, result: Result) -> Note:
    if result.polynomial == g:
        return Note("**$g$ is back,** and every error is found.", "good")
    if result.polynomial == canonical(g):
        return Note(
            "**This is $g$ without its constant and its square factors,** which is "
            "[all that the signs can show](02-characters.ipynb).",
            "good",
        )
    return Note("**This is not $g$.** The noise has moved $r$ near another codeword.", "bad")


def _gave_up(q: int, d: int, errors: int, failure: DecodingFailure) -> Note:
    radius = reach(q, d, 0).counted_radius
    if radius < 0:
        why = f"Degree {d} is too high for a field this small. Try a larger $q$."
    elif errors > radius:
        why = f"Here it corrects up to {radius} errors, and there are {errors}. Try a larger $q$."
    else:
        why = view.literal(failure.reason)
    return Note(f"**The decoder gives up.** {why}", "warning")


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
def rival(q: int, g: Poly, f: Poly, e: int) -> View:
    d, apart = max(g.deg, f.deg), len(differences(encode(g), encode(f)))
    r = corrupt(encode(g), e, seed=1, toward=f)
    result = attempted(r, d)
    if result is None:
        verdict = Note("The decoder finds no codeword near $r$, and says so.", "warning")
    elif result.polynomial == canonical(g):
        verdict = Note("The decoder returns the message.", "good")
    else:
        verdict = Note("The answer passes its check, and it is not the message.", "bad")
    return [
        view.Hidden(
            between_codewords(apart, e, max(reach(q, d, 0).counted_radius, 0)),
            Facts(
                Fact("g", "Message $g$", f"${latex.poly(g)}$", palette.MESSAGE),
                Fact("to-g", r"$\Delta(r, \chi \circ g)$", e, palette.MESSAGE),
                Fact("to-f", r"$\Delta(r, \chi \circ f)$", apart - e, palette.RIVAL),
            ),
        ),
        view.Known(Facts(_answer(result))),
        verdict,
    ]
