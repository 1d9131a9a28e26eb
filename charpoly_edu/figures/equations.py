"""The decoder's equations, one cell each: with both sides written out, or only true and false."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from charpoly_edu.algebra.fields import Word
from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex, palette, room
from charpoly_edu.figures.axes import (
    SMALL_TYPE,
    Scale,
    Swatch,
    draw_legend,
    draw_x_axis,
    numeral,
    patch,
)
from charpoly_edu.figures.canvas import Canvas, Picture
from charpoly_edu.figures.labelled_rows import Box, draw_cell
from charpoly_edu.figures.signs import draw_sign

_LEFT, _ROW = 66, 28
FALSE_FILL, SILENT_FILL = palette.tint(palette.ERROR, 0.2), palette.tint(palette.LOCATOR, 0.2)


def nearest_zero(value: int, p: int) -> int:
    """The residue mod p that shows a wrong sign as a wrong sign.

    >>> nearest_zero(8, 11), nearest_zero(5, 11)
    (-3, 5)
    """
    return (int(value) + p // 2) % p - p // 2


def residue_text(value: int, p: int) -> str:
    return numeral(nearest_zero(value, p))


def derivative_name(letter: str, order: int) -> str:
    return f"{letter}^{{[{order}]}}" if order else letter


def residue_poly(f: Poly) -> str:
    """`f` over a prime field in LaTeX, with the coefficients nearest to zero."""
    terms = []
    for n in np.flatnonzero(f.ints)[::-1].tolist():
        coefficient = nearest_zero(f.ints[n], f.GF.order)
        term = latex.poly(Poly.from_ints(f.GF, [abs(coefficient)]).shifted(n))
        terms.append(f"{'-' if coefficient < 0 else '+'} {term}")
    return " ".join(terms).removeprefix("+ ") or "0"


class PositionSheet:
    """Rows of numbers with a column for each element of a small prime field. Errors are ringed."""

    def __init__(self, q: int, S: Sequence[int]) -> None:
        self.q, self.pitch = q, (room.NARROW - _LEFT - 2) / q
        self.canvas = Canvas(room.NARROW, _ROW)
        self.canvas.text(_LEFT - 6, 13, "α", anchor="end")
        for alpha in range(q):
            colour = palette.ERROR if alpha in S else palette.NEUTRAL
            self.canvas.text(self._x(alpha), 13, str(alpha), colour, size=14, anchor="middle")
        self.canvas.markers([(self._x(alpha), 13) for alpha in S], "ring", palette.ERROR, 11)

    def signs(self, r: Word) -> None:
        top = self._grow(_ROW + 4)
        self.canvas.text(_LEFT - 6, top + 13, "r", palette.RECEIVED, anchor="end", bold=True)
        for alpha, value in enumerate(r.tolist()):
            draw_sign(self.canvas, _LEFT + alpha * self.pitch, top - 1, self.pitch, value)

    def numbers(self, label: str, values: Ints, colour: str, fills: dict[int, str]) -> None:
        """One row. The columns in `fills` stand out."""
        top = self._grow(_ROW + 2)
        self.canvas.text(_LEFT - 6, top + 13, label, colour, anchor="end")
        for alpha, value in enumerate(values.tolist()):
            box, text = self._box(alpha, top, _ROW), residue_text(value, self.q)
            draw_cell(self.canvas, box, text, fill=fills.get(alpha), bold=alpha in fills)

    def equations(
        self, labels: tuple[str, str], left: Ints, right: Ints, silenced: Sequence[int] = ()
    ) -> None:
        """One row of equations, each with its left side above its right side."""
        top = self._grow(60)
        self.canvas.text(_LEFT - 6, top + 12, labels[0], anchor="end")
        self.canvas.text(_LEFT - 6, top + 42, labels[1], anchor="end")
        for alpha, (above, below) in enumerate(zip(left.tolist(), right.tolist(), strict=True)):
            false = above != below
            fill = FALSE_FILL if false else SILENT_FILL if alpha in silenced else None
            draw_cell(self.canvas, self._box(alpha, top, 56), "", fill=fill)
            self._number(alpha, top + 12, above, bold=false)
            self._number(alpha, top + 42, below, bold=false)
            sign, colour = ("≠", palette.ERROR) if false else ("=", palette.NEUTRAL)
            self.canvas.text(self._x(alpha), top + 27, sign, colour, anchor="middle", bold=false)

    def rule(self) -> None:
        """The line under numbers that are to be added."""
        y = self._grow(6) + 1
        self.canvas.line(_LEFT, y, self.canvas.width - 2, y, thickness=1.5)

    def outline(self, alpha: int) -> None:
        box = self._x(alpha) - self.pitch / 2, 1, self.pitch, self.canvas.height - 3
        self.canvas.rect(*box, stroke=palette.INK, thickness=2, radius=4)

    def pickable(self, control: str) -> None:
        box = _LEFT, 0, self.q * self.pitch, self.canvas.height
        self.canvas.pickable_grid(control, box, self.q, self.q)

    def _grow(self, height: float) -> float:
        self.canvas.height += height
        return self.canvas.height - height

    def _x(self, alpha: int) -> float:
        return _LEFT + (alpha + 0.5) * self.pitch

    def _box(self, alpha: int, top: float, height: float) -> Box:
        return _LEFT + alpha * self.pitch, top - 1, self.pitch, height

    def _number(self, alpha: int, y: float, value: int, *, bold: bool) -> None:
        text = residue_text(value, self.q)
        self.canvas.text(self._x(alpha), y, text, size=SMALL_TYPE, anchor="middle", bold=bold)


def written_equations(
    sides: tuple[Ints, Ints],
    r: Word,
    S: Sequence[int],
    names: tuple[str, str],
    *,
    caption: str,
    pick: str | None = None,
) -> Picture:
    """Every equation with its numbers. `names` are the letters of the polynomial and cofactors."""
    sheet, (F, U) = PositionSheet(len(r), S), names
    sheet.signs(r)
    for l, (left, right) in enumerate(zip(*sides, strict=True)):
        sheet.equations((derivative_name(F, l), f"r·{U}_{l}"), left, right, S)
    if pick:
        sheet.pickable(pick)
    told = (
        f"At {alpha}: "
        + ", ".join(
            f"{residue_text(left, len(r))} against {residue_text(right, len(r))}"
            for left, right in zip(sides[0][:, alpha], sides[1][:, alpha], strict=True)
        )
        + "."
        for alpha in S
    )
    return sheet.canvas.picture(" ".join([_count_false(np.equal(*sides)), *told]), caption)


@dataclass(frozen=True)
class CellLayer:
    cells: NDArray[np.bool_]  # row ℓ, column α
    colour: str
    label: str
    crossed: bool = False


def equations_grid(holds: NDArray[np.bool_], S: Sequence[int], caption: str) -> Picture:
    """One cell for each equation F^[ℓ](α) = r(α)·U_ℓ(α), in a field of any size."""
    on_S = np.isin(np.arange(holds.shape[1]), S)
    layers = [
        CellLayer(holds & on_S, palette.tint(palette.LOCATOR, 0.5), "true at an error"),
        CellLayer(~holds, palette.ERROR, "false", crossed=True),
    ]
    return layered_grid(layers, S, "true").picture(_count_false(holds), caption)


def listed(positions: NDArray[np.intp]) -> str:
    if len(positions) > 20:
        return f"{len(positions)} places"
    return ", ".join(map(str, positions)) or "no place"


def _count_false(holds: NDArray[np.bool_]) -> str:
    false = np.count_nonzero(~holds)
    where = f", at the positions {listed(np.flatnonzero(~holds.all(axis=0)))}" if false else ""
    return f"Of {holds.size} equations, {false} are false{where}."


def layered_grid(layers: Sequence[CellLayer], S: Sequence[int], plain: str) -> Canvas:
    M, q = layers[0].cells.shape
    top, pitch = 20 if S else 4, min(44, max(84 // M, 9))
    x, bottom = Scale(-0.5, q - 0.5, 50, room.width() - 14), top + M * pitch
    across = max(x(1) - x(0) - 1, 2.5)
    canvas = Canvas(room.width(), bottom + 46)
    for l in range(M):
        canvas.rect(x.start, top + l * pitch, x.end - x.start, pitch - 2, palette.FAINT)
        if pitch >= 14 or l % 2 == 0:
            y = top + (l + 0.5) * pitch - 1
            canvas.text(x.start - 8, y, str(l), palette.NEUTRAL, size=SMALL_TYPE, anchor="end")
    if across > 4:
        rules = "".join(f"M{x(alpha - 0.5):.1f} {top}V{bottom}" for alpha in range(1, q))
        canvas.path(rules, stroke=palette.PAPER)
    canvas.text(10, (top + bottom) / 2, "order ℓ", anchor="middle", upright=True)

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
