"""A small picture of each page's idea, for the landing page.

They use plain integers, so that the landing page waits for no decoder.
"""

import math
from collections.abc import Callable
from itertools import accumulate

from charpoly_edu.figures import palette
from charpoly_edu.figures.canvas import Canvas, Picture

_WIDTH, _HEIGHT = 240, 110
_BASE = 96  # the height of an emblem's axis


def emblem(slug: str) -> Picture:
    """The picture of a page. One that has none of its own is a review."""
    draw = _EMBLEMS.get(slug, _checklist)
    canvas = Canvas(_WIDTH, _HEIGHT)
    return canvas.picture(draw(canvas))


def banner() -> Picture:
    """The codeword of X² + 3X + 7 over GF(101), with some errors ringed."""
    canvas = Canvas(17 * 30, 6 * 30)
    _signs(canvas, _codeword(101), 17, 30, (0, 0), errors=(5, 19, 28, 47, 56, 66, 78, 95))
    return canvas.picture("101 plus and minus signs, of which eight are ringed as errors.")


def _codeword(q: int) -> list[int]:
    return [(pow(x * x + 3 * x + 7, q // 2, q) + 1) % q - 1 for x in range(q)]


def _signs(
    canvas: Canvas,
    word: list[int],
    columns: int,
    side: float,
    corner: tuple[float, float],
    errors: tuple[int, ...] = (),
) -> None:
    for i, sign in enumerate(word):
        x, y = corner[0] + i % columns * side, corner[1] + i // columns * side
        colour = {1: palette.PLUS, -1: palette.MINUS, 0: palette.PAPER}[sign]
        canvas.rect(x + 1, y + 1, side - 2, side - 2, colour, radius=side / 8)
        x, y, arm, ink = x + side / 2, y + side / 2, side / 6, palette.ink_on(colour)
        glyph = f"M{x - arm:.1f} {y}h{2 * arm:.1f}" * abs(sign)
        glyph += f"M{x} {y - arm:.1f}v{2 * arm:.1f}" * (sign == 1)
        canvas.path(glyph, stroke=ink, thickness=side / 14)
        if sign == 0:
            canvas.text(x, y, "0", size=0.55 * side, anchor="middle")
        if i in errors:
            canvas.circle(x, y, 0.37 * side, stroke=palette.PAPER, thickness=side / 5)
            canvas.circle(x, y, 0.37 * side, stroke=palette.ERROR, thickness=side / 8)


def _curve(canvas: Canvas, height: Callable[[float], float], colour: str) -> None:
    """The graph of a function on [0, 1], in pixels above the axis."""
    points = (f"{10 + 220 * t / 110:.0f} {_BASE - height(t / 110):.1f}" for t in range(111))
    canvas.path("M" + "L".join(points), stroke=colour, thickness=2.5)


def _axis(canvas: Canvas) -> None:
    canvas.line(10, _BASE, 230, _BASE, palette.NEUTRAL)


def _damaged_word(canvas: Canvas) -> str:
    _signs(canvas, _codeword(41)[:40], 10, 22, (10, 11), errors=(3, 16, 21, 38))
    return "A grid of signs with four errors ringed."


def _character_sum(canvas: Canvas) -> str:
    sums = list(accumulate(_codeword(223)))
    _curve(canvas, lambda t: 41 + 2.4 * sums[round(t * 222)], palette.MESSAGE)
    for y in 14, _BASE:
        canvas.line(10, y, 230, y, palette.BOUND, thickness=1.5, dashed=True)
    return "A running sum of signs that wanders but stays small."


def _curve_through_errors(canvas: Canvas) -> str:
    def cubic(t: float) -> float:
        return 42 + 520 * (t - 0.1) * (t - 0.5) * (t - 0.9)

    _curve(canvas, cubic, palette.MESSAGE)
    for i in range(11):
        x, y, off = 10 + 22 * i, _BASE - cubic(i / 10), {3: 42, 7: -46}.get(i, 0)
        canvas.marker(x, y + off, *(("cross", palette.ERROR) if off else ("circle", palette.PLUS)))
    return "A curve through nine of eleven points."


def _pascal(canvas: Canvas) -> str:
    for n in range(9):
        for k in range(n + 1):
            colour = (palette.FAINT, palette.POWER, palette.PLUS)[math.comb(n, k) % 3]
            canvas.rect(114 + 14 * k - 7 * n, 6 + 11 * n, 12.5, 9.5, colour, radius=2)
    return "Pascal's triangle mod 3."


def _short_digits(canvas: Canvas) -> str:
    for row in range(3):
        canvas.rect(10, 14 + 30 * row, 220, 22, palette.tint(palette.LOCATOR, 0.13))
        for digit in range(row + 2):
            canvas.rect(10 + 66 * digit, 14 + 30 * row, 22, 22, palette.LOCATOR)
    return "Long polynomials whose coefficients come in short bursts."


def _locator(canvas: Canvas) -> str:
    _axis(canvas)
    _curve(canvas, lambda t: 78 * math.cos(3 * math.pi * t) ** 4 * (1 - t / 2), palette.LOCATOR)
    canvas.markers([(10 + 220 * t / 6, _BASE) for t in (1, 3, 5)], "circle", palette.ERROR, 5.5)
    return "A curve that lies flat on the axis at three errors."


def _matrix(canvas: Canvas) -> str:
    for row in range(12):
        block = row // 4
        for column in [*range(2 * block, 14), *range(14 + 4 * block, 18 + 4 * block)]:
            colour = palette.SOLUTION if column < 14 else palette.COFACTOR
            shade = palette.tint(colour, 0.3 + pow(row + 2, column, 13) / 18)
            canvas.rect(16 + 8 * column, 7 + 8 * row, 7.2, 7.2, shade)
    return "A matrix with one wide block and a staircase of small ones."


def _histogram(canvas: Canvas) -> str:
    canvas.rect(96, 12, 100, _BASE - 12, palette.WINDOW, opacity=0.17)
    bars = (14, 80, palette.SOLUTION), (32, 46, palette.ERROR), (126, 26, palette.MESSAGE)
    for x, height, colour in bars:
        canvas.rect(x, _BASE - height, 11, height, colour)
    _axis(canvas)
    return "Two bars near zero, and one alone in a shaded window."


def _relation(canvas: Canvas) -> str:
    letters = palette.AUXILIARY, palette.SOLUTION, None, palette.AUXILIARY, palette.POWER
    for i, (letter, colour) in enumerate(zip("AF=BG", letters, strict=True)):
        if colour:
            canvas.rect(11 + 44 * i, 30, 41, 50, colour, radius=7)
        ink = palette.PAPER if colour else palette.INK
        canvas.text(31.5 + 44 * i, 55, letter, ink, size=28, anchor="middle", bold=True)
    return "A times F equals B times G."


def _one_in_eight(canvas: Canvas) -> str:
    _signs(canvas, _codeword(41)[1:9], 8, 28, (8, 18), errors=(5,))
    canvas.text(120, 78, "1/8", palette.ERROR, size=28, anchor="middle", bold=True)
    return "Eight signs, of which one is ringed as an error."


def _points_on_curve(canvas: Canvas) -> str:
    q = 61
    points = [(x, y) for x in range(q) for y in range(q) if (y * y - x**3 - 2 * x - 3) % q == 0]
    pixels = [(12 + 3.6 * x, 101 - 1.5 * y) for x, y in points]
    canvas.markers(pixels, "circle", palette.AUXILIARY, 3)
    return "The points of a cubic curve over a field of 61 elements."


def _square_root_band(canvas: Canvas) -> str:
    _curve(canvas, lambda t: 41 + 46 * math.sqrt(t), palette.AUXILIARY)
    _curve(canvas, lambda t: 41 - 46 * math.sqrt(t), palette.AUXILIARY)
    for q in range(5, 220, 2):
        if all(q % n for n in range(3, q)):
            total = sum((pow(x**3 + 2 * x + 3, q // 2, q) + 1) % q - 1 for x in range(q))
            canvas.marker(10 + q, 55 - 1.4 * total, "circle", palette.MESSAGE, 2.5)
    return "Character sums that stay within a multiple of the square root of q."


def _peeling(canvas: Canvas) -> str:
    for row in range(4):
        for term in range(4):
            colour = palette.MESSAGE if term <= row else palette.FAINT
            canvas.rect(22 + 50 * term, 9 + 24 * row, 46, 20, colour, radius=4)
            text, ink = f"a_{7 - 2 * term}" if term <= row else "?", palette.ink_on(colour)
            canvas.text(45 + 50 * term, 17 + 24 * row, text, ink, size=14, anchor="middle")
    return "Four coefficients, uncovered one in each round."


def _cubic_classes(canvas: Canvas) -> str:
    cube_roots = {1: 0, 6: 1, 36: 2}
    for i in range(40):
        value = cube_roots[pow(i + 1, 14, 43)]
        x, y, colour = 11 + i % 10 * 22, 12 + i // 10 * 22, palette.CLASSES[value]
        canvas.rect(x, y, 20, 20, colour, radius=3)
        canvas.text(x + 10, y + 10, str(value), palette.ink_on(colour), size=12, anchor="middle")
    return "A grid of cells in three classes."


def _satellite(canvas: Canvas) -> str:
    for x in 12, 56:
        canvas.rect(x, 44, 22, 22, palette.SOLUTION, stroke=palette.SOLUTION, hatched=True)
    canvas.rect(36, 38, 18, 34, palette.PLUS, radius=4)
    chips = "".join(f"V{55 - 20 * sign}h7" for sign in _codeword(43)[:20])
    canvas.path(f"M90 55{chips}", stroke=palette.MESSAGE, thickness=2)
    return "A satellite that sends a square wave."


def _regions(canvas: Canvas) -> str:
    for row in range(7):
        for column in range(15):
            reach = 6.6 - 0.3 * column
            colour = palette.PROVED if row < reach - 3.4 else palette.COUNTED
            shade = palette.tint(colour, 1 if colour == palette.PROVED else 0.45)
            x, y = 15 + 14 * column, 90 - 14 * row
            canvas.rect(x, y, 12.5, 12.5, shade if row < reach else palette.FAINT, radius=2)
    return "A sketch of a small proved region inside a larger one where decoding succeeds."


def _sliders(canvas: Canvas) -> str:
    colours = palette.MESSAGE, palette.ERROR, palette.SOLUTION
    for i, (x, colour) in enumerate(zip((160, 80, 124), colours, strict=True)):
        canvas.rect(30, 24 + 28 * i, 180, 6, palette.FAINT, radius=3)
        canvas.rect(30, 24 + 28 * i, x - 30, 6, colour, radius=3)
        canvas.circle(x, 27 + 28 * i, 9, palette.PAPER, stroke=colour, thickness=3)
    return "Three sliders."


def _field_table(canvas: Canvas) -> str:
    for row in range(4):
        for column in range(10):
            value = (row + 2) * (column + 1) % 11
            x, y, colour = (
                11 + 22 * column,
                12 + 22 * row,
                palette.tint(palette.SOLUTION, value / 30),
            )
            canvas.rect(x, y, 20, 20, colour, radius=3)
            canvas.text(x + 10, y + 10, str(value), size=12, anchor="middle")
    return "Four rows of the multiplication table mod 11."


def _squares(canvas: Canvas) -> str:
    for value in range(1, 11):
        canvas.text(22 * value - 1, 36, str(value), size=14, anchor="middle")
    _signs(
        canvas, [1 if pow(value, 5, 11) == 1 else -1 for value in range(1, 11)], 10, 22, (10, 52)
    )
    return "The numbers from 1 to 10, with a plus below each square mod 11."


def _equations_below_signs(canvas: Canvas) -> str:
    _signs(canvas, _codeword(41)[:10], 10, 22, (10, 8))
    for row in range(3):
        for column in range(10):
            x, y = 11 + 22 * column, 36 + 22 * row
            canvas.rect(x, y, 20, 20, palette.tint(palette.POWER, 0.4 - 0.1 * row), radius=3)
            canvas.text(x + 10, y + 10, "=", size=14, anchor="middle")
    return "A row of signs, with a column of equations below each."


def _clock(canvas: Canvas) -> str:
    canvas.circle(120, 56, 42, stroke=palette.FAINT, thickness=2)
    for hour in range(13):
        x, y = 42 * math.sin(math.tau * hour / 13), -42 * math.cos(math.tau * hour / 13)
        near = hour < 3
        canvas.circle(
            120 + x, 56 + y, 7 if near else 3, palette.AUXILIARY if near else palette.NEUTRAL
        )
    canvas.line(120, 56, 133, 31, palette.AUXILIARY, thickness=3)
    return "A clock of thirteen hours, with the first three marked."


def _silenced(canvas: Canvas) -> str:
    errors = (2, 6)
    _signs(canvas, _codeword(41)[:9], 9, 24, (12, 10), errors=errors)
    for i in range(9):
        colour = palette.LOCATOR if i in errors else palette.tint(palette.SOLUTION, 0.25)
        canvas.rect(13 + 24 * i, 42, 22, 58, colour, radius=3)
        for row, text in enumerate("0=0" if i in errors else " = "):
            ink = palette.ink_on(colour)
            canvas.text(24 + 24 * i, 54 + 17 * row, text, ink, size=15, anchor="middle")
    return "Below each of two errors, the equation reads 0 = 0."


def _clean_product(canvas: Canvas) -> str:
    for x, letter, colour in (14, "F", palette.SOLUTION), (58, "G", palette.POWER):
        canvas.rect(x, 30, 41, 50, colour, radius=7)
        canvas.text(x + 20.5, 55, letter, palette.PAPER, size=28, anchor="middle", bold=True)
    canvas.text(115, 55, "=", size=28, anchor="middle", bold=True)
    canvas.rect(132, 44, 96, 22, palette.tint(palette.AUXILIARY, 0.13))
    for digit in range(3):
        canvas.rect(132 + 32 * digit, 44, 11, 22, palette.AUXILIARY)
    return "F times G has its coefficients in short bursts."


def _checklist(canvas: Canvas) -> str:
    for row, colour in enumerate((palette.MESSAGE, palette.LOCATOR, palette.SOLUTION)):
        y = 14 + 29 * row
        canvas.rect(44, y, 22, 22, colour, radius=5)
        canvas.path(f"M49 {y + 11}l4 5l8 -10", stroke=palette.PAPER, thickness=2.5)
        canvas.rect(76, y + 7, (120, 84, 104)[row], 8, palette.FAINT, radius=4)
    return "Three ticked questions."


_EMBLEMS = {
    "00-before-you-start": _field_table,
    "01-whole-trip": _damaged_word,
    "02-characters": _squares,
    "02b-distance": _character_sum,
    "03-berlekamp-welch": _curve_through_errors,
    "04-hasse-derivatives": _pascal,
    "04b-more-equations": _equations_below_signs,
    "05-pseudopolynomials": _short_digits,
    "05b-windows": _clock,
    "06-error-locator": _locator,
    "06b-intended-solution": _silenced,
    "07-interpolation-system": _matrix,
    "08-multiplicities": _histogram,
    "09-any-solution": _clean_product,
    "09b-paying-for-errors": _relation,
    "09c-one-in-eight": _one_in_eight,
    "10-stepanov": _points_on_curve,
    "10b-stepanov-proof": _square_root_band,
    "11-traces": _peeling,
    "12-other-characters": _cubic_classes,
    "13-satellites": _satellite,
    "14-how-far": _regions,
    "15-workbench": _sliders,
}
