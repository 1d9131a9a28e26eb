"""How far the decoder goes, by inequalities and in real runs, and the open questions."""

import math
from collections.abc import Collection, Mapping, Sequence

import numpy as np

from charpoly_edu.decoding.baselines.search import Candidate
from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.open_questions import Spectrum
from charpoly_edu.experiments.sweeps import Cell, Cost, Radii
from charpoly_edu.figures import palette, room
from charpoly_edu.figures.canvas import Picture
from charpoly_edu.figures.plot import Plot

_SHARES = {0: "0", 1 / 16: "1/16", 1 / 8: "1/8", 1 / 5: "1/5", 1 / 4: "1/4", 5 / 16: "5/16"}
_TIMES = {1e-3: "1 ms", 1: "1 second", 3600: "1 hour", 3.156e7: "1 year", 3.156e10: "1000 years"}
_SPECTRUM_BINS = 320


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
        height=330,
    )
    edges = [d + side for d in degrees for side in (-0.5, 0.5)]

    def staircase(radii: list[int]) -> list[float]:
        return [(radius + 0.5) / q if radius >= 0 else -0.008 for radius in radii for _ in "lr"]

    floor, proved = staircase([-1] * len(degrees)), staircase([r.proved for r in regions])
    counted = staircase([max(r.counted, r.proved) for r in regions])
    by_paper = staircase([r.by_paper for r in regions])
    plot.area(edges, floor, by_paper, palette.PROVED, label="proved by the relation A·F = B·G")
    if proved != by_paper:
        plot.area(edges, by_paper, proved, palette.WRONSKIAN, label="by the Wronskian argument")
    plot.area(edges, proved, counted, palette.COUNTED, label="only counted", hatched=True)
    plot.hline(1 / 8, palette.RIVAL, label="the theorem's 1/8, for large q")
    plot.hline(1 / 4, palette.NEUTRAL)
    unique = staircase([region.unique for region in regions])
    plot.line(edges, unique, palette.BOUND, thickness=1.8, label="unique decoding, by Weil's bound")

    size = 3.4 if room.is_narrow() else 4.2
    always = [cell for cell in cells if cell.recovered == cell.trials]
    sometimes = [cell for cell in cells if 0 < cell.recovered < cell.trials]
    never = [cell for cell in cells if not cell.recovered]
    for group, colour, marker, label in (
        (always, palette.OBSERVED, "circle", "observed: every run gave g"),
        (sometimes, palette.OBSERVED, "ring", "some did"),
        (never, palette.NEUTRAL, "cross", "none did"),
    ):
        xs, ys = [cell.degree for cell in group], [cell.errors / q for cell in group]
        plot.scatter(xs, ys, colour, marker=marker, size=size, label=label)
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
    q: int, curves: Sequence[Mapping[int, int]], run: tuple[int, int, bool] | None
) -> Picture:
    """Three radii for each M, and one run: its M, its errors, and whether it gave g."""
    by_paper, proved, counted = curves
    further = {M: e for M, e in proved.items() if e > by_paper.get(M, -1)}
    plot = Plot(
        x=(1, max([2, *counted]) + 1),
        y=(0, 0.27),
        yticks=_SHARES,
        xlabel="number of derivatives M",
        ylabel="share of errors e/q",
        height=270,
    )
    plot.hline(1 / 4, palette.NEUTRAL)
    plot.hline(1 / 8, palette.RIVAL, label="the theorem's 1/8")
    for radii, colour, marker, label in (
        (by_paper, palette.PROVED, "square", "proved by the relation A·F = B·G"),
        (further, palette.WRONSKIAN, "triangle", "by the Wronskian argument"),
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


def distance_ranking(
    ranking: Sequence[Candidate],
    length: int,
    planted: Collection[Poly],
    lines: Mapping[str, tuple[float, str, bool]],
) -> Picture:
    """Distances in order, with a line for each radius: its height, colour and whether dashed."""
    plot = Plot(
        x=(0.3, len(ranking) + 0.7),
        y=(-0.01, 0.5),
        xlabel="place in the list, nearest first",
        ylabel="distance / q",
        height=290,
    )
    for label, (height, colour, dashed) in lines.items():
        plot.hline(height / length, colour, label=label, dashed=dashed)
    styles = {
        True: ("blended into the word", palette.MESSAGE, "circle"),
        False: ("any other", palette.NEUTRAL, "ring"),
    }
    for is_planted, (label, colour, marker) in styles.items():
        points = {
            place: candidate.distance / length
            for place, candidate in enumerate(ranking, 1)
            if (candidate.polynomial in planted) == is_planted
        }
        plot.scatter(points, points.values(), colour, marker=marker, size=5.5, label=label)
    distances = ", ".join(str(candidate.distance) for candidate in ranking[:8])
    return plot.picture(f"The nearest codewords, at the distances {distances} and more.")


def difference_histogram(differences: Ints, q: int) -> Picture:
    sizes, counts = np.unique(differences, return_counts=True)
    plot = Plot(
        x=(-4, q),
        y=(0.5, 10_000),
        ylog=True,
        yticks=[1, 10, 100, 1000, 10_000],
        xlabel="positions where two shadows differ",
        ylabel="quadratics f",
        height=220,
    )
    plot.bars(sizes[1:], counts[1:], palette.RIVAL, label="another shadow")
    plot.bars(sizes[:1], counts[:1], palette.MESSAGE, label="the shadow of g itself")
    return plot.picture(f"One bar at 0, then a gap, and then bars from {sizes[1]} to {sizes[-1]}.")


def signs_on_a_wave(signs: Ints, slope: int) -> Picture:
    """The signs as dots, over the wave that a linear polynomial with this slope would make."""
    q = len(signs)
    plot = Plot(
        x=(-1, q), y=(-1.2, 1.2), yticks=[-1, 0, 1], xlabel="position α", ylabel="", height=200
    )
    between = np.linspace(0, q - 1, 12 * q)
    wave = np.sin(math.tau * slope * between / q)
    plot.line(between, wave, palette.RIVAL, thickness=1.6, label=f"wave of slope {slope}")
    plot.scatter(range(q), signs, palette.RECEIVED, size=3.5, label="signs r(α)")
    return plot.picture(f"{q} signs, and a wave that rises and falls {slope} times.")


def spectrum_chart(spectrum: Spectrum, truth: int) -> Picture:
    """The largest strength in each narrow band of candidates."""
    strength = spectrum.strength[1:]
    bands = np.array_split(np.arange(len(strength)), min(_SPECTRUM_BINS, len(strength)))
    places = np.array([band[strength[band].argmax()] for band in bands])
    peaks = strength[places]
    top = 1.2 * max(peaks.max(), spectrum.noise)
    plot = Plot(
        x=(0, len(strength)),
        y=(0, top),
        xlabel="leading coefficient, up to sign",
        ylabel="score of its wave",
        height=240,
    )
    plot.line(places + 1, peaks, palette.RECEIVED, thickness=1.2, label="computed from the signs")
    plot.hline(spectrum.noise, palette.NEUTRAL, label="level of chance")
    plot.scatter(
        [truth], [0.93 * top], palette.MESSAGE, marker="diamond", size=6, label="hidden truth"
    )
    return plot.picture(f"The highest peak is at {spectrum.guess}. The true value is {truth}.")
