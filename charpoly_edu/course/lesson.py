"""The one object that a lesson's notebook uses."""

from collections.abc import Collection, Hashable

from charpoly_edu import InputError
from charpoly_edu.course import catalogue, navigation
from charpoly_edu.panels.exercise import Cards
from charpoly_edu.panels.widgets import ExercisesWidget, Navigation, PagePart, PanelWidget

# Running a cell again replaces its widget. The old one would otherwise live as long as the kernel.
_shown: dict[Hashable, PagePart] = {}


class Lesson:
    """The live parts of the page with this `name`, as widgets for a notebook's cells to show.

    `header()` and `footer()` navigate, `panel(name)` is a dashboard, and `exercises(*names)` asks.

    >>> Lesson("01-whole-trip")
    Lesson('01-whole-trip')
    """

    def __init__(self, name: str) -> None:
        self._entry = catalogue.find(name)
        self._cards = Cards()

    def __repr__(self) -> str:
        return f"Lesson({self._entry.slug!r})"

    def header(self) -> PagePart:
        """The bar with the notation, the link to this example and the presenter view."""
        html = navigation.header_html(self._entry)
        return self._replace("header", Navigation(page=self._entry.slug, html=html))

    def panel(self, name: str) -> PagePart:
        """A dashboard, or the figure of one step."""
        panels = catalogue.panels_of(self._entry.slug)
        _require("panel", name, panels)
        return self._replace(("panel", name), PanelWidget(self._entry.slug, panels[name]))

    def exercises(self, *names: str) -> PagePart:
        """Exercises that are checked at once, each with its hint and solution."""
        exercises = catalogue.exercises_of(self._entry.slug)
        for name in names:
            _require("exercise", name, exercises)
        chosen = [exercises[name] for name in names]
        widget = ExercisesWidget(self._entry.slug, chosen, self._cards.html(chosen))
        return self._replace(("exercises", names), widget)

    def footer(self) -> PagePart:
        """Links back and onward, which carry the current example."""
        html = navigation.footer_html(self._entry)
        return self._replace("footer", Navigation(page=self._entry.slug, html=html))

    def _replace(self, place: Hashable, widget: PagePart) -> PagePart:
        if old := _shown.get((self._entry.slug, place)):
            old.close()
        _shown[self._entry.slug, place] = widget
        return widget


def _require(what: str, name: str, names: Collection[str]) -> None:
    if name not in names:
        raise InputError(f"This lesson has no {what} {name!r}. It has: {', '.join(names)}.")
