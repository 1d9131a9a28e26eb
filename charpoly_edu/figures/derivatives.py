"""Pictures of derivatives on the field: tables of their values, and the branches of a power."""

from collections.abc import Mapping, Sequence

import numpy as np

from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.figures import palette
from charpoly_edu.figures.axes import SMALL_TYPE, draw_legend, patch
from charpoly_edu.figures.canvas import Canvas, Picture
from charpoly_edu.figures.plot import Plot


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
    left, top, tall = 48, 42, min(28, 290 / rows)
    pitch = min((width - left - 6) / q, 56)
    canvas = Canvas(width, top + rows * tall + 6)
    canvas.text(left + q * pitch / 2, 10, "element α", anchor="middle")
    canvas.text(10, top + rows * tall / 2, "order ℓ", anchor="middle", upright=True)
    for l in range(rows):
        y = top + (l + 0.5) * tall
        canvas.text(left - 8, y, str(l), palette.NEUTRAL, size=SMALL_TYPE, anchor="end")
    for alpha, column in enumerate(table.T.tolist()):
        x = left + (alpha + 0.5) * pitch
        canvas.text(x, top - 11, str(alpha), palette.NEUTRAL, size=SMALL_TYPE, anchor="middle")
        for l, value in enumerate(column):
            filled = bool(shaded) and l < shaded[alpha]
            fill = colour if filled else palette.FAINT
            canvas.rect(x - pitch / 2 + 1, top + l * tall + 0.5, pitch - 2, tall - 1, fill)
            ink = palette.ink_on(fill) if value or filled else palette.NEUTRAL
            y = top + (l + 0.5) * tall
            canvas.text(x, y, str(value), ink, size=SMALL_TYPE, anchor="middle", bold=filled)
        if selected is not None:
            edge = palette.INK if alpha == selected else "none"
            with canvas.pickable("alpha", alpha, f"α = {alpha}"):
                box = x - pitch / 2, top - 1, pitch, rows * tall + 2
                canvas.rect(*box, "transparent", stroke=edge, thickness=2.5)
    if shaded:
        draw_legend(canvas, {shade_label: patch(colour)}, left)
    return canvas.picture(alt, caption)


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
