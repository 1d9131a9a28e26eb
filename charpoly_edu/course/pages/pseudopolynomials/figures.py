"""Pictures of the multiplicities that a pseudopolynomial can have."""

from collections.abc import Sequence

from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.figures import palette
from charpoly_edu.figures.canvas import Picture
from charpoly_edu.figures.plot import Plot


def _multiples(q: int, count: int) -> dict[float, str]:
    return {i * q: "0" if i == 0 else "q" if i == 1 else f"{i}q" for i in range(count + 1)}


def sawtooth(pseudodegrees: Sequence[int], q: int, mu: int) -> Picture:
    """pdeg H^μ against μ, with the current μ marked."""
    last = len(pseudodegrees) - 1
    plot = Plot(
        x=(-1, last + 1),
        y=(0, q),
        xlabel="multiplicity μ",
        ylabel="pdeg H^μ",
        height=190,
        xticks=_multiples(q, last // q),
    )
    plot.bars(range(last + 1), pseudodegrees, palette.tint(palette.AUXILIARY, 0.45), width=0.7)
    plot.scatter([mu], [pseudodegrees[mu]], palette.AUXILIARY, marker="diamond", size=6)
    plot.note(mu, pseudodegrees[mu] + q / 8, "A", palette.AUXILIARY)
    return plot.picture(
        f"The pseudodegree of a power climbs with μ, and falls back at each multiple of {q}. "
        f"At μ = {mu} it is {pseudodegrees[mu]}.",
        r"Only a multiplicity just past a multiple of $q$ is cheap.",
    )


def derivative_comb(orders: Sequence[int], q: int, last: int, reach: int, mu: int) -> Picture:
    """The orders ℓ ≤ `last` with A^[ℓ] ≠ 0, over the windows [0, reach] + q·ℤ."""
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
        plot.window(start - 0.5, end + 0.5, label="ℓ mod q ≤ k + t − 1")
    orders = [l for l in orders if l <= last]
    plot.bars(orders, [1] * len(orders), palette.AUXILIARY, width=0.7, label="a nonzero derivative")
    plot.note(mu, 1.25, "μ", palette.AUXILIARY)
    return plot.picture(
        f"{len(orders)} derivatives are not the zero polynomial. Each has an order that is at most "
        f"{reach} past a multiple of {q}."
    )


def vanishing_orders(orders: Ints, M: int) -> Picture:
    """mult(A, α) at every α, with those of order M or more set apart."""
    q = len(orders)
    plot = Plot(
        x=(-1, q),
        y=(0, M + 1.5),
        xlabel="element α",
        ylabel="mult(A, α)",
        height=220,
        yticks=range(0, M + 2, 1 + M // 8),
    )
    high, low = (orders >= M).nonzero()[0], ((orders > 0) & (orders < M)).nonzero()[0]
    plot.hline(M, label=f"M = {M}")
    plot.bars(high, orders[high], palette.AUXILIARY, label="order M or more")
    if len(low):
        plot.bars(low, orders[low], palette.NEUTRAL, hatched=True, label="a lower order")
    return plot.picture(f"A vanishes to order {M} or more at {len(high)} of the {q} elements.")
