"""Pictures for the first lesson."""

from collections import Counter
from collections.abc import Iterable

from charpoly_edu.algebra.multiplicities import Part, Window
from charpoly_edu.figures import palette
from charpoly_edu.figures.axes import Scale, draw_x_axis
from charpoly_edu.figures.canvas import Canvas, Picture
from charpoly_edu.figures.plot import Plot


def factors_by_multiplicity(parts: Iterable[Part], window: Window, caption: str) -> Picture:
    """The total degree of the factors of F at each multiplicity mod q."""
    degrees: Counter[int] = Counter()
    for part in parts:
        degrees[part.residue] += part.polynomial.deg
    q = window.q
    plot = Plot(
        x=(-q / 40, q),
        y=(0.5, 3 * max([10, *degrees.values()])),
        xlabel="multiplicity mod q",
        ylabel="degree (log)",
        width=430,
        height=165,
        ylog=True,
        yticks=[1, 10, 100, 1000, 10_000],
    )
    plot.window(window.low, window.high)
    inside = [residue for residue in degrees if residue in window]
    outside = [residue for residue in degrees if residue not in window]
    plot.bars(outside, [degrees[residue] for residue in outside], palette.SOLUTION)
    if low := [residue for residue in outside if residue < window.low]:
        tallest = max(low, key=degrees.__getitem__)
        plot.note(min(low), 1.8 * degrees[tallest], "dropped", palette.SOLUTION, anchor="start")
    notes = ["kept" if residue == min(inside) else "" for residue in inside]
    plot.bars(inside, [degrees[residue] for residue in inside], palette.MESSAGE, notes=notes)
    bars = ", ".join(f"degree {degree} at {residue}" for residue, degree in sorted(degrees.items()))
    alt = f"Factors of F by multiplicity mod {q}: {bars}. {window.low} to {window.high} is shaded."
    return plot.picture(alt, caption)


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
