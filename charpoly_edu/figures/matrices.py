"""A matrix over a finite field as a heat map, with its blocks named."""

import base64
import io
from collections.abc import Sequence
from itertools import accumulate
from typing import Any

import numpy as np
from numpy.typing import NDArray

from charpoly_edu.figures import palette, room
from charpoly_edu.figures.axes import SMALL_TYPE
from charpoly_edu.figures.canvas import LEAST_TYPE, Canvas, Picture, text_width, up_margin
from charpoly_edu.figures.strips import Segment

_SHADES = 4
_MOST_PIXELS = 720  # in each direction; a larger matrix is thinned


def matrix_map(
    matrix: Any,
    *,
    alt: str,
    caption: str = "",
    columns: Sequence[Segment] = (),
    rows: Sequence[Segment] = (),
    xlabel: str = "unknowns",
    ylabel: str = "equations",
    pick: str | None = None,
    selected: int | None = None,
    width: float | None = None,
    height: float = 380,
) -> Picture:
    """White is zero, and a larger integer is darker. With `pick`, a click chooses a row."""
    entries = np.asarray(matrix).view(np.ndarray)
    m, n = entries.shape
    top = 26 if columns else 6
    down = min(height - top - 28, 30 * max(m, 1))
    canvas = Canvas(room.granted(width), top + down + 8)
    widest = max((text_width(part.label, SMALL_TYPE) for part in rows), default=0)
    left = up_margin(ylabel, canvas.height) + 10 + widest
    across = canvas.width - left - 12
    if entries.size:
        shades, colours = _shades(entries, columns)
        canvas.raw(
            f'<image x="{left:.1f}" y="{top}" width="{across:.1f}" height="{down:.1f}" '
            'preserveAspectRatio="none" style="image-rendering:pixelated" '
            f'href="data:image/png;base64,{_bitmap(shades, colours)}"/>'
        )
        size = min(SMALL_TYPE, 0.8 * down / m, (across / n - 2) / text_width(str(entries.max()), 1))
        if size >= LEAST_TYPE:
            for (i, j), value in np.ndenumerate(entries):
                x, y = left + (j + 0.5) * across / n, top + (i + 0.5) * down / m
                ink = palette.ink_on(colours[shades[i, j]])
                canvas.text(x, y, str(value), ink, size=size, anchor="middle")
    free = 0.0
    for part, start, end in _spans(columns, left, across):
        canvas.line(end, top, end, top + down, palette.NEUTRAL, thickness=0.7)
        canvas.rect(start + 0.5, top - 5, end - start - 1, 3, part.colour)
        half = text_width(part.label, SMALL_TYPE) / 2
        middle = canvas.within((start + end) / 2, part.label, SMALL_TYPE)
        if middle - half >= free:
            canvas.text(middle, 9, part.label, part.colour, size=SMALL_TYPE, anchor="middle")
            free = middle + half + 3
    free = 0.0
    for part, start, end in _spans(rows, top, down):
        canvas.line(left, end, left + across, end, palette.NEUTRAL, thickness=0.7)
        if (middle := (start + end) / 2) >= free:
            canvas.text(left - 7, middle, part.label, part.colour, size=SMALL_TYPE, anchor="end")
            free = middle + 16
    canvas.rect(left, top, across, down, stroke=palette.NEUTRAL)
    canvas.text_up(top + down / 2, ylabel, canvas.height)
    canvas.text_below(left + across / 2, xlabel)
    if selected is not None and m:
        y = top + selected * down / m
        canvas.rect(left - 2, y - 2, across + 4, down / m + 4, stroke=palette.INK, thickness=2)
        canvas.marker(left + across + 6, y + down / m / 2, "diamond", palette.INK)
    if pick and m:
        canvas.pickable_grid(pick, (left, top, across, down), 1, m)
    return canvas.picture(alt, caption)


def _spans(
    parts: Sequence[Segment], start: float, length: float
) -> list[tuple[Segment, float, float]]:
    total = sum(part.size for part in parts) or 1
    edges = list(accumulate((length * part.size / total for part in parts), initial=start))
    return list(zip(parts, edges, edges[1:], strict=False))


def _shades(
    entries: NDArray[Any], columns: Sequence[Segment]
) -> tuple[NDArray[np.int64], list[str]]:
    """A list of colours, and for each pixel its place in that list."""
    colours = list(dict.fromkeys(part.colour for part in columns)) or [palette.RECEIVED]
    block = np.zeros(entries.shape[1], dtype=np.int64)
    if columns:
        sizes = [int(part.size) for part in columns]
        block = np.repeat([colours.index(part.colour) for part in columns], sizes)
    row_step, column_step = (-(-size // _MOST_PIXELS) for size in entries.shape)
    kept = np.abs(entries[::row_step, ::column_step].astype(np.int64))
    shade = kept * _SHADES // (kept.max() + 1)
    indices = np.where(kept == 0, 0, 1 + _SHADES * block[::column_step] + shade)
    tints = [palette.tint(c, s) for c in colours for s in np.linspace(0.4, 1, _SHADES)]
    return indices, [palette.PAPER, *tints]


def _bitmap(shades: NDArray[np.int64], colours: Sequence[str]) -> str:
    from PIL import Image

    image = Image.fromarray(shades.astype(np.uint8))
    image.putpalette([c for colour in colours for c in palette.channels(colour)])
    file = io.BytesIO()
    image.save(file, "png", compress_level=1)
    return base64.b64encode(file.getvalue()).decode()
