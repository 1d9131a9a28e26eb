"""Pictures of the multiplicities that a pseudopolynomial can have."""

from collections.abc import Collection, Mapping, Sequence

from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.figures import palette, room
from charpoly_edu.figures.axes import SMALL_TYPE, draw_legend, patch
from charpoly_edu.figures.canvas import Canvas, Picture
from charpoly_edu.figures.plot import Plot


def calendar(
    q: int,
    possible: Collection[int],
    *,
    alt: str,
    caption: str,
    labels: Mapping[int, int] | None = None,
    ringed: int | None = None,
    crossed: int = 0,
    shaded: bool = True,
) -> Picture:
    """The powers in rows of q, so that a column is an hour. The first `crossed` are struck out.

    A `possible` power is shaded, and shows its entry in `labels`, or else itself. Unless
    `shaded`, all the boxes are drawn alike, so the picture does not tell which are possible.
    """
    left, top, down = 34, 44, 34
    across, rows = (room.NARROW - left - 2) / q, max(possible) // q + 1
    canvas = Canvas(room.NARROW, top + rows * down + 4)
    shade = palette.tint(palette.WINDOW, 0.3)
    canvas.text(left + q * across / 2, 10, "hour: the power mod q", anchor="middle")
    for hour in range(q):
        canvas.text(left + (hour + 0.5) * across, 32, str(hour), size=SMALL_TYPE, anchor="middle")
    for row in range(rows):
        y = top + (row + 0.5) * down
        canvas.text(left - 3, y, f"{row * q}+", palette.NEUTRAL, size=SMALL_TYPE, anchor="end")
    for power in range(rows * q):
        x, y = left + power % q * across, top + power // q * down
        edge = palette.AUXILIARY if power == ringed else palette.FAINT
        fill = shade if shaded and power in possible else palette.PAPER
        canvas.rect(x + 1, y + 1, across - 2, down - 2, fill, radius=4, stroke=edge, thickness=2)
        if power < crossed:
            canvas.line(x + 4, y + down - 4, x + across - 4, y + 4, palette.ERROR, thickness=1.5)
        elif power in possible or not shaded:
            text = str(power if labels is None else labels.get(power, 0))
            canvas.text(x + across / 2, y + down / 2, text, size=SMALL_TYPE, anchor="middle")
    key = {"a power that can occur": patch(shade)} if shaded else {}
    if crossed:
        key["required to be 0"] = lambda c, x, y: c.line(x - 7, y + 7, x + 7, y - 7, palette.ERROR)
    draw_legend(canvas, key, 4)
    return canvas.picture(alt, caption)


def _multiples(q: int, count: int) -> dict[float, str]:
    return {i * q: "0" if i == 0 else "q" if i == 1 else f"{i}q" for i in range(count + 1)}


def sawtooth(pseudodegrees: Sequence[int], q: int, mu: int) -> Picture:
    """The pseudodegree of φ^μ against μ, with the current μ marked."""
    last = len(pseudodegrees) - 1
    plot = Plot(
        x=(-1, last + 1),
        y=(0, q),
        xlabel="multiplicity μ",
        ylabel="pseudodegree",
        height=190,
        xticks=_multiples(q, last // q),
    )
    plot.bars(range(last + 1), pseudodegrees, palette.tint(palette.AUXILIARY, 0.45), width=0.7)
    plot.scatter([mu], [pseudodegrees[mu]], palette.AUXILIARY, marker="diamond", size=6)
    plot.note(mu, pseudodegrees[mu] + q / 8, "A", palette.AUXILIARY)
    return plot.picture(
        f"The pseudodegree of a power climbs with μ, and falls back at each multiple of {q}. "
        f"At μ = {mu} it is {pseudodegrees[mu]}.",
        r"The digits are short only just after a multiple of $q$.",
    )


def derivative_comb(orders: Sequence[int], q: int, last: int, reach: int, mu: int) -> Picture:
    """The orders ℓ ≤ `last` with A^[ℓ] ≠ 0, over the arcs [0, reach] + q·ℤ."""
    plot = Plot(
        x=(-1, last + 1),
        y=(0, 1.5),
        xlabel="order ℓ",
        ylabel="A^{[ℓ]} ≠ 0",
        height=135,
        xticks=_multiples(q, last // q),
        yticks={},
    )
    for start in range(0, last + 1, q):
        end = start + min(reach, q - 1)
        plot.window(start - 0.5, end + 0.5, label="the arc")
    orders = [l for l in orders if l <= last]
    plot.bars(orders, [1] * len(orders), palette.AUXILIARY, width=0.7, label="a nonzero derivative")
    plot.note(mu, 1.25, "μ", palette.AUXILIARY)
    return plot.picture(
        f"{len(orders)} derivatives are not the zero polynomial. Each has an order that is at most "
        f"{reach} past a multiple of {q}."
    )


def vanishing_orders(orders: Ints, M: int) -> Picture:
    """The multiplicity of every α, with those of order M or more set apart."""
    q = len(orders)
    plot = Plot(
        x=(-1, q),
        y=(0, M + 1.5),
        xlabel="element α",
        ylabel="multiplicity",
        height=220,
        yticks=range(0, M + 2, 1 + M // 8),
    )
    high, low = (orders >= M).nonzero()[0], ((orders > 0) & (orders < M)).nonzero()[0]
    plot.hline(M, label=f"M = {M}")
    plot.bars(high, orders[high], palette.AUXILIARY, label="order M or more")
    if len(low):
        plot.bars(low, orders[low], palette.NEUTRAL, hatched=True, label="a lower order")
    return plot.picture(f"A vanishes to order {M} or more at {len(high)} of the {q} elements.")
