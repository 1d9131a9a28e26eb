"""A receiver's correlations with the code of every satellite."""

from collections.abc import Sequence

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
