"""Derivatives folded onto the field, the terms that vanish there, and the digit rule's table."""

from collections.abc import Sequence
from math import comb

from charpoly_edu.algebra.hasse import hasse_derivative
from charpoly_edu.algebra.pseudo import from_digits, pseudoderivative
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex, palette, room
from charpoly_edu.figures.axes import SMALL_TYPE, Scale, draw_legend, patch
from charpoly_edu.figures.canvas import Canvas, Picture
from charpoly_edu.figures.equations import derivative_name

_COLOUR = palette.AUXILIARY
_TINT = palette.tint(_COLOUR, 0.14)


def _written(A: Poly) -> str:
    return latex.poly(A).replace(" ", "")


def _signed(factor: int, A: Poly) -> str:
    """An integer times A, left unreduced so that the reader can see where it came from."""
    text = _written(A)
    if factor == 1 or not A:
        return text
    bracketed = f"({text})" if "+" in text or abs(factor) > 1 else text
    return _multiplier(factor) + bracketed


def _multiplier(factor: int) -> str:
    return "−" * (factor < 0) + str(abs(factor)) * (abs(factor) > 1)


def folded_derivatives(A: Poly, longest: int, short: int) -> Picture:
    """For three derivatives, a pale bar for the degree and a dark one for that on the field."""
    canvas = Canvas(room.NARROW, 0)
    x = Scale(-1, longest, 6, canvas.width - 26)
    degrees = []
    for l in range(3):
        derivative, seen = hasse_derivative(A, l), pseudoderivative(A, l)
        degrees.append(seen.deg)
        y = 12 + 66 * l
        canvas.text(6, y, derivative_name("A", l), _COLOUR, bold=True)
        canvas.text(48, y, f"on the field:  {_written(seen)}")
        for top, polynomial, fill in (y + 14, derivative, _TINT), (y + 31, seen, _COLOUR):
            canvas.rect(x(-1), top, x(polynomial.deg) - x(-1), 14, fill, stroke=_COLOUR)
            degree = str(polynomial.deg) if polynomial else "zero"
            canvas.text(x(polynomial.deg) + 5, top + 7, degree, size=SMALL_TYPE)
    canvas.height = 196
    draw_legend(canvas, {"true degree": patch(_TINT), "degree on the field": patch(_COLOUR)}, 4)
    verdict = "All three have" if max(degrees) <= short else "Not all three have"
    return canvas.picture(
        f"A has degree {A.deg}. On the field, it and its next two derivatives have degree at most "
        f"{max(degrees)}.",
        f"{verdict} degree at most {short} on the field.",
    )


def product_rule_terms(parts: Sequence[Poly], l: int, on_field: bool) -> Picture:
    """Row i is derivative ℓ of A_i·Λ^i. Its column j spends order j on the power of Λ."""
    canvas = Canvas(room.NARROW, 0)
    left, top, across, down = 50, 44, 103, 58
    canvas.text(left + 1.5 * across, 10, "order spent on the power of Λ", anchor="middle")
    for j in range(len(parts)):
        canvas.text(left + (j + 0.5) * across, 31, str(j), palette.NEUTRAL, anchor="middle")
    for i, digit in enumerate(parts):
        y = top + i * down
        canvas.text(2, y + down / 2, f"A_{i}{_lambda_power(i)}", _COLOUR, bold=True)
        for j in range(min(i, l) + 1):
            x, factor = left + j * across, (-1) ** j * comb(i, j)
            derivative, carried = hasse_derivative(digit, l - j), _lambda_power(i - j)
            gone = on_field and bool(carried)
            ink = palette.NEUTRAL if gone else palette.INK
            fill, edge = (palette.PAPER, palette.NEUTRAL) if gone else (_TINT, _COLOUR)
            canvas.rect(x + 2, y + 2, across - 4, down - 4, fill, radius=6, stroke=edge)
            name = _multiplier(factor) + derivative_name(f"A_{i}", l - j) + carried
            value = _signed(factor, derivative)
            if carried and derivative:
                value = (f"({value})" if factor == 1 and "+" in value else value) + carried
            canvas.text(x + across / 2, y + 18, name, ink, anchor="middle")
            canvas.text(x + across / 2, y + 41, value, ink, size=SMALL_TYPE, anchor="middle")
            if gone:
                canvas.line(x + 8, y + down - 8, x + across - 8, y + 8, palette.ERROR, thickness=2)
    canvas.height = top + len(parts) * down + 30
    seen = _written(pseudoderivative(from_digits(parts), l))
    total = f"What is left adds up to {seen}."
    total = total if on_field else f"The cells add up to {derivative_name('A', l)}."
    canvas.text(canvas.width / 2, canvas.height - 13, total, anchor="middle", bold=True)
    return canvas.picture(
        f"The terms of derivative {l} of A. On the field, those with a factor Λ vanish, and the "
        f"others add up to {seen}."
    )


def _lambda_power(n: int) -> str:
    return {0: "", 1: "Λ"}.get(n, f"Λ^{n}")


def digit_table(parts: Sequence[Poly], row: int, *, backwards: bool) -> Picture:
    """The digit rule, worked as far as `row`: from the digits, or `backwards` to them."""
    canvas, A, count = Canvas(room.NARROW, 0), from_digits(parts), len(parts)
    across, down, top, sums = 82, 54, 62, 270

    def cell(x: float, y: float, name: str, value: str, fill: str, found: bool = False) -> None:
        edge = _COLOUR if found else palette.FAINT
        canvas.rect(x + 2, y + 2, across - 4, down - 4, fill, radius=6, stroke=edge, thickness=2)
        canvas.text(x + across / 2, y + 17, name, _COLOUR, anchor="middle")
        canvas.text(x + across / 2, y + 39, value, size=SMALL_TYPE, anchor="middle", bold=found)

    for i, digit in enumerate(parts):
        value = "?" if backwards and i > row else _written(digit)
        cell(i * across, 0, f"A_{i}", value, palette.PAPER, backwards and i == row)
    canvas.text(count * across + 8, down / 2, "← the digits", palette.NEUTRAL, size=SMALL_TYPE)
    canvas.line(0, top - 4, canvas.width, top - 4, palette.NEUTRAL)
    for l in range(count):
        y, fill = top + l * down, _TINT if l == row else palette.PAPER
        for i in range(l + 1):
            name = _multiplier((-1) ** i) + derivative_name(f"A_{i}", l - i)
            known = (i if backwards else l) <= row
            value = _signed((-1) ** i, hasse_derivative(parts[i], l - i)) if known else "?"
            cell(i * across, y, name, value, fill, backwards and i == l == row)
        canvas.text(sums - 12, y + down / 2, "=", anchor="middle")
        value = _written(pseudoderivative(A, l)) if backwards or l <= row else "?"
        cell(sums, y, f"A_{{⟨{l}⟩}}", value, fill, not backwards and l == row)
    canvas.height = top + count * down + 2
    found = f"digit {row}" if backwards else f"pseudoderivative {row}"
    return canvas.picture(
        f"A triangular table with a column for each digit. Row {row} gives {found}.",
        f"Each row adds up to the box on its right, mod {A.GF.order}.",
    )
