"""The values of polynomials over a small field, as points."""

from collections.abc import Sequence

import numpy as np

from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.figures import palette
from charpoly_edu.figures.canvas import Picture
from charpoly_edu.figures.plot import Plot


def _axes(q: int, ylabel: str) -> Plot:
    marks = range(0, q, 1 + q // 8)
    span = (-0.6, q - 0.4)
    return Plot(
        x=span,
        y=span,
        xlabel="position α",
        ylabel=ylabel,
        xticks=marks,
        yticks=marks,
        width=350,
        height=250,
    )


def values_against(r: Ints, values: Ints, name: str) -> Picture:
    """A polynomial's values, with the received ones that differ from them."""
    q, wrong = len(r), np.flatnonzero(r != values)
    plot = _axes(q, "value")
    for alpha in wrong:
        plot.line((alpha, alpha), (r[alpha], values[alpha]), palette.ERROR, thickness=1)
    plot.scatter(range(q), values, palette.MESSAGE, label=f"values of {name}")
    plot.scatter(wrong, r[wrong], palette.ERROR, marker="cross", size=5, label="r, if different")
    return plot.picture(f"The {q} values of {name}. The word differs from them at {_list(wrong)}.")


def received_values(r: Ints) -> Picture:
    plot = _axes(len(r), "value")
    plot.scatter(range(len(r)), r, palette.RECEIVED, marker="square", label="r(α)")
    return plot.picture(f"The received values {_list(r)}. No wrong one stands out.")


def locator_values(values: Ints) -> Picture:
    """The values of E, with its roots marked."""
    plot, roots = _axes(len(values), "E(α)"), np.flatnonzero(values == 0)
    plot.scatter(range(len(values)), values, palette.LOCATOR, marker="diamond", label="E(α)")
    plot.scatter(roots, 0 * roots, palette.INK, marker="ring", size=8, label="root of E")
    return plot.picture(f"The values of E. Its roots are {_list(roots)}.")


def _list(numbers: Sequence[int] | Ints) -> str:
    return ", ".join(map(str, numbers)) or "no position"
