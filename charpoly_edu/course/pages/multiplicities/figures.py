"""The factors of F by multiplicity: in a list, on a clock, and in a histogram."""

from collections.abc import Collection, Sequence
from contextlib import nullcontext

from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.engine.polynomial import Poly
from charpoly_edu.experiments.histogram import Bar
from charpoly_edu.figures import palette, room
from charpoly_edu.figures.axes import SMALL_TYPE, Scale, draw_x_axis, ticks
from charpoly_edu.figures.canvas import Canvas, Picture
from charpoly_edu.figures.clock import Arc, Hand, clock

Factors = Sequence[tuple[Poly, int]]  # irreducible, each with its multiplicity

_TOP, _BASE, _AXIS = 30, 170, 206  # Bars stand on _BASE, and a stem ties each to the axis.
_WIDEST_BAR = 30
_ROW = 30


def short_name(factor: Poly) -> str:
    if factor.deg > 1:
        return f"X^{{{factor.deg}}} + …"
    return f"X + {factor.ints[0]}" if factor.ints[0] else "X"


def factor_list(
    factors: Factors,
    kept: Collection[int],
    *,
    longest: int,
    w: int | None = None,
    pick: str | None = None,
) -> Picture:
    """A row for each factor, as long as its multiplicity. The rows numbered in `kept` stand out."""
    width, top = room.width(), 22
    x = Scale(0, longest, 108, width - 34)
    canvas = Canvas(width, top + _ROW * len(factors) + (0 if w is None else 22))
    canvas.text(30, 9, "factor", palette.NEUTRAL, size=SMALL_TYPE)
    canvas.text(x.start, 9, "multiplicity", palette.NEUTRAL, size=SMALL_TYPE)
    if w is not None:
        canvas.line(x(w), top, x(w), canvas.height - 20, dashed=True)
        canvas.text(x(w), canvas.height - 10, f"w = {w}", size=SMALL_TYPE, anchor="middle")
    told = []
    for i, (factor, mu) in enumerate(factors):
        y, name = top + _ROW * (i + 0.5), short_name(factor)
        colour = palette.MESSAGE if i in kept else palette.SOLUTION
        told.append(f"{name}: multiplicity {mu}{', kept' * (i in kept)}")
        with canvas.pickable(pick, i, told[-1]) if pick else nullcontext():
            canvas.rect(0, y - _ROW / 2, width, _ROW, "transparent")
            if pick:
                canvas.rect(3, y - 9, 18, 18, stroke=palette.NEUTRAL, radius=3)
            if i in kept:
                canvas.path(f"M6 {y}l5 5l8 -11", stroke=colour, thickness=3)
            canvas.text(30, y, name)
            canvas.rect(x.start, y - 10, x(mu) - x.start, 20, colour)
            canvas.text(x(mu) + 6, y, str(mu), colour, bold=True, halo=True)
    return canvas.picture("; ".join(told) + ".")


def factor_clock(factors: Factors, message: Poly) -> Picture:
    """A hand for each factor. Those of multiplicity 1 share one."""
    q = message.GF.order
    hands = [
        Hand(mu, f"{short_name(factor)}: {mu}", _colour(factor, message))
        for factor, mu in factors
        if mu > 1
    ]
    if any(mu == 1 for _, mu in factors):
        hands.append(Hand(1, "filler: 1", palette.SOLUTION))
    told = "; ".join(f"{hand.label}, at hour {hand.value % q}" for hand in hands)
    return clock(q, hands, alt=f"{told}.", caption="Each label gives the whole multiplicity.")


def window_clock(factors: Factors, message: Poly, window: Window) -> Picture:
    """A hand for each hour that is taken, against the window."""
    hours = sorted({(mu % window.q, _colour(factor, message)) for factor, mu in factors})
    return clock(
        window.q,
        [Hand(hour, "", colour) for hour, colour in hours],
        [Arc(window.low, window.high, palette.WINDOW, "your window")],
        alt=f"Hands at {', '.join(str(hour) for hour, _ in hours)}, and a window from "
        f"{window.low} to {window.high}.",
        caption="The green hands are the factors of $g$.",
    )


def _colour(factor: Poly, message: Poly) -> str:
    return palette.SOLUTION if message % factor else palette.MESSAGE


def bar_clock(bars: Sequence[Bar], window: Window, others: Window | None) -> Picture:
    """The histogram's bars as hands."""
    hands = [Hand(bar.residue, str(bar.residue), _bar_colour(bar, window)) for bar in bars]
    arcs = [Arc(window.low, window.high, palette.WINDOW, "kept")]
    if others:
        arcs.append(Arc(others.low, others.high, palette.NEUTRAL, "proved for all others", True))
    hours = ", ".join(hand.label for hand in hands) or "no hour"
    return clock(window.q, hands, arcs, alt=f"A clock with hands at {hours}.")


def _bar_colour(bar: Bar, window: Window) -> str:
    return palette.MESSAGE if bar.residue in window else palette.SOLUTION


def multiplicity_histogram(
    bars: Sequence[Bar],
    window: Window,
    *,
    by_degree: bool,
    selected: int | None = None,
    caption: str = "",
) -> Picture:
    """A bar counts its irreducible factors, or adds up their degrees on a logarithmic scale."""
    q, left, right = window.q, 56, room.width() - 20
    heights = [bar.degree if by_degree else len(bar.factors) for bar in bars]
    x = Scale(0, q, left + 20, right)
    y = Scale(0.5 if by_degree else 0, max([4, *heights]), _BASE, _TOP + 24, log=by_degree)
    canvas = Canvas(room.width(), _AXIS + 46)
    for value, text in ticks(y.low, y.high, 3, by_degree).items():
        if value >= 1 or not by_degree:
            canvas.line(left, y(value), right, y(value), palette.FAINT)
            canvas.text(left - 4, y(value), text, palette.NEUTRAL, size=13, anchor="end")
    counted = "total degree (log)" if by_degree else "irreducible factors"
    canvas.text(9, (_TOP + _BASE) / 2 + 8, counted, size=13, anchor="middle", upright=True)
    _draw_window(canvas, x, window)
    marks: dict[float, str] = {0: "0", q / 4: "q/4", q / 2: "q/2", 3 * q / 4: "3q/4", q: "q"}
    draw_x_axis(canvas, x, _AXIS, f"multiplicity mod q = {q}", marks)

    across = min(_WIDEST_BAR, 0.5 * (right - left) / max(len(bars), 1))
    centres = _apart([x(bar.residue) for bar in bars], across + 8, right)
    for bar, height, centre in zip(bars, heights, centres, strict=True):
        colour = _bar_colour(bar, window)
        edge, top = centre - across / 2, y(height)
        label = f"multiplicity {bar.residue}: {counted} {height}"
        with nullcontext() if selected is None else canvas.pickable("bar", bar.residue, label):
            canvas.rect(edge - 4, _TOP, across + 8, _AXIS - _TOP, "transparent")
            canvas.rect(edge, top, across, _BASE - top, colour)
            if not by_degree and y(0) - y(1) >= 5:
                for brick in range(1, height):
                    canvas.line(edge, y(brick), edge + across, y(brick), palette.PAPER)
            canvas.text(centre, top - 13, str(height), colour, anchor="middle", bold=True)
            canvas.text(centre, _BASE + 13, str(bar.residue), size=SMALL_TYPE, anchor="middle")
            canvas.line(centre, _BASE + 23, x(bar.residue), _AXIS, colour, thickness=1.6)
        if bar.residue == selected:
            box = edge - 3, top - 3, across + 6, _BASE - top + 6
            canvas.rect(*box, stroke=palette.INK, thickness=2, radius=3)

    told = ", ".join(f"{n} at {bar.residue}" for bar, n in zip(bars, heights, strict=True))
    return canvas.picture(
        f"The {counted} of F by multiplicity mod {q}: {told or 'none'}. The window runs from "
        f"{window.low} to {window.high}.",
        caption,
    )


def _draw_window(canvas: Canvas, x: Scale, window: Window) -> None:
    left, right = x(window.low - 0.5), x(window.high + 0.5)
    canvas.rect(left, 22, right - left, _AXIS - 22, palette.WINDOW, opacity=0.17)
    label = f"kept: {window.low} to {window.high}"
    canvas.text((left + right) / 2, 10, label, palette.WINDOW, anchor="middle", bold=True)


def _apart(wanted: Sequence[float], gap: float, limit: float) -> list[float]:
    """These rising pixels, moved where they would be less than `gap` apart or past `limit`."""
    placed = list(wanted)
    for i in range(1, len(placed)):
        placed[i] = max(placed[i], placed[i - 1] + gap)
    for i in reversed(range(len(placed))):
        placed[i] = min(placed[i], limit)
        limit = placed[i] - gap
    return placed
