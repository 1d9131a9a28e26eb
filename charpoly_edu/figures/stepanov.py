"""Pictures of an auxiliary polynomial: its zeros, its budget, and the bound that it gives."""

from collections.abc import Mapping, Sequence

import numpy as np

from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.figures import palette
from charpoly_edu.figures.canvas import WIDTH, Picture
from charpoly_edu.figures.plot import Plot
from charpoly_edu.figures.strips import Part, budget_bars
from charpoly_edu.stepanov.weil.plans import Plan
from charpoly_edu.stepanov.weil.report import Report

_ROW_COLOURS = {
    "true count": palette.OBSERVED,
    "this certificate": palette.AUXILIARY,
    "every such polynomial": palette.PROVED,
    "Weil's bound": palette.BOUND,
    "trivial bound": palette.NEUTRAL,
}


def curve_picture(x: Ints, y: Ints, q: int) -> Picture:
    """The affine points of a curve, and under them the x that carry a point."""
    plot = Plot(x=(-1, q), y=(-0.09 * q, q), xlabel="x", ylabel="y", yticks=[0, q // 2, q - 1])
    size = 3.2 if q < 300 else 1.8
    plot.scatter(x, y, palette.MESSAGE, size=size, label="a point of y² = g(x)")
    below = np.unique(x)
    plot.scatter(
        below,
        np.full(len(below), -0.055 * q),
        palette.OBSERVED,
        marker="triangle",
        size=size * 0.8,
        label="g(x) is a square",
    )
    return plot.picture(
        f"The {len(x)} points of the curve, scattered without pattern above {len(below)} values of "
        f"x."
    )


def orders_picture(
    orders: Ints,
    members: Ints,
    M: int,
    *,
    names: tuple[str, str] = ("counted", "not counted"),
    width: float = WIDTH,
) -> Picture:
    """How deeply P vanishes at each element. `orders` stops counting at M + 1."""
    q, inside = len(orders), np.isin(np.arange(len(orders)), members)
    levels: dict[float, str] = {n: str(n) for n in (range(M + 1) if M < 8 else (0, M // 2, M))}
    plot = Plot(
        x=(-1, q),
        y=(-0.04 * (M + 1), M + 1.3),
        xlabel="element α of the field",
        ylabel="order of the zero of P",
        yticks=levels | {M + 1: f"> {M}"} if M < 8 else levels,
        width=width,
        height=270,
    )
    stems = "".join(
        f"M{plot.px(alpha):.1f} {plot.py(0):.1f}V{plot.py(orders[alpha]):.1f}" for alpha in members
    )
    thickness = min(4.0, max(0.3, 0.55 * (plot.px(1) - plot.px(0))))
    plot.canvas.path(stems, stroke=palette.tint(palette.AUXILIARY, 0.55), thickness=thickness)
    size = 3 if q < 300 else 1.6
    others = np.flatnonzero(~inside)
    plot.scatter(members, orders[members], palette.AUXILIARY, size=size, label=names[0])
    plot.scatter(others, orders[others], palette.NEUTRAL, marker="cross", size=size, label=names[1])
    least = int(orders[members].min()) if len(members) else 0
    return plot.picture(
        f"P vanishes to order at least {least} at each of the {len(members)} counted elements, "
        f"and at {np.count_nonzero(orders[others])} of the other {len(others)} it has a zero."
    )


def bounds_picture(report: Report) -> Picture:
    """The true count and the bounds on it, as bars."""
    bars = {name: [Part("", value, _ROW_COLOURS[name])] for name, value in report.rows}
    alt = "; ".join(f"{name}: {value}" for name, value in report.rows)
    return budget_bars(bars, alt=f"Bars for {alt}.", xlabel="number of elements of the field")


def counting_picture(plan: Plan) -> Picture:
    """The unknowns of A and of B, against the equations of each condition."""
    shades = (palette.AUXILIARY, palette.tint(palette.AUXILIARY, 0.55))
    unknowns = [
        Part(name, t * (plan.k + 1), colour)
        for name, t, colour in zip("AB", plan.digits, shades, strict=True)
    ]
    equations = [
        Part(f"Q_{l}" if plan.M <= 9 else "", size, palette.tint(palette.NEUTRAL, 1 - l % 2 * 0.4))
        for l, size in enumerate(plan.condition_sizes)
    ]
    return budget_bars(
        {"unknowns": unknowns, "equations": equations},
        alt=f"{plan.unknowns} unknowns against {plan.conditions} equations.",
        xlabel="number of coefficients",
    )


def shade(plot: Plot, window: Window, colour: str, label: str, *, hatched: bool = False) -> None:
    """Shade a window mod q on an axis of residues, in two pieces if it wraps."""
    q, left = window.q, plot.px.low
    length = min(window.high - window.low + 1, q)
    start = (window.low - 0.5 - left) % q + left
    for low in (start, start - q):
        if low + length > left:
            plot.window(low, low + length, colour, label=label, hatched=hatched)


def cancelling_picture(left: Window, right: Window, marks: Mapping[str, int]) -> Picture:
    """Where the multiplicity of one factor can lie mod q, in A and in B·g^((q−1)/2)."""
    q = left.q
    plot = Plot(
        x=(-0.5, q - 0.5),
        y=(0, 1),
        xlabel="multiplicity of a factor of g, mod q",
        ylabel="",
        yticks=[],
        xticks=[0, (q - 1) // 2, q - 1],
        height=150,
    )
    shade(plot, left, palette.AUXILIARY, "possible in A")
    shade(plot, right, palette.POWER, "possible in B·g^{(q−1)/2}", hatched=True)
    for level, (name, multiplicity) in zip((0.7, 0.3), marks.items(), strict=False):
        x = multiplicity % q
        plot.scatter([x], [level], marker="diamond", size=5)
        before = x > 0.75 * q
        shift = -0.02 * q if before else 0.02 * q
        plot.note(x + shift, level, f"{name}: {x}", anchor="end" if before else "start")
    return plot.picture(
        f"Two bands of residues mod {q}: {left.low} to {left.high}, and {right.low} to "
        f"{right.high}."
    )


def trade_picture(plans: Sequence[Plan], chosen: int, count: int, pick: str) -> Picture:
    """The bound that each order M proves for every polynomial of one degree."""
    q, weil = plans[0].shape.q, plans[0].shape.weil
    top = 1.08 * q if q < 200 else q / 2 + 4 * (min(plan.bound for plan in plans) - q / 2)
    plot = Plot(
        x=(0, plans[-1].M + 1),
        y=(min(q / 2, count) - (top - q / 2) / 6, top),
        xlabel="order of vanishing M",
        ylabel="bound on N",
    )
    if q < top:
        plot.hline(q, palette.NEUTRAL, dashed=False)
        _name_level(plot, q, "trivial", palette.NEUTRAL, offset=-11)
    plot.hline(weil, label="Weil's bound")
    plot.hline(count, palette.OBSERVED, dashed=False)
    _name_level(plot, count, "true N", palette.OBSERVED, offset=12)
    plot.line([plan.M for plan in plans], [plan.bound for plan in plans], palette.PROVED)
    seen = [plan for plan in plans if plan.bound <= top]
    orders, bounds = [plan.M for plan in seen], [plan.bound for plan in seen]
    plot.scatter(orders, bounds, palette.PROVED, label="proved for every squarefree g", pick=pick)
    if chosen in orders:
        plot.scatter([chosen], [bounds[orders.index(chosen)]], marker="ring", size=8)
    best = min(plans, key=lambda plan: plan.bound)
    return plot.picture(f"The bound falls with M to {best.bound} at M = {best.M}, and then rises.")


def _name_level(plot: Plot, level: int, name: str, colour: str, *, offset: int) -> None:
    plot.canvas.text(plot.px.end, plot.py(level) + offset, name, colour, anchor="end", halo=True)


def growth_picture(
    fields: Sequence[int], proved: Mapping[int, int], weil: Sequence[int], seen: Sequence[float]
) -> Picture:
    """How far above q/2 the bounds are, on logarithmic axes. `seen` is already a distance."""
    plot = Plot(
        x=(0.8 * fields[0], 1.25 * fields[-1]),
        y=(0.3 if min(seen) < 1 else 1, fields[-1] / 2),
        xlabel="field size q",
        ylabel="distance from q/2",
        xlog=True,
        ylog=True,
        height=340,
    )
    plot.line(fields, [q / 2 for q in fields], palette.NEUTRAL, label="trivial", thickness=1.5)
    excess = [bound - q / 2 for q, bound in proved.items()]
    plot.line(proved, excess, palette.PROVED)
    plot.scatter(proved, excess, palette.PROVED, label="Stepanov, proved")
    above = [bound - q / 2 for q, bound in zip(fields, weil, strict=True)]
    plot.line(fields, above, palette.BOUND, label="Weil", dashed=True)
    plot.scatter(fields, seen, palette.OBSERVED, marker="cross", label="farthest curve drawn")
    return plot.picture(
        "On logarithmic axes, the trivial bound climbs with slope 1. Stepanov's bound, Weil's "
        "and the curves drawn all climb more slowly, side by side."
    )
