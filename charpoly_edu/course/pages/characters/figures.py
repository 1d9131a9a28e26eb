"""Elements under their square roots, and a power folded onto the field."""

import math

import numpy as np

from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import palette, room
from charpoly_edu.figures.canvas import Canvas, Picture
from charpoly_edu.figures.labelled_rows import draw_cell
from charpoly_edu.figures.signs import draw_sign

_BAND = 150  # the height of one row of elements, with their roots and powers


def square_roots(squares: Ints, euler: Ints, selected: int) -> Picture:
    """Each β under the γ that square to it, and over its power. A large field takes more rows."""
    q, left = len(squares), 50
    across = room.width() - left - 2
    bands = math.ceil(q / (across // 26))
    columns = math.ceil(q / bands)
    pitch = min(across / columns, 44)
    canvas = Canvas(room.width(), bands * _BAND)
    for beta, sign in enumerate(euler.tolist()):
        band, column = divmod(beta, columns)
        x, y = left + column * pitch, band * _BAND + 2
        if column == 0:
            for height, label in (30, "γ"), (92, "β"), (124, f"β^{{{(q - 1) // 2}}}"):
                canvas.text(left - 10, y + height, label, anchor="end", size=17)
        roots = np.flatnonzero(squares == beta).tolist()
        for i, gamma in enumerate(reversed(roots)):
            draw_cell(canvas, (x, y + 28 * (1 - i), pitch, 28), gamma, palette.RECEIVED)
        if roots:
            canvas.arrow(x + pitch / 2, y + 58, x + pitch / 2, y + 76)
        with canvas.pickable("beta", beta, f"β = {beta}"):
            draw_cell(canvas, (x, y + 78, pitch, 28), beta)
            draw_sign(canvas, x, y + 110, pitch, sign)
        if beta == selected:
            canvas.rect(x, y - 1, pitch, 141, stroke=palette.INK, thickness=2, radius=4)
    return canvas.picture(
        f"Squaring in the field of {q} elements. Each nonzero square has two roots, and a "
        "non-square has none. The power is +1 under the first kind and −1 under the second.",
        r"Each $\gamma$ stands over its square. Tap an element $\beta$.",
    )


def folded_power(power: Poly, R: Poly) -> Picture:
    """Each term of `power` from X^q on, set under the one with the same values, and their sum."""
    q, left, pitch = power.GF.order, 34, 46
    canvas = Canvas(room.NARROW, 206)

    def term(n: int, column: int, y: int, coefficient: int, colour: str) -> None:
        x = left + column * pitch
        canvas.text(x + pitch / 2, y + 10, f"X^{{{n}}}", size=16, anchor="middle")
        shade = colour if coefficient else palette.NEUTRAL
        draw_cell(canvas, (x, y + 22, pitch, 28), coefficient, shade)

    canvas.text(2, 38, "g³", palette.POWER, size=17, bold=True)
    for n, coefficient in enumerate(power.ints.tolist()):
        if n < q:
            term(n, n, 2, coefficient, palette.POWER)
        else:
            term(n, n - (q - 1), 62, coefficient, palette.ERROR)
            if coefficient:
                x = left + (n - (q - 1)) * pitch
                canvas.rect(x, 23, pitch, 90, stroke=palette.ERROR, thickness=2, radius=4)
                canvas.arrow(x + pitch / 2, 114, x + pitch / 2, 144, palette.ERROR)
    if power.deg < q:
        note = "nothing beyond X⁶ to fold back"
        canvas.text(left + q * pitch / 2, 90, note, palette.NEUTRAL, size=14, anchor="middle")
    canvas.line(left, 128, left + q * pitch, 128)
    canvas.text(2, 184, "R", palette.RECEIVED, size=17, bold=True)
    for n, coefficient in enumerate(R.ints.tolist()):
        term(n, n, 148, coefficient, palette.RECEIVED)
    return canvas.picture(
        f"From the constant term up, the cube of g has coefficients {power.ints.tolist()}, and R "
        f"has {R.ints.tolist()}.",
        "Powers in one column take the same values, so $R$ gets only the column's total.",
    )
