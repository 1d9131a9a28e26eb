"""The points of a curve, and the bound on their number as M and q grow."""

from collections.abc import Mapping, Sequence

import numpy as np

from charpoly_edu.engine.arithmetic import Ints
from charpoly_edu.figures import palette
from charpoly_edu.figures.canvas import Picture
from charpoly_edu.figures.plot import Plot
from charpoly_edu.stepanov.weil.plans import Plan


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
