"""Pictures of the error locator: where derivatives vanish, and how digits cancel them."""

from collections.abc import Sequence

import numpy as np

from charpoly_edu.algebra.fields import Word
from charpoly_edu.algebra.hasse import derivative_table, hasse_derivative
from charpoly_edu.decoding.quadratic.locator import ErrorLocator
from charpoly_edu.engine.arithmetic import ints
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import palette, room
from charpoly_edu.figures.canvas import Canvas, Picture, text_width
from charpoly_edu.figures.equations import (
    FALSE_FILL,
    SILENT_FILL,
    CellLayer,
    PositionSheet,
    derivative_name,
    layered_grid,
    listed,
    residue_text,
)
from charpoly_edu.figures.labelled_rows import draw_cell

_CHANCE = palette.tint(palette.NEUTRAL, 0.55)
_MOST_NUMBERS_ACROSS = 26


def impostor(r: Word, U: Poly, S: Sequence[int], degree: int) -> Picture:
    """The top row of equations for F = 1, with a cofactor U that imitates r."""
    q = len(r)
    sheet, right = PositionSheet(q, S), ints(r) * U.values() % q
    sheet.signs(r)
    sheet.numbers("U_0", U.values(), palette.COFACTOR, {})
    sheet.equations(("F", "r·U_0"), np.ones(q, np.int64), right)
    return sheet.canvas.picture(
        f"F = 1 meets the top equation at {listed(np.flatnonzero(right == 1))}.",
        f"$U_0$ may have degree {degree}, so we can choose {degree + 1} of its values",
    )


def cancelling(E_0: Poly, E_1: Poly, S: Sequence[int]) -> Picture:
    """The values of E = E_0 + E_1·Λ, and its derivative as a sum of two rows."""
    q, slope = E_0.GF.order, hasse_derivative(E_0, 1)
    sheet, total = PositionSheet(q, S), (slope - E_1).values()
    marked = dict.fromkeys(S, palette.FAINT)
    sheet.numbers("E", E_0.values(), palette.LOCATOR, dict.fromkeys(S, SILENT_FILL))
    sheet.canvas.text_below(210, "The derivative is a sum of two rows:")
    sheet.canvas.height += 4
    sheet.numbers("E_0^{[1]}", slope.values(), palette.LOCATOR, marked)
    sheet.numbers("−E_1", (-E_1).values(), palette.LOCATOR, marked)
    sheet.rule()
    fills = {alpha: FALSE_FILL if total[alpha] else SILENT_FILL for alpha in S}
    sheet.numbers("E^{[1]}", total, palette.LOCATOR, fills)
    told = " and ".join(f"{residue_text(total[alpha], q)} at {alpha}" for alpha in S)
    return sheet.canvas.picture(f"The derivative of E is {told}.")


def coefficients_against_constraints(
    digits: Sequence[Poly], h: int, S: Sequence[int], M: int
) -> Picture:
    """A tile for each unknown, holding its value, and below them one for each constraint."""
    q, left, side = digits[0].GF.order, 66, 40
    unknowns, constraints = len(digits) * (h + 1), len(S) * M
    canvas = Canvas(room.NARROW, 42)

    def tiles(label: str, texts: Sequence[str], colour: str) -> None:
        y = canvas.height
        canvas.text(left - 8, y + 14, label, colour, anchor="end")
        for j, text in enumerate(texts):
            draw_cell(canvas, (left + j * side, y, side, 30), text, colour)
        canvas.height += 31

    canvas.text(left, 10, f"{unknowns} unknown coefficients", palette.LOCATOR, bold=True)
    for j in range(h + 1):
        power = {0: "1", 1: "X"}.get(j, f"X^{j}")
        canvas.text(left + (j + 0.5) * side, 31, power, size=14, anchor="middle")
    rows = [[*digit.ints.tolist(), *[0] * (h + 1)][: h + 1] for digit in digits]
    for i, row in enumerate(rows):
        tiles(f"E_{i}", [residue_text(value, q) for value in row], palette.LOCATOR)
    heading = f"{constraints} numbers that must be 0"
    canvas.text(left, canvas.height + 18, heading, palette.ERROR, bold=True)
    canvas.height += 32
    for alpha in S:
        tiles(f"at {alpha}", [derivative_name("E", l) for l in range(M)], palette.ERROR)
    written = "; ".join(", ".join(residue_text(value, q) for value in row) for row in rows)
    return canvas.picture(
        f"{unknowns} unknowns against {constraints} constraints. The digits hold {written}."
    )


def zeros_grid(
    A: Poly, M: int, S: Sequence[int], *, name: str, colour: str, caption: str = ""
) -> Picture:
    """Where each of the first M derivatives of A is zero. Zeros off S are drawn paler."""
    zero = derivative_table(A, M) == 0
    on_S = np.isin(np.arange(zero.shape[1]), S) if S else np.ones(zero.shape[1], bool)
    layers = [
        CellLayer(zero & on_S, colour, "zero"),
        CellLayer(zero & ~on_S, _CHANCE, "zero, away from the errors"),
    ]
    rows = (f"derivative {l} at {listed(np.flatnonzero(row))}" for l, row in enumerate(zero))
    alt = f"The zeros of {name}: {'; '.join(rows)}."
    return layered_grid(layers, S, "not zero").picture(alt, caption)


def kernel_vector(locator: ErrorLocator) -> Picture:
    """The entries of the vector, cut into one block for each digit. Long blocks are shortened."""
    width = room.width()
    entries = np.reshape(locator.kernel_vector.tolist(), (locator.c, locator.h + 1))
    most = min(_MOST_NUMBERS_ACROSS, int((width - 60) / (text_width(str(entries.max()), 13) + 2)))
    powers: list[int | None] = list(range(locator.h + 1))
    if len(powers) > most:
        powers[most - 4 : -3] = [None]
    left, top, tall = 44, 4, 30
    across = min((width - left - 4) / len(powers), 44)
    bottom = top + locator.c * (tall + 4)
    canvas = Canvas(width, bottom + 42)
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
