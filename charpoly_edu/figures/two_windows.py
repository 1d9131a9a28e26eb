"""The two arcs that a proof must keep apart: one for the factors of g, and one for all others."""

from collections.abc import Sequence

from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.figures import palette
from charpoly_edu.figures.canvas import Picture
from charpoly_edu.figures.clock import Arc, Hand, clock


def window_arcs(others: Window, factors: Window) -> list[Arc]:
    return [
        Arc(others.low, others.high, palette.NEUTRAL, "other factors", hatched=True),
        Arc(factors.low, factors.high, palette.WINDOW, "factors of g"),
    ]


def two_windows(
    others: Window, factors: Window, multiplicities: Sequence[int] = (), caption: str = ""
) -> Picture:
    """With a hand for each multiplicity."""
    alt = (
        f"On a clock with {others.q} hours, one arc runs from {others.low} to {others.high} and "
        f"one from {factors.low} to {factors.high}."
    )
    if multiplicities:
        alt += f" Hands show the multiplicities {', '.join(map(str, multiplicities))}."
    hands = [Hand(mu, str(mu), palette.SOLUTION) for mu in multiplicities]
    return clock(others.q, hands, window_arcs(others, factors), alt=alt, caption=caption)
