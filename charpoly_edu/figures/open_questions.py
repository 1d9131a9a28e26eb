"""Pictures for the last two open questions."""

import numpy as np

from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.experiments.open_questions import Spectrum
from charpoly_edu.figures import palette
from charpoly_edu.figures.canvas import Picture
from charpoly_edu.figures.plot import Plot

_SPECTRUM_BINS = 320


def difference_histogram(differences: Ints, q: int) -> Picture:
    sizes, counts = np.unique(differences, return_counts=True)
    plot = Plot(
        x=(-4, q),
        y=(0.5, 10_000),
        ylog=True,
        yticks=[1, 10, 100, 1000, 10_000],
        xlabel="number of positions at which the two shadows differ",
        ylabel="quadratics f",
        height=220,
    )
    plot.bars(sizes[1:], counts[1:], palette.RIVAL, label="another shadow")
    plot.bars(sizes[:1], counts[:1], palette.MESSAGE, label="the shadow of g itself")
    return plot.picture(f"One bar at 0, then a gap, and then bars from {sizes[1]} to {sizes[-1]}.")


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
        xlabel="candidate for the leading coefficient, up to sign",
        ylabel="weight of its wave",
        height=240,
    )
    plot.line(places + 1, peaks, palette.RECEIVED, thickness=1.2, label="computed from the signs")
    plot.hline(spectrum.noise, palette.NEUTRAL, label="level of chance")
    plot.scatter(
        [truth], [0.93 * top], palette.MESSAGE, marker="diamond", size=6, label="hidden truth"
    )
    return plot.picture(f"The highest peak is at {spectrum.guess}. The true value is {truth}.")
