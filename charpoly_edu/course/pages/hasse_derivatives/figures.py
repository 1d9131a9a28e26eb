"""The product rule as a multiplication table."""

from collections.abc import Sequence

from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.figures import latex, palette, room
from charpoly_edu.figures.canvas import Canvas, Picture


def product_table(down: Sequence[Poly], across: Sequence[Poly], order: int) -> Picture:
    """The derivatives of A times those of B. The cells that carry Z^order are dark."""
    top, tall = 50, 54
    edges = 60, 170, 284, 360  # the polynomials get shorter to the right
    canvas = Canvas(room.NARROW, top + tall * len(down) + 2)

    def entry(x: float, y: float, A: Poly, power: int, colour: str) -> None:
        canvas.text(x, y - 10, latex.poly(A).replace(" ", ""), colour, size=14, anchor="middle")
        canvas.text(x, y + 12, f"× Z^{power}", colour, size=14, anchor="middle")

    for j, B in enumerate(across):
        entry((edges[j] + edges[j + 1]) / 2, top / 2, B, j, palette.AUXILIARY)
    for i, A in enumerate(down):
        y = top + i * tall
        entry(edges[0] / 2, y + tall / 2, A, i, palette.AUXILIARY)
        for j, B in enumerate(across):
            fill = palette.RECEIVED if i + j == order else palette.tint(palette.NEUTRAL, 0.1)
            canvas.rect(edges[j] + 1, y + 1, edges[j + 1] - edges[j] - 2, tall - 2, fill, radius=4)
            entry((edges[j] + edges[j + 1]) / 2, y + tall / 2, A * B, i + j, palette.ink_on(fill))
    return canvas.picture(
        f"Each term of one expansion times each of the other. Diagonal {order} is marked.",
        "$A(X+Z)$ runs down, and $B(X+Z)$ across. All mod 3.",
    )
