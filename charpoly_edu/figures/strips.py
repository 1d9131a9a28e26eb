"""Long things laid side by side on one axis: coefficients by degree, and counts by part."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import galois
import numpy as np
from numpy.typing import NDArray

from charpoly_edu.engine.polynomial import fast
from charpoly_edu.figures import palette, room
from charpoly_edu.figures.axes import SMALL_TYPE, Scale, draw_legend, draw_x_axis, numeral, patch
from charpoly_edu.figures.canvas import LEAST_TYPE, Canvas, Picture, text_width, wrapped

_ROW = 34
_BAR = 26
_HEADING = 20  # the line above a bar that names it, where there is no room beside it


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
    width: float | None = None,
    xlabel: str = "power of X (ink where the coefficient is not zero)",
) -> Picture:
    """One row for each polynomial, on an axis of `length` powers with lines at `marks`."""
    rows = [_ascending(strip.polynomial) for strip in strips]
    marks = marks or {}
    length = length or max([2, *map(len, rows), *(power + 1 for power in marks)])
    canvas = Canvas(room.granted(width))
    left = 14 + max(text_width(strip.label) for strip in strips)
    right = canvas.width - 26 - text_width(f"deg {length}", SMALL_TYPE)
    heading = _HEADING if right - left < 0.62 * canvas.width else 0
    x = Scale(-0.5, length - 0.5, *((8, canvas.width - 8) if heading else (left, right)))
    edges = {x.inside(power + 0.5): label for power, label in marks.items()}
    top = 6 + _label_the_lines(canvas, edges)
    levels = [top + heading + i * (_ROW + heading) for i in range(len(strips))]
    bottom = levels[-1] + _ROW
    canvas.height = bottom + 46
    # Write the values in every row or in none, so that no row stands out by accident.
    largest = max(int(row[:length].max(initial=0)) for row in rows)
    lettered = text_width(str(largest), LEAST_TYPE) + 3 < x(1) - x(0)
    for y, strip, row in zip(levels, strips, rows, strict=True):
        across = x.inside(len(row) - 0.5) - x.start
        canvas.rect(x.start, y, across, _BAR, palette.tint(strip.colour, 0.1))
        _draw_coefficients(canvas, x, y, row[:length], strip.colour, lettered)
    for edge in edges:
        canvas.line(edge, top - 5, edge, bottom, palette.BOUND, thickness=1.4, dashed=True)
    for y, strip, row in zip(levels, strips, rows, strict=True):
        degree = f"deg {len(row) - 1}" if len(row) else "zero"
        degree = f"→ {degree}" if len(row) > length else degree
        colour = strip.colour
        if heading:
            canvas.text(x.start, y - 11, strip.label, colour, bold=True, halo=True)
            canvas.text(x.end, y - 11, degree, colour, size=SMALL_TYPE, anchor="end", halo=True)
        else:
            end, middle = x.inside(len(row) - 0.5) + 7, y + _BAR / 2
            canvas.text(left - 9, middle, strip.label, colour, anchor="end", bold=True)
            canvas.text(end, middle, degree, colour, size=SMALL_TYPE, halo=True)
    draw_x_axis(canvas, x, bottom, xlabel)
    return canvas.picture(alt, caption)


def budget_bars(
    bars: Mapping[str, Sequence[Segment]],
    *,
    alt: str,
    xlabel: str,
    caption: str = "",
    limit: tuple[float, str] | None = None,
    width: float | None = None,
) -> Picture:
    """Totals to compare, each stacked from its parts, with a dashed line at `limit`."""
    totals = [sum(part.size for part in parts) for parts in bars.values()]
    longest = max([1, *totals, limit[0] if limit else 0])
    canvas = Canvas(room.granted(width))
    left = 14 + max(map(text_width, bars))
    heading = _HEADING if left > 0.3 * canvas.width else 0
    x = Scale(0, longest, 8 if heading else left, canvas.width - 20 - text_width(numeral(longest)))
    top = 6 + _label_the_lines(canvas, {x(limit[0]): limit[1]} if limit else {})
    levels = [top + heading + i * (_ROW + 4 + heading) for i in range(len(bars))]
    bottom = levels[-1] + _ROW + 4
    canvas.height = bottom + 46
    legend = {}
    for y, parts in zip(levels, bars.values(), strict=True):
        used = 0.0
        for part in parts:
            start, across = x(used), x(used + part.size) - x(used)
            edge = palette.PAPER if across > 4 else "none"
            canvas.rect(start, y, across, 30, part.colour, stroke=edge, hatched=part.hatched)
            free, space = _clear_of(x(limit[0]) if limit else -1, start, across)
            if text_width(part.label) + 6 < space and not part.hatched:
                ink = palette.ink_on(part.colour)
                canvas.text(free + space / 2, y + 15, part.label, ink, anchor="middle")
            elif part.label and part.size:
                legend[part.label] = patch(part.colour, hatched=part.hatched)
            used += part.size
    if limit:
        canvas.line(x(limit[0]), top - 6, x(limit[0]), bottom, thickness=1.8, dashed=True)
    for y, name, total in zip(levels, bars, totals, strict=True):
        if heading:
            canvas.text(x.start, y - 11, name, halo=True)
        else:
            canvas.text(left - 9, y + 15, name, anchor="end")
        canvas.text(x(total) + 7, y + 15, numeral(total), bold=True, halo=True)
    draw_x_axis(canvas, x, bottom, xlabel)
    draw_legend(canvas, legend, x.start)
    return canvas.picture(alt, caption)


def _label_the_lines(canvas: Canvas, labels: Mapping[float, str]) -> float:
    """Name upright lines along the top, on more levels if they crowd. Returns the height taken."""
    taken: list[float] = []  # how far each level is filled
    for place, label in sorted(labels.items()):
        for line in wrapped(label, canvas.width, SMALL_TYPE):
            middle, half = canvas.within(place, line, SMALL_TYPE), text_width(line, SMALL_TYPE) / 2
            level = next((i for i, end in enumerate(taken) if end <= middle - half), len(taken))
            taken[level : level + 1] = [middle + half + 4]
            canvas.text(middle, 9 + 18 * level, line, size=SMALL_TYPE, anchor="middle")
    return 18 * len(taken)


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
                canvas.text(x(n), y + _BAR / 2, str(value), ink, size=LEAST_TYPE, anchor="middle")
        return
    # Coefficients outnumber pixels, so ink every run that has no visible gap.
    starts = np.flatnonzero(np.diff(powers, prepend=-np.inf) > max(1, 0.6 / pitch))
    for run in np.split(powers, starts[1:]) if len(powers) else ():
        canvas.rect(x(run[0] - 0.5), y, max((run[-1] - run[0] + 1) * pitch, 1.2), _BAR, colour)
