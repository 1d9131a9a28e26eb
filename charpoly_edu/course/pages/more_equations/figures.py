"""The factors of a power of g as tiles, and the count of equations against unknowns."""

from collections.abc import Sequence
from math import comb

from charpoly_edu.experiments.sign_equations import SignEquations
from charpoly_edu.figures import palette, room
from charpoly_edu.figures.axes import draw_legend, patch
from charpoly_edu.figures.canvas import Canvas, Picture
from charpoly_edu.figures.labelled_rows import draw_cell
from charpoly_edu.figures.plot import Plot

_ROW = 38


def _tile(canvas: Canvas, x: float, y: float, width: float, text: str, fill: str) -> None:
    draw_cell(canvas, (x, y + 2, width, _ROW - 4), text, fill=fill)


def bracket_choices(n: int, l: int) -> Picture:
    """Each kind of term in the coefficient of Z^ℓ in (g + g′·Z + Z²)^n, for a monic quadratic g."""
    left, wide, top, kinds = 76, 56, 28, range(l // 2 + 1)
    canvas = Canvas(room.NARROW, top + _ROW * len(kinds) + 8)
    canvas.text(left - 10, 12, "ways", palette.NEUTRAL, anchor="end")
    canvas.text(left + n * wide / 2, 12, "one choice from each bracket", anchor="middle")
    for squares in kinds:
        singles, y = l - 2 * squares, top + _ROW * squares
        ways = comb(n, squares) * comb(n - squares, singles)
        canvas.text(left - 10, y + _ROW / 2, f"{ways} ×", size=16, anchor="end")
        choices = ["Z^2"] * squares + ["2XZ"] * singles + ["g"] * (n - squares - singles)
        for i, choice in enumerate(choices):
            fill = palette.tint(palette.MESSAGE if choice == "g" else palette.COFACTOR, 0.25)
            _tile(canvas, left + i * wide, y, wide, choice, palette.MESSAGE if i >= l else fill)
    draw_legend(canvas, {"a factor g that every term has": patch(palette.MESSAGE)}, 0)
    return canvas.picture(
        f"The terms that carry Z to the power {l}. Each has at least {n - l} factors g.",
        f"The terms of $(g + 2XZ + Z^2)^{{{n}}}$ that carry $Z^{{{l}}}$",
    )


def factors_left(needed: int, n: int, orders: int) -> Picture:
    """The n − ℓ factors g in each derivative of g^n, beside the number that make up the sign."""
    left, wide, top = 104, 35, 28
    canvas = Canvas(room.NARROW, top + _ROW * orders + 8)
    canvas.text(left + needed * wide / 2, 11, "the sign", palette.MESSAGE, anchor="middle")
    canvas.text(left + (needed + 2) * wide, 11, "to spare", palette.NEUTRAL, anchor="middle")
    for l in range(orders):
        y = top + _ROW * l
        canvas.text(2, y + _ROW / 2, f"ℓ = {l}", size=16)
        _tile(canvas, left - 48, y, 42, f"H_{l}", palette.tint(palette.COFACTOR, 0.25))
        for i in range(n - l):
            fill = palette.MESSAGE if i < needed else palette.tint(palette.MESSAGE, 0.25)
            _tile(canvas, left + i * wide, y, wide, "g", fill)
        for i in range(n - l, needed):
            box = left + i * wide + 2, y + 4, wide - 4, _ROW - 8
            canvas.rect(*box, palette.ERROR, hatched=True, opacity=0.5, radius=4)
    canvas.rect(left, top - 2, needed * wide, _ROW * orders + 4, stroke=palette.INK, radius=5)
    draw_legend(canvas, {"missing": patch(palette.ERROR, hatched=True, opacity=0.5)}, 0)
    return canvas.picture(
        f"Derivative ℓ of g to the {n} keeps {n} − ℓ factors g. The sign needs {needed}.",
        rf"The factors of $(g^{{{n}}})^{{[\ell]}}$, over $\mathbb{{F}}_7$",
    )


def race(systems: Sequence[SignEquations]) -> Picture:
    """Equations and unknowns as M grows, shaded where the equations are ahead."""
    orders = [system.M for system in systems]
    top = 1.1 * systems[-1].equations
    plot = Plot(
        x=(0, orders[-1]), y=(0, top), xlabel="derivatives M", ylabel="how many", height=250
    )
    ahead = [system.M for system in systems if system.spare >= 0]
    plot.line(orders, [s.equations for s in systems], palette.RECEIVED, label="equations")
    unknowns = [system.in_G + system.in_W for system in systems]
    plot.line(orders, unknowns, palette.COFACTOR, label="unknowns", dashed=True)
    if ahead:
        plot.window(ahead[0] - 0.5, ahead[-1] + 0.5, label="enough equations")
    return plot.picture(f"A line against a parabola. {len(ahead)} values of M give enough.")
