"""Pictures of the error locator: where derivatives vanish, and what their degrees cost."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from charpoly_edu.algebra.hasse import derivative_table
from charpoly_edu.decoding.quadratic.locator import ErrorLocator
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import palette
from charpoly_edu.figures.axes import SMALL_TYPE, Scale, Swatch, draw_legend, draw_x_axis, patch
from charpoly_edu.figures.canvas import WIDTH, Canvas, Picture, text_width
from charpoly_edu.figures.plot import Plot

_CHANCE = palette.tint(palette.NEUTRAL, 0.55)
_MOST_NUMBERS_ACROSS = 26


@dataclass(frozen=True)
class _Layer:
    cells: NDArray[np.bool_]  # row ℓ, column α
    colour: str
    label: str
    crossed: bool = False


def zeros_grid(
    A: Poly, M: int, S: Sequence[int], *, name: str, colour: str, caption: str = ""
) -> Picture:
    """Where each of the first M derivatives of A is zero. Zeros off S are drawn paler."""
    zero = derivative_table(A, M) == 0
    on_S = np.isin(np.arange(zero.shape[1]), S) if S else np.ones(zero.shape[1], bool)
    layers = [
        _Layer(zero & on_S, colour, "zero"),
        _Layer(zero & ~on_S, _CHANCE, "zero, away from the errors"),
    ]
    rows = (f"derivative {l} at {_listed(np.flatnonzero(row))}" for l, row in enumerate(zero))
    alt = f"The zeros of {name}: {'; '.join(rows)}."
    return _grid(layers, S, "not zero").picture(alt, caption)


def equations_grid(holds: NDArray[np.bool_], S: Sequence[int], caption: str) -> Picture:
    """One cell for each equation F^[ℓ](α) = r(α)·U_ℓ(α)."""
    on_S = np.isin(np.arange(holds.shape[1]), S)
    layers = [
        _Layer(holds & on_S, palette.tint(palette.LOCATOR, 0.5), "true, in spite of the error"),
        _Layer(~holds, palette.ERROR, "false", crossed=True),
    ]
    false = np.count_nonzero(~holds)
    where = f", at the positions {_listed(np.flatnonzero(~holds.all(axis=0)))}" if false else ""
    alt = f"Of {holds.size} equations, {false} are false{where}."
    return _grid(layers, S, "true").picture(alt, caption)


def _listed(positions: NDArray[np.intp]) -> str:
    if len(positions) > 20:
        return f"{len(positions)} places"
    return ", ".join(map(str, positions)) or "no place"


def _grid(layers: Sequence[_Layer], S: Sequence[int], plain: str) -> Canvas:
    M, q = layers[0].cells.shape
    top, pitch = 20 if S else 4, min(44, max(108 // M, 11))
    x, bottom = Scale(-0.5, q - 0.5, 50, WIDTH - 14), top + M * pitch
    across = max(x(1) - x(0) - 1, 2.5)
    canvas = Canvas(WIDTH, bottom + 46)
    for l in range(M):
        canvas.rect(x.start, top + l * pitch, x.end - x.start, pitch - 2, palette.FAINT)
        if pitch > 14 or l % 2 == 0:
            y = top + (l + 0.5) * pitch - 1
            canvas.text(x.start - 8, y, str(l), palette.NEUTRAL, size=SMALL_TYPE, anchor="end")
    if across > 4:
        rules = "".join(f"M{x(alpha - 0.5):.1f} {top}V{bottom}" for alpha in range(1, q))
        canvas.path(rules, stroke=palette.PAPER)
    canvas.text(10, (top + bottom) / 2, "derivative ℓ", anchor="middle", upright=True)

    legend: dict[str, Swatch] = {plain: patch(palette.FAINT)}
    for layer in layers:
        cells = [(x(alpha), top + l * pitch) for l, alpha in np.argwhere(layer.cells).tolist()]
        box = f"h{across:.1f}v{pitch - 2}h{-across:.1f}z"
        crossed = layer.crossed and across > 4  # Narrower cells have no room for a cross.
        fill = palette.PAPER if crossed else layer.colour
        canvas.path("".join(f"M{u - across / 2:.1f} {v}{box}" for u, v in cells), fill)
        if crossed:
            centres = [(u, v + pitch / 2 - 1) for u, v in cells]
            canvas.markers(centres, "cross", layer.colour, 4.5)
        if cells:
            legend[layer.label] = _cross if crossed else patch(layer.colour)
    if S:
        canvas.markers([(x(alpha), 10) for alpha in S], "ring", palette.ERROR, min(across, 4.5))
        legend["an error"] = lambda canvas, x, y: canvas.marker(x, y, "ring", palette.ERROR, 4.5)
    draw_x_axis(canvas, x, bottom, "position α", range(q) if q < 24 else None)
    draw_legend(canvas, legend, x.start - 3)
    return canvas


def _cross(canvas: Canvas, x: float, y: float) -> None:
    canvas.marker(x, y, "cross", palette.ERROR, 4.5)


def degree_against_M(q: int, e: int, M: int) -> Picture:
    """The degree eM of Z_S^M passes q as M grows. Digits of degree 2e would not."""
    passes = -(-q // max(e, 1))
    last = max(M + 2, min(passes + 3, 40))
    plot = Plot(
        x=(0, last),
        y=(0, max(1.3 * q, 1.1 * e * M)),
        xlabel="derivatives M",
        ylabel="degree",
        width=350,
        height=215,
    )
    plot.area((0, last), (q, q), [plot.py.high] * 2, hatched=True)
    plot.hline(q)
    plot.note(last / 40, 0.88 * plot.py.high, "useless from q on", anchor="start")
    plot.line((0, last), (0, e * last), palette.ERROR, label="Z_S^M: eM")
    plot.line((2, last), (2 * e, 2 * e), palette.LOCATOR, label="the goal: 2e", dashed=True)
    plot.scatter([M], [e * M], palette.ERROR, size=5.5)
    reaches = f" It reaches q = {q} at M = {passes}." if e else ""
    return plot.picture(
        f"The degree of Z_S^M is {e} times M, which is {e * M} now.{reaches}",
        "The degree grows with $M$",
    )


def kernel_vector(locator: ErrorLocator) -> Picture:
    """The entries of the vector, cut into one block for each digit. Long blocks are shortened."""
    entries = np.reshape(locator.kernel_vector.tolist(), (locator.c, locator.h + 1))
    most = min(_MOST_NUMBERS_ACROSS, int(660 / (text_width(str(entries.max()), 13) + 2)))
    powers: list[int | None] = list(range(locator.h + 1))
    if len(powers) > most:
        powers[most - 4 : -3] = [None]
    left, top, tall = 44, 4, 30
    across = min((WIDTH - left - 4) / len(powers), 44)
    bottom = top + locator.c * (tall + 4)
    canvas = Canvas(WIDTH, bottom + 42)
    for i in range(locator.c):
        y = top + i * (tall + 4)
        canvas.text(left - 9, y + tall / 2, f"E_{{{i}}}", palette.LOCATOR, anchor="end", bold=True)
        for column, j in enumerate(powers):
            x = left + column * across
            canvas.rect(x, y, across - 1.5, tall, palette.tint(palette.LOCATOR, 0.14), radius=3)
            entry = "…" if j is None else str(entries[i, j])
            canvas.text(x + across / 2 - 0.7, y + tall / 2, entry, size=13, anchor="middle")
    for column, j in enumerate(powers):
        x, power = left + (column + 0.5) * across, "" if j is None else str(j)
        canvas.text(x, bottom + 8, power, palette.NEUTRAL, size=12, anchor="middle")
    canvas.text(left + len(powers) * across / 2, bottom + 29, "power of X", anchor="middle")
    return canvas.picture(
        f"A kernel vector of {entries.size} entries, in {locator.c} blocks of {locator.h + 1}. "
        f"It starts {', '.join(map(str, entries.flat[:6]))}.",
        "A nonzero vector that the matrix sends to zero",
    )
