"""A few short rows of numbers, one under another, so that a column can be checked by hand."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from charpoly_edu.figures import palette, room
from charpoly_edu.figures.canvas import Canvas, Picture, text_width

BITS: Mapping[object, str] = {0: palette.MINUS, 1: palette.PLUS}
SIGNS: Mapping[object, str] = {"+": palette.PLUS, "−": palette.MINUS, "0": palette.PAPER}
_PLAIN = palette.tint(palette.NEUTRAL, 0.1)
_TYPE = 14
_ROW = 32
_WIDEST_CELL = 44


@dataclass(frozen=True)
class LabelledRow:
    """`fills` colours the cells by value. A tap on a cell sets the control `pick` to its column."""

    label: str
    cells: Sequence[object]
    colour: str = palette.INK
    fills: Mapping[object, str] = field(default_factory=dict)
    ringed: Collection[int] = ()
    heading: bool = False
    pick: str | None = None


def sign_cells(values: Sequence[int]) -> list[str]:
    """Values of χ as text. Anything but 0 and 1 stands for −1."""
    return [{0: "0", 1: "+"}.get(value, "−") for value in values]


def labelled_rows(
    rows: Sequence[LabelledRow], *, alt: str, caption: str = "", ring: str = palette.ERROR
) -> Picture:
    left = 12 + max(text_width(row.label, _TYPE) for row in rows)
    side = min((room.width() - left - 2) / max(len(row.cells) for row in rows), _WIDEST_CELL)
    canvas = Canvas(room.width(), _ROW * len(rows) + 4)
    for level, row in enumerate(rows):
        middle = 2 + (level + 0.5) * _ROW
        canvas.text(left - 8, middle, row.label, row.colour, size=_TYPE, anchor="end")
        boxes = [
            (left + column * side + 1, middle - _ROW / 2 + 2, side - 2, _ROW - 4)
            for column in range(len(row.cells))
        ]
        for cell, box in zip(row.cells, boxes, strict=True):
            fill = row.fills.get(cell, _PLAIN)
            if not row.heading:
                edge = palette.NEUTRAL if row.pick else palette.FAINT
                canvas.rect(*box, fill, stroke=edge, radius=4)
            ink = palette.NEUTRAL if row.heading else palette.ink_on(fill)
            canvas.text(box[0] + box[2] / 2, middle, str(cell), ink, size=_TYPE, anchor="middle")
        # All the white edges come first, so that none cuts into a neighbour's ring.
        for colour, thickness in ((palette.PAPER, 6), (ring, 2.5)):
            for column in row.ringed:
                canvas.rect(*boxes[column], stroke=colour, thickness=thickness, radius=6)
        if row.pick:
            for column, cell in enumerate(row.cells):
                with canvas.pickable(row.pick, column, f"{row.label}, column {column}: {cell}"):
                    canvas.rect(*boxes[column], "transparent")
    return canvas.picture(alt, caption)
