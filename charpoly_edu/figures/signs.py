"""Short words with every entry written out, and the running sum of a long one."""

from collections.abc import Collection, Sequence
from dataclasses import KW_ONLY, dataclass

import numpy as np

from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.figures import palette, room
from charpoly_edu.figures.canvas import Canvas, Picture
from charpoly_edu.figures.plot import Plot

SIGN_TEXT = {1: "+", -1: "−", 0: "0"}
_SIGN_FILL = {1: palette.PLUS, -1: palette.MINUS, 0: palette.PAPER}
_CELL_HEIGHT, _HEADING = 28, 22
_MOST_STEPS = 600  # A longer walk has more steps than the picture has pixels.


@dataclass(frozen=True)
class CellRow:
    """Signs under a heading, or else `numbers`. A row with no heading joins the one above."""

    heading: str
    entries: Ints | Sequence[int]
    colour: str = palette.INK
    _: KW_ONLY
    numbers: bool = False
    crossed: Collection[int] = ()  # the columns that get a cross below them
    pick: str | None = None


def draw_sign(
    canvas: Canvas, x: float, y: float, width: float, sign: int, height: float = _CELL_HEIGHT
) -> None:
    """One cell of a word, with its top left corner at (x, y)."""
    fill, edge = _SIGN_FILL[sign], "none" if sign else palette.NEUTRAL
    canvas.rect(x + 1, y + 1, width - 2, height - 2, fill, stroke=edge, radius=3)
    ink = palette.ink_on(fill)
    canvas.text(x + width / 2, y + height / 2, SIGN_TEXT[sign], ink, anchor="middle", bold=True)


def draw_number(
    canvas: Canvas, x: float, y: float, width: float, number: int, colour: str = palette.INK
) -> None:
    """The same for an element of the field."""
    canvas.rect(x + 1, y + 1, width - 2, _CELL_HEIGHT - 2, palette.tint(colour, 0.1), radius=3)
    canvas.text(x + width / 2, y + _CELL_HEIGHT / 2, str(number), colour, size=14, anchor="middle")


def cell_rows(rows: Sequence[CellRow], *, alt: str, caption: str = "", index: str = "α") -> Picture:
    """Rows of up to 13 cells, in columns that are numbered from 0 and named by `index`."""
    count, left = len(rows[0].entries), 20
    canvas = Canvas(room.width())
    pitch = min((canvas.width - left - 2) / count, 48)
    canvas.text(3, 9, index, size=14)
    for column in range(count):
        x = left + (column + 0.5) * pitch
        canvas.text(x, 9, str(column), palette.NEUTRAL, size=13, anchor="middle")
    y = 18
    for row in rows:
        if row.heading:
            canvas.text(left + 1, y + _HEADING - 10, row.heading, row.colour, size=13, bold=True)
            y += _HEADING
        for column, entry in enumerate(map(int, row.entries)):
            if row.numbers:
                draw_number(canvas, left + column * pitch, y, pitch, entry, row.colour)
            else:
                draw_sign(canvas, left + column * pitch, y, pitch, entry)
        if row.pick:
            canvas.pickable_grid(row.pick, (left, y, count * pitch, _CELL_HEIGHT), count, count)
        y += _CELL_HEIGHT
        crosses = [(left + (column + 0.5) * pitch, y + 9.0) for column in row.crossed]
        canvas.markers(crosses, "cross", palette.ERROR)
    canvas.height = y + 18
    return canvas.picture(alt, caption)


def spoken(word: Ints | Sequence[int]) -> str:
    """A word for a picture's description.

    >>> spoken([1, 0, -1])
    '+ 0 −'
    """
    return " ".join(SIGN_TEXT[int(sign)] for sign in word)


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
