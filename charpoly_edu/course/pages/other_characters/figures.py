"""The values of a power character, and how each power ν rules out some multiplicities."""

from collections.abc import Sequence

from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.decoding.power.algorithm_am import misses
from charpoly_edu.decoding.power.parameters import PowerParameters
from charpoly_edu.figures import palette, room
from charpoly_edu.figures.axes import SMALL_TYPE, Scale, Swatch, draw_legend, draw_x_axis, patch
from charpoly_edu.figures.canvas import Canvas, Picture
from charpoly_edu.figures.labelled_rows import LabelledRow, labelled_rows

_ROW = 46
_BAND = 0.3  # its opacity


def character_values(values: Sequence[int]) -> Picture:
    """The values at 1, 2, 3, …, in lines of ten, with a colour for each different value."""
    fills: dict[object, str] = dict(zip(sorted(set(values)), palette.CLASSES, strict=False))
    rows = []
    for start in range(0, len(values), 10):
        line = values[start : start + 10]
        rows += [
            LabelledRow("β", range(start + 1, start + 1 + len(line)), heading=True),
            LabelledRow("χ_m", line, fills=fills),
        ]
    return labelled_rows(rows, alt=f"The values {', '.join(map(str, values))}.")


def marks_by_power(seen: tuple[int, ...], parameters: PowerParameters, n: int) -> Picture:
    """For ν ≤ n, the mark of each μ, and the band of marks that could explain what was seen."""
    q, m = parameters.q, parameters.m
    width = room.width()
    x, canvas = Scale(-0.04 * q, q, 64, width - 20), Canvas(width, n * _ROW + 52)
    fits = misses(seen, parameters) == 0
    for row, system in enumerate(parameters.systems[:n]):
        y, window = row * _ROW + 17, parameters.window(system.nu)
        canvas.text(4, y, f"ν = {system.nu}")
        canvas.line(x(0), y, x(q), y, palette.NEUTRAL)
        for low, high in _pieces(Window(seen[row] - window.high, seen[row] - window.low, q)):
            canvas.rect(x(low), y - 14, x(high) - x(low), 28, palette.WINDOW, opacity=_BAND)
        for mu in range(m):
            fill = palette.MESSAGE if fits[row, mu] else palette.PAPER
            centre = x(int(parameters.mark(system.nu, mu)) % q)
            canvas.circle(centre, y, 10, fill, stroke=palette.INK)
            canvas.text(centre, y, str(mu), palette.ink_on(fill), size=SMALL_TYPE, anchor="middle")
        canvas.marker(x(seen[row] % q), y + 19, "triangle", palette.SOLUTION, 5)
    draw_x_axis(canvas, x, n * _ROW + 4, "multiplicity mod q")
    legend: dict[str, Swatch] = {
        "multiplicity of φ in F_ν": lambda c, x, y: c.marker(x, y, "triangle", palette.SOLUTION, 5),
        "mark of μ": lambda c, x, y: c.circle(x, y, 7, palette.PAPER, stroke=palette.INK),
        "band of marks that fit": patch(palette.WINDOW, opacity=_BAND),
    }
    draw_legend(canvas, legend, 4 if room.is_narrow() else x.start)
    rows = (
        f"For ν = {nu}: μ = {', '.join(map(str, row.nonzero()[0])) or 'none'}."
        for nu, row in enumerate(fits[:n], 1)
    )
    return canvas.picture(f"Which of the {m} marks fit the factor. {' '.join(rows)}")


def _pieces(window: Window) -> list[tuple[int, int]]:
    low = window.low % window.q
    high = low + window.high - window.low
    return [(low, high)] if high < window.q else [(low, window.q), (0, high - window.q)]
