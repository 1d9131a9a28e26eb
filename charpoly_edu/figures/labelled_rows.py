"""Short rows of numbers or signs, one under another, so that a column can be checked by hand."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field

from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.figures import palette, room
from charpoly_edu.figures.axes import SMALL_TYPE
from charpoly_edu.figures.canvas import TYPE_SIZE, Canvas, Picture, text_width

BITS: Mapping[object, str] = {0: palette.MINUS, 1: palette.PLUS}
CELL_HEIGHT = 28
_WIDEST_CELL = 56
_LINE = 22  # the height of a heading, or of a label above its row

Box = tuple[float, float, float, float]  # left, top, width and height


@dataclass(frozen=True)
class LabelledRow:
    """`filled`, `ringed` and `crossed` list the columns that are marked in the colour `accent`."""

    label: str
    cells: Sequence[object] | Ints
    colour: str = palette.INK
    _: KW_ONLY
    heading: bool = False  # It names the columns, and has no boxes.
    ruled: bool = False  # It has a line above it.
    fills: Mapping[object, str] = field(default_factory=dict)  # a colour for each value
    filled: Collection[int] = ()
    ringed: Collection[int] = ()
    crossed: Collection[int] | None = None  # An empty list still keeps room for crosses.
    accent: str = palette.ERROR
    pick: str | None = None  # the control that a tap on a cell sets to its column


def labelled_rows(
    rows: Sequence[LabelledRow],
    *,
    alt: str,
    caption: str = "",
    labels_above: bool = False,
    pick_column: str | None = None,
    pick_row: str | None = None,
    selected: int | None = None,
) -> Picture:
    """Long labels go above their rows. A tap on a whole column or row may set a control.

    To be picked, columns are named by the first row, and rows are counted from the second.
    """
    beside = [row.label for row in rows if row.heading or not labels_above]
    left = 14 + max(map(text_width, beside), default=0)
    columns = max(len(row.cells) for row in rows)
    pitch = min((room.width() - left - 2) / columns, _WIDEST_CELL)
    canvas = Canvas(room.width(), 3)
    tops: list[float] = []
    for row in rows:
        if row.ruled:
            y = canvas.height + 3.5
            canvas.line(0, y, left + columns * pitch, y, palette.NEUTRAL)
            canvas.height += 9
        elif row.heading and tops:  # Set it apart from the row above.
            canvas.height += 6
        height = _LINE if row.heading else CELL_HEIGHT
        if row.heading or not labels_above:
            canvas.text(left - 8, canvas.height + height / 2, row.label, row.colour, anchor="end")
        elif row.label:
            y = canvas.height + _LINE / 2
            canvas.text(left + 1, y, row.label, row.colour, size=SMALL_TYPE, bold=True)
            canvas.height += _LINE
        tops.append(canvas.height)
        boxes = [(left + j * pitch, canvas.height, pitch, height) for j in range(len(row.cells))]
        _draw_row(canvas, row, boxes)
        canvas.height += height + (2 if row.crossed is None else 18)

    choices: list[tuple[str, Box]] = []
    if pick_column:
        for j, name in enumerate(rows[0].cells):
            box = left + j * pitch, 2, pitch, canvas.height - 2
            choices.append((f"{rows[0].label} = {name}", box))
    elif pick_row:
        for row, top in zip(rows[1:], tops[1:], strict=True):
            choices.append((row.label, (2, top - 1, left + columns * pitch - 2, CELL_HEIGHT + 2)))
    for number, (label, choice) in enumerate(choices):
        with canvas.pickable(str(pick_column or pick_row), number, label):
            edge = palette.INK if number == selected else "none"
            canvas.rect(*choice, "transparent", stroke=edge, thickness=2, radius=4)
    canvas.height += 2
    return canvas.picture(alt, caption)


def draw_cell(
    canvas: Canvas,
    box: Box,
    value: object,
    colour: str = palette.INK,
    *,
    fill: str | None = None,
    bold: bool = False,
) -> None:
    """`value` in `colour` on a tint of it, or else in black or white on `fill`."""
    x, y, width, height = box
    ink, fill = (palette.ink_on(fill), fill) if fill else (colour, palette.tint(colour, 0.08))
    edge = palette.NEUTRAL if fill == palette.PAPER else "none"
    canvas.rect(x + 1, y + 1, width - 2, height - 2, fill, stroke=edge, radius=3)
    text, size = str(value).replace("-", "−"), TYPE_SIZE if width >= 30 else SMALL_TYPE
    canvas.text(x + width / 2, y + height / 2, text, ink, size=size, anchor="middle", bold=bold)


def _draw_row(canvas: Canvas, row: LabelledRow, boxes: Sequence[Box]) -> None:
    for j, (cell, box) in enumerate(zip(row.cells, boxes, strict=True)):
        x, y, width, height = box
        middle = x + width / 2
        if row.heading:
            canvas.text(middle, y + height / 2, str(cell), palette.NEUTRAL, anchor="middle")
        else:
            fill = row.accent if j in row.filled else row.fills.get(cell)
            draw_cell(canvas, box, cell, row.colour, fill=fill, bold=fill is not None)
        if row.crossed is not None and j in row.crossed:
            canvas.marker(middle, y + height + 9, "cross", row.accent)
    # All the white edges come first, so that none cuts into a neighbour's ring.
    for colour, thickness in (palette.PAPER, 6), (row.accent, 2.5):
        for x, y, width, height in (boxes[j] for j in row.ringed):
            ring = x + 2, y + 2, width - 4, height - 4
            canvas.rect(*ring, stroke=colour, thickness=thickness, radius=5)
    if row.pick:
        for j, (cell, box) in enumerate(zip(row.cells, boxes, strict=True)):
            with canvas.pickable(row.pick, j, f"{row.label}, column {j}: {cell}"):
                canvas.rect(*box, "transparent", stroke=palette.NEUTRAL, radius=4)
