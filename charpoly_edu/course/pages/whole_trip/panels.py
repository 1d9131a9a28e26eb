"""The trip from g to noisy signs and back, and errors that lead toward a rival."""

from charpoly_edu import DecodingFailure, Result, canonical, corrupt, decode, encode, reach
from charpoly_edu.course.pages.whole_trip import page
from charpoly_edu.course.pages.whole_trip.figures import between_codewords
from charpoly_edu.course.shared import FLIPS, NOISE, SEED, attempted
from charpoly_edu.decoding.channel import differences
from charpoly_edu.decoding.quadratic.algorithm_a import RunA
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.running_example import noisy_word
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.factors import factors_by_multiplicity
from charpoly_edu.figures.words import word_grid
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View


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
    message = latex.coloured("g = " + latex.poly(g), palette.MESSAGE)
    try:
        result = decode(r, g.deg)
        stages, verdict = _stages(result), _verdict(g, result)
    except DecodingFailure as failure:
        stages = Facts(_answer(None))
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
    run = result.run
    assert isinstance(run, RunA)
    parameters = run.parameters
    return view.Row(
        factors_by_multiplicity(
            run.parts,
            parameters.window,
            "**[Solve](07-interpolation-system.ipynb)** for $F$, "
            "then **[factor](08-multiplicities.ipynb)** it",
        ),
        Facts(
            Fact("equations", f"Equations, with $M = {parameters.M}$", parameters.equations),
            Fact("degree", "Degree of $F$", run.solution.F.deg, palette.SOLUTION),
            _answer(result),
            Fact("distance", "Cells that it contradicts", result.distance, palette.ERROR),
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
