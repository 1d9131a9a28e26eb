"""Pictures and formulas for the linear system of Algorithm A."""

from collections.abc import Sequence

import numpy as np

from charpoly_edu import Parameters, system_matrix
from charpoly_edu.algebra.fields import Word
from charpoly_edu.decoding.quadratic.system import Solution
from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.experiments.running_example import Nullities
from charpoly_edu.figures import latex, palette
from charpoly_edu.figures.canvas import Picture
from charpoly_edu.figures.matrices import matrix_map
from charpoly_edu.figures.plot import Plot
from charpoly_edu.figures.strips import Segment, Strip, budget_bars, coefficient_strips

LARGEST_DRAWN = 720  # rows or columns; past this an entry would be smaller than a pixel
_MOST_STRIPS = 4


def drawable(parameters: Parameters) -> bool:
    return max(parameters.equations, parameters.unknowns) <= LARGEST_DRAWN


def _column_blocks(parameters: Parameters) -> list[Segment]:
    U = (Segment(f"U_{{{l}}}", parameters.u + 1, palette.COFACTOR) for l in range(parameters.M))
    return [Segment("F", parameters.D + 1, palette.SOLUTION), *U]


def system_map(r: Word, parameters: Parameters, row: int | None = None) -> Picture:
    """The literal matrix. If a row is selected, a click selects another."""
    q, M, D, u = parameters.q, parameters.M, parameters.D, parameters.u
    return matrix_map(
        system_matrix(r, parameters),
        columns=_column_blocks(parameters),
        rows=[Segment(f"ℓ = {l}", q) for l in range(M)],
        xlabel="unknowns: the coefficients, by rising power of X",
        ylabel="equations: α = 0, 1, … down each band",
        pick=None if row is None else "row",
        selected=row,
        height=350,
        caption="White is zero, and a larger entry is darker."
        + ("" if row is None else " Click a row to read it."),
        alt=f"A matrix of {M} bands of {q} rows. The first {D + 1} columns belong to F. Each band "
        f"also has its own block of {u + 1} columns, for its U, and is zero in the other blocks.",
    )


def system_budget(parameters: Parameters) -> Picture:
    """The unknowns against the equations."""
    bands = [Segment("", parameters.q, palette.RECEIVED)] * parameters.M
    F, *U = _column_blocks(parameters)
    if len(U) > _MOST_STRIPS:
        U = [Segment("all the U_ℓ", sum(part.size for part in U), palette.COFACTOR)]
    return budget_bars(
        {"unknowns": [F, *U], "equations": bands},
        xlabel="count",
        alt=f"{parameters.unknowns} unknowns against {parameters.equations} equations.",
    )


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
        height=290,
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
    plot.line(es, [trial.surplus for trial in trials], label="unknowns − equations, if positive")
    noise = [trial.noise_nullity for trial in trials]
    plot.scatter(es, noise, palette.PAPER, marker="diamond", size=6.5)
    plot.scatter(es, noise, marker="diamond", size=4.5, label="nullity for a word of coin tosses")
    for trial in trials:  # last, and high enough to clear the diamonds and the line
        x, y = plot.px(trial.parameters.e), plot.py(max(trial.nullity, trial.noise_nullity))
        colour = palette.ERROR if trial.junk else palette.MESSAGE
        plot.canvas.text(x, y - 19, str(trial.nullity), colour, anchor="middle", halo=True)
    told = (f"{t.nullity} at e = {t.parameters.e}{' (junk)' * t.junk}" for t in trials)
    return plot.picture(f"The nullity is {', '.join(told)}.")
