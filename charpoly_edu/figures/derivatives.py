"""A table of the values of derivatives on the field."""

from collections.abc import Sequence

from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.figures import palette, room
from charpoly_edu.figures.axes import SMALL_TYPE, draw_legend, patch
from charpoly_edu.figures.canvas import LEAST_TYPE, Canvas, Picture, text_width


def value_table(
    table: Ints,
    *,
    alt: str,
    caption: str,
    shaded: Sequence[int] = (),
    shade_label: str = "",
    colour: str = palette.NEUTRAL,
    selected: int | None = None,
    width: float = 360,
) -> Picture:
    """Order ℓ in row ℓ and α in column α, with the top `shaded[α]` cells of each column filled.

    With a `selected` column, a click on another sets the control `alpha`.
    """
    rows, q = table.shape
    width = room.granted(width)
    left, top, tall = 28 + text_width(str(rows - 1), SMALL_TYPE), 42, min(28, max(290 / rows, 14))
    pitch = min((width - left - 2) / q, 56)
    size = SMALL_TYPE if text_width(str(q - 1), SMALL_TYPE) + 3 < pitch else LEAST_TYPE
    canvas = Canvas(width, top + rows * tall + 6)
    canvas.text(left + q * pitch / 2, 10, "element α", anchor="middle")
    canvas.text(10, top + rows * tall / 2, "order ℓ", anchor="middle", upright=True)
    for l in range(rows):
        y = top + (l + 0.5) * tall
        canvas.text(left - 8, y, str(l), palette.NEUTRAL, size=SMALL_TYPE, anchor="end")
    for alpha, column in enumerate(table.T.tolist()):
        x = left + (alpha + 0.5) * pitch
        canvas.text(x, top - 11, str(alpha), palette.NEUTRAL, size=size, anchor="middle")
        for l, value in enumerate(column):
            filled = bool(shaded) and l < shaded[alpha]
            fill = colour if filled else palette.FAINT
            canvas.rect(x - pitch / 2 + 1, top + l * tall + 0.5, pitch - 2, tall - 1, fill)
            ink = palette.ink_on(fill) if value or filled else palette.NEUTRAL
            y = top + (l + 0.5) * tall
            canvas.text(x, y, str(value), ink, size=size, anchor="middle", bold=filled)
        if selected is not None:
            edge = palette.INK if alpha == selected else "none"
            with canvas.pickable("alpha", alpha, f"α = {alpha}"):
                box = x - pitch / 2, top - 1, pitch, rows * tall + 2
                canvas.rect(*box, "transparent", stroke=edge, thickness=2.5)
    if shaded:
        draw_legend(canvas, {shade_label: patch(colour)}, left)
    return canvas.picture(alt, caption)
