"""The success diagram, and the cost beside exhaustive search. Both are run while you watch."""

import time
from collections.abc import Iterator, Sequence
from contextlib import closing

from charpoly_edu.course.page import Page
from charpoly_edu.course.pages.how_far.figures import cost_chart, success_chart
from charpoly_edu.exceptions import InputError
from charpoly_edu.experiments import sweeps
from charpoly_edu.figures import palette
from charpoly_edu.panels import controls, view

page = Page("14-how-far")

DEGREES = range(1, 7)
REDRAW_SECONDS = 0.2
LARGEST_TIMED_SEARCH = 20_000_000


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
def diagram(q: int, noise: str, run: int) -> Iterator[view.View]:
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
) -> view.View:
    def region_of(cell: sweeps.Cell) -> str:
        radii = regions[DEGREES.index(cell.degree)]
        if cell.errors <= radii.proved:
            return "proved"
        return "counted" if cell.errors <= radii.counted else "beyond"

    def tally(key: str, label: str) -> view.Fact:
        inside = [cell for cell in cells if region_of(cell) == key]
        right, runs = sum(c.recovered for c in inside), sum(c.trials for c in inside)
        return view.Fact(key, label, f"{right} of {runs}", palette.OBSERVED)

    table = [
        [label, *(radius if (radius := getattr(r, name)) >= 0 else "none" for r in regions)]
        for name, label in (("proved", "Proved"), ("counted", "Counted"), ("unique", "Unique"))
    ]
    return [
        success_chart(q, regions, cells),
        view.Facts(
            tally("proved", "Successes where proved"),
            tally("counted", "Where only counted"),
            tally("beyond", "Beyond both"),
            view.Fact("misled", "Other answers", sum(cell.misled for cell in cells)),
            view.Fact("finished", "Finished", finished),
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
def cost(q: int) -> view.View:
    costs = list(sweeps.costs(q, DEGREES[-1], q // 16, LARGEST_TIMED_SEARCH))
    wins = ", ".join(
        str(c.degree) for c in costs if c.search_seconds < (c.decoder_seconds or float("inf"))
    )
    return [
        cost_chart(costs, DEGREES[-1], 3 * costs[-1].search_seconds),
        view.Facts(
            view.Fact("wins", "Search was faster at", f"$d = {wins}$" if wins else "no degree"),
            view.Fact("candidates", "Polynomials to try at $d = 3$", costs[2].candidates),
            view.Fact("decoded", "Words decoded", sum(bool(c.decoder_seconds) for c in costs)),
        ),
    ]
