"""The factors of a solution F by multiplicity, in a small picture."""

from collections import Counter
from collections.abc import Iterable

from charpoly_edu.algebra.multiplicities import Part, Window
from charpoly_edu.figures import palette
from charpoly_edu.figures.canvas import Picture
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
