"""Checks a learner's function, and reports with a hint and a folded solution."""

import traceback
from collections.abc import Callable
from dataclasses import dataclass
from html import escape
from typing import Any, Literal

from charpoly_edu import InputError
from charpoly_edu.course.coding import checks
from charpoly_edu.course.coding.tasks import TASKS, Task
from charpoly_edu.course.coding.trial import Mistake, Trial
from charpoly_edu.figures import palette
from charpoly_edu.figures.prose import literal, to_html

Standing = Literal["right", "wrong", "unwritten"]
_HEADINGS = {
    "right": ("✓ Right", palette.PROVED),
    "wrong": ("✗ Not yet right", palette.ERROR),
    "unwritten": ("○ Not written yet", palette.NEUTRAL),
}


@dataclass(frozen=True, repr=False)
class Assessment:
    """What a check found. It is true in an `if` when the function is right."""

    _task: Task
    _verdict: Standing
    _message: str

    def __bool__(self) -> bool:
        return self._verdict == "right"

    def __repr__(self) -> str:
        return f"{_HEADINGS[self._verdict][0]}: {self._task.name}. {self._message}"

    def _repr_html_(self) -> str:
        heading, colour = _HEADINGS[self._verdict]
        solution = f"<pre>{escape(self._task.solution)}</pre>{to_html(self._task.explanation)}"
        folds = "".join(
            f'<details><summary style="cursor:pointer">{title}</summary>{html}</details>'
            for title, html in (("Hint", to_html(self._task.hint)), ("Solution", solution))
        )
        return (
            f'<div data-task="{self._task.name}" data-verdict="{self._verdict}" '
            f'style="border-left:4px solid {colour};padding:0.3em 1em">'
            f"<strong>{heading}</strong>{to_html(self._message)}{folds}</div>"
        )


class Coach:
    """The checker of the notebook "Your own decoder", in which a learner writes Algorithm A.

    `check(name, function)` tries a function, and gives a report that is true if it is right.

    >>> report = Coach().check("degree_bounds", lambda q, d, e, M, c: (36, 237))
    >>> bool(report), "first, then" in repr(report)
    (False, True)
    """

    def check(self, name: str, function: Callable[..., Any]) -> Assessment:
        """Try `function` on the exercise `name`. Its errors are reported, not raised."""
        if name not in TASKS:
            raise InputError(f"There is no exercise {name!r}. They are: {', '.join(TASKS)}.")
        if not callable(function):
            raise InputError(f"Pass the function itself, as in check({name!r}, {name}).")
        task, trial = TASKS[name], Trial(function)
        try:
            task.check(trial)
        except Mistake as mistake:
            return Assessment(task, "wrong", f"Tried with `{trial.about}`.\n\n{mistake}")
        except Exception as error:
            return _crash(task, trial, error)
        return Assessment(task, "right", f"It passed all {trial.calls} trials.")


def _crash(task: Task, trial: Trial, error: Exception) -> Assessment:
    """Point to the learner's own line, not to the depths of galois where the error surfaced."""
    frames = traceback.extract_tb(error.__traceback__)
    own = [frame for frame in frames if frame.name in TASKS and frame.filename != checks.__file__]
    if isinstance(error, NotImplementedError) and own and own[-1] is frames[-1]:
        if own[-1].name != task.name:
            return Assessment(
                task, "unwritten", f"It calls `{own[-1].name}`. Write that one first."
            )
        return Assessment(task, "unwritten", "Replace the `raise` line, and run the cell again.")
    where = f" in `{own[-1].name}`, at\n\n    {own[-1].line}" if own and own[-1].line else "."
    return Assessment(
        task,
        "wrong",
        f"Tried with `{trial.about}`.\n\nIt raised `{type(error).__name__}`{where}\n\n"
        + literal(str(error)[:400]),
    )
