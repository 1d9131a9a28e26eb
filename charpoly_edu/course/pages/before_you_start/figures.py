"""Powers in a small field, the solutions of a small system, and Pascal's triangle mod p."""

from collections.abc import Collection, Sequence
from math import comb

import numpy as np

from charpoly_edu.algebra.fields import Field
from charpoly_edu.engine.arithmetic import arithmetic
from charpoly_edu.figures import palette, room
from charpoly_edu.figures.axes import SMALL_TYPE
from charpoly_edu.figures.canvas import LEAST_TYPE, Canvas, Picture
from charpoly_edu.figures.labelled_rows import draw_cell

_COLOUR = palette.SOLUTION


def _tile(canvas: Canvas, x: float, y: float, width: float, text: str, marked: bool) -> None:
    """A box 30 high, centred on (x, y)."""
    fill = _COLOUR if marked else palette.FAINT
    draw_cell(canvas, (x - width / 2, y - 15, width, 30), text, fill=fill, bold=marked)


def _in_theta(element: int, p: int) -> str:
    high, low = divmod(element, p)
    terms = [str(low)] * bool(low) + [str(high) * (high > 1) + "θ"] * bool(high)
    return "+".join(terms) or "0"


def power_chain(GF: Field, alpha: int, count: int) -> Picture:
    """The elements to tap, and below them the first `count` powers of the chosen one."""
    q, p = GF.order, GF.characteristic
    spelled = 22 * (q > p)  # room for a line that writes each number in terms of θ
    canvas = Canvas(room.NARROW, 156 + 2 * spelled)

    def element(x: float, y: float, width: float, value: int) -> None:
        _tile(canvas, x, y, width, str(value), value == alpha)
        if spelled:
            canvas.text(x, y + 26, _in_theta(value, p), size=LEAST_TYPE, anchor="middle")

    canvas.text(2, 10, "Tap an element α:")
    pitch = canvas.width / q
    for value in range(q):
        with canvas.pickable("alpha", value, f"α = {value}"):
            element((value + 0.5) * pitch, 40, pitch, value)
    canvas.text(2, 84 + spelled, "Multiply by α again and again:")
    powers = arithmetic(GF).power(alpha, np.arange(1, count + 1)).tolist()
    pitch = canvas.width / count
    for i, value in enumerate(powers):
        canvas.text((i + 0.5) * pitch, 111 + spelled, f"α^{{{i + 1}}}", anchor="middle")
        element((i + 0.5) * pitch, 138 + spelled, pitch, value)
    return canvas.picture(
        f"The powers of {alpha} are {', '.join(map(str, powers))}.",
        r"A power is dark when it equals $\alpha$.",
    )


def survivors(triples: Sequence[tuple[int, ...]], kept: Collection[tuple[int, ...]]) -> Picture:
    """All the triples, nine to a row, with the solutions marked."""
    canvas = Canvas(room.NARROW, 102)
    pitch = canvas.width / 9
    for i, triple in enumerate(triples):
        x, y = (i % 9 + 0.5) * pitch, 17 + i // 9 * 34
        _tile(canvas, x, y, pitch, "".join(map(str, triple)), triple in kept)
    return canvas.picture(
        f"{len(kept)} of the {len(triples)} triples solve the equations.",
        "All the triples $x_1 x_2 x_3$. The solutions are dark.",
    )


def pascal(p: int, rows: int, chosen: int) -> Picture:
    """The binomial coefficients mod p, with a frame round row `chosen`."""
    across, down = 31, 25
    canvas = Canvas(room.NARROW, rows * down + 4)
    for n in range(rows):
        y = 2 + (n + 0.5) * down
        with canvas.pickable("n", n, f"row {n}"):
            edge = palette.INK if n == chosen else "none"
            box = 1, y - down / 2, canvas.width - 2, down
            canvas.rect(*box, "transparent", radius=5, stroke=edge, thickness=2)
            canvas.text(8, y, str(n), palette.NEUTRAL, bold=n == chosen)
            for j in range(n + 1):
                x, value = 190 + (j - n / 2) * across, comb(n, j) % p
                fill = _COLOUR if value else palette.PAPER
                canvas.circle(x, y, 10.5, fill)
                ink = palette.ink_on(fill) if value else palette.NEUTRAL
                canvas.text(x, y, str(value), ink, size=SMALL_TYPE, anchor="middle")
    row = ", ".join(str(comb(chosen, j) % p) for j in range(chosen + 1))
    return canvas.picture(f"Pascal's triangle mod {p}. Row {chosen} is {row}.")
