"""The three inequalities, each as two bars to compare."""

from collections.abc import Sequence
from dataclasses import dataclass

from charpoly_edu.figures import palette, room
from charpoly_edu.figures.axes import SMALL_TYPE, Scale
from charpoly_edu.figures.canvas import Canvas, Picture

_BLOCK, _BAR = 76, 18


@dataclass(frozen=True)
class Contest:
    """It is won if the first of two named sizes is large enough."""

    title: str
    sizes: dict[str, int]
    won: bool


def contest_bars(contests: Sequence[Contest]) -> Picture:
    width = room.width()
    canvas = Canvas(width, _BLOCK * len(contests))
    told = []
    for i, contest in enumerate(contests):
        top = _BLOCK * i
        colour, verdict = (palette.PROVED, "holds") if contest.won else (palette.ERROR, "fails")
        canvas.text(2, top + 10, contest.title, bold=True)
        canvas.text(width - 4, top + 10, verdict, colour, anchor="end", bold=True)
        x = Scale(0, max(contest.sizes.values()), 96, width - 46)
        for j, (name, size) in enumerate(contest.sizes.items()):
            y = top + 33 + j * (_BAR + 4)
            canvas.text(x.start - 7, y, name, size=SMALL_TYPE, anchor="end")
            fill = palette.NEUTRAL if j else colour
            canvas.rect(x.start, y - _BAR / 2, x(size) - x.start, _BAR, fill)
            canvas.text(x(size) + 5, y, str(size), size=SMALL_TYPE)
        sizes = " against ".join(f"{name} {size}" for name, size in contest.sizes.items())
        told.append(f"{contest.title} {verdict}: {sizes}.")
    return canvas.picture(" ".join(told))
