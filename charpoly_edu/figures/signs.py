"""How a sign is written and coloured, and the running sum of many."""

from collections.abc import Collection, Mapping, Sequence

import numpy as np

from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.figures import palette, room
from charpoly_edu.figures.canvas import Canvas, Picture
from charpoly_edu.figures.labelled_rows import CELL_HEIGHT, LabelledRow, draw_cell
from charpoly_edu.figures.plot import Plot

SIGNS: Mapping[object, str] = {"+": palette.PLUS, "−": palette.MINUS, "0": palette.PAPER}
_MOST_STEPS = 600  # A longer walk has more steps than the picture has pixels.


def sign_text(value: int) -> str:
    """Anything but 0 and 1 stands for −1, so a value of χ may be given as a field element."""
    return {0: "0", 1: "+"}.get(int(value), "−")


def sign_row(
    label: str,
    word: Ints | Sequence[int],
    colour: str = palette.INK,
    *,
    crossed: Collection[int] | None = None,
    pick: str | None = None,
) -> LabelledRow:
    cells = [sign_text(value) for value in word]
    return LabelledRow(label, cells, colour, fills=SIGNS, crossed=crossed, pick=pick)


def draw_sign(
    canvas: Canvas, x: float, y: float, width: float, sign: int, height: float = CELL_HEIGHT
) -> None:
    """One cell of a word, with its top left corner at (x, y)."""
    text = sign_text(sign)
    draw_cell(canvas, (x, y, width, height), text, fill=SIGNS[text], bold=True)


def spoken(word: Ints | Sequence[int]) -> str:
    """A word for a picture's description.

    >>> spoken([1, 0, -1])
    '+ 0 −'
    """
    return " ".join(map(sign_text, word))


def running_sum(terms: Ints, bound: int | None, caption: str = "") -> Picture:
    """The partial sums of ±1 and 0, with the interval in which the whole sum must end."""
    q, totals = len(terms), np.cumsum(terms)
    edge = max(min(bound or 0, q), int(np.abs(totals).max()), 4)
    reach = 1.15 * edge
    plot = Plot(
        x=(0, 1.05 * q),
        y=(-reach, reach),
        xlabel="number of positions added",
        ylabel="sum so far",
        width=room.width(),
        height=220,
        yticks=[-edge, 0, edge],
    )
    if bound is not None:
        half = max(bound, reach / 60)
        label = f"Weil: the sum ends within ±{bound}"
        ends = 0.975 * q, 1.025 * q
        plot.area(ends, [-half] * 2, [half] * 2, palette.BOUND, label=label, hatched=True)
    added = np.linspace(0, q, min(q, _MOST_STEPS) + 1).round().astype(int)
    heights = np.concatenate([[0], totals])[added]
    plot.line(added, heights, palette.RIVAL, label="up for equal, down for opposite")
    plot.scatter([q], [totals[-1]], palette.RIVAL, size=5.5)
    return plot.picture(f"The running sum over {q} positions, which ends at {totals[-1]}.", caption)
