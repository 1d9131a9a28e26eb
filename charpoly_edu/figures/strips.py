"""Long things laid side by side on one axis: coefficients by degree, and counts by part."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import galois
import numpy as np
from numpy.typing import NDArray

from charpoly_edu.engine.polynomial import fast
from charpoly_edu.figures import palette
from charpoly_edu.figures.axes import SMALL_TYPE, Scale, draw_legend, draw_x_axis, numeral, patch
from charpoly_edu.figures.canvas import WIDTH, Canvas, Picture, text_width

_ROW = 34
_BAR = 26


@dataclass(frozen=True)
class Strip:
    """A polynomial, or its coefficients with the constant term first."""

    label: str
    polynomial: Any
    colour: str = palette.NEUTRAL


@dataclass(frozen=True)
class Segment:
    """A named share of a total: unknowns of one kind, or a block of a matrix."""

    label: str
    size: float
    colour: str = palette.NEUTRAL
    hatched: bool = False


def coefficient_strips(
    strips: Sequence[Strip],
    *,
    alt: str,
    caption: str = "",
    length: int | None = None,
    marks: Mapping[int, str] | None = None,
    width: float = WIDTH,
    xlabel: str = "power of X (ink where the coefficient is not zero)",
) -> Picture:
    """One row for each polynomial, on an axis of `length` powers with lines at `marks`."""
    rows = [_ascending(strip.polynomial) for strip in strips]
    marks = marks or {}
    length = length or max([2, *map(len, rows), *(power + 1 for power in marks)])
    top = 24 if marks else 6
    bottom = top + _ROW * len(strips)
    left = 14 + max(text_width(strip.label) for strip in strips)
    x = Scale(-0.5, length - 0.5, left, width - 34 - text_width(f"deg {length}", SMALL_TYPE))
    canvas = Canvas(width, bottom + 46)
    # Write the values in every row or in none, so that no row stands out by accident.
    largest = max(int(row[:length].max(initial=0)) for row in rows)
    lettered = text_width(str(largest), 12) + 3 < x(1) - x(0)
    for i, (strip, row) in enumerate(zip(strips, rows, strict=True)):
        y = top + i * _ROW
        canvas.text(left - 9, y + _BAR / 2, strip.label, strip.colour, anchor="end", bold=True)
        canvas.rect(left, y, x.inside(len(row) - 0.5) - left, _BAR, palette.tint(strip.colour, 0.1))
        _draw_coefficients(canvas, x, y, row[:length], strip.colour, lettered)
    for power, label in marks.items():
        edge = x.inside(power + 0.5)
        canvas.line(edge, top - 5, edge, bottom, palette.BOUND, thickness=1.4, dashed=True)
        canvas.text(edge, 9, label, size=SMALL_TYPE, anchor="middle", halo=True)
    for i, (strip, row) in enumerate(zip(strips, rows, strict=True)):
        degree = f"deg {len(row) - 1}" if len(row) else "zero"
        degree = f"→ {degree}" if len(row) > length else degree
        end, middle = x.inside(len(row) - 0.5) + 7, top + i * _ROW + _BAR / 2
        canvas.text(end, middle, degree, strip.colour, size=SMALL_TYPE, halo=True)
    draw_x_axis(canvas, x, bottom, xlabel)
    return canvas.picture(alt, caption)


def budget_bars(
    bars: Mapping[str, Sequence[Segment]],
    *,
    alt: str,
    xlabel: str,
    caption: str = "",
    limit: tuple[float, str] | None = None,
    width: float = WIDTH,
) -> Picture:
    """Totals to compare, each stacked from its parts, with a dashed line at `limit`."""
    totals = [sum(part.size for part in parts) for parts in bars.values()]
    longest = max([1, *totals, limit[0] if limit else 0])
    top = 26 if limit else 6
    bottom = top + (_ROW + 4) * len(bars)
    left = 14 + max(map(text_width, bars))
    x = Scale(0, longest, left, width - 20 - text_width(numeral(longest)))
    canvas = Canvas(width, bottom + 46)
    legend = {}
    for i, (name, parts) in enumerate(bars.items()):
        y, used = top + i * (_ROW + 4), 0.0
        canvas.text(left - 9, y + 15, name, anchor="end")
        for part in parts:
            start, across = x(used), x(used + part.size) - x(used)
            edge = palette.PAPER if across > 4 else "none"
            canvas.rect(start, y, across, 30, part.colour, stroke=edge, hatched=part.hatched)
            free, room = _clear_of(x(limit[0]) if limit else -1, start, across)
            if text_width(part.label) + 6 < room and not part.hatched:
                ink = palette.ink_on(part.colour)
                canvas.text(free + room / 2, y + 15, part.label, ink, anchor="middle")
            elif part.label and part.size:
                legend[part.label] = patch(part.colour, hatched=part.hatched)
            used += part.size
    if limit:
        canvas.line(x(limit[0]), top - 6, x(limit[0]), bottom, thickness=1.8, dashed=True)
        half = text_width(limit[1], SMALL_TYPE) / 2
        middle = min(max(x(limit[0]), half), width - half)
        canvas.text(middle, 9, limit[1], size=SMALL_TYPE, anchor="middle")
    for i, total in enumerate(totals):
        canvas.text(x(total) + 7, top + i * (_ROW + 4) + 15, numeral(total), bold=True, halo=True)
    draw_x_axis(canvas, x, bottom, xlabel)
    draw_legend(canvas, legend, left if width > 500 else 4)
    return canvas.picture(alt, caption)


def _clear_of(line: float, start: float, width: float) -> tuple[float, float]:
    """The start and width of the longer side of a span that `line` may cut in two."""
    if not start < line < start + width:
        return start, width
    before, after = line - start, start + width - line
    return (start, before) if before >= after else (line, after)


def _ascending(polynomial: Any) -> NDArray[np.int64]:
    if isinstance(polynomial, galois.Poly):
        return fast(polynomial).ints
    return np.trim_zeros(np.asarray(polynomial).view(np.ndarray).astype(np.int64), "b")


def _draw_coefficients(
    canvas: Canvas, x: Scale, y: float, row: NDArray[np.int64], colour: str, lettered: bool
) -> None:
    pitch = x(1) - x(0)
    powers = np.flatnonzero(row)
    if pitch >= 4:
        cell = f" {y}h{pitch - 1:.1f}v{_BAR}h{1 - pitch:.1f}z"
        canvas.path("".join(f"M{x(n - 0.5) + 0.5:.1f}{cell}" for n in powers), colour)
        if lettered:
            for n, value in enumerate(row.tolist()):
                ink = palette.ink_on(colour) if value else palette.NEUTRAL
                canvas.text(x(n), y + _BAR / 2, str(value), ink, size=12, anchor="middle")
        return
    # Coefficients outnumber pixels, so ink every run that has no visible gap.
    starts = np.flatnonzero(np.diff(powers, prepend=-np.inf) > max(1, 0.6 / pitch))
    for run in np.split(powers, starts[1:]) if len(powers) else ():
        canvas.rect(x(run[0] - 0.5), y, max((run[-1] - run[0] + 1) * pitch, 1.2), _BAR, colour)
