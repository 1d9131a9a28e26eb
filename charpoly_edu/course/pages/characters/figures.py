"""Pictures of the quadratic character: squaring, running sums, and the spread of sums."""

import numpy as np

from charpoly_edu.algebra.sums import Sample
from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.figures import palette
from charpoly_edu.figures.canvas import WIDTH, Canvas, Picture
from charpoly_edu.figures.plot import Plot

_MOST_BARS = 90


def squaring_map(squares: Ints, euler: Ints, selected: int) -> Picture:
    """A line from each γ to γ², with Euler's power written under each target β."""
    q, left = len(squares), 100
    pitch = min((WIDTH - left - 4) / q, 44)
    side, canvas = pitch - 2, Canvas(WIDTH, 210)
    top, middle, bottom = 22, 150, 190

    def x(element: int) -> float:
        return left + (element + 0.5) * pitch

    def cell(element: int, y: float, text: str, fill: str) -> None:
        edge = palette.NEUTRAL if fill == palette.PAPER else "none"
        canvas.rect(x(element) - side / 2, y - 14, side, 28, fill, stroke=edge, radius=3)
        size = min(15, 0.58 * side)
        canvas.text(x(element), y, text, palette.ink_on(fill), size=size, anchor="middle")

    for y, label in (top, "γ"), (middle, "β"), (bottom, f"β^{{{(q - 1) // 2}}}"):
        canvas.text(left - 12, y, label, anchor="end", size=17)
    for root, square in enumerate(squares.tolist()):
        canvas.line(x(root), top + 14, x(square), middle - 14, "#b4bac4", thickness=1.2)
    for root in np.flatnonzero(squares == selected).tolist():
        canvas.line(x(root), top + 14, x(selected), middle - 14, palette.INK, thickness=3)
    for element, sign in enumerate(euler.tolist()):
        fill = {1: palette.PLUS, -1: palette.MINUS, 0: palette.PAPER}[sign]
        cell(element, top, str(element), palette.FAINT)
        with canvas.pickable("beta", element, f"β = {element}"):
            cell(element, middle, str(element), palette.FAINT)
            cell(element, bottom, {1: "+1", -1: "−1", 0: "0"}[sign], fill)
    canvas.rect(x(selected) - pitch / 2, middle - 16, pitch, 72, stroke=palette.INK, thickness=2.5)
    return canvas.picture(
        f"Squaring in the field of {q} elements. Two lines arrive at each nonzero square and none "
        "at a non-square. Euler's power is +1 under the first kind and −1 under the second.",
        r"Each $\gamma$ is joined to its square. Click an element $\beta$.",
    )


def running_sum(products: Ints, bound: int | None) -> Picture:
    """The partial sums of ±1 and 0, with the interval in which the whole sum must end."""
    q, totals = len(products), np.cumsum(products)
    edge = max(min(bound or 0, q), int(np.abs(totals).max()), 4)
    reach = 1.15 * edge
    plot = Plot(
        x=(0, 1.05 * q),
        y=(-reach, reach),
        xlabel="number of positions added",
        ylabel="sum so far",
        height=220,
        yticks=[-edge, 0, edge],
    )
    if bound is not None:
        plot.area(
            (0.985 * q, 1.015 * q),
            [-max(bound, reach / 60)] * 2,
            [max(bound, reach / 60)] * 2,
            palette.BOUND,
            label=f"Weil: the sum ends within ±{bound}",
            hatched=True,
        )
    plot.line(range(q + 1), [0, *totals], palette.RIVAL, label="up for equal, down for opposite")
    plot.scatter([q], [totals[-1]], palette.RIVAL, size=5.5)
    return plot.picture(f"The running sum over {q} positions, which ends at {totals[-1]}.")


def sum_histogram(sample: Sample, q: int, bound: int) -> Picture:
    """How often each sum occurs, on the whole range from −q to q."""
    step = 2 * (q // _MOST_BARS) + 1  # odd, so that the bins are centred on their multiples
    groups = [
        np.unique(np.round(sums / step) * step, return_counts=True)
        for sums in (sample.sums, sample.square_sums)
    ]
    tallest = max(int(counts.max(initial=1)) for _, counts in groups)
    plot = Plot(
        x=(-1.05 * q, 1.05 * q),
        y=(0, 1.12 * tallest),
        xlabel="sum of χ(f(α)) over the field",
        ylabel="polynomials",
        height=250,
        xticks={-q: f"−q = −{q}", 0: "0", q: f"q = {q}"},
    )
    edge = min(bound, q) + step / 2
    plot.window(-edge, edge, palette.BOUND, label=f"allowed by Weil: ±{bound}")
    plot.bars(*groups[0], palette.RIVAL, width=0.85 * step, label="f is not a square")
    if len(sample.square_sums):
        plot.bars(*groups[1], palette.INK, width=0.85 * step, hatched=True, label="f is a square")
    largest = int(np.abs(sample.sums).max(initial=0))
    return plot.picture(
        f"A histogram of character sums. Squares apart, none is further than {largest} from zero; "
        f"Weil allows {bound}."
    )
