"""Lines, points, bars and shaded regions between two labelled axes."""

from collections.abc import Iterable, Sequence
from typing import Any

from charpoly_edu.algebra.multiplicities import Window
from charpoly_edu.figures import palette, room
from charpoly_edu.figures.axes import (
    SMALL_TYPE,
    Scale,
    Swatch,
    Ticks,
    draw_legend,
    draw_x_axis,
    numeral,
    patch,
    ticks,
)
from charpoly_edu.figures.canvas import Canvas, Picture, text_width, up_margin, wrapped

Numbers = Iterable[Any]  # lists, ranges and numpy arrays alike
_THINNEST_BAR = 5


class Plot:
    """Draw with the methods, then call `picture`. A `label` puts the item in the legend.

    >>> plot = Plot(x=(0, 10), y=(0, 100), xlabel="n", ylabel="n^2")
    >>> plot.line(range(11), [n * n for n in range(11)], label="squares")
    >>> plot.picture("The squares up to 100.").svg[:4]
    '<svg'
    """

    def __init__(
        self,
        *,
        x: tuple[float, float],
        y: tuple[float, float],
        xlabel: str,
        ylabel: str,
        width: float | None = None,
        height: float = 300,
        xlog: bool = False,
        ylog: bool = False,
        xticks: Ticks | None = None,
        yticks: Ticks | None = None,
    ) -> None:
        self.canvas = canvas = Canvas(room.granted(width), height)
        levels = ticks(*y, int((height - 60) / 42), ylog, yticks)
        widest = max((text_width(text, SMALL_TYPE) for text in levels.values()), default=0)
        top, bottom = 16, height - 46
        left = up_margin(ylabel, height - 20) + 12 + widest
        if canvas.width > room.NARROW:
            left, right = max(left, 60), canvas.width - 22  # plots above one another line up
        else:
            right = canvas.width - 12
        self.px = Scale(*x, left, right, xlog)
        self.py = Scale(*y, bottom, top, ylog)
        self._legend: dict[str, Swatch] = {}
        for value, text in levels.items():
            level = self.py(value)
            canvas.line(left, level, right, level, palette.FAINT)
            canvas.text(left - 7, level, text, palette.NEUTRAL, size=SMALL_TYPE, anchor="end")
        canvas.text_up((top + bottom) / 2, ylabel, height - 20)
        draw_x_axis(canvas, self.px, bottom, xlabel, xticks)

    def line(
        self,
        xs: Numbers,
        ys: Numbers,
        colour: str = palette.INK,
        *,
        label: str = "",
        dashed: bool = False,
        thickness: float = 2.4,
    ) -> None:
        """Join the points. What leaves the frame is cut off."""
        points = self._pixels(xs, ys)
        if points:
            path = "M{:.1f} {:.1f}".format(*points[0]) + "".join(
                f"L{x:.1f} {y:.1f}" for x, y in points
            )
            x, y = self.px.start, self.py.end - 2
            w, h = self.px.end - x, self.py.start + 2 - y
            self.canvas.raw(
                f'<svg x="{x:.1f}" y="{y:.1f}" width="{w:.1f}" height="{h:.1f}" '
                f'viewBox="{x:.1f} {y:.1f} {w:.1f} {h:.1f}" overflow="hidden">'
            )
            self.canvas.path(path, stroke=colour, thickness=thickness, dashed=dashed)
            self.canvas.raw("</svg>")
        self._legend[label] = lambda canvas, x, y: canvas.line(
            x - 11, y, x + 11, y, colour, thickness=thickness, dashed=dashed
        )

    def hline(
        self, y: float, colour: str = palette.BOUND, *, label: str = "", dashed: bool = True
    ) -> None:
        xs = self.px.low, self.px.high
        self.line(xs, (y, y), colour, label=label, dashed=dashed, thickness=1.8)

    def vline(
        self, x: float, colour: str = palette.BOUND, *, label: str = "", dashed: bool = True
    ) -> None:
        ys = self.py.low, self.py.high
        self.line((x, x), ys, colour, label=label, dashed=dashed, thickness=1.8)

    def scatter(
        self,
        xs: Numbers,
        ys: Numbers,
        colour: str = palette.INK,
        *,
        label: str = "",
        marker: str = "circle",
        size: float = 4,
        pick: str | None = None,
    ) -> None:
        """Mark the points. With `pick`, a click sets that control to the point's x."""
        xs, ys = list(xs), list(ys)
        if pick is None:
            self.canvas.markers(self._pixels(xs, ys), marker, colour, size)
        else:
            for x, y in zip(xs, ys, strict=True):
                with self.canvas.pickable(pick, x, f"{numeral(float(y))} at {numeral(float(x))}"):
                    self.canvas.circle(self.px(x), self.py(y), size + 4, "transparent")
                    self.canvas.marker(self.px(x), self.py(y), marker, colour, size)
        self._legend[label] = lambda canvas, x, y: canvas.marker(x, y, marker, colour, 4.5)

    def bars(
        self,
        xs: Numbers,
        heights: Numbers,
        colour: str = palette.NEUTRAL,
        *,
        label: str = "",
        width: float = 0.8,
        hatched: bool = False,
        notes: Sequence[str] | None = None,
    ) -> None:
        """Bars centred on `xs`, with `notes` above them. No bar is too small to see."""
        canvas, base = self.canvas, self.py.inside(0)
        for i, (x, height) in enumerate(zip(xs, heights, strict=True)):
            across = max(self.px(x + width / 2) - self.px(x - width / 2), _THINNEST_BAR)
            left, tip = self.px(x) - across / 2, self.py.inside(height)
            tall = max(abs(tip - base), 2 if height else 0)
            top = base - tall if height >= 0 else base
            edge = colour if hatched else "none"
            canvas.rect(left, top, across, tall, colour, stroke=edge, hatched=hatched)
            if notes and notes[i]:
                middle = canvas.within(self.px(x), notes[i])
                canvas.text(middle, max(top - 12, 8), notes[i], colour, anchor="middle", halo=True)
        self._legend[label] = patch(colour, hatched=hatched)

    def window(
        self,
        low: float,
        high: float,
        colour: str = palette.WINDOW,
        *,
        label: str = "",
        hatched: bool = False,
    ) -> None:
        """Shade the band low ≤ x ≤ high."""
        bottom, top = [self.py.low] * 2, [self.py.high] * 2
        self.area((low, high), bottom, top, colour, label=label, hatched=hatched)

    def area(
        self,
        xs: Numbers,
        lows: Numbers,
        highs: Numbers,
        colour: str = palette.NEUTRAL,
        *,
        label: str = "",
        hatched: bool = False,
    ) -> None:
        """Shade the region between two curves."""
        xs = list(xs)
        outline = [*zip(xs, lows, strict=True), *reversed(list(zip(xs, highs, strict=True)))]
        corners = [f"{self.px.inside(x):.1f} {self.py.inside(y):.1f}" for x, y in outline]
        opacity = 0.3 if hatched else 0.17
        if corners:
            self.canvas.path(f"M{'L'.join(corners)}z", colour, opacity=opacity, hatched=hatched)
        self._legend[label] = patch(colour, hatched=hatched, opacity=opacity)

    def note(
        self, x: float, y: float, text: str, colour: str = palette.INK, *, anchor: str = "middle"
    ) -> None:
        for i, line in enumerate(wrapped(text, self.canvas.width)):
            place = self.canvas.within(self.px(x), line, anchor=anchor)
            self.canvas.text(place, self.py(y) + 18 * i, line, colour, anchor=anchor, halo=True)

    def picture(self, alt: str, caption: str = "") -> Picture:
        self._legend.pop("", None)
        draw_legend(self.canvas, self._legend, self.px.start)
        self._legend.clear()
        return self.canvas.picture(alt, caption)

    def _pixels(self, xs: Numbers, ys: Numbers) -> list[tuple[float, float]]:
        return [(self.px(x), self.py(y)) for x, y in zip(xs, ys, strict=True)]


def residue_axis(q: int, xlabel: str, xticks: Ticks, height: float) -> Plot:
    """The residues 0 to q − 1, with nothing on the other axis."""
    x = (-0.5, q - 0.5)
    return Plot(x=x, y=(0, 1), xlabel=xlabel, ylabel="", xticks=xticks, yticks=[], height=height)


def shade(plot: Plot, window: Window, colour: str, label: str, *, hatched: bool = False) -> None:
    """Shade a window mod q on an axis of residues, in two pieces if it wraps."""
    q, left = window.q, plot.px.low
    length = min(window.high - window.low + 1, q)
    start = (window.low - 0.5 - left) % q + left
    for low in (start, start - q):
        if low + length > left:
            plot.window(low, low + length, colour, label=label, hatched=hatched)
