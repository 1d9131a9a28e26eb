"""Scales, ticks and legends."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from charpoly_edu.figures import palette
from charpoly_edu.figures.canvas import Canvas, text_width, wrapped

Ticks = Sequence[float] | Mapping[float, str] | Mapping[int, str]
Swatch = Callable[[Canvas, float, float], None]  # draws a sample centred on a point
SMALL_TYPE = 14


@dataclass(frozen=True)
class Scale:
    """Turns values between `low` and `high` into pixels between `start` and `end`."""

    low: float
    high: float
    start: float
    end: float
    log: bool = False

    def __call__(self, value: float) -> float:
        low, high, value = float(self.low), float(self.high), float(value)
        if self.log:
            low, high, value = math.log(low), math.log(high), math.log(max(value, low / 1e3))
        return self.start + (self.end - self.start) * (value - low) / ((high - low) or 1)

    def inside(self, value: float) -> float:
        """The pixel of `value`, held within the axis."""
        return self(min(max(value, self.low), self.high))


def numeral(value: float) -> str:
    """A number as an axis shows it.

    >>> [numeral(value) for value in (-3, 0.25, 2500, 25000, 10**9)]
    ['−3', '0.25', '2500', '25,000', '10^{9}']
    """
    size = abs(value)
    if size >= 1e7 or 0 < size < 1e-4:
        mantissa, exponent = f"{value:.1e}".split("e")
        text = f"{float(mantissa):g}·10^{{{int(exponent)}}}".removeprefix("1·")
    else:
        text = f"{value:,.0f}" if size >= 10_000 else f"{value:g}"
    return text.replace("-", "−")


def ticks(
    low: float, high: float, most: int, log: bool = False, given: Ticks | None = None
) -> dict[float, str]:
    """About `most` round values with their labels. Whole ends give whole ticks.

    >>> list(ticks(0, 101, 6).values()), list(ticks(0, 2, 6).values())
    (['0', '20', '40', '60', '80', '100'], ['0', '1', '2'])
    """
    if isinstance(given, Mapping):
        return {value: label for value, label in given.items() if low <= value <= high}
    most = max(most, 2)
    if given is not None:
        values = list(given)
    elif log:
        decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
        leads = (1, 2, 5) if high / low < 100 else (1,)
        stride = 1 if len(leads) > 1 else math.ceil(len(decades) / (most + 1))
        values = [lead * 10.0**decade for decade in decades[::stride] for lead in leads]
    else:
        rough = ((high - low) or 1) / most
        unit = 10.0 ** math.floor(math.log10(rough))
        step = next(lead * unit for lead in (1, 2, 5, 10) if lead * unit >= 0.9 * rough)
        if high - low >= 2:
            step = max(step, 1)
        multiples = range(math.floor(low / step), math.ceil(high / step) + 1)
        values = [round(i * step, 12) for i in multiples]
    return {value: numeral(value) for value in values if low <= value <= high}


def draw_x_axis(canvas: Canvas, x: Scale, y: float, label: str, given: Ticks | None = None) -> None:
    """An axis at height `y`. It needs 46 pixels below, and adds more for a long label."""
    canvas.line(x.start, y, x.end, y, palette.NEUTRAL)
    marks = ticks(x.low, x.high, int((x.end - x.start) / 60), x.log, given)
    for value in marks:
        canvas.line(x(value), y, x(value), y + 5, palette.NEUTRAL)
    places = [(canvas.within(x(value), text, SMALL_TYPE), text) for value, text in marks.items()]
    for place, text in _thinned(sorted(places)):
        canvas.text(place, y + 15, text, palette.NEUTRAL, size=SMALL_TYPE, anchor="middle")
    below, canvas.height = canvas.height, y + 27
    canvas.text_below((x.start + x.end) / 2, label)
    canvas.height = max(below, canvas.height)


def _thinned(labels: list[tuple[float, str]]) -> list[tuple[float, str]]:
    """All the labels, or every second or third and so on, so that no two run together."""
    for stride in range(1, len(labels)):
        if all(
            right - left >= (text_width(first, SMALL_TYPE) + text_width(second, SMALL_TYPE)) / 2 + 3
            for (left, first), (right, second) in pairwise(labels[::stride])
        ):
            return labels[::stride]
    return labels[:1]


def patch(colour: str, *, hatched: bool = False, opacity: float = 1) -> Swatch:
    """The sample of a filled shape."""
    return lambda canvas, x, y: canvas.rect(
        x - 8, y - 7, 16, 14, colour, stroke=colour, hatched=hatched, opacity=opacity, radius=2
    )


def draw_legend(canvas: Canvas, entries: Mapping[str, Swatch], left: float) -> None:
    """Add a legend below all that is drawn, and make the canvas taller to hold it."""
    left = left if canvas.width > 500 else 0
    x = math.inf
    for label, swatch in entries.items():
        width = 28 + text_width(label, SMALL_TYPE)
        if x + width > canvas.width:
            x = left
            canvas.height += 23
        swatch(canvas, x + 11, canvas.height - 11)
        for i, line in enumerate(wrapped(label, canvas.width - left - 28, SMALL_TYPE)):
            canvas.height += 18 if i else 0
            canvas.text(x + 27, canvas.height - 11, line, size=SMALL_TYPE)
        x += width + 12
