"""A small calculation set out in labelled rows, with every entry written."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from charpoly_edu.figures import palette, room
from charpoly_edu.figures.canvas import Canvas, Picture, text_width

_TALL, _TYPE = 30, 16


@dataclass(frozen=True)
class TallyRow:
    """The cells whose numbers are in `filled` stand out. A `ruled` row has a line above it."""

    label: str
    cells: Sequence[object]
    colour: str = palette.INK
    filled: Collection[int] = ()
    fill: str | None = None  # the row's colour, unless this is given
    ruled: bool = False


def tally(
    rows: Sequence[TallyRow],
    *,
    alt: str,
    caption: str = "",
    pick_column: str | None = None,
    pick_row: str | None = None,
    selected: int | None = None,
) -> Picture:
    """The first row is the heading. A click on a column, or on a later row, may set a control."""
    left = 16 + max(text_width(row.label, _TYPE) for row in rows)
    columns = len(rows[0].cells)
    pitch = min((room.NARROW - left - 3) / columns, 80)
    tops, y = [], 3
    for row in rows:
        y += 9 * row.ruled
        tops.append(y)
        y += _TALL
    canvas = Canvas(room.NARROW, y + 3)
    for row, top in zip(rows, tops, strict=True):
        if row.ruled:
            canvas.line(0, top - 4.5, left + columns * pitch, top - 4.5, palette.NEUTRAL)
        canvas.text(left - 9, top + _TALL / 2, row.label, row.colour, size=_TYPE, anchor="end")
        for j, value in enumerate(row.cells):
            x, filled, ink = left + j * pitch, j in row.filled, row.colour
            if row is not rows[0] and value != "":
                fill = (row.fill or row.colour) if filled else palette.tint(row.colour, 0.08)
                canvas.rect(x + 1, top + 1, pitch - 2, _TALL - 2, fill, radius=3)
                ink = palette.ink_on(fill) if filled else ink
            text, middle = str(value).replace("-", "−"), (x + pitch / 2, top + _TALL / 2)
            canvas.text(*middle, text, ink, size=_TYPE, anchor="middle", bold=filled)

    targets: list[tuple[str, tuple[float, float, float, float]]] = []
    if pick_column:
        for j, heading in enumerate(rows[0].cells):
            targets.append((f"{rows[0].label} = {heading}", (left + j * pitch, 2, pitch, y - 1)))
    elif pick_row:
        for row, top in zip(rows[1:], tops[1:], strict=True):
            if row.ruled:  # what is under the rule is a result, not one of the choices
                break
            targets.append((row.label, (2, top, left + columns * pitch - 2, _TALL)))
    for number, (label, box) in enumerate(targets):
        with canvas.pickable(str(pick_column or pick_row), number, label):
            edge = palette.INK if number == selected else "none"
            canvas.rect(*box, "transparent", stroke=edge, thickness=2, radius=4)
    return canvas.picture(alt, caption)
