"""Shapes and text written straight to SVG, which is fast enough to follow a slider."""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from html import escape
from typing import TypedDict, Unpack

from charpoly_edu.figures import palette, room

TYPE_SIZE = 15
LEAST_TYPE = 12  # smaller text is left out, since a phone could not show it
_FONT = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif"
_SCRIPT = re.compile(r"([_^])(?:\{([^{}]*)\}|(.))")


@dataclass(frozen=True)
class Picture:
    """A complete SVG document, what it shows in words, and a caption in Markdown."""

    svg: str
    alt: str
    caption: str = ""

    def _repr_svg_(self) -> str:
        return self.svg


class Paint(TypedDict, total=False):
    """How a shape is drawn, besides its fill. By default it is solid and has no outline."""

    stroke: str
    thickness: float
    opacity: float
    hatched: bool
    dashed: bool


def text_width(text: str, size: float = TYPE_SIZE) -> float:
    """A generous estimate, since the reader's font is unknown."""
    return 0.58 * size * len(_flattened(text))


def wrapped(text: str, width: float, size: float = TYPE_SIZE) -> list[str]:
    """`text` in lines that fit `width`. A word, or a script in braces, is never broken.

    >>> wrapped("possible in g^{q − 1}", 100)
    ['possible in', 'g^{q − 1}']
    """
    if text_width(text, size) <= width:
        return [text]
    lines: list[str] = []
    for word in re.findall(r"(?:\{[^{}]*\}|\S)+", text):
        if lines and text_width(f"{lines[-1]} {word}", size) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def up_margin(text: str, length: float) -> float:
    """How much of the left edge `Canvas.text_up` takes."""
    return 7 + 15 * len(wrapped(text, length, 13)) if text else 0


class Canvas:
    """A drawing in pixels from the top left corner. Later shapes cover earlier ones."""

    def __init__(self, width: float | None = None, height: float = 300) -> None:
        self.width = width or room.width()
        self.height = height
        self._parts: list[str] = []
        self._hatchings: set[str] = set()
        self._interactive = False
        self._written: list[str] = []

    def raw(self, svg: str) -> None:
        """Add SVG as it stands."""
        self._parts.append(svg)

    def rect(
        self,
        x: float,
        y: float,
        width: float,
        height: float,
        fill: str = "none",
        *,
        radius: float = 0,
        **paint: Unpack[Paint],
    ) -> None:
        self.raw(
            f'<rect x="{x:.1f}" y="{y:.1f}" width="{max(width, 0):.1f}" '
            f'height="{max(height, 0):.1f}" rx="{radius:g}" {self._paint(fill, paint)}/>'
        )

    def path(self, commands: str, fill: str = "none", **paint: Unpack[Paint]) -> None:
        if commands:
            self.raw(f'<path d="{commands}" stroke-linejoin="round" {self._paint(fill, paint)}/>')

    def line(
        self,
        x1: float,
        y1: float,
        x2: float,
        y2: float,
        colour: str = palette.INK,
        *,
        thickness: float = 1,
        dashed: bool = False,
    ) -> None:
        commands = f"M{x1:.1f} {y1:.1f}L{x2:.1f} {y2:.1f}"
        self.path(commands, stroke=colour, thickness=thickness, dashed=dashed)

    def arrow(
        self, x1: float, y1: float, x2: float, y2: float, colour: str = palette.NEUTRAL
    ) -> None:
        self.line(x1, y1, x2, y2, colour, thickness=2)
        heading = math.atan2(y2 - y1, x2 - x1)
        for barb in heading - 0.5, heading + 0.5:
            self.line(x2, y2, x2 - 9 * math.cos(barb), y2 - 9 * math.sin(barb), colour, thickness=2)

    def circle(
        self, x: float, y: float, r: float, fill: str = "none", **paint: Unpack[Paint]
    ) -> None:
        self.raw(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{r:.1f}" {self._paint(fill, paint)}/>')

    def marker(
        self, x: float, y: float, shape: str = "circle", colour: str = palette.INK, size: float = 4
    ) -> None:
        self.markers([(x, y)], shape, colour, size)

    def markers(
        self, points: list[tuple[float, float]], shape: str, colour: str, size: float = 4
    ) -> None:
        """The same small shape at many points, as one path."""
        r, d = round(size, 1), round(2 * size, 1)
        disc = f"m{-r} 0a{r} {r} 0 1 0 {d} 0a{r} {r} 0 1 0 {-d} 0"
        outline = {
            "circle": disc,
            "ring": disc,
            "square": f"m{-r} {-r}h{d}v{d}h{-d}z",
            "diamond": f"m0 {-r - 1}l{r + 1} {r + 1} {-r - 1} {r + 1} {-r - 1} {-r - 1}z",
            "triangle": f"m0 {-r - 1}l{r + 1} {d + 1}h{-d - 2}z",
            "cross": f"m{-r} {-r}l{d} {d}m0 {-d}l{-d} {d}",
        }[shape]
        commands = "".join(f"M{x:.1f} {y:.1f}{outline}" for x, y in points)
        if shape in ("ring", "cross"):
            self.path(commands, stroke=colour, thickness=2)
        else:
            self.path(commands, colour)

    def text(
        self,
        x: float,
        y: float,
        text: str,
        colour: str = palette.INK,
        *,
        size: float = TYPE_SIZE,
        anchor: str = "start",
        bold: bool = False,
        upright: bool = False,
        halo: bool = False,
    ) -> None:
        """Text centred on height y. `_` and `^` make scripts; `upright` reads bottom to top."""
        self._written.append(text)
        style = ' font-weight="600"' if bold else ""
        if upright:
            style += f' transform="rotate(-90 {x:.1f} {y:.1f})"'
        if halo:
            style += ' stroke="#fff" stroke-width="4" stroke-linejoin="round" paint-order="stroke"'
        self.raw(
            f'<text x="{x:.1f}" y="{y + 0.35 * size:.1f}" font-size="{size:.3g}" fill="{colour}" '
            f'text-anchor="{anchor}"{style}>{_with_scripts(text, size)}</text>\n'
        )

    def within(self, x: float, text: str, size: float = TYPE_SIZE, anchor: str = "middle") -> float:
        """The place nearest to `x` at which `text` does not run off the canvas."""
        length = text_width(text, size)
        before = {"start": 0, "middle": length / 2, "end": length}[anchor]
        return max(min(x, self.width - length + before), before)

    def text_below(self, x: float, text: str) -> None:
        """Add text centred near `x` below all that is drawn, in as many lines as it needs."""
        lines = wrapped(text, self.width)
        x = self.within(x, max(lines, key=text_width))
        for line in lines:
            self.height += 19
            self.text(x, self.height - 11, line, anchor="middle")

    def text_up(self, y: float, text: str, length: float) -> None:
        """Text that reads up the left edge, in lines of at most `length`."""
        size = TYPE_SIZE if text_width(text) <= length else 13
        for i, line in enumerate(wrapped(text, length, size)):
            half = text_width(line, size) / 2
            self.text(10 + 15 * i, max(y, half), line, size=size, anchor="middle", upright=True)

    @contextmanager
    def pickable(self, control: str, value: object, label: str) -> Iterator[None]:
        """What is drawn in the block sets `control` to `value` on a click, or on Enter."""
        self._interactive = True
        start, self._written = len(self._parts), []
        yield
        # A screen reader gets only a button's name: its title, with any text that the title omits.
        label, written = _flattened(label), _flattened(" ".join(self._written))
        name = "" if written in label else f' aria-label="{escape(label)}. {escape(written)}"'
        self._parts.insert(
            start,
            f'<g data-pick="{escape(control)}" data-value="{escape(str(value))}" tabindex="0" '
            f'role="button"{name}><title>{escape(label)}</title>\n',
        )
        self.raw("</g>")

    def pickable_grid(
        self, control: str, box: tuple[float, float, float, float], columns: int, count: int
    ) -> None:
        """`count` equal cells that fill `box` row by row. The arrow keys move among them."""
        self._interactive = True
        x, y, width, height = box
        self.raw(
            f'<rect data-pick="{escape(control)}" data-columns="{columns}" data-count="{count}" '
            f'x="{x:.2f}" y="{y:.2f}" width="{width:.2f}" height="{height:.2f}" fill="#fff" '
            'fill-opacity="0" tabindex="0" role="application" '
            'aria-label="Move with the arrow keys, and choose with Enter"/>'
        )

    def picture(self, alt: str, caption: str = "") -> Picture:
        width, height = math.ceil(self.width), math.ceil(self.height)
        patterns = "".join(
            f'<pattern id="hatch-{colour[1:]}" width="7" height="7" patternUnits="userSpaceOnUse" '
            f'patternTransform="rotate(45)"><rect width="2.5" height="7" fill="{colour}"/>'
            "</pattern>"
            for colour in sorted(self._hatchings)
        )
        svg = (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" '
            f'width="{width}" height="{height}" font-family="{_FONT}" '
            f'role="{"group" if self._interactive else "img"}" aria-label="{escape(alt)}">'
            f"<desc>{escape(alt)}</desc><defs>{patterns}</defs>{''.join(self._parts)}</svg>"
        )
        return Picture(svg, alt, caption)

    def _paint(self, fill: str, paint: Paint) -> str:
        if paint.get("hatched"):
            self._hatchings.add(fill)
            fill = f"url(#hatch-{fill[1:]})"
        written = f'fill="{fill}"'
        if paint.get("opacity", 1) != 1:
            written += f' fill-opacity="{paint["opacity"]:g}"'
        if paint.get("stroke", "none") != "none":
            written += f' stroke="{paint["stroke"]}" stroke-width="{paint.get("thickness", 1):.3g}"'
        return written + (' stroke-dasharray="6 4"' if paint.get("dashed") else "")


def _flattened(text: str) -> str:
    return _SCRIPT.sub(lambda script: script[2] or script[3] or "", text)


def _with_scripts(text: str, size: float) -> str:
    spans, position, lowered = [], 0, 0.0
    for script in _SCRIPT.finditer(text):
        if before := text[position : script.start()]:
            spans.append(f'<tspan dy="{-lowered:.1f}">{escape(before)}</tspan>')
            lowered = 0
        target = size * (0.25 if script[1] == "_" else -0.38)
        inside = escape(script[2] or script[3] or "")
        spans.append(f'<tspan dy="{target - lowered:.1f}" font-size="75%">{inside}</tspan>')
        position, lowered = script.end(), target
    rest = escape(text[position:])
    return "".join(spans) + (f'<tspan dy="{-lowered:.1f}">{rest}</tspan>' if spans else rest)
