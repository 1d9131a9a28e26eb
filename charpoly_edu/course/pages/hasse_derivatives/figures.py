"""The branches of a power of g, on the field."""

from collections.abc import Mapping, Sequence

import numpy as np

from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.figures import palette
from charpoly_edu.figures.canvas import Picture
from charpoly_edu.figures.plot import Plot


def field_scatter(
    values: Ints,
    twist: Ints,
    minus_one: int,
    *,
    ylabel: str,
    alt: str,
    caption: str,
    rings: Mapping[str, Sequence[Ints]] | None = None,
) -> Picture:
    """A function on the field, its points marked by the value of g^n there."""
    q = len(values)
    size = float(np.clip(30 / q**0.5, 1, 4))
    plot = Plot(
        x=(-0.02 * q, 1.02 * q),
        y=(-0.03 * q, 1.03 * q),
        xlabel="element α",
        ylabel=ylabel,
        width=360,
        height=320,
    )
    for label, functions in (rings or {}).items():
        xs, ys = np.tile(np.arange(q), len(functions)), np.concatenate(functions)
        plot.scatter(xs, ys, "#d3d8e0", size=size + 2, label=label)
    others = (twist != 1) & (twist != minus_one)
    kinds = (
        (twist == 1, "circle", palette.PLUS, "g^n = +1"),
        (twist == minus_one, "triangle", palette.COFACTOR, "g^n = −1"),
        (others, "cross", palette.RIVAL, "g^n ≠ ±1" if twist[others].any() else "g^n = 0"),
    )
    for chosen, marker, colour, label in kinds:
        if chosen.any():
            xs = np.flatnonzero(chosen)
            plot.scatter(xs, values[xs], colour, marker=marker, size=0.85 * size, label=label)
    return plot.picture(alt, caption)
