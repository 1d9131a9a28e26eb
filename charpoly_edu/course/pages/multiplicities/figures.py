"""The factors of F by multiplicity, against the windows that decide which are kept."""

from collections.abc import Sequence
from contextlib import nullcontext

from charpoly_edu import Parameters
from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.decoding.quadratic.parameters import paper_window
from charpoly_edu.experiments.histogram import Bar
from charpoly_edu.figures import palette
from charpoly_edu.figures.axes import (
    SMALL_TYPE,
    Scale,
    Swatch,
    draw_legend,
    draw_x_axis,
    patch,
    ticks,
)
from charpoly_edu.figures.canvas import WIDTH, Canvas, Picture

_LEFT, _RIGHT = 68, WIDTH - 20
_TOP, _BASE, _AXIS = 56, 216, 254  # Bars stand on _BASE, and a stem ties each to the axis.
_WIDEST_BAR = 30


def multiplicity_histogram(
    bars: Sequence[Bar],
    parameters: Parameters,
    *,
    by_degree: bool,
    selected: int | None = None,
    caption: str = "",
) -> Picture:
    """A bar counts its irreducible factors, or adds up their degrees on a logarithmic scale."""
    q, window = parameters.q, parameters.window
    heights = [bar.degree if by_degree else len(bar.factors) for bar in bars]
    tallest = max([4, *heights])
    x = Scale(0, q, _LEFT + 20, _RIGHT)
    y = Scale(0.5 if by_degree else 0, tallest, _BASE, _TOP + 24, log=by_degree)
    canvas = Canvas(WIDTH, _AXIS + 46)
    for value, text in ticks(y.low, y.high, 4, by_degree).items():
        if value >= 1 or not by_degree:
            canvas.line(_LEFT, y(value), _RIGHT, y(value), palette.FAINT)
            canvas.text(_LEFT - 7, y(value), text, palette.NEUTRAL, size=SMALL_TYPE, anchor="end")
    counted = "total degree (log)" if by_degree else "irreducible factors"
    canvas.text(11, (_TOP + _BASE) / 2 + 8, counted, anchor="middle", upright=True)
    legend = _draw_windows(canvas, x, parameters)
    marks: dict[float, str] = {0: "0", q / 4: "q/4", q / 2: "q/2", 3 * q / 4: "3q/4", q: "q"}
    draw_x_axis(canvas, x, _AXIS, f"multiplicity mod q = {q}", marks)

    across = min(_WIDEST_BAR, 200 / max(len(bars), 1))
    centres = _apart([x(bar.residue) for bar in bars], across + 8)
    for bar, height, centre in zip(bars, heights, centres, strict=True):
        colour = palette.MESSAGE if bar.residue in window else palette.SOLUTION
        left, top = centre - across / 2, y(height)
        label = f"multiplicity {bar.residue}: {counted} {height}"
        with nullcontext() if selected is None else canvas.pickable("bar", bar.residue, label):
            canvas.rect(left - 4, _TOP, across + 8, _AXIS - _TOP, "transparent")
            canvas.rect(left, top, across, _BASE - top, colour)
            if not by_degree and y(0) - y(1) >= 5:
                for brick in range(1, height):
                    canvas.line(left, y(brick), left + across, y(brick), palette.PAPER)
            canvas.text(centre, top - 13, str(height), colour, anchor="middle", bold=True)
            canvas.text(centre, _BASE + 13, str(bar.residue), size=SMALL_TYPE, anchor="middle")
            canvas.line(centre, _BASE + 23, x(bar.residue), _AXIS, colour, thickness=1.6)
        if bar.residue == selected:
            box = left - 3, top - 3, across + 6, _BASE - top + 6
            canvas.rect(*box, stroke=palette.INK, thickness=2, radius=3)
    kept = [i for i, bar in enumerate(bars) if bar.residue in window]
    if kept:
        middle = (centres[kept[0]] + centres[kept[-1]]) / 2
        _point_at(canvas, middle, min(y(heights[i]) for i in kept) - 26)
    draw_legend(canvas, legend, _LEFT)

    told = ", ".join(f"{n} at {bar.residue}" for bar, n in zip(bars, heights, strict=True))
    paper = paper_window(q)
    return canvas.picture(
        f"The {counted} of F by multiplicity mod {q}: {told or 'none'}. The window in use runs "
        f"from {window.low} to {window.high}, and the paper's from {paper.low} to {paper.high}.",
        caption,
    )


def _draw_windows(canvas: Canvas, x: Scale, parameters: Parameters) -> dict[str, Swatch]:
    window, paper = parameters.window, paper_window(parameters.q)
    left, right = x(window.low - 0.5), x(window.high + 0.5)
    canvas.rect(left, 28, right - left, _AXIS - 28, palette.WINDOW, opacity=0.17)
    canvas.rect(left, 28, right - left, 24, palette.WINDOW)
    in_use = f"in use: {window.low} to {window.high}"
    if right - left > 130:
        canvas.text((left + right) / 2, 40, in_use, palette.PAPER, anchor="middle", bold=True)
    else:
        canvas.text(right + 8, 40, in_use, palette.WINDOW, bold=True)
    left, right = x(paper.low - 0.5), x(paper.high + 0.5)
    canvas.rect(left, 1, right - left, 23, stroke=palette.BOUND, thickness=1.4, dashed=True)
    canvas.text(
        (left + right) / 2, 12, f"the paper's: {paper.low} to {paper.high}", anchor="middle"
    )
    legend = {"window: these factors are kept": patch(palette.WINDOW, opacity=0.17)}
    if others := parameters.window_of_others:
        for low, high in (0, others.high + 0.5), (parameters.q + others.low - 0.5, parameters.q):
            band = x(low), _AXIS - 9, x(high) - x(low), 9
            if low == 0 or others.low < 0:
                canvas.rect(*band, palette.NEUTRAL, hatched=True, opacity=0.7)
        legend["proved to hold every other factor"] = patch(palette.NEUTRAL, hatched=True)
    return legend


def _point_at(canvas: Canvas, x: float, y: float) -> None:
    """The bar that matters is among the smallest, so it gets the largest label."""
    if y - 54 > _TOP:
        canvas.text(x, y - 46, "kept", palette.MESSAGE, size=22, anchor="middle", bold=True)
        canvas.arrow(x, y - 30, x, y, palette.MESSAGE)
    else:
        canvas.text(x + 22, y + 13, "kept", palette.MESSAGE, size=22, bold=True, halo=True)


def _apart(wanted: Sequence[float], gap: float) -> list[float]:
    """These rising pixels, moved where they would be less than `gap` apart."""
    placed = list(wanted)
    for i in range(1, len(placed)):
        placed[i] = max(placed[i], placed[i - 1] + gap)
    limit: float = _RIGHT
    for i in reversed(range(len(placed))):
        placed[i] = min(placed[i], limit)
        limit = placed[i] - gap
    return placed


def unrolled(factors: Sequence[tuple[str, int]], window: Window, laps: int) -> Picture:
    """Named multiplicities before they are reduced, on an axis where the window comes round."""
    q, pitch = window.q, 44
    bottom = 24 + pitch * len(factors)
    x = Scale(0, laps * q, 70, WIDTH - 24)
    canvas = Canvas(WIDTH, bottom + 46)
    for lap in range(laps):
        left, right = x(lap * q + window.low), x(lap * q + window.high)
        canvas.rect(left, 2, right - left, bottom - 2, palette.WINDOW, opacity=0.17)
        canvas.text((left + right) / 2, 13, "window", palette.WINDOW, anchor="middle")
    told = []
    for i, (name, mu) in enumerate(factors):
        kept, y = mu in window, 24 + pitch * (i + 0.5)
        colour = palette.MESSAGE if kept else palette.NEUTRAL
        canvas.text(x.start - 9, y, name, anchor="end")
        canvas.line(x.start, y, x(mu), y, colour, thickness=5)
        canvas.marker(x(mu), y, "circle" if kept else "square", colour, 8)
        verdict = f"{mu}: {'kept' if kept else 'dropped'}"
        canvas.text(x(mu) + 15, y, verdict, colour, bold=True, halo=True)
        told.append(f"{name} has multiplicity {verdict}")
    marks = {lap * q: f"{lap if lap > 1 else ''}q" if lap else "0" for lap in range(laps + 1)}
    draw_x_axis(canvas, x, bottom, f"multiplicity, not reduced mod q = {q}", marks)
    return canvas.picture(". ".join(told) + ".")
