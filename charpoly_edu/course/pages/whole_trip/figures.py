"""A word between two codewords."""

from charpoly_edu.figures import palette
from charpoly_edu.figures.axes import Scale, draw_x_axis
from charpoly_edu.figures.canvas import Canvas, Picture


def between_codewords(apart: int, moved: int, radius: int) -> Picture:
    """A word on its way from one codeword to another, and the decoder's reach around each."""
    canvas = Canvas(height=140)
    x = Scale(0, max(apart, 1), 40, canvas.width - 40)
    for end, colour, name in (0, palette.MESSAGE, "g"), (apart, palette.RIVAL, "f"):
        left, right = x.inside(end - radius), x.inside(end + radius)
        canvas.rect(left, 50, right - left, 42, colour, opacity=0.2, hatched=name == "f")
        anchor = "start" if name == "g" else "end"
        inward = 14 if name == "g" else -14
        canvas.text(x(end) + inward, 71, f"χ∘{name}", colour, anchor=anchor, bold=True, halo=True)
        canvas.marker(x(end), 71, "circle" if name == "g" else "square", colour, 7)
    canvas.text(x(moved), 12, "r", palette.RECEIVED, size=18, anchor="middle", bold=True)
    canvas.arrow(x(moved), 26, x(moved), 58, palette.RECEIVED)
    draw_x_axis(canvas, x, 92, "cells copied from χ∘f")
    return canvas.picture(
        f"The codewords of g and f are {apart} apart, and r has moved {moved} from the first.",
        f"The decoder's reach, up to {radius} errors, is shaded around each codeword.",
    )
