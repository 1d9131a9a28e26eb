"""Many candidates side by side: the list of a search, and a receiver's correlations."""

from collections.abc import Collection, Mapping, Sequence

from charpoly_edu.decoding.baselines.search import Candidate
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import palette
from charpoly_edu.figures.canvas import Picture
from charpoly_edu.figures.plot import Plot

_MARGIN = 0.2  # room for the short bars on the other side of zero
_CLEAR = 0.17  # a label nearer to zero would cover the short bars


def correlation_bars(correlations: Sequence[float], caption: str) -> Picture:
    prns = range(1, len(correlations) + 1)
    best = max(prns, key=lambda prn: abs(correlations[prn - 1]))
    peak = correlations[best - 1]
    upside_down = peak < -_CLEAR
    plot = Plot(
        x=(0, len(prns) + 1),
        y=(-1.15, _MARGIN) if upside_down else (-_MARGIN, 1.15),
        yticks=[-1, -0.5, 0, 0.5, 1],
        xlabel="candidate satellite (PRN)",
        ylabel="correlation",
        height=190,
    )
    plot.bars(prns, correlations, palette.NEUTRAL)
    plot.bars([best], [peak], palette.RECEIVED)
    left = best > len(prns) / 2
    text = f"PRN {best}: {peak:.2f}".replace("-", "−")
    height = peak if upside_down else max(peak, _CLEAR)
    plot.note(best + (-1 if left else 1), height, text, anchor="end" if left else "start")
    return plot.picture(f"A bar for each satellite. The longest is at {text}.", caption)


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
        xlabel="place in the list of all polynomials, nearest first",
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
