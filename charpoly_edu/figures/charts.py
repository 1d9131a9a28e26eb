"""matplotlib in the course's style, for plots that need not follow a slider."""

import io
import re
from html import escape
from typing import TYPE_CHECKING, Any

from charpoly_edu.figures import palette
from charpoly_edu.figures.canvas import WIDTH, Picture

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_PIXELS_PER_INCH = 96


def subplots(
    rows: int = 1, columns: int = 1, *, width: float = WIDTH, height: float = 320
) -> tuple["Figure", Any]:
    """A figure and its axes. pyplot never hears of it, so it is freed like any other object."""
    from matplotlib.figure import Figure

    figure = Figure((width / _PIXELS_PER_INCH, height / _PIXELS_PER_INCH), layout="constrained")
    grid = figure.subplots(rows, columns)
    for axes in figure.axes:
        axes.spines[["top", "right"]].set_visible(False)
        axes.tick_params(colors=palette.NEUTRAL, labelsize=10.5)
        axes.xaxis.label.set_fontsize(11.5)
        axes.yaxis.label.set_fontsize(11.5)
        axes.grid(color=palette.FAINT)
        axes.set_axisbelow(True)
    return figure, grid


def picture(figure: "Figure", alt: str, caption: str = "") -> Picture:
    """The figure as SVG."""
    file = io.StringIO()
    figure.savefig(
        file, format="svg", metadata=dict.fromkeys(["Date", "Creator", "Format", "Type"])
    )
    document = file.getvalue()
    # matplotlib's style sheet has a `*` rule, which would reach every other picture on the page.
    svg = re.sub(r"<style.*?</style>", "", document[document.index("<svg") :], flags=re.DOTALL)
    opening = f'<svg role="img" aria-label="{escape(alt)}" stroke-linejoin="round"'
    return Picture(svg.replace("<svg", opening, 1), alt, caption)
