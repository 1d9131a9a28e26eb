"""The values of polynomials over a small field, as points, and a fraction that cancels."""

from collections.abc import Sequence

import numpy as np

from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.figures import palette, room
from charpoly_edu.figures.canvas import Canvas, Picture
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
        width=room.NARROW,
        height=230,
    )


def word_with_a_gap(r: Ints, left_out: int | None, fitted: Ints) -> Picture:
    """The word, and the values of the polynomial through all of it but one position."""
    q = len(r)
    plot, kept = _axes(q, "value"), [alpha for alpha in range(q) if alpha != left_out]
    plot.scatter(kept, r[kept], palette.RECEIVED, marker="square", size=6, label="received")
    if left_out is not None:
        gap = [left_out]
        plot.scatter(gap, r[gap], palette.ERROR, marker="cross", size=6, label="left out")
        plot.scatter(gap, fitted[gap], palette.RIVAL, size=6, label="fitted")
    for alpha in range(q):
        plot.note(alpha + 0.3, r[alpha], str(r[alpha]), palette.RECEIVED)
        left, right = plot.px(alpha - 0.5), plot.px(alpha + 0.5)
        with plot.canvas.pickable("out", alpha, f"Leave out position {alpha}"):
            box = left, plot.py.end, right - left, plot.py.start - plot.py.end
            plot.canvas.rect(*box, "transparent")
    return plot.picture(f"The received values {_list(r)}.")


def cancelling(common: Sequence[str], quotient: str) -> Picture:
    """F over E, with the factors that they share boxed in pairs."""
    canvas, wide = Canvas(room.NARROW, 122), 76
    canvas.line(4, 52, 24, 52)
    canvas.line(52, 52, 52 + wide * (len(common) + 1), 52)
    canvas.text(38, 52, "=", size=18, anchor="middle")
    for y, name, colour in (28, "F", palette.SOLUTION), (76, "E", palette.LOCATOR):
        canvas.text(14, y, name, colour, size=18, anchor="middle", bold=True)
        for i, factor in enumerate(common):
            x = 58 + wide * i
            canvas.rect(x, y - 16, wide - 6, 32, palette.tint(palette.LOCATOR, 0.12), radius=4)
            middle = x + wide / 2 - 3
            canvas.text(middle, y, factor, palette.LOCATOR, size=16, anchor="middle")
    for i in range(len(common)):
        x = 56 + wide * i
        canvas.rect(x, 8, wide - 2, 88, stroke=palette.NEUTRAL, radius=6)
        canvas.text(x + wide / 2 - 1, 109, "cancels", palette.NEUTRAL, size=13, anchor="middle")
    x = 58 + wide * len(common)
    canvas.rect(x, 12, wide - 6, 32, palette.MESSAGE, radius=4)
    canvas.text(x + wide / 2 - 3, 28, quotient, palette.PAPER, size=16, anchor="middle", bold=True)
    return canvas.picture(f"F over E. The factors {', '.join(common)} cancel, leaving {quotient}.")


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
