"""Integers mod q as the hours of a clock, so that they are seen to wrap round."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count

from charpoly_edu.figures import palette, room
from charpoly_edu.figures.axes import draw_legend, patch
from charpoly_edu.figures.canvas import Canvas, Picture, text_width

_TYPE = 13
_RADIUS = 88
_BAND = 15  # the thickness of an arc
_NUMERALS = _RADIUS + 16  # how far the hours are written from the centre
_LABELS = _RADIUS + 31  # no label comes nearer than this
_LABEL_HEIGHT = 24
_CENTRE_X, _CENTRE_Y = room.NARROW / 2, _LABELS + _LABEL_HEIGHT + 2
_MOST_NUMBERED, _MOST_TICKED = 31, 127


@dataclass(frozen=True)
class Hand:
    """Any integer, drawn at its residue."""

    value: int
    label: str
    colour: str


@dataclass(frozen=True)
class Arc:
    """The hours from `low` to `high`, both included. It may pass noon, and is empty if reversed."""

    low: int
    high: int
    colour: str
    label: str = ""
    hatched: bool = False


@dataclass(frozen=True)
class _LabelBox:
    x: float
    y: float
    width: float

    def nearest(self, x: float, y: float) -> tuple[float, float]:
        """The point of the box that is closest to (x, y)."""
        return (
            min(max(x, self.x - self.width / 2), self.x + self.width / 2),
            min(max(y, self.y - _LABEL_HEIGHT / 2), self.y + _LABEL_HEIGHT / 2),
        )

    def meets(self, other: "_LabelBox") -> bool:
        return (
            abs(self.x - other.x) < (self.width + other.width) / 2 + 2
            and abs(self.y - other.y) < _LABEL_HEIGHT + 2
        )


def clock(
    q: int,
    hands: Sequence[Hand],
    arcs: Sequence[Arc] = (),
    *,
    alt: str,
    caption: str = "",
) -> Picture:
    """A face of q hours with 0 at noon."""
    canvas = Canvas(room.NARROW, 2 * _CENTRE_Y)
    arcs = [arc for arc in arcs if arc.low <= arc.high]
    _draw_arcs(canvas, q, arcs)
    _draw_face(canvas, q, [end for arc in arcs for end in (arc.low, arc.high)])
    boxes: list[_LabelBox] = []
    for i, hand in enumerate(hands):
        residue = hand.value % q
        # Hands at one hour are drawn ever shorter, so that none is hidden.
        below = sum(other.value % q == residue for other in hands[:i])
        tip = _point(q, residue, max(_RADIUS - 13 * below, 20))
        canvas.line(_CENTRE_X, _CENTRE_Y, *tip, hand.colour, thickness=3)
        canvas.circle(*tip, 5.5, hand.colour, stroke=palette.PAPER)
        if hand.label:
            boxes.append(_free_place(q, hand, boxes))
    # The farthest first, so that its line passes behind the nearer labels.
    labelled = zip((hand for hand in hands if hand.label), boxes, strict=True)
    for hand, box in reversed(list(labelled)):
        _draw_label(canvas, q, hand, box)
    canvas.circle(_CENTRE_X, _CENTRE_Y, 4, palette.INK)
    canvas.height = max([canvas.height, *(box.y + _LABEL_HEIGHT / 2 + 2 for box in boxes)])
    key = {arc.label: patch(_fill(arc), hatched=arc.hatched) for arc in arcs if arc.label}
    draw_legend(canvas, key, 4)
    return canvas.picture(alt, caption)


def _point(q: int, hour: float, radius: float) -> tuple[float, float]:
    angle = math.tau * hour / q
    return _CENTRE_X + radius * math.sin(angle), _CENTRE_Y - radius * math.cos(angle)


def _draw_arcs(canvas: Canvas, q: int, arcs: Sequence[Arc]) -> None:
    """Each arc takes the outermost ring in which it shares no hour with another."""
    placed: list[tuple[Arc, int]] = []
    for arc in arcs:
        taken = {ring for other, ring in placed if _share_an_hour(q, arc, other)}
        ring = next(ring for ring in count() if ring not in taken)
        placed.append((arc, ring))
        outer = max(_RADIUS - ring * (_BAND + 2), _BAND + 4)
        start = arc.low - 0.5
        end = start + min(arc.high - arc.low + 1, q)
        middle = (start + end) / 2  # SVG cannot draw a whole circle in one stroke
        outline = "M{:.1f} {:.1f}".format(*_point(q, start, outer))
        outline += _sweep(q, outer, 1, middle, end)
        outline += "L{:.1f} {:.1f}".format(*_point(q, end, outer - _BAND))
        outline += _sweep(q, outer - _BAND, 0, middle, start)
        canvas.path(outline + "z", _fill(arc), stroke=arc.colour, hatched=arc.hatched)


def _fill(arc: Arc) -> str:
    return palette.tint(arc.colour, 0.6 if arc.hatched else 0.35)


def _share_an_hour(q: int, one: Arc, other: Arc) -> bool:
    return any((a.low - b.low) % q <= b.high - b.low for a, b in ((one, other), (other, one)))


def _sweep(q: int, radius: float, clockwise: int, *hours: float) -> str:
    points = (_point(q, hour, radius) for hour in hours)
    return "".join(f"A{radius} {radius} 0 0 {clockwise} {x:.1f} {y:.1f}" for x, y in points)


def _draw_face(canvas: Canvas, q: int, notable: Sequence[int]) -> None:
    """A large face numbers noon, the `notable` hours and the quarters, as far as they fit."""
    canvas.circle(_CENTRE_X, _CENTRE_Y, _RADIUS, stroke=palette.NEUTRAL, thickness=1.5)
    numbered = list(range(q)) if q <= _MOST_NUMBERED else [0]
    if q > _MOST_NUMBERED:
        for hour in (*notable, q // 2, q // 4, 3 * q // 4):
            spot = _point(q, hour, _NUMERALS)
            gap = min(math.dist(spot, _point(q, other, _NUMERALS)) for other in numbered)
            if gap > text_width(str(q), _TYPE) + 4:
                numbered.append(hour % q)
    ticks = "".join(
        "M{:.1f} {:.1f}L{:.1f} {:.1f}".format(
            *_point(q, hour, _RADIUS), *_point(q, hour, _RADIUS + (6 if hour in numbered else 3))
        )
        for hour in (range(q) if q <= _MOST_TICKED else numbered)
    )
    canvas.path(ticks, stroke=palette.NEUTRAL)
    for hour in numbered:
        # A long numeral moves outwards at the sides, to clear its tick.
        x, y = _point(q, hour, _NUMERALS)
        x += (x - _CENTRE_X) / _NUMERALS * 3.5 * max(len(str(hour)) - 2, 0)
        canvas.text(x, y, str(hour), size=_TYPE, anchor="middle", bold=hour == 0)


def _free_place(q: int, hand: Hand, taken: Sequence[_LabelBox]) -> _LabelBox:
    """The place nearest to the hand's hour that is off the face and off the other labels."""
    width = min(max(text_width(hand.label, _TYPE) + 8, _LABEL_HEIGHT), room.NARROW - 2)
    ideal = _point(q, hand.value % q, _LABELS)
    left, right = width / 2 + 1, room.NARROW - width / 2 - 1
    pitch = (_LABEL_HEIGHT + 2) // 2
    free = []
    # The last row lies below the face and below every other label, so it is always free.
    lowest = max([2 * _CENTRE_Y, *(box.y + 3 * pitch for box in taken)])
    for y in range(pitch, int(lowest) + 1, pitch):
        rise = max(abs(y - _CENTRE_Y) - _LABEL_HEIGHT / 2, 0)
        if rise >= _LABELS:
            middle = min(max(ideal[0], left), right)
            across = [middle + step * (width + 3) for step in (0, 1, -1, 2, -2)]
        else:
            clear = math.sqrt(_LABELS**2 - rise**2) + width / 2
            across = [_CENTRE_X + clear, _CENTRE_X - clear]
        boxes = (_LabelBox(x, y, width) for x in across if left <= x <= right)
        free += [box for box in boxes if not any(map(box.meets, taken))]
    return min(
        free,
        key=lambda box: (
            math.dist(ideal, box.nearest(*ideal)) + math.dist(ideal, (box.x, box.y)) / 2
        ),
    )


def _draw_label(canvas: Canvas, q: int, hand: Hand, box: _LabelBox) -> None:
    start = _point(q, hand.value % q, _NUMERALS + 10)
    end = box.nearest(*start)
    if math.dist(start, end) > 10:
        canvas.line(*start, *end, palette.tint(hand.colour, 0.6))
    left, top = box.x - box.width / 2, box.y - _LABEL_HEIGHT / 2
    canvas.rect(left, top, box.width, _LABEL_HEIGHT, palette.PAPER, radius=6, stroke=hand.colour)
    canvas.text(box.x, box.y, hand.label, hand.colour, size=_TYPE, anchor="middle")
