"""The matrix row by row, its solutions beside the intended one, and where junk begins."""

from collections.abc import Iterator
from dataclasses import replace

from charpoly_edu import Parameters, finite_field
from charpoly_edu.course.pages.interpolation_system import page, views
from charpoly_edu.course.pages.interpolation_system.figures import (
    block_map,
    factored_solution,
    nullity_chart,
    written_matrix,
    written_parameters,
)
from charpoly_edu.course.shared import SETTINGS, example, example_controls
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.running_example import (
    Experiment,
    Nullities,
    counted_errors,
    noisy_word,
    nullities,
)
from charpoly_edu.figures import palette
from charpoly_edu.figures.equations import residue_poly
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View
from charpoly_edu.stepanov.pseudo.windows import factor_multiplicity

_TRIALS = 13
_MOST_ROWS_AT_ONCE = 720  # a larger system is slow enough for its chart to grow bar by bar
_GROWTH = {
    "The small matrix": views.SMALLEST,
    "A larger field, $q = 31$": Parameters(q=31, d=1, e=0, M=2, c=1),
    "One more derivative": Parameters(q=31, d=1, e=0, M=3, c=1),
    "Room for a locator": Parameters(q=31, d=1, e=3, M=3, c=2),
}


@page.figure(
    "small",
    "A whole matrix, mod 7",
    controls.Pick(
        "entry",
        "Entry",
        3 * views.SMALLEST.unknowns + 2,
        views.SMALLEST.unknowns * views.SMALLEST.equations,
        legend="Tap a number to see where it comes from.",
    ),
)
def small(entry: int) -> View:
    run = views.clean_word(views.SMALLEST)
    return [written_matrix(run.r, run.parameters, entry), views.origin(run, entry)]


@page.figure(
    "mixture",
    "Mix two solutions",
    controls.Slider("first", "Times the first", 1, -3, 3, legend="The weight of one solution."),
    controls.Slider("second", "Times the second", 2, -3, 3, legend="The weight of the other."),
)
def mixture(first: int, second: int) -> View:
    run = views.clean_word(views.SMALLEST)
    p = run.parameters
    solution = run.space.combination([first % p.q, second % p.q])
    times = factor_multiplicity(solution.F, run.g) if solution.F else 0
    rest = residue_poly(solution.F // run.g**times).replace(" ", "").replace("-", "−")
    holding = Fact("holding", "Equations that hold", int(solution.satisfied(run.r).sum()))
    return [
        factored_solution(solution, p, run.g, rest, times),
        Facts(holding) if solution.F else Note("The zero solution says nothing.", "warning"),
    ]


@page.figure("blocks", "The same matrix, growing", controls.Stepper(tuple(_GROWTH)))
def blocks(step: int) -> View:
    p = list(_GROWTH.values())[step - 1]
    picture = block_map(noisy_word(views.clean_word(p).g, p.e, "random", 1), p)
    return [replace(picture, caption=f"{written_parameters(p)}: {picture.caption}")]


@page.figure(
    "room",
    "A word with five errors: how much room?",
    controls.Slider("e", "Room for $e$ errors", 2, 0, 10, legend="The word stays the same."),
)
def room(e: int) -> View:
    g = Poly.from_ints(finite_field(31), [4, 1])
    return views.trial(Experiment(g, noisy_word(g, 5, "random", 1), Parameters(31, 1, e, 3, 2)))


@page.figure(
    "early",
    "Junk before the count gives out",
    controls.Slider("e", "Errors $e$", 15, 14, 20, legend="The decoder leaves room for these."),
)
def early(e: int) -> View:
    return views.trial(example(Poly.from_ints(finite_field(101), [4, 1]), e, 6, 2, "random", 1))


@page.panel(
    "matrix",
    "The matrix, row by row",
    *example_controls(31, "x+4", 3, 3, 2, fields=(19, 31, 61, 81, 101, 257, 1009), largest=2003),
    controls.Slider(
        "row",
        "Row",
        lambda q: q + 2,
        0,
        lambda q, M: M * q - 1,
        reset_by=("q",),
        legend="The equation to spell out. You can also tap the matrix.",
        why="the matrix has $Mq$ rows, numbered from 0",
    ),
)
def matrix(g: Poly, e: int, M: int, c: int, noise: str, seed: int, row: int) -> View:
    run = example(g, e, M, c, noise, seed)
    p, nullity = run.parameters, run.space.dimension
    counts = Facts(
        Fact("unknowns", "Unknowns", p.unknowns, palette.SOLUTION),
        Fact("equations", "Equations", p.equations, palette.RECEIVED),
        Fact("rank", "Rank", p.unknowns - nullity),
        Fact("nullity", "Nullity", nullity),
    )
    reading = view.Section("One row", *views.equation(run, row))
    return [
        view.Known(view.Row(block_map(run.r, p, row), reading), counts),
        *views.verdict(run, seed),
    ]


@page.panel(
    "solutions",
    "Any solution, beside the intended one",
    controls.Choice(
        "pick",
        "Solution",
        "basis",
        {"basis": "from a basis", "random": "at random", "weights": "my own mixture"},
        legend="How to pick a vector of the null space.",
    ),
    controls.Slider(
        "index",
        "Basis vector",
        1,
        1,
        lambda g, e, M, c, noise, seed: example(g, e, M, c, noise, seed).space.dimension,
        shown=lambda pick: pick == "basis",
        legend="The decoder takes the first.",
        why="the nullity is the size of a basis",
    ),
    controls.Button(
        "draw",
        "Draw another",
        shown=lambda pick: pick == "random",
        legend="Every nonzero solution is equally likely.",
    ),
    controls.Text(
        "weights",
        "Weights",
        "1, 2",
        shown=lambda pick: pick == "weights",
        legend="One field element for each basis vector. Those left out are 0.",
    ),
    follows=SETTINGS,
    lazy=True,
)
def solutions(
    g: Poly,
    e: int,
    M: int,
    c: int,
    noise: str,
    seed: int,
    pick: str,
    index: int,
    draw: int,
    weights: str,
) -> View:
    run = example(g, e, M, c, noise, seed)
    if pick == "basis":
        solution = run.space.combination([int(i + 1 == index) for i in range(run.space.dimension)])
    elif pick == "random":
        solution = run.space.random(draw)
    else:
        solution = run.space.combination(views.read_weights(weights, run))
    return views.comparison(run, solution)


@page.panel(
    "junk",
    "Where junk begins",
    controls.Button("again", "Try other words", default=0, legend="New errors, and new coins."),
    follows=("q", "g", "M", "c", "noise", "seed"),
)
def junk(q: int, g: Poly, M: int, c: int, noise: str, seed: int, again: int) -> Iterator[View]:
    counted = counted_errors(q, g.deg, M, c)
    errors = _around_junk(q, g.deg, M, c)
    done: list[Nullities] = []
    for trial in nullities(g, errors, M, c, seed + again, noise):
        done.append(trial)
        if len(done) == len(errors) or trial.parameters.equations > _MOST_ROWS_AT_ONCE:
            first = next((trial.parameters.e for trial in done if trial.junk), "not seen")
            facts = Facts(
                Fact("counted", "Counted up to $e$", counted if counted >= 0 else "none"),
                Fact("junk", "First junk in this chart, at $e$", first, palette.ERROR),
            )
            yield [view.Hidden(nullity_chart(done, errors), facts, title="Judged against $g$")]


def _around_junk(q: int, d: int, M: int, c: int) -> range:
    """Junk is seen to begin where the count gives out, or earlier if u reaches q/2 first."""
    counted = max(counted_errors(q, d, M, c), 0)
    long_U = next(e for e in range(q + 1) if 2 * Parameters(q, d, e, M, c).u >= q)
    first, last = max(min(counted - 7, long_U - 2), 0), min(counted + 5, q // 2)
    step = -((first - last) // (_TRIALS - 1))
    return range(first, last + step, step)
