"""Distances to rivals, signs that cancel, room for errors, and the spread of sums."""

import numpy as np

from charpoly_edu.algebra.sums import Sample
from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.figures import palette, room
from charpoly_edu.figures.axes import Scale
from charpoly_edu.figures.canvas import Canvas, Picture
from charpoly_edu.figures.plot import Plot
from charpoly_edu.figures.signs import draw_sign, spoken

_MOST_BARS = 90


def distance_histogram(distances: Ints, q: int) -> Picture:
    """How many rivals lie at each distance, on the whole range from 0 to q."""
    values, counts = np.unique(distances, return_counts=True)
    plot = Plot(
        x=(-0.5, q + 0.5),
        y=(0, 1.1 * counts.max()),
        xlabel="distance from the codeword of g",
        ylabel="rivals",
        width=room.width(),
        height=230,
        xticks={0: "0", q / 2: "q/2", q: str(q)},
    )
    plot.bars(values, counts, palette.RIVAL)
    return plot.picture(
        f"A histogram of distances, which run from {values[0]} to {values[-1]} out of {q}.",
        "The rivals are all the other monic squarefree quadratics.",
    )


def cancelling(ours: Ints, theirs: Ints, step: int) -> Picture:
    """Two words and their product. Step 2 sorts its signs, and step 3 strikes them out in pairs."""
    products, left, pitch = ours * theirs, 36, 29
    canvas = Canvas(room.NARROW, 250)
    named = (
        (ours, "g", palette.MESSAGE, 2),
        (theirs, "f", palette.RIVAL, 32),
        (products, "fg", palette.INK, 72),
    )
    for word, name, colour, y in named:
        canvas.text(left - 8, y + 14, name, colour, anchor="end", bold=True)
        for alpha, sign in enumerate(word.tolist()):
            draw_sign(canvas, left + alpha * pitch, y, pitch, sign)
    canvas.line(left, 66, left + len(products) * pitch, 66)
    plus, minus, zero = (int(np.count_nonzero(products == sign)) for sign in (1, -1, 0))
    piles = (1, plus, "equal"), (-1, minus, "opposite"), (0, zero, "with a zero")
    for row, (sign, count, meaning) in enumerate(piles if step > 1 else ()):
        y = 118 + 32 * row
        for column in range(count):
            draw_sign(canvas, left + column * pitch, y, pitch, sign)
        canvas.text(canvas.width - 4, y + 14, f"{count} {meaning}", size=14, anchor="end")
    total = f"sum = {plus} − {minus} = {plus - minus}".replace("-", "−")
    if step > 2:
        for column in range(min(plus, minus)):
            x = left + column * pitch
            canvas.rect(x, 118, pitch, 60, palette.PAPER, opacity=0.6)
            canvas.line(x + 4, 175, x + pitch - 4, 121, palette.ERROR, thickness=2.5)
        canvas.text(left, 234, total, size=16, bold=True)
    captions = (
        "The signs of $g = X^2 + 1$ and $f = X^2 + 2$ mod 11, and their products.",
        "The same products, in three piles.",
        "Each $+1$ cancels a $-1$. What is left over is the sum.",
    )
    return canvas.picture(f"The products are {spoken(products)}: {total}.", captions[step - 1])


def target_to_scale(total: int, bound: int | None, q: int) -> Picture:
    """Where a sum ends, and where Weil allows it to, on the whole range from −q to q."""
    canvas = Canvas(room.NARROW, 46)
    x = Scale(-q, q, 8, canvas.width - 8)
    canvas.rect(x(-q), 4, x(q) - x(-q), 20, palette.FAINT)
    if bound is not None:
        canvas.rect(x(-bound), 4, x(bound) - x(-bound), 20, palette.BOUND, opacity=0.5)
    canvas.circle(x(total), 14, 3.5, palette.RIVAL)
    for value, label, anchor in (-q, f"−{q}", "start"), (0, "0", "middle"), (q, str(q), "end"):
        canvas.text(x(value), 36, label, size=13, anchor=anchor)
    share = "There is no target." if bound is None else f"The target covers {bound / q:.0%} of it."
    return canvas.picture(
        f"A bar from −{q} to {q}, with the sum at {total}. {share}",
        f"The whole range of possible sums. {share}",
    )


def two_balls(apart: int, e: int) -> Picture:
    """Two codewords, each with the words that are within e of it."""
    canvas, unit, y = Canvas(room.NARROW, 232), 4.4, 104
    ends = [canvas.width / 2 + side * apart * unit / 2 for side in (-1, 1)]
    for x, colour in zip(ends, (palette.MESSAGE, palette.RIVAL), strict=True):
        canvas.circle(x, y, e * unit, colour, opacity=0.18, stroke=colour, thickness=1.5)
    for x, colour, name in zip(ends, (palette.MESSAGE, palette.RIVAL), "gf", strict=True):
        canvas.line(x, y, x, 208, palette.NEUTRAL, dashed=True)
        canvas.marker(x, y, "circle" if name == "g" else "square", colour, 5)
        canvas.text(x, y - 17, f"χ∘{name}", colour, anchor="middle", bold=True, halo=True)
    canvas.line(ends[0], y, ends[0] + e * unit, y, palette.ERROR, thickness=3)
    canvas.line(ends[1], y, ends[1] - e * unit, y, palette.ERROR, thickness=3)
    canvas.line(ends[0], 208, ends[1], 208, thickness=1.5)
    canvas.text(canvas.width / 2, 221, f"at least {apart} apart", size=14, anchor="middle")
    meet = "do not meet" if 2 * e < apart else "meet"
    return canvas.picture(
        f"Two discs of radius {e}, with centres {apart} apart. They {meet}.",
        f"A sketch: each disc holds the words within {e} errors of its codeword.",
    )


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
        xlabel="sum of χ(P(α)) over the field",
        ylabel="polynomials",
        width=room.width(),
        height=250,
        xticks={-q: f"−{q}", 0: "0", q: str(q)},
    )
    edge = min(bound, q) + step / 2
    plot.window(-edge, edge, palette.BOUND, label=f"allowed by Weil: ±{bound}")
    plot.bars(*groups[0], palette.RIVAL, width=0.85 * step, label="P is not a square")
    if len(sample.square_sums):
        plot.bars(*groups[1], palette.INK, width=0.85 * step, hatched=True, label="P is a square")
    largest = int(np.abs(sample.sums).max(initial=0))
    return plot.picture(
        f"A histogram of character sums. Squares apart, none is further than {largest} from zero; "
        f"Weil allows {bound}."
    )
