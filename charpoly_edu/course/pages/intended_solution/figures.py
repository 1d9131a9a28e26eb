"""The product rule at one position, term by term."""

from collections.abc import Sequence

from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.figures import palette
from charpoly_edu.figures.axes import numeral
from charpoly_edu.figures.canvas import Picture
from charpoly_edu.figures.equations import (
    SILENT_FILL,
    PositionSheet,
    derivative_name,
    nearest_zero,
    residue_text,
)


def product_terms(
    tables: tuple[Ints, Ints, Ints], sign: int, S: Sequence[int], alpha: int, l: int
) -> Picture:
    """Both sides of one equation. `tables` holds the values of E^[ℓ], of G^[ℓ] and of W_ℓ."""
    E, G, W = tables
    q = E.shape[1]
    sheet = PositionSheet(q, S)
    for order, row in enumerate(E[: l + 1]):
        sheet.numbers(
            derivative_name("E", order), row, palette.LOCATOR, dict.fromkeys(S, SILENT_FILL)
        )
    sheet.outline(alpha)
    sheet.pickable("alpha")
    canvas, top = sheet.canvas, sheet.canvas.height + 16
    bottom, totals = top + 26 * (l + 1) + 16, []
    sides = (
        (4, "Left side", G, palette.POWER, [derivative_name("G", j) for j in range(l + 1)]),
        (188, f"V_{l}", W, palette.COFACTOR, [f"W_{j}" for j in range(l + 1)]),
    )
    for x, heading, table, colour, names in sides:
        canvas.text(x, top, f"{heading} at {alpha}", bold=True)
        factors = [
            (nearest_zero(E[l - j, alpha], q), nearest_zero(table[j, alpha], q))
            for j in range(l + 1)
        ]
        for j, (first, second) in enumerate(factors):
            y = top + 26 * (j + 1)
            canvas.text(x, y, derivative_name("E", l - j), palette.LOCATOR, size=14)
            canvas.text(x + 27, y, names[j], colour, size=14)
            if first == 0:  # The zero that kills the term, and what is left of the term.
                for right in 80, 164:
                    canvas.rect(x + right - 14, y - 11, 20, 22, SILENT_FILL, radius=4)
            for right, text, ink in (
                (80, numeral(first), palette.LOCATOR),
                (93, "×", palette.NEUTRAL),
                (116, numeral(second), colour),
                (132, "=", palette.NEUTRAL),
                (164, numeral(first * second), palette.INK),
            ):
                canvas.text(x + right, y, text, ink, size=14, anchor="end")
        totals.append(sum(first * second for first, second in factors))
        total, reduced = numeral(totals[-1]), residue_text(totals[-1], q)
        canvas.line(x, bottom, x + 166, bottom, thickness=1.5)
        written = total if total == reduced else f"{total} ≡ {reduced}"
        canvas.text(x + 164, bottom + 14, f"sum {written}", anchor="end", bold=True)
    left, cofactor, received = (residue_text(value, q) for value in (*totals, sign))
    relation = "≠" if (totals[0] - sign * totals[1]) % q else "="
    equation = f"{left} {relation} ({received})·({cofactor})"
    canvas.height = bottom + 32
    canvas.text_below(canvas.width / 2, f"r({alpha}) is {received}, and {equation}")
    return canvas.picture(
        f"At {alpha}, the equation for derivative {l} reads {equation}.",
        f"The locator and its derivatives, mod {q}",
    )
