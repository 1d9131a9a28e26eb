"""The success diagram, the cost beside a search, and an experiment for each open question."""

import time
from collections.abc import Iterator, Sequence
from contextlib import closing
from functools import lru_cache
from operator import attrgetter

import numpy as np

from charpoly_edu import InputError, Parameters, Result, corrupt, encode, finite_field
from charpoly_edu.algebra.characters import character_of
from charpoly_edu.course.pages.how_far import page
from charpoly_edu.course.pages.how_far.figures import (
    cost_chart,
    difference_histogram,
    distance_ranking,
    radius_by_M,
    signs_on_a_wave,
    spectrum_chart,
    success_chart,
)
from charpoly_edu.course.shared import SEED, attempted
from charpoly_edu.decoding.baselines.search import search
from charpoly_edu.decoding.channel import differences
from charpoly_edu.engine.arithmetic import as_array
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments import open_questions, sweeps
from charpoly_edu.experiments.sweeps import noisy_example, radii, random_canonical
from charpoly_edu.figures import latex, palette, room
from charpoly_edu.figures.words import word_grid
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View

DEGREES = range(1, 7)
REDRAW_SECONDS = 0.2
LARGEST_TIMED_SEARCH = 20_000_000
LARGEST_M = 24
RADII = {
    "by_paper": "Proved by the relation",
    "proved": "Proved, either way",
    "counted": "Counted",
    "unique": "Unique",
}
CURVES = {"square": [0, 0, 1], "shifted": [0, 1, 1], "cube": [0, 0, 0, 1], "cubic": [0, 1, 0, 1]}


@page.figure(
    "push",
    "Push the decoder until it fails",
    controls.Slider("e", "Errors $e$", 8, 0, 25, legend="The decoder is told this bound."),
    SEED,
)
def push(e: int, seed: int) -> View:
    g = Poly.from_ints(finite_field(101), [7, 3, 1])
    codeword = encode(g)
    r = corrupt(codeword, e, seed)
    alt = f"101 signs, of which {e} are wrong."
    return [
        word_grid(r, marks=differences(r, codeword), columns=17, alt=alt),
        Facts(Fact("answer", "The decoder finds", _written(attempted(r, 2, e, M=4, c=2)))),
    ]


def _large_enough(q: int) -> None:
    if q < 31 or q % 2 == 0:
        raise InputError(f"The diagram needs an odd q of at least 31, and {q} is not one.")


@page.panel(
    "diagram",
    "A success diagram, from real runs",
    controls.Field(257, choices=(61, 101, 257, 503, 1009), accepts=_large_enough, largest=1009),
    controls.Choice(
        "noise",
        "Errors",
        "random",
        {"random": "scattered", "burst": "in one burst", "rival": "toward a rival"},
        legend="A rival's errors copy the codeword of another polynomial.",
    ),
    controls.Button(
        "run",
        "Run the full sweep",
        default=0,
        reset_by=("q", "noise"),
        legend="A finer grid, with five new words at each point. The first view has one.",
    ),
)
def diagram(q: int, noise: str, run: int) -> Iterator[View]:
    regions = [sweeps.radii(q, d) for d in DEGREES]
    rows, trials = (30, 5) if run else (7, 1)
    errors = sorted({round(0.3 * q * row / rows) for row in range(rows + 1)})
    cells: list[sweeps.Cell] = []
    yield _diagram(q, regions, cells, finished=False)
    drawn = time.monotonic()
    arriving = sweeps.success_diagram(q, DEGREES, errors, trials=trials, seed=run, noise=noise)
    with closing(arriving):
        for cell in arriving:
            cells.append(cell)
            if time.monotonic() - drawn > REDRAW_SECONDS:
                yield _diagram(q, regions, cells, finished=False)
                drawn = time.monotonic()
    yield _diagram(q, regions, sorted(cells), finished=True)


def _diagram(
    q: int, regions: Sequence[sweeps.Radii], cells: Sequence[sweeps.Cell], finished: bool
) -> View:
    def region_of(cell: sweeps.Cell) -> str:
        radii = regions[DEGREES.index(cell.degree)]
        if cell.errors <= radii.proved:
            return "proved"
        return "counted" if cell.errors <= radii.counted else "beyond"

    def tally(key: str, label: str) -> Fact:
        inside = [cell for cell in cells if region_of(cell) == key]
        right, runs = sum(c.recovered for c in inside), sum(c.trials for c in inside)
        return Fact(key, label, f"{right} of {runs}", palette.OBSERVED)

    table = [
        [label, *(radius if (radius := getattr(r, name)) >= 0 else "none" for r in regions)]
        for name, label in RADII.items()
    ]
    return [
        success_chart(q, regions, cells),
        Facts(
            tally("proved", "Right where proved"),
            tally("counted", "Where counted"),
            tally("beyond", "Beyond"),
            Fact("misled", "Other answers", sum(cell.misled for cell in cells)),
            Fact("finished", "Finished", finished),
        ),
        view.Table(["Most errors $e$", *(f"$d = {d}$" for d in DEGREES)], table, key="radii"),
    ]


@page.panel(
    "cost",
    "Algorithm A against exhaustive search",
    controls.Choice("q", "Field size $q$", 1009, (257, 1009, 4001), legend="With $q/16$ errors."),
    controls.Button("again", "Time them again", legend="Times depend on the machine and its load."),
    lazy=True,
)
def cost(q: int) -> View:
    costs = list(sweeps.costs(q, DEGREES[-1], q // 16, LARGEST_TIMED_SEARCH))
    wins = ", ".join(
        str(c.degree) for c in costs if c.search_seconds < (c.decoder_seconds or float("inf"))
    )
    return [
        cost_chart(costs, DEGREES[-1], 3 * costs[-1].search_seconds),
        Facts(
            Fact("wins", "Search was faster at", f"$d = {wins}$" if wins else "no degree"),
            Fact("candidates", "Polynomials to try at $d = 3$", costs[2].candidates),
            Fact("decoded", "Words decoded", sum(bool(c.decoder_seconds) for c in costs)),
        ),
    ]


def _written(result: Result | None) -> str:
    return f"${latex.poly(result.polynomial)}$" if result else "nothing"


@lru_cache(maxsize=32)
def _widest(q: int, d: int, test: str) -> dict[int, Parameters]:
    found = (open_questions.widest(q, d, M, attrgetter(test)) for M in range(2, LARGEST_M + 1))
    return {parameters.M: parameters for parameters in found if parameters}


@page.panel(
    "quarter",
    "Question 1: toward a quarter",
    controls.Choice(
        "q", "Field size $q$", 1009, (257, 1009, 4001), legend="Larger fields go further."
    ),
    controls.Slider("d", "Degree $d$", 2, 1, 4, legend="Of a random message."),
    controls.Slider("M", "Derivatives $M$", 10, 2, LARGEST_M, legend="For the ringed run."),
    controls.Button("seed", "Run another word", legend="Its errors all lead toward a rival."),
    lazy=True,
)
def quarter(q: int, d: int, M: int, seed: int) -> View:
    by_paper, proved, counted = (_widest(q, d, test) for test in ("proof", "proved", "counted"))
    curves = [{size: best.e for size, best in each.items()} for each in (by_paper, proved, counted)]
    if M not in counted:
        note = Note(f"At $M = {M}$ the unknowns outnumber the equations even without errors.")
        return [radius_by_M(q, curves, None), note]
    e, chi = counted[M].e, character_of(finite_field(q))
    g, r = noisy_example(chi, d, e, "rival", np.random.default_rng(seed))
    result = attempted(r, d, e, M=M, c=counted[M].c)
    right = result is not None and result.polynomial == g
    return [
        radius_by_M(q, curves, (M, e, right)),
        Facts(
            Fact("paper", "Proved by the relation", curves[0].get(M, "none"), palette.PROVED),
            Fact("proved", "Proved, either way", curves[1].get(M, "none"), palette.WRONSKIAN),
            Fact("counted", f"Counted errors, with $c = {counted[M].c}$", e, palette.COUNTED),
            Fact("recovered", f"A run with {e} errors gave $g$", right, palette.OBSERVED),
        ),
    ]


@page.panel(
    "lists",
    "Question 2: several answers",
    controls.Slider(
        "count",
        "Codewords blended, $n$",
        3,
        1,
        10,
        legend=r"Random quadratics over $\mathbb{F}_{1009}$ share out the positions.",
    ),
    controls.Button("seed", "Draw other quadratics", legend="And deal the positions again."),
    lazy=True,
)
def lists(count: int, seed: int) -> View:
    q, d = 1009, 2
    planted, r = open_questions.blend(finite_field(q), d, count, seed)
    ranking, johnson = search(r, d, size=20), open_questions.johnson_radius(q, d)
    lines = {
        "Algorithm A's counted radius": (radii(q, d).counted, palette.COUNTED, True),
        "Johnson radius": (johnson, palette.BOUND, False),
    }
    leading = sum(candidate.polynomial in planted for candidate in ranking[:count])
    return [
        distance_ranking(ranking, q, planted, lines),
        Facts(
            Fact("leading", "Blended ones in the first $n$ places", f"{leading} of {count}"),
            Fact("nearest", "Least distance", ranking[0].distance),
            Fact("answer", "Algorithm A finds", _written(attempted(r, d))),
        ),
    ]


@page.panel(
    "shadows",
    "Question 3: the shadow of a curve",
    controls.Choice(
        "curve",
        "Curve",
        "cubic",
        {"square": "y² = g", "shifted": "y² + y = g", "cube": "y³ = g", "cubic": "y³ + y = g"},
        legend=r"Over $\mathbb{F}_{151}$, with a random monic quadratic $g(x)$.",
    ),
    controls.Button("seed", "Draw another $g$", legend="The gap stays."),
    lazy=True,
)
def shadows(curve: str, seed: int) -> View:
    q, GF = 151, finite_field(151)
    P, g = (
        Poly.from_ints(GF, CURVES[curve]),
        random_canonical(character_of(GF), 2, np.random.default_rng(seed)),
    )
    shadow, apart = open_questions.shadow(P, g), open_questions.shadow_differences(P, g)
    r = as_array(GF, np.where(shadow, 1, q - 1))
    equation = f"${latex.poly(P, variable='y')} = {latex.poly(g, variable='x')}$"
    return [
        view.Known(
            word_grid(
                r,
                names={1: "in the shadow", -1: "not in it"},
                columns=20 if room.is_narrow() else 40,
                alt=f"The {shadow.sum()} positions above which the curve has a point.",
            ),
            Facts(
                Fact("size", "Size of the shadow", int(shadow.sum())),
                Fact("answer", "Algorithm A finds", _written(attempted(r, 2))),
            ),
        ),
        view.Hidden(
            f"The curve is {equation}. Put each monic quadratic $f$ in the place of $g$:",
            difference_histogram(apart, q),
            Facts(Fact("gap", "Least difference above 0", int(apart[apart > 0].min()))),
        ),
    ]


@page.figure(
    "wave",
    "Which wave fits the signs?",
    controls.Slider("slope", "Try the slope", 1, 1, 8, legend="Of the hidden $g$, mod 31."),
)
def wave(slope: int) -> View:
    q = 31
    signs = open_questions.lower_half_signs(Poly.from_ints(finite_field(q), [0, 4]))
    fit = np.mean(signs * np.sin(2 * np.pi * slope * np.arange(q) / q))
    return [
        signs_on_a_wave(signs, slope),
        Facts(Fact("fit", "Average of sign times wave", f"{fit:z.2f}".replace("-", "−"))),
    ]


@page.panel(
    "halves",
    "Question 4: lower half or upper half",
    controls.Slider("d", "Degree $d$", 2, 1, 5, legend="Of a random $g$, which need not be monic."),
    controls.Choice("q", "Prime $q$", 10007, (1009, 10007), legend="Chance falls as $q$ grows."),
    controls.Button("seed", "Draw another $g$", legend="The peak moves with its coefficient."),
    lazy=True,
)
def halves(d: int, q: int, seed: int) -> View:
    g = Poly.from_ints(finite_field(q), np.random.default_rng(seed).integers(1, q, d + 1))
    spectrum = open_questions.leading_coefficient_spectrum(open_questions.lower_half_signs(g), d)
    truth = min(g.lead, q - g.lead)
    return [
        spectrum_chart(spectrum, truth),
        view.Row(
            view.Known(
                Facts(
                    Fact("guess", "Highest peak", f"±{spectrum.guess}"),
                    Fact("expected", "Expected height", f"{spectrum.expected_peak:.2g}"),
                )
            ),
            view.Hidden(
                Facts(
                    Fact("truth", "Leading coefficient", f"±{truth}", palette.MESSAGE),
                    Fact("found", "Found", spectrum.guess == truth),
                )
            ),
        ),
    ]
