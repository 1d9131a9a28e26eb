"""The matrix row by row, its solutions beside the intended one, and where junk begins."""

from collections.abc import Iterator

from charpoly_edu import Parameters
from charpoly_edu.course.pages.interpolation_system import page, views
from charpoly_edu.course.pages.interpolation_system.figures import (
    drawable,
    nullity_chart,
    system_budget,
    system_map,
)
from charpoly_edu.course.shared import SETTINGS, example, example_controls
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.running_example import Nullities, counted_errors, nullities
from charpoly_edu.figures import palette
from charpoly_edu.panels import controls, view
from charpoly_edu.panels.view import Fact, Facts, Note, View

_TRIALS = 13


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
        legend="The equation to spell out. You can also click the matrix.",
        why="the matrix has $Mq$ rows, numbered from 0",
    ),
)
def matrix(g: Poly, e: int, M: int, c: int, noise: str, seed: int, row: int) -> View:
    run = example(g, e, M, c, noise, seed)
    p, nullity = run.parameters, run.space.dimension
    if drawable(p):
        picture: View = [system_map(run.r, p, row)]
    else:
        too_large = (
            f"At {p.equations:,} rows and {p.unknowns:,} columns **the matrix is too large to "
            "draw.** It is solved all the same, and the **Row** slider still reads any equation."
        )
        picture = [Note(too_large), system_budget(p)]
    counts = Facts(
        Fact("unknowns", "Unknowns", p.unknowns, palette.SOLUTION),
        Fact("equations", "Equations", p.equations, palette.RECEIVED),
        Fact("rank", "Rank", p.unknowns - nullity),
        Fact("nullity", "Nullity", nullity),
    )
    return [view.Known(*picture, *views.equation(run, row), counts), *views.verdict(run, seed)]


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
        if len(done) == len(errors) or not drawable(trial.parameters):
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
