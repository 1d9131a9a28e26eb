"""The derivatives of a power of g on the field, and the equations that they give."""

from collections.abc import Mapping, Sequence

import numpy as np

from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.experiments.sign_equations import SignEquations
from charpoly_edu.figures import palette, room
from charpoly_edu.figures.canvas import Picture
from charpoly_edu.figures.plot import Plot
from charpoly_edu.figures.strips import Segment, budget_bars


def field_scatter(
    values: Ints,
    twist: Ints,
    minus_one: int,
    *,
    alt: str,
    caption: str,
    grey: Mapping[str, Sequence[Ints]] | None = None,
    circled: int | None = None,
    twist_name: str = "sign",
) -> Picture:
    """A function on the field, marked by the `twist` g(α)^n. The `grey` functions lie behind."""
    q = len(values)
    size = float(np.clip(30 / q**0.5, 1, 4))
    plot = Plot(
        x=(-0.02 * q, 1.02 * q),
        y=(-0.03 * q, 1.03 * q),
        xlabel="element α",
        ylabel="value",
        width=room.NARROW,
        height=290,
    )
    for label, functions in (grey or {}).items():
        xs, ys = np.tile(np.arange(q), len(functions)), np.concatenate(functions)
        plot.scatter(xs, ys, "#d3d8e0", size=size + 2, label=label)
    others = (twist != 1) & (twist != minus_one)
    kinds = (
        (twist == 1, "circle", palette.PLUS, f"{twist_name} +1"),
        (twist == minus_one, "triangle", palette.COFACTOR, f"{twist_name} −1"),
        (others & (twist != 0), "square", palette.NEUTRAL, "other"),
        (twist == 0, "cross", palette.RIVAL, "root of g"),
    )
    for chosen, marker, colour, label in kinds:
        if chosen.any():
            xs = np.flatnonzero(chosen)
            plot.scatter(xs, values[xs], colour, marker=marker, size=0.85 * size, label=label)
    if circled is not None:
        plot.scatter([circled], [values[circled]], palette.INK, marker="ring", size=9)
    return plot.picture(alt, caption)


def equations_against_unknowns(system: SignEquations, width: float | None = None) -> Picture:
    bars = {
        "unknowns": [
            Segment("G", system.in_G, palette.POWER),
            Segment("all W_ℓ", system.in_W, palette.COFACTOR),
        ],
        "equations": [Segment("q for each ℓ", system.equations, palette.RECEIVED)],
    }
    return budget_bars(
        bars,
        alt=f"{system.in_G + system.in_W} unknowns against {system.equations} equations.",
        xlabel="how many",
        width=width,
    )
