"""How far the decoder goes: regions that follow from inequalities, and marks from real runs."""

import math
from collections.abc import Mapping, Sequence

from charpoly_edu.experiments.sweeps import Cell, Cost, Radii
from charpoly_edu.figures import palette
from charpoly_edu.figures.canvas import Picture
from charpoly_edu.figures.plot import Plot

_SHARES = {0: "0", 1 / 16: "1/16", 1 / 8: "1/8", 3 / 16: "3/16", 1 / 4: "1/4", 5 / 16: "5/16"}
_TIMES = {1e-3: "1 ms", 1: "1 second", 3600: "1 hour", 3.156e7: "1 year", 3.156e10: "1000 years"}


def success_chart(q: int, regions: Sequence[Radii], cells: Sequence[Cell]) -> Picture:
    """A column for each degree. Shading and lines are computed, and marks are observed."""
    degrees = [region.degree for region in regions]
    plot = Plot(
        x=(degrees[0] - 0.5, degrees[-1] + 0.5),
        y=(-0.008, 0.31),
        xticks=degrees,
        yticks=_SHARES,
        xlabel="degree d",
        ylabel="share of errors e/q",
        height=390,
    )
    edges = [d + side for d in degrees for side in (-0.5, 0.5)]

    def staircase(radii: list[int]) -> list[float]:
        return [(radius + 0.5) / q if radius >= 0 else -0.008 for radius in radii for _ in "lr"]

    floor, proved = staircase([-1] * len(degrees)), staircase([r.proved for r in regions])
    counted = staircase([max(r.counted, r.proved) for r in regions])
    plot.area(edges, floor, proved, palette.PROVED, label="proved")
    plot.area(edges, proved, counted, palette.COUNTED, label="only counted", hatched=True)
    plot.hline(1 / 8, palette.RIVAL, label="the paper's 1/8, for large q")
    plot.hline(1 / 4, palette.NEUTRAL)
    plot.note(degrees[-1] + 0.48, 1 / 4 + 0.009, "q/4", palette.NEUTRAL, anchor="end")
    unique = staircase([region.unique for region in regions])
    plot.line(edges, unique, palette.BOUND, thickness=1.8, label="unique decoding, by Weil's bound")

    always = [cell for cell in cells if cell.recovered == cell.trials]
    sometimes = [cell for cell in cells if 0 < cell.recovered < cell.trials]
    never = [cell for cell in cells if not cell.recovered]
    for group, colour, marker, label in (
        (always, palette.OBSERVED, "circle", "observed: every run gave g"),
        (sometimes, palette.OBSERVED, "ring", "some did"),
        (never, palette.NEUTRAL, "cross", "none did"),
    ):
        xs, ys = [cell.degree for cell in group], [cell.errors / q for cell in group]
        plot.scatter(xs, ys, colour, marker=marker, size=4.2, label=label)
    summary = "; ".join(f"degree {r.degree}: {r.proved} and {r.counted}" for r in regions)
    return plot.picture(
        f"Decoding over a field of {q} elements. The proved and the counted number of errors, with "
        f"−1 for none, are at {summary}. All runs gave g at {len(always)} of {len(cells)} points."
    )


def cost_chart(costs: Sequence[Cost], largest_degree: int, slowest: float) -> Picture:
    plot = Plot(
        x=(0.7, largest_degree + 0.3),
        y=(1e-4, 10 ** math.ceil(math.log10(slowest))),
        ylog=True,
        xticks=range(1, largest_degree + 1),
        yticks=_TIMES,
        xlabel="degree d",
        ylabel="time for one word (log scale)",
    )
    decoder = {cost.degree: cost.decoder_seconds for cost in costs if cost.decoder_seconds}
    searches = {cost.degree: cost.search_seconds for cost in costs}
    plot.line(decoder, decoder.values(), palette.SOLUTION)
    plot.line(searches, searches.values(), palette.RIVAL, dashed=True, thickness=1.4)
    plot.scatter(decoder, decoder.values(), palette.SOLUTION, size=5, label="Algorithm A, timed")
    for run, marker, label in (
        (True, "square", "search, timed"),
        (False, "ring", "search, estimated"),
    ):
        ds = [cost.degree for cost in costs if cost.search_was_run == run]
        plot.scatter(ds, map(searches.get, ds), palette.RIVAL, marker=marker, size=5, label=label)
    return plot.picture(
        "Time against degree, on a logarithmic scale. The time of a search is multiplied by q at "
        "each degree, while that of Algorithm A hardly rises."
    )


def radius_by_M(
    q: int, proved: Mapping[int, int], counted: Mapping[int, int], run: tuple[int, int, bool] | None
) -> Picture:
    """The two radii for each M, and one run: its M, its errors, and whether it gave g."""
    plot = Plot(
        x=(1, max([2, *counted]) + 1),
        y=(0, 0.27),
        yticks=_SHARES,
        xlabel="number of derivatives M",
        ylabel="share of errors e/q",
        height=270,
    )
    plot.hline(1 / 4, palette.NEUTRAL)
    plot.hline(1 / 8, palette.RIVAL, label="the paper's 1/8")
    for radii, colour, marker, label in (
        (proved, palette.PROVED, "square", "proved"),
        (counted, palette.COUNTED, "diamond", "counted"),
    ):
        shares = [e / q for e in radii.values()]
        plot.scatter(radii, shares, colour, marker=marker, label=label, pick="M")
    if run:
        M, e, right = run
        label = "observed: this run " + ("gave g" if right else "failed")
        plot.scatter([M], [e / q], palette.OBSERVED, marker="ring", size=9, label=label)
    return plot.picture(
        f"As M grows, the counted radius reaches {max([0, *counted.values()])} errors and the "
        f"proved radius {max([0, *proved.values()])}, of {q} positions."
    )
