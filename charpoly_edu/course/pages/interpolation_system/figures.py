"""Pictures and formulas for the linear system of Algorithm A."""

from collections.abc import Sequence

import numpy as np

from charpoly_edu import Parameters, system_matrix
from charpoly_edu.algebra.fields import Word
from charpoly_edu.decoding.quadratic.system import Solution
from charpoly_edu.engine.arithmetic import Ints, ints
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.running_example import Nullities
from charpoly_edu.figures import latex, palette, room
from charpoly_edu.figures.axes import draw_legend, patch
from charpoly_edu.figures.canvas import Canvas, Picture, text_width
from charpoly_edu.figures.equations import residue_text
from charpoly_edu.figures.plot import Plot
from charpoly_edu.figures.strips import Segment, Strip, budget_bars, coefficient_strips

_MOST_STRIPS = 3
_LEFT, _CELL = 58, 25  # of a matrix whose entries are written out
_F_FILL, _U_FILL = palette.tint(palette.SOLUTION, 0.16), palette.tint(palette.COFACTOR, 0.22)


def written_matrix(r: Word, p: Parameters, entry: int | None = None) -> Picture:
    """Every entry as a number. If one is selected, a tap selects another."""
    matrix, top, tall = ints(system_matrix(r, p)), 42, 24
    canvas = Canvas(room.NARROW, top + p.equations * tall + 3)
    _head_the_columns(canvas, p)
    for (row, column), value in np.ndenumerate(matrix):
        x, y, l = _LEFT + column * _CELL, top + row * tall, row // p.q
        used = column <= p.D or (column - p.D - 1) // (p.u + 1) == l
        if used:
            canvas.rect(x, y, _CELL - 1, tall - 1, _F_FILL if column <= p.D else _U_FILL)
        ink = palette.INK if used else palette.NEUTRAL
        canvas.text(x + 12, y + 12, residue_text(int(value), p.q), ink, size=14, anchor="middle")
    for l in range(p.M):
        y = top + l * p.q * tall
        canvas.line(2, y - 0.5, canvas.width - 2, y - 0.5, palette.NEUTRAL)
        canvas.text(9, y + p.q * tall / 2, f"band ℓ = {l}", anchor="middle", upright=True, size=14)
        for alpha in range(p.q):
            label, middle = f"α={alpha}", y + (alpha + 0.5) * tall
            canvas.text(_LEFT - 5, middle, label, palette.NEUTRAL, size=13, anchor="end")
    if entry is not None:
        row, column = divmod(entry, p.unknowns)
        y, across = top + row * tall - 0.5, p.unknowns * _CELL
        canvas.rect(_LEFT - 0.5, y, across, tall, stroke=palette.INK)
        canvas.rect(_LEFT + column * _CELL - 0.5, y, _CELL, tall, stroke=palette.INK, thickness=3)
        box = _LEFT, top, across, p.equations * tall
        canvas.pickable_grid("entry", box, p.unknowns, matrix.size)
    first = ", ".join(residue_text(value, p.q) for value in matrix[: p.q, p.D + 1])
    return canvas.picture(
        f"A matrix of {p.equations} rows and {p.unknowns} columns. In the top band, the first "
        f"column of U_0 reads {first}."
    )


def factored_solution(solution: Solution, p: Parameters, g: Poly, rest: str, times: int) -> Picture:
    """A solution under the matrix's headings, and its F as `times` tiles of g and the `rest`."""
    canvas, vector = Canvas(room.NARROW, 150), solution.vector(p).tolist()
    _head_the_columns(canvas, p)
    for column, value in enumerate(vector):
        x = _LEFT + column * _CELL
        canvas.rect(x, 42, _CELL - 1, 26, _F_FILL if column <= p.D else _U_FILL)
        canvas.text(x + 12, 55, residue_text(value, p.q), size=14, anchor="middle")
    canvas.text(4, 94, "F, factored:", palette.SOLUTION, bold=True)
    tiles = [(latex.plain(g).upper(), palette.MESSAGE)] * times
    x = 4
    for text, colour in [(rest, palette.FAINT), *tiles]:
        across = round(text_width(text)) + 22
        canvas.rect(x, 110, across, 34, colour, radius=5)
        canvas.text(x + across / 2, 127, text, palette.ink_on(colour), anchor="middle")
        x += across + 4
    entries = ", ".join(residue_text(value, p.q) for value in vector)
    return canvas.picture(f"The solution {entries}. Its F is {rest} times {times} factors g.")


def _head_the_columns(canvas: Canvas, p: Parameters) -> None:
    """Each unknown is the coefficient of one power of X in one polynomial."""
    x = _LEFT
    canvas.text(_LEFT - 5, 31, "power", palette.NEUTRAL, size=13, anchor="end")
    for block in _column_blocks(p):
        across = int(block.size) * _CELL
        canvas.text(x + across / 2, 8, block.label, block.colour, anchor="middle", bold=True)
        canvas.line(x + 1, 21, x + across - 2, 21, block.colour, thickness=2)
        for i in range(int(block.size)):
            canvas.text(x + i * _CELL + 12, 31, str(i), block.colour, size=13, anchor="middle")
        x += across


def _column_blocks(parameters: Parameters) -> list[Segment]:
    U = (Segment(f"U_{{{l}}}", parameters.u + 1, palette.COFACTOR) for l in range(parameters.M))
    return [Segment("F", parameters.D + 1, palette.SOLUTION), *U]


def block_map(r: Word, p: Parameters, row: int | None = None) -> Picture:
    """The matrix as blocks, each row of a U_ℓ block striped by its sign. A tap selects a row."""
    left, top, down = 48, 24, 216
    canvas = Canvas(room.NARROW, top + down + 6)
    across, band = canvas.width - left - 12, down / p.M
    F_width, U_width = (across * size / p.unknowns for size in (p.D + 1, p.u + 1))
    signs = ints(r)[:: -(-p.q // down)]  # no stripe is much thinner than a pixel
    stripe = band / len(signs)
    canvas.rect(left, top, F_width, down, _F_FILL)
    canvas.text(left + F_width / 2, 10, "F", palette.SOLUTION, anchor="middle", bold=True)
    for l in range(p.M):
        x, y = left + F_width + l * U_width, top + l * band
        for chosen, colour in (signs == 1, palette.PLUS), (signs > 1, palette.MINUS):
            shape = f"h{U_width:.1f}v{stripe:.2f}h{-U_width:.1f}z"
            levels = y + stripe * np.flatnonzero(chosen)
            canvas.path("".join(f"M{x:.1f} {level:.2f}{shape}" for level in levels), colour)
        canvas.line(left, y, left + across, y, palette.NEUTRAL, thickness=0.7)
        canvas.line(x, top, x, top + down, palette.NEUTRAL, thickness=0.7)
        if l % int(24 / U_width + 1) == 0:
            label = f"U_{{{l}}}"
            middle = canvas.within(x + U_width / 2, label)
            canvas.text(middle, 10, label, palette.COFACTOR, anchor="middle")
        if l % int(16 / band + 1) == 0:
            canvas.text(left - 5, y + band / 2, f"ℓ={l}", size=14, anchor="end")
    canvas.rect(left, top, across, down, stroke=palette.NEUTRAL)
    if row is not None:
        tall = down / p.equations
        canvas.rect(left - 2, top + row * tall - 1, across + 4, tall + 2, stroke=palette.INK)
        canvas.marker(left + across + 6, top + (row + 0.5) * tall, "diamond", palette.INK)
        canvas.pickable_grid("row", (left, top, across, down), 1, p.equations)
    key = {"fixed": _F_FILL, "r is +1": palette.PLUS, "r is −1": palette.MINUS}
    draw_legend(canvas, {label: patch(colour) for label, colour in key.items()}, left)
    return canvas.picture(
        f"A matrix of {p.M} bands of {p.q} rows. The first {p.D + 1} columns belong to F. Each "
        f"band also has its own block of {p.u + 1} columns, for its U, and is zero in the others.",
        f"{p.equations} rows and {p.unknowns} columns. White is zero",
    )


def system_budget(p: Parameters) -> Picture:
    """The unknowns against the equations."""
    F, *U = _column_blocks(p)
    cofactors = Segment("the U_ℓ", sum(part.size for part in U), palette.COFACTOR)
    return budget_bars(
        {"unknowns": [F, cofactors], "equations": [Segment("Mq", p.equations, palette.RECEIVED)]},
        xlabel="how many",
        alt=f"{p.unknowns} unknowns against {p.equations} equations.",
        caption=f"{written_parameters(p)}, so $D = {p.D}$ and $u = {p.u}$",
    )


def written_parameters(p: Parameters) -> str:
    return ", ".join(f"${name} = {getattr(p, name)}$" for name in "qdMce")


def share_of_the_message(F: Poly, times: int) -> Picture:
    """One stroke for each degree of F, for a linear g that divides it so many `times`."""
    canvas = Canvas(room.NARROW, 72)
    pitch = (canvas.width - 8) / F.deg
    canvas.text(4, 10, f"A random solution F, of degree {F.deg}:", palette.SOLUTION)
    for first, last, colour in (0, times, palette.MESSAGE), (times, F.deg, "#c5cbd5"):
        strokes = (
            f"M{4 + i * pitch:.1f} 23h{0.8 * pitch:.1f}v26h{-0.8 * pitch:.1f}z"
            for i in range(first, last)
        )
        canvas.path("".join(strokes), colour)
    canvas.text(4, 61, f"g divides it {times} times", palette.MESSAGE, bold=True)
    canvas.text(canvas.width - 4, 61, "other factors", palette.NEUTRAL, anchor="end")
    return canvas.picture(f"A random solution F has degree {F.deg}. g divides it {times} times.")


def row_equation(row: Ints, parameters: Parameters, l: int, terms: int | None) -> str:
    """A row in LaTeX, with at most `terms` terms from each block. Zero terms are left out."""
    first = parameters.D + 1 + l * (parameters.u + 1)
    blocks = [
        (row[: parameters.D + 1], "a_{%d}", palette.SOLUTION),
        (row[first : first + parameters.u + 1], f"b_{{{l},%d}}", palette.COFACTOR),
    ]
    written = []
    for entries, unknown, colour in blocks:
        places: list[int | None] = list(np.flatnonzero(entries).tolist())
        if terms is not None and len(places) > terms:
            places[terms - 1 : -1] = [None]
        written += [
            r"\cdots" if i is None else rf"{entries[i]}\,{latex.coloured(unknown % i, colour)}"
            for i in places
        ]
    return (" + ".join(written) or "0") + " = 0"


def solution_strips(solution: Solution, D: int, names: tuple[str, str]) -> Picture:
    """F and the first few U_ℓ, under these two names."""
    F, U = names
    strips = [
        Strip(F, solution.F, palette.SOLUTION),
        *(Strip(f"{U}_{l}", P, palette.COFACTOR) for l, P in enumerate(solution.U[:_MOST_STRIPS])),
    ]
    degrees = ", ".join(f"{strip.label} has degree {strip.polynomial.deg}" for strip in strips)
    return coefficient_strips(
        strips,
        length=max(D, *(P.deg for P in solution.U)) + 1,
        width=350,
        xlabel="power of X (white: zero)",
        alt=f"The coefficients of a solution: {degrees}.",
    )


def nullity_chart(trials: Sequence[Nullities], errors: range) -> Picture:
    """The nullity for each number of errors, and the part of it that any word would have."""
    tallest = max(max(trial.nullity, trial.noise_nullity) for trial in trials)
    plot = Plot(
        x=(errors[0] - 0.7 * errors.step, errors[-1] + 0.7 * errors.step),
        y=(0, 1.15 * tallest),
        xlabel="errors e",
        ylabel="nullity",
        xticks=errors,
        height=270,
    )
    for junk, colour, label in [
        (False, palette.MESSAGE, "a random solution gives g"),
        (True, palette.ERROR, "a random solution is junk"),
    ]:
        if chosen := [trial for trial in trials if trial.junk == junk]:
            plot.bars(
                [trial.parameters.e for trial in chosen],
                [trial.nullity for trial in chosen],
                colour,
                label=label,
                width=0.7 * errors.step,
                hatched=junk,
            )
    es = [trial.parameters.e for trial in trials]
    plot.line(es, [trial.surplus for trial in trials], label="nullity forced by the count")
    noise = [trial.noise_nullity for trial in trials]
    plot.scatter(es, noise, palette.PAPER, marker="diamond", size=6.5)
    plot.scatter(es, noise, marker="diamond", size=4.5, label="nullity for a word of coin tosses")
    for trial in trials:  # last, and high enough to clear the diamonds and the line
        x, y = plot.px(trial.parameters.e), plot.py(max(trial.nullity, trial.noise_nullity))
        colour = palette.ERROR if trial.junk else palette.MESSAGE
        plot.canvas.text(x, y - 19, str(trial.nullity), colour, anchor="middle", halo=True)
    told = (f"{t.nullity} at e = {t.parameters.e}{' (junk)' * t.junk}" for t in trials)
    return plot.picture(f"The nullity is {', '.join(told)}.")
